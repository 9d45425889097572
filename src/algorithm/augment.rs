//! The main loop of Iwamasa and Takazawa, Appendix A, for VIAP(k) and with its two misprints corrected.

use super::digraph::{Arc, ArcKind, Digraph, ExchangeArc, Node};
use super::dijkstra::Dijkstra;
use super::primal_dual;
use super::round::Augmentation;
use crate::number::Cost;
use crate::subset::{Bases, Element, Subset};
use crate::valuation::Assignment;

/// Bases and a matching that are optimal for its size, and the potentials that prove it (Lemma 6).
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct State {
    pub bases: Bases,
    /// p₁ and p₂, which stay equal for (V≥k).
    pub potentials: [Vec<Cost>; 2],
    /// For each element of V₁, its partner in F.
    mate: Vec<Option<Element>>,
    /// ω₁(X₁) + ω₂(X₂) + w(F).
    pub cost: Cost,
    /// max p₂ − min p₁, which is what the last round cost.
    pub lambda: Cost,
}

impl State {
    /// From minimisers of ω₁ and ω₂, with as many of the lightest edges in F as come easily.
    pub fn greedy(assignment: &Assignment, bases: Bases) -> Self {
        let size = assignment.pair.ground_size();
        let lambda = assignment.links.iter().map(|link| link.weight).min().unwrap_or(0);
        let mut cost: Cost = assignment.pair.costs(&bases).iter().sum();
        let (mut mate, mut is_taken, mut missing) = (vec![None; size], vec![false; size], assignment.k);
        for [u, v] in assignment.links.iter().filter(|link| link.weight == lambda).map(|link| link.ends) {
            if missing > 0
                && bases[0].contains(u)
                && bases[1].contains(v)
                && mate[u].is_none()
                && !is_taken[v]
            {
                (mate[u], is_taken[v]) = (Some(v), true);
                cost += lambda;
                missing -= 1;
            }
        }
        Self { bases, potentials: [vec![0; size], vec![lambda; size]], mate, cost, lambda }
    }

    /// For (V≥k), where F is X₁ ∩ X₂.
    pub fn sharing(bases: Bases, potential: Vec<Cost>, cost: Cost, lambda: Cost) -> Self {
        let is_shared = |element: &Element| bases.iter().all(|base| base.contains(*element));
        let mate = (0..potential.len()).map(|element| Some(element).filter(is_shared)).collect();
        Self { bases, potentials: [potential.clone(), potential], mate, cost, lambda }
    }

    pub fn matching(&self) -> impl Iterator<Item = [Element; 2]> + '_ {
        self.mate.iter().enumerate().filter_map(|(u, &mate)| Some([u, mate?]))
    }

    /// p(v) ← p(v) + min{d(v), `most`}. The paper has p₂ fall by this amount; it must rise.
    fn raise(&mut self, distances: &[(Node, Cost)], most: Cost) {
        self.potentials.iter_mut().flatten().for_each(|p| *p += most);
        for &(node, distance) in distances {
            if let Node::Copy { side, element } = node {
                self.potentials[side][element] -= (most - distance).max(0);
            }
        }
        self.lambda += most;
    }

    /// The paper has every vertex of the path change sides; only the ends of exchange arcs do.
    pub(super) fn exchange(&mut self, augmentation: &Augmentation) {
        for ends in augmentation.arcs() {
            match (ExchangeArc::between(ends), ArcKind::between(ends), ends.map(Node::element)) {
                (Some(swap), ..) => self.bases[swap.side].exchange(swap.leaving, swap.entering),
                (_, ArcKind::E, [Some(u), v]) => self.mate[u] = v,
                (_, ArcKind::F, [_, Some(u)]) => self.mate[u] = None,
                _ => {}
            }
        }
        self.cost += self.lambda;
    }
}

/// How a round finds its path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Search {
    /// One run of Dijkstra's algorithm (Appendix A).
    Shortest,
    /// The same path, but first sought among the short arcs alone, which are usually few.
    ShortArcsFirst,
    /// Zero-length arcs only, with one potential update after another (Appendix C).
    PrimalDual,
}

