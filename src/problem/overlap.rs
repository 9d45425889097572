//! (V≥k), (V≤k) and (V=k), each reduced to one run upwards (Iwamasa and Takazawa, §3.1).

use super::{Constraint, Relation};
use crate::algorithm::augment::{self, Augmentation, State};
use crate::number::Cost;
use crate::subset::{Bases, Subset, overlap};
use crate::valuation::{Direction, Pair};

/// The instance of (V≥k) that a constraint comes down to.
#[derive(Clone)]
pub struct Reduction {
    pub direction: Direction,
    /// ω₁ with ω₂ or, going down, with its dual.
    pub pair: Pair,
    /// The overlap that `pair` must reach.
    pub target: usize,
    /// The greedy bases of `pair`.
    pub start: State,
}

/// The end of a run, in the terms of the original problem.
#[derive(Clone, Debug)]
pub struct Answer {
    pub direction: Direction,
    /// The optimal bases; if there are none, those for the nearest feasible k.
    pub bases: Bases,
    pub cost: Cost,
    pub certificate: Certificate,
}

#[derive(Clone, Debug)]
pub enum Certificate {
    /// Optimal, by the p of Lemma 6.
    Potential(Vec<Cost>),
    /// Infeasible, by Edmonds' set S.
    Witness(Subset),
}

impl Reduction {
    pub fn new(original: &Pair, Constraint { relation, k }: Constraint) -> Self {
        let mut start = State::greedy(original);
        let direction = match relation {
            Relation::AtMost => Direction::Down,
            Relation::Exactly if overlap(&start.bases) > k => Direction::Down,
            Relation::AtLeast | Relation::Exactly => Direction::Up,
        };
        start.bases = direction.bases(&start.bases);
        let target = direction.overlap(k, start.bases[0].count());
        Self { direction, pair: direction.pair(original), target, start }
    }

    /// `observe` hears of each augmentation and the state after it, in the terms of `self.pair`.
    pub fn solve(&self, observe: impl FnMut(Augmentation, &State)) -> Answer {
        let augment::Outcome { state, witness } =
            augment::run(&self.pair, self.start.clone(), self.target, observe);
        Answer {
            direction: self.direction,
            bases: self.direction.bases(&state.bases),
            cost: self.cost(&state),
            certificate: witness.map_or(Certificate::Potential(state.potential), Certificate::Witness),
        }
    }

    /// ω₁(X₁) + ω₂(X₂).
    pub fn cost(&self, state: &State) -> Cost {
        self.pair.costs(&state.bases).iter().sum()
    }

    /// |X₁ ∩ X₂| for the true X₂.
    pub fn overlap(&self, state: &State) -> usize {
        self.direction.overlap(overlap(&state.bases), state.bases[0].count())
    }
}

impl Answer {
    pub fn is_optimal(&self) -> bool {
        matches!(self.certificate, Certificate::Potential(_))
    }
}
