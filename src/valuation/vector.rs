//! M-convex functions on integer vectors (Iwamasa and Takazawa, §5).

use super::{LaminarConvex, ValuatedMatroid};
use crate::number::Cost;
use crate::subset::{Counts, Subset};
use std::rc::Rc;

#[derive(Clone)]
pub enum VectorFunction {
    Laminar(LaminarConvex),
    /// Sums of `count` bases, at the sum of their values. A function on sets is the case of one
    /// base; with more, `of` is a weighted matroid, so that the value depends on the sum alone.
    SumOfBases {
        of: Rc<dyn ValuatedMatroid>,
        count: u64,
    },
}

/// Bases, each with the number of times that it is taken.
pub type Decomposition = Vec<(Subset, u64)>;

impl VectorFunction {
    pub fn ground_size(&self) -> usize {
        match self {
            Self::Laminar(function) => function.ground_size(),
            Self::SumOfBases { of, .. } => of.ground_size(),
        }
    }

    /// The largest x(`set`) of a base.
    pub fn rank_of(&self, set: &Subset) -> u64 {
        match self {
            Self::Laminar(function) => function.most_in(set),
            Self::SumOfBases { of, count } => of.rank_of(set) as u64 * count,
        }
    }

    pub fn rank(&self) -> u64 {
        self.rank_of(&Subset::everything(self.ground_size()))
    }

    /// f(`counts`), or `None` if that is no base. A sum of several bases must come with its `decomposition`.
    pub fn value(&self, counts: &Counts, decomposition: Option<&Decomposition>) -> Option<Cost> {
        let (of, count) = match self {
            Self::Laminar(function) => return function.value_at(counts),
            Self::SumOfBases { of, count } => (of, *count),
        };
        let alone = vec![(Subset::from_fn(counts.len(), |element| counts[element] > 0), count)];
        let parts = decomposition.unwrap_or(&alone);
        let taken = parts.iter().try_fold(0_u64, |sum, (_, times)| sum.checked_add(*times))?;
        if taken != count || self.sum(parts) != *counts {
            return None;
        }
        let used = parts.iter().filter(|(_, times)| *times > 0);
        used.map(|(base, times)| Some(of.value(base)? * Cost::from(*times))).sum()
    }

    /// The vector that `decomposition` adds up to.
    pub fn sum(&self, decomposition: &Decomposition) -> Counts {
        let mut counts: Counts = vec![0; self.ground_size()];
        for (base, times) in decomposition {
            for element in base.iter() {
                counts[element] = counts[element].saturating_add(*times);
            }
        }
        counts
    }
}
