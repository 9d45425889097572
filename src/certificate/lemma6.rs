//! The optimality conditions of Iwamasa and Takazawa, Lemma 6, with F = X₁ ∩ X₂.

use super::{Bound, signed};
use crate::number::Cost;
use crate::subset::Bases;
use crate::valuation::{Pair, total};

/// A condition as two numbers that must be equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Condition {
    /// What the bases attain; `None` for a set that is no base.
    pub found: Option<Cost>,
    pub required: Cost,
}

impl Condition {
    pub fn holds(self) -> bool {
        self.found == Some(self.required)
    }
}

/// If all four hold, the bases are optimal among those that share at least as much.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conditions {
    /// X₁ minimises ω₁ − p, and X₂ minimises ω₂ + p.
    pub minimiser: [Condition; 2],
    /// p is lowest on X₁ ∖ X₂, and highest on X₂ ∖ X₁.
    pub extreme: [Condition; 2],
}

impl Conditions {
    /// `bound` is that of these `potentials`, and `matched` holds the ends of F in V₁ and V₂.
    pub fn new(pair: &Pair, bases: &Bases, potentials: [&[Cost]; 2], bound: &Bound, matched: &Bases) -> Self {
        let [lowest, highest] = bound.levels;
        let unmatched =
            |side: usize| bases[side].difference(&matched[side]).map(move |v| potentials[side][v]);
        Self {
            minimiser: [0, 1].map(|side| {
                let (function, linear) = (&*pair.0[side], signed(side, potentials[side]));
                let found = function.value(&bases[side]).map(|value| value + total(&linear, &bases[side]));
                Condition { found, required: bound.minima[side] }
            }),
            extreme: [
                Condition { found: unmatched(0).max().or(Some(lowest)), required: lowest },
                Condition { found: unmatched(1).min().or(Some(highest)), required: highest },
            ],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::matroid::Graphic;
    use crate::subset::Subset;
    use crate::valuation::{ValuatedMatroid, Weighted};
    use std::rc::Rc;

    fn verdicts(chosen: [usize; 2], potential: [Cost; 2]) -> [bool; 4] {
        let parallel = |weights: [Cost; 2]| -> Rc<dyn ValuatedMatroid> {
            Rc::new(Weighted::new(Box::new(Graphic::new(2, &[[0, 1], [0, 1]])), weights.to_vec()))
        };
        let pair = Pair([parallel([1, 9]), parallel([9, 1])]);
        let bases = chosen.map(|edge| Subset::new(2, [edge]));
        let (potentials, matched) = ([&potential[..]; 2], [bases[1].clone(), bases[0].clone()]);
        let Conditions { minimiser: [a, b], extreme: [c, d] } =
            Conditions::new(&pair, &bases, potentials, &Bound::new(&pair, potentials), &matched);
        [a, b, c, d].map(Condition::holds)
    }

    #[test]
    fn each_condition_can_fail() {
        assert_eq!(verdicts([0, 1], [0, 8]), [true, true, true, true]);
        assert_eq!(verdicts([1, 1], [0, 7]), [false, true, true, true]);
        assert_eq!(verdicts([0, 0], [0, 7]), [true, false, true, true]);
        assert_eq!(verdicts([0, 1], [1, 0]), [true, true, false, false]);
    }
}