/// What a search finds.
pub(super) struct Found {
    /// At least the vertices nearer than t, with their distances; all that s reaches if t is not one.
    pub distances: Vec<(Node, Cost)>,
    pub path: Option<Vec<Arc>>,
}

impl Found {
    fn length(&self) -> Option<Cost> {
        self.path.as_ref().map(|path| path.iter().map(|arc| arc.length).sum())
    }
}

fn shortest(digraph: &Digraph) -> Found {
    let search = Dijkstra::complete(digraph);
    let nodes = (0..digraph.node_count()).map(Node::from_index);
    Found {
        distances: nodes.filter_map(|node| Some((node, search.distance(node)?))).collect(),
        path: search
            .path_to(digraph, Node::Sink)
            .map(|path| path.into_iter().map(|id| digraph.arc(id)).collect()),
    }
}

/// No arc longer than d(t) can affect the path or the potentials, so `window` widens only until it holds d(t).
fn shortest_among_short_arcs(assignment: &Assignment, state: &State, mut window: Cost) -> Found {
    loop {
        let digraph = Digraph::up_to(window, assignment, state);
        let found = shortest(&digraph);
        window = match (found.length(), digraph.shortest_left_out) {
            (_, None) => return found,
            (Some(length), Some(left_out)) if length < left_out => return found,
            (Some(length), _) => length,
            (None, Some(left_out)) => left_out.saturating_mul(8),
        };
    }
}

/// Where a run stopped.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Ending {
    pub state: State,
    /// If k is out of reach: S₁ and S₂, which meet every edge, with rank₁(S₁) + rank₂(S₂) = |F|.
    pub witness: Option<[Subset; 2]>,
}

/// Solves `assignment` from `state`, and tells `observe` the cost after each augmentation, and the round.
///
/// Each of at most r rounds lists the O(|V| r) exchanges and searches among them.
pub fn run(
    assignment: &Assignment,
    mut state: State,
    search: Search,
    mut observe: impl FnMut(Cost, Augmentation),
) -> Ending {
    let (mut matched, mut window) = (state.matching().count(), 0);
    let mut is_reached = vec![false; 2 + 2 * assignment.pair.ground_size()];
    while matched < assignment.k || (assignment.or_more && state.lambda < 0) {
        let whole = || Digraph::new(assignment, &state);
        let found = match search {
            Search::Shortest => shortest(&whole()),
            Search::ShortArcsFirst => shortest_among_short_arcs(assignment, &state, window),
            Search::PrimalDual => primal_dual::search(&whole()),
        };
        let (length, Found { distances, path }) = (found.length(), found);
        if matched >= assignment.k && length.is_none_or(|length| state.lambda + length >= 0) {
            // No further round would pay, and potentials with λ = 0 prove that.
            state.raise(&distances, -state.lambda);
            break;
        }
        let Some((path, length)) = path.zip(length) else {
            return Ending { witness: Some(cover(&distances, assignment.pair.ground_size())), state };
        };
        let nodes = std::iter::once(Node::Source).chain(path.iter().map(|arc| arc.to));
        let mut augmentation = Augmentation::new(nodes, length);
        if length > 0 {
            augmentation.note_all(&distances, &mut is_reached, assignment.has_one_potential());
        }
        state.raise(&distances, length);
        state.exchange(&augmentation);
        matched += 1;
        window = window.max(2 * length);
        observe(state.cost, augmentation);
    }
    Ending { state, witness: None }
}

/// What s does not reach in V₁, and what it reaches in V₂.
fn cover(reached: &[(Node, Cost)], ground_size: usize) -> [Subset; 2] {
    let [first, second] = [0, 1].map(|wanted| {
        let copies =
            reached.iter().filter(|(node, _)| matches!(node, Node::Copy { side, .. } if *side == wanted));
        Subset::new(ground_size, copies.filter_map(|(node, _)| node.element()))
    });
    [first.complement(), second]
}
