//! The main loop of Iwamasa and Takazawa, Appendix A, with its two misprints corrected.

use super::digraph::{Arc, Digraph, Node};
use super::dijkstra::Dijkstra;
use crate::number::Cost;
use crate::subset::{Bases, Element, Subset, overlap};
use crate::valuation::Pair;

/// Bases that are optimal for their overlap, and the potential of Lemma 6 that proves it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct State {
    pub bases: Bases,
    /// Both p₁ and p₂, which stay equal.
    pub potential: Vec<Cost>,
}

impl State {
    pub fn greedy(pair: &Pair) -> Self {
        Self { bases: pair.cheapest_bases(), potential: vec![0; pair.ground_size()] }
    }

    /// p(v) ← p(v) + min{d(v), d(t)}. The paper has p₂ fall by this amount; it must rise.
    pub fn raise_potential(&mut self, augmentation: &Augmentation) {
        self.potential.iter_mut().for_each(|p| *p += augmentation.length);
        for &(element, distance) in &augmentation.nearer {
            self.potential[element] -= augmentation.length - distance;
        }
    }

    /// The paper has every vertex of the path change sides; only the ends of exchange arcs do.
    pub fn exchange(&mut self, augmentation: &Augmentation) {
        for arc in augmentation.path.iter().filter_map(Arc::exchange) {
            self.bases[arc.side].exchange(arc.leaving, arc.entering);
        }
    }
}

/// One round's digraph, and the distances in it.
pub struct Search {
    pub digraph: Digraph,
    pub distances: Dijkstra,
}

/// All that a round changes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Augmentation {
    /// A shortest s–t path with the fewest arcs.
    pub path: Vec<Arc>,
    /// d(t).
    pub length: Cost,
    /// The elements nearer to s than t is, with their distances.
    pub nearer: Vec<(Element, Cost)>,
}

impl Augmentation {
    /// The path's vertices, from s to t.
    pub fn nodes(&self) -> impl Iterator<Item = Node> + '_ {
        std::iter::once(Node::Source).chain(self.path.iter().map(|arc| arc.to))
    }
}

impl Search {
    pub fn new(pair: &Pair, state: &State) -> Self {
        let digraph = Digraph::new(pair, &state.bases, &state.potential);
        Self { distances: Dijkstra::complete(&digraph), digraph }
    }

    /// d(v¹) for each element v. Below d(t) it equals d(v²), so one potential serves both copies.
    fn element_distances(&self) -> impl ExactSizeIterator<Item = (Element, Option<Cost>)> + '_ {
        (0..self.digraph.node_count() / 2 - 1)
            .map(|element| (element, self.distances.distance(Node::Copy { side: 0, element })))
    }

    fn augmentation(&self) -> Option<Augmentation> {
        let length = self.distances.distance(Node::Sink)?;
        let path = self.distances.path_to(&self.digraph, Node::Sink)?;
        let nearer = self
            .element_distances()
            .filter_map(|(element, distance)| Some((element, distance.filter(|&d| d < length)?)))
            .collect();
        Some(Augmentation { path: path.iter().map(|&id| self.digraph.arcs[id]).collect(), length, nearer })
    }

    fn unreached(&self) -> Subset {
        let distances = self.element_distances();
        Subset::new(distances.len(), distances.filter(|(_, d)| d.is_none()).map(|(element, _)| element))
    }
}

/// Where a run stopped.
pub struct Outcome {
    pub state: State,
    /// If k is out of reach, a set S with rank₁(S) + rank₂(V ∖ S) equal to the state's overlap.
    pub witness: Option<Subset>,
}

/// Solves (V≥k) from `state`, and tells `observe` of each augmentation and the state after it.
///
/// Each of at most k rounds lists the O(|V| r) exchanges and runs Dijkstra's algorithm on them.
pub fn run(
    pair: &Pair,
    mut state: State,
    k: usize,
    mut observe: impl FnMut(Augmentation, &State),
) -> Outcome {
    while overlap(&state.bases) < k {
        let search = Search::new(pair, &state);
        let Some(augmentation) = search.augmentation() else {
            return Outcome { state, witness: Some(search.unreached()) };
        };
        state.raise_potential(&augmentation);
        state.exchange(&augmentation);
        observe(augmentation, &state);
    }
    Outcome { state, witness: None }
}
