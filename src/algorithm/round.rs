//! A round as the changes that it makes, and the replay of such rounds.
//!
//! The potential stands still on a set R of vertices, and rises with λ on the rest. R changes little from
//! round to round, so a round lists only what leaves it and what joins.

use super::augment::State;
use super::digraph::{ExchangeArc, Node};
use crate::number::Cost;
use crate::valuation::Assignment;
use std::collections::HashSet;

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Augmentation {
    /// A shortest s–t path with the fewest arcs. Here and below, a vertex is its index.
    path: Vec<u32>,
    /// d(t).
    pub length: Cost,
    /// What leaves R as the round begins.
    left: Vec<u32>,
    /// What joins R, at which distance. Where p₂ = p₁, only V₁ is listed.
    joined: Vec<(u32, Cost)>,
}

impl Augmentation {
    pub(super) fn new(path: impl IntoIterator<Item = Node>, length: Cost) -> Self {
        let path = path.into_iter().map(|node| node.index() as u32).collect();
        Self { path, length, left: Vec::new(), joined: Vec::new() }
    }

    /// Notes that `node` ends this round in R, at `distance`, or else outside it.
    pub(super) fn note(&mut self, node: Node, was_reached: bool, distance: Option<Cost>) {
        if !was_reached || distance != Some(0) {
            self.left.extend(was_reached.then_some(node.index() as u32));
            self.joined.extend(distance.map(|distance| (node.index() as u32, distance)));
        }
    }

    /// Notes that R, given by `is_reached`, becomes the vertices nearer than t.
    pub(super) fn note_all(
        &mut self,
        distances: &[(Node, Cost)],
        is_reached: &mut [bool],
        has_one_potential: bool,
    ) {
        let mut nearer = vec![None; is_reached.len()];
        for &(node, distance) in distances.iter().filter(|&&(_, distance)| distance < self.length) {
            nearer[node.index()] = Some(distance);
        }
        for (index, distance) in nearer.into_iter().enumerate() {
            if let node @ Node::Copy { side, .. } = Node::from_index(index)
                && (side == 0 || !has_one_potential)
            {
                self.note(node, std::mem::replace(&mut is_reached[index], distance.is_some()), distance);
            }
        }
    }

    /// The path's vertices, from s to t.
    pub fn nodes(&self) -> impl Iterator<Item = Node> + '_ {
        self.path.iter().map(|&index| Node::from_index(index as usize))
    }

    /// The tail and head of each of the path's arcs.
    pub fn arcs(&self) -> impl Iterator<Item = [Node; 2]> + '_ {
        self.nodes().zip(self.nodes().skip(1)).map(Into::into)
    }

    pub fn swaps(&self) -> impl Iterator<Item = ExchangeArc> + '_ {
        self.arcs().filter_map(ExchangeArc::between)
    }

    /// The number of different distances below d(t).
    pub fn level_count(&self) -> usize {
        let distances = self.joined.iter().map(|&(_, distance)| distance).chain([0]);
        distances.filter(|&distance| distance < self.length).collect::<HashSet<Cost>>().len()
    }

    /// min{d(`node`), d(t)}. `is_reached` says whether it is in R, and is brought up to date.
    pub fn rise(&self, node: Node, is_reached: &mut bool) -> Cost {
        let index = node.index() as u32;
        let joined = self.joined.iter().find(|&&(other, _)| other == index).map(|&(_, distance)| distance);
        let rise = joined.or((*is_reached && !self.left.contains(&index)).then_some(0));
        *is_reached = rise.is_some();
        rise.unwrap_or(self.length)
    }
}

/// Makes a round in time that depends only on what it changes.
pub struct Replay {
    /// Outside R, its potentials are less λ.
    state: State,
    /// By a vertex's index.
    is_reached: Vec<bool>,
    has_one_potential: bool,
}

impl Replay {
    pub fn new(assignment: &Assignment, start: &State) -> Self {
        let mut state = start.clone();
        state.potentials.iter_mut().flatten().for_each(|p| *p -= start.lambda);
        let is_reached = vec![false; 2 + 2 * assignment.pair.ground_size()];
        Self { state, is_reached, has_one_potential: assignment.has_one_potential() }
    }

    pub fn advance(&mut self, round: &Augmentation) {
        let lambda = self.state.lambda;
        let left = round.left.iter().map(|&index| (index, -lambda));
        for (index, shift) in
            left.chain(round.joined.iter().map(|&(index, distance)| (index, lambda + distance)))
        {
            self.is_reached[index as usize] ^= true;
            if let Node::Copy { side, element } = Node::from_index(index as usize) {
                self.state.potentials[side][element] += shift;
            }
        }
        self.state.lambda += round.length;
        self.state.exchange(round);
    }

    pub fn cost(&self) -> Cost {
        self.state.cost
    }

    pub fn state(&self) -> State {
        let mut state = self.state.clone();
        for (side, potential) in state.potentials.iter_mut().enumerate() {
            let side = if self.has_one_potential { 0 } else { side };
            for (element, p) in potential.iter_mut().enumerate() {
                let is_reached = self.is_reached[Node::Copy { side, element }.index()];
                *p = self.state.potentials[side][element] + if is_reached { 0 } else { state.lambda };
            }
        }
        state
    }
}
