//! A common denominator, so that the algorithms run on machine integers.

use super::{LARGEST_DENOMINATOR, Number, typeset};
use num_integer::Integer;
use num_rational::Ratio;

/// A whole multiple of a `Scale`'s unit.
pub type Cost = i128;

/// The unit in which an instance's numbers are whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scale {
    denominator: i128,
}

impl Scale {
    pub const WHOLE: Self = Self { denominator: 1 };

    /// The coarsest unit that divides this one and `number`, unless it is too fine.
    pub fn refined_for(self, number: &Number) -> Option<Self> {
        self.divided_by(number.0.denom() / self.denominator.gcd(number.0.denom()))
    }

    /// A unit `factor` times as fine, unless that is too fine.
    pub fn divided_by(self, factor: i128) -> Option<Self> {
        let denominator = self.denominator.checked_mul(factor)?;
        (denominator <= LARGEST_DENOMINATOR).then_some(Self { denominator })
    }

    /// `number` in this unit, unless that is no whole number or overflows.
    pub fn cost(self, number: &Number) -> Option<Cost> {
        let (factor, remainder) = self.denominator.div_rem(number.0.denom());
        let cost = number.0.numer().checked_mul(factor)?;
        (remainder == 0 && cost != Cost::MIN).then_some(cost)
    }

    pub fn number(self, cost: Cost) -> Number {
        Number(Ratio::new(cost, self.denominator))
    }

    /// `cost` as the page and figures print it.
    pub fn show(self, cost: Cost) -> String {
        typeset(self.number(cost))
    }
}
