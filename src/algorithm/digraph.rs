//! The auxiliary digraph of Iwamasa and Takazawa, Appendix A.

use crate::number::Cost;
use crate::subset::{Bases, Element};
use crate::valuation::{Exchange, Pair};
use std::ops::Range;

/// A vertex of the digraph: s, t, or a copy v¹ (side 0) or v² (side 1) of an element.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Node {
    Source,
    Sink,
    Copy { side: usize, element: Element },
}

impl Node {
    /// A dense index. The sink comes first, so that it wins Dijkstra's ties.
    pub fn index(self) -> usize {
        match self {
            Self::Sink => 0,
            Self::Source => 1,
            Self::Copy { side, element } => 2 + 2 * element + side,
        }
    }

    pub fn from_index(index: usize) -> Self {
        match index {
            0 => Self::Sink,
            1 => Self::Source,
            _ => Self::Copy { side: index % 2, element: index / 2 - 1 },
        }
    }

    pub fn element(self) -> Option<Element> {
        match self {
            Self::Copy { element, .. } => Some(element),
            Self::Source | Self::Sink => None,
        }
    }
}

/// The paper's six arc sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
pub enum ArcKind {
    /// v¹ → v² for every v.
    E,
    /// v² → v¹ for v in both bases.
    F,
    /// u¹ → v¹ where X₁ − u + v is a base.
    A1,
    /// v² → u² where X₂ − u + v is a base.
    A2,
    /// s → v¹ for v in X₁ ∖ X₂.
    S,
    /// v² → t for v in X₂ ∖ X₁.
    T,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arc {
    pub kind: ArcKind,
    pub from: Node,
    pub to: Node,
    pub length: Cost,
}

/// What an arc of A₁ (side 0) or A₂ (side 1) does to its base.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExchangeArc {
    pub side: usize,
    pub leaving: Element,
    pub entering: Element,
}

impl Arc {
    pub fn exchange(&self) -> Option<ExchangeArc> {
        let (from, to) = (self.from.element()?, self.to.element()?);
        match self.kind {
            ArcKind::A1 => Some(ExchangeArc { side: 0, leaving: from, entering: to }),
            ArcKind::A2 => Some(ExchangeArc { side: 1, leaving: to, entering: from }),
            _ => None,
        }
    }

    /// The elements at its ends.
    pub fn elements(&self) -> impl Iterator<Item = Element> + use<> {
        [self.from, self.to].into_iter().filter_map(Node::element)
    }
}

/// An index into a digraph's `arcs`.
pub type ArcId = usize;

pub struct Digraph {
    /// Grouped by tail.
    pub arcs: Vec<Arc>,
    first_arc: Vec<ArcId>,
}

impl Digraph {
    /// No length is negative, provided that X₁ minimises ω₁ − p and X₂ minimises ω₂ + p.
    pub fn new(Pair([first, second]): &Pair, [x1, x2]: &Bases, potential: &[Cost]) -> Self {
        let one = |element| Node::Copy { side: 0, element };
        let two = |element| Node::Copy { side: 1, element };
        let mut arcs = Vec::new();
        let mut add = |kind, from, to, length| arcs.push(Arc { kind, from, to, length });

        (0..x1.ground_size()).for_each(|v| add(ArcKind::E, one(v), two(v), 0));
        x1.intersection(x2).for_each(|v| add(ArcKind::F, two(v), one(v), 0));
        x1.difference(x2).for_each(|v| add(ArcKind::S, Node::Source, one(v), 0));
        x2.difference(x1).for_each(|v| add(ArcKind::T, two(v), Node::Sink, 0));
        first.exchanges(x1, &mut |Exchange { leaving: u, entering: v, change }| {
            add(ArcKind::A1, one(u), one(v), change - potential[v] + potential[u]);
        });
        second.exchanges(x2, &mut |Exchange { leaving: u, entering: v, change }| {
            add(ArcKind::A2, two(v), two(u), change + potential[v] - potential[u]);
        });
        Self::grouped_by_tail(arcs, 2 + 2 * x1.ground_size())
    }

    fn grouped_by_tail(unsorted: Vec<Arc>, node_count: usize) -> Self {
        let mut first_arc = vec![0; node_count + 1];
        for arc in &unsorted {
            first_arc[arc.from.index() + 1] += 1;
        }
        for node in 0..node_count {
            first_arc[node + 1] += first_arc[node];
        }
        let mut free = first_arc.clone();
        let mut arcs = unsorted.clone();
        for arc in unsorted {
            arcs[free[arc.from.index()]] = arc;
            free[arc.from.index()] += 1;
        }
        Self { arcs, first_arc }
    }

    pub fn node_count(&self) -> usize {
        self.first_arc.len() - 1
    }

    pub fn arcs_from(&self, node: Node) -> Range<ArcId> {
        self.first_arc[node.index()]..self.first_arc[node.index() + 1]
    }
}
