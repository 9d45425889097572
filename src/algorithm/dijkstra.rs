//! Shortest paths from s, with the fewest arcs among equally short ones.

use super::digraph::{ArcId, Digraph, Node};
use crate::number::Cost;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The best way to a node found so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label {
    pub distance: Cost,
    pub arc_count: usize,
    /// The last arc of that way; s has none.
    pub via: Option<ArcId>,
}

/// Dijkstra's algorithm, which can be taken one node at a time.
pub struct Dijkstra {
    labels: Box<[Option<Label>]>,
    settled: Vec<bool>,
    queue: BinaryHeap<Reverse<(Cost, usize, usize)>>,
}

impl Dijkstra {
    pub fn start(digraph: &Digraph) -> Self {
        let source = Node::Source.index();
        let mut labels = vec![None; digraph.node_count()].into_boxed_slice();
        labels[source] = Some(Label { distance: 0, arc_count: 0, via: None });
        let queue = BinaryHeap::from([Reverse((0, 0, source))]);
        Self { labels, settled: vec![false; digraph.node_count()], queue }
    }

    /// Settles every node that s reaches, in O(|A| log |V|) time.
    pub fn complete(digraph: &Digraph) -> Self {
        let mut search = Self::start(digraph);
        while search.settle_next(digraph).is_some() {}
        search
    }

    /// Settles the nearest open node and relaxes its arcs.
    pub fn settle_next(&mut self, digraph: &Digraph) -> Option<Node> {
        let (distance, arc_count, index) = loop {
            let Reverse(nearest @ (_, _, index)) = self.queue.pop()?;
            if !std::mem::replace(&mut self.settled[index], true) {
                break nearest;
            }
        };
        for (id, to, length) in digraph.steps_from(index) {
            debug_assert!(length >= 0, "the potential keeps every length non-negative");
            // Without the second key, the exchanges along a path need not give bases.
            let offer = (distance + length, arc_count + 1);
            let head = &mut self.labels[to];
            if head.is_none_or(|known| offer < (known.distance, known.arc_count)) {
                *head = Some(Label { distance: offer.0, arc_count: offer.1, via: Some(id) });
                self.queue.push(Reverse((offer.0, offer.1, to)));
            }
        }
        Some(Node::from_index(index))
    }

    pub fn label(&self, node: Node) -> Option<Label> {
        self.labels[node.index()]
    }

    /// d(`node`), or `None` for +∞.
    pub fn distance(&self, node: Node) -> Option<Cost> {
        self.label(node).map(|label| label.distance)
    }

    pub fn is_settled(&self, node: Node) -> bool {
        self.settled[node.index()]
    }

    pub fn settled_count(&self) -> usize {
        self.settled.iter().filter(|&&settled| settled).count()
    }

    /// The arcs of the best way from s to `node`, in order.
    pub fn path_to(&self, digraph: &Digraph, node: Node) -> Option<Vec<ArcId>> {
        self.label(node).map(|_| digraph.way_to(node, |node| self.label(node)?.via))
    }
}
