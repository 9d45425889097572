//! The auxiliary digraph of Iwamasa and Takazawa, Appendix A.

use super::augment::State;
use crate::number::Cost;
use crate::subset::{Element, Subset};
use crate::valuation::{Assignment, Direction, Exchange, Link};
use std::ops::Range;

/// A vertex of the digraph: s, t, or a copy v¹ (side 0) or v² (side 1) of an element.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Node {
    Source,
    Sink,
    Copy { side: usize, element: Element },
}

impl Node {
    /// A dense index. The sink comes first, so that it wins Dijkstra's ties.
    #[inline(always)]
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
    /// u¹ → v² for every edge of the bipartite graph: v¹ → v², unless the problem is VIAP itself.
    E,
    /// v² → u¹ for every edge of the matching F.
    F,
    /// u¹ → v¹ where X₁ − u + v is a base.
    A1,
    /// v² → u² where X₂ − u + v is a base.
    A2,
    /// s → v¹ for every unmatched v in X₁.
    S,
    /// v² → t for every unmatched v in X₂.
    T,
}

impl ArcKind {
    pub fn between(ends: [Node; 2]) -> Self {
        match ends {
            [Node::Copy { side, .. }, Node::Copy { side: head_side, .. }] => {
                [[Self::A1, Self::E], [Self::F, Self::A2]][side][head_side]
            }
            [Node::Source, _] => Self::S,
            _ => Self::T,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arc {
    pub kind: ArcKind,
    pub from: Node,
    pub to: Node,
    pub length: Cost,
}

/// What an arc of A₁ (side 0) or A₂ (side 1) does to its base.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct ExchangeArc {
    pub side: usize,
    pub leaving: Element,
    pub entering: Element,
}

impl ExchangeArc {
    /// `None` for an arc of another kind.
    pub fn between(ends: [Node; 2]) -> Option<Self> {
        let (from, to) = (ends[0].element()?, ends[1].element()?);
        match ArcKind::between(ends) {
            ArcKind::A1 => Some(Self { side: 0, leaving: from, entering: to }),
            ArcKind::A2 => Some(Self { side: 1, leaving: to, entering: from }),
            _ => None,
        }
    }

    /// What it does to X₁ or the true X₂: an element that enters the dual's base leaves X₂.
    pub fn on_true_bases(self, direction: Direction) -> Self {
        match (self.side, direction) {
            (1, Direction::Down) => Self { leaving: self.entering, entering: self.leaving, ..self },
            _ => self,
        }
    }
}

impl Arc {
    pub fn exchange(&self) -> Option<ExchangeArc> {
        ExchangeArc::between([self.from, self.to])
    }

    /// The elements at its ends.
    pub fn elements(&self) -> impl Iterator<Item = Element> + use<> {
        [self.from, self.to].into_iter().filter_map(Node::element)
    }
}

/// An arc's number, in the order of `Digraph::arcs`.
pub type ArcId = usize;

/// Its lists are slices: in the page, which is optimised for size, to index a `Vec` is a call.
pub struct Digraph {
    /// For each arc, the indices of its tail and head.
    ends: Box<[[u32; 2]]>,
    lengths: Box<[Cost]>,
    /// For each node's index, and one more.
    first_arc: Box<[ArcId]>,
    /// No arc that was too long to be kept is shorter than this.
    pub shortest_left_out: Option<Cost>,
}

impl Digraph {
    /// No length is negative, provided that the state's potentials prove it optimal.
    pub fn new(assignment: &Assignment, state: &State) -> Self {
        Self::up_to(Cost::MAX, assignment, state)
    }

    /// Only the arcs no longer than `longest`.
    pub fn up_to(longest: Cost, assignment: &Assignment, state: &State) -> Self {
        Self::build(longest, assignment, state, |side, visit| {
            assignment.pair.0[side].exchanges(&state.bases[side], visit)
        })
    }

    /// The same for two weighted matroids, without a look at the longer arcs.
    pub fn near(longest: Cost, assignment: &Assignment, state: &State) -> Option<Self> {
        let functions = [assignment.pair.0[0].as_weighted()?, assignment.pair.0[1].as_weighted()?];
        let digraph = Self::build(longest, assignment, state, |side, visit| {
            let linear = |element: Element| state.potentials[side][element] * [-1, 1][side];
            functions[side].near_exchanges(&state.bases[side], &linear, longest, visit)
        });
        Some(Self { shortest_left_out: Some(longest + 1), ..digraph })
    }

    fn build(
        longest: Cost,
        Assignment { pair, links, .. }: &Assignment,
        state: &State,
        exchanges: impl Fn(usize, &mut dyn FnMut(Exchange)),
    ) -> Self {
        let ([x1, x2], [p1, p2]) = (&state.bases, state.potentials.each_ref().map(Vec::as_slice));
        let one = |element| Node::Copy { side: 0, element };
        let two = |element| Node::Copy { side: 1, element };
        let (mut ends, mut lengths, mut shortest_left_out) = (Vec::new(), Vec::new(), Cost::MAX);
        let mut add = |from: Node, to: Node, length: Cost| {
            if length <= longest {
                ends.push([from.index() as u32, to.index() as u32]);
                lengths.push(length);
            } else {
                shortest_left_out = shortest_left_out.min(length);
            }
        };

        let matched =
            [0, 1].map(|side| Subset::new(pair.ground_size(), state.matching().map(|ends| ends[side])));
        links.iter().for_each(|&Link { ends: [u, v], weight }| add(one(u), two(v), weight + p1[u] - p2[v]));
        state.matching().for_each(|[u, v]| add(two(v), one(u), 0));
        x1.difference(&matched[0]).for_each(|v| add(Node::Source, one(v), 0));
        x2.difference(&matched[1]).for_each(|v| add(two(v), Node::Sink, 0));
        exchanges(0, &mut |Exchange { leaving: u, entering: v, change }| {
            add(one(u), one(v), change - p1[v] + p1[u])
        });
        exchanges(1, &mut |Exchange { leaving: u, entering: v, change }| {
            add(two(v), two(u), change + p2[v] - p2[u])
        });

        let mut digraph = Self::grouped(2 + 2 * pair.ground_size(), &ends, &lengths);
        digraph.shortest_left_out = (shortest_left_out < Cost::MAX).then_some(shortest_left_out);
        digraph
    }

    /// Sorts arcs by their tails.
    fn grouped(node_count: usize, ends: &[[u32; 2]], lengths: &[Cost]) -> Self {
        let mut first_arc = vec![0; node_count + 1].into_boxed_slice();
        ends.iter().for_each(|&[tail, _]| first_arc[tail as usize] += 1);
        (0..node_count).for_each(|index| first_arc[index + 1] += first_arc[index]);
        let mut sorted_ends = vec![[0; 2]; ends.len()].into_boxed_slice();
        let mut sorted_lengths = vec![0; ends.len()].into_boxed_slice();
        for arc in (0..ends.len()).rev() {
            let id = &mut first_arc[ends[arc][0] as usize];
            *id -= 1;
            (sorted_ends[*id], sorted_lengths[*id]) = (ends[arc], lengths[arc]);
        }
        Self { ends: sorted_ends, lengths: sorted_lengths, first_arc, shortest_left_out: None }
    }

    pub fn node_count(&self) -> usize {
        self.first_arc.len() - 1
    }

    pub fn arc_count(&self) -> usize {
        self.ends.len()
    }

    pub fn arcs_from(&self, node: Node) -> Range<ArcId> {
        self.first_arc[node.index()]..self.first_arc[node.index() + 1]
    }

    /// The arcs that have a copy of one of `elements` at either end.
    pub fn arcs_at<'a>(&'a self, elements: &'a Subset) -> impl Iterator<Item = ArcId> + 'a {
        let is_one =
            |index: usize| Node::from_index(index).element().is_some_and(|end| elements.contains(end));
        let is_one: Box<[bool]> = (0..self.node_count()).map(is_one).collect();
        (0..self.ends.len())
            .filter(move |&id| is_one[self.ends[id][0] as usize] || is_one[self.ends[id][1] as usize])
    }

    /// For each arc that leaves the node with index `tail`: its number, its head's index, and its length.
    pub fn steps_from(&self, tail: usize) -> impl Iterator<Item = (ArcId, usize, Cost)> + '_ {
        (self.first_arc[tail]..self.first_arc[tail + 1])
            .map(|id| (id, self.ends[id][1] as usize, self.lengths[id]))
    }

    pub fn arc(&self, id: ArcId) -> Arc {
        let [from, to] = self.ends[id];
        let (from, to) = (Node::from_index(from as usize), Node::from_index(to as usize));
        Arc { kind: ArcKind::between([from, to]), from, to, length: self.lengths[id] }
    }

    pub fn get(&self, id: ArcId) -> Option<Arc> {
        (id < self.arc_count()).then(|| self.arc(id))
    }

    pub fn find(&self, [from, to]: [Node; 2]) -> Option<ArcId> {
        self.steps_from(from.index()).find(|&(_, head, _)| head == to.index()).map(|(id, ..)| id)
    }

    /// The arcs from each of `nodes` to the next, where there is one.
    pub fn arcs_along(&self, nodes: &[Node]) -> Vec<ArcId> {
        nodes.windows(2).filter_map(|ends| self.find([ends[0], ends[1]])).collect()
    }

    /// Grouped by tail.
    pub fn arcs(&self) -> impl Iterator<Item = Arc> + '_ {
        (0..self.arc_count()).map(|id| self.arc(id))
    }

    /// The arcs of the way to `node`, in order, given the last arc of the way to each node.
    pub fn way_to(&self, node: Node, last_arc: impl Fn(Node) -> Option<ArcId>) -> Vec<ArcId> {
        let mut way: Vec<ArcId> =
            std::iter::successors(last_arc(node), |&id| last_arc(self.arc(id).from)).collect();
        way.reverse();
        way
    }
}
