//! The search's events, written up as the paper's rounds.

use super::paths::Path;
use crate::algorithm::digraph::Node;
use crate::algorithm::round::Augmentation;
use crate::number::Cost;
use crate::subset::{Element, Subset};

pub struct Journal {
    /// λ, and R, as the rounds so far give them.
    lambda: Cost,
    written: Subset,
    reached: Subset,
    /// For each element that has moved since, the λ of its last move.
    moved_at: Vec<Option<Cost>>,
    moved: Vec<Element>,
}

impl Journal {
    /// `sources` are in R from the start.
    pub fn new(sources: &Subset) -> Self {
        let size = sources.ground_size();
        let none = Subset::new(size, []);
        let mut journal = Self {
            lambda: 0,
            written: none.clone(),
            reached: none,
            moved_at: vec![None; size],
            moved: Vec::new(),
        };
        sources.iter().for_each(|source| journal.note(source, 0));
        journal
    }

    /// `element` has moved into R, or out of it.
    pub fn note(&mut self, element: Element, lambda: Cost) {
        self.reached.toggle(element);
        if self.moved_at[element].replace(lambda).is_none() {
            self.moved.push(element);
        }
    }

    /// The round that ends with `path`, at `lambda`.
    pub fn round(&mut self, path: &Path, lambda: Cost) -> Augmentation {
        let copies = path.elements.windows(2).zip(path.first_side..).flat_map(|(ends, side)| {
            [ends[0], ends[1]].map(|element| Node::Copy { side: side % 2, element })
        });
        let [source, sink] =
            [0, 1].map(|side| Node::Copy { side, element: path.elements[side * (path.elements.len() - 1)] });
        let mut nodes: Vec<Node> =
            [Node::Source, source].into_iter().chain(copies).chain([sink, Node::Sink]).collect();
        nodes.dedup();

        let mut round = Augmentation::new(nodes, lambda - self.lambda);
        for element in self.moved.drain(..) {
            let distance = self.moved_at[element].take().expect("it has moved") - self.lambda;
            let (was, is) = (self.written.contains(element), self.reached.contains(element));
            round.note(Node::Copy { side: 0, element }, was, is.then_some(distance));
            if was != is {
                self.written.toggle(element);
            }
        }
        self.lambda = lambda;
        round
    }
}
