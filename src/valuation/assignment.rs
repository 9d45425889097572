//! The valuated independent assignment problem, to which every problem on sets reduces.

use super::Pair;
use crate::number::Cost;
use crate::subset::Element;

/// An edge of the bipartite graph, from an element of V₁ to one of V₂.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Link {
    pub ends: [Element; 2],
    pub weight: Cost,
}

impl Link {
    /// The edges v¹v².
    pub fn identity(weights: impl IntoIterator<Item = Cost>) -> Vec<Self> {
        weights.into_iter().enumerate().map(|(element, weight)| Self { ends: [element; 2], weight }).collect()
    }
}

/// VIAP(k): minimise ω₁(X₁) + ω₂(X₂) + w(F) over matchings F of k edges between X₁ and X₂.
#[derive(Clone)]
pub struct Assignment {
    pub pair: Pair,
    /// No two have the same ends.
    pub links: Vec<Link>,
    pub k: usize,
    /// Whether F may have more than k edges.
    pub or_more: bool,
}

impl Assignment {
    /// (V≥k), by Iwamasa and Takazawa, §3.1.
    pub fn sharing(pair: Pair, k: usize) -> Self {
        Self { links: Link::identity(vec![0; pair.ground_size()]), pair, k, or_more: true }
    }

    /// Whether it is (V≥k), where the two potentials stay equal and F is X₁ ∩ X₂.
    pub fn has_one_potential(&self) -> bool {
        self.or_more && self.links.iter().all(|link| link.weight == 0)
    }
}
