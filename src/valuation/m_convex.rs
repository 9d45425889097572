//! A library user's own M-convex function.

use super::Exchange;
use super::vector::{VectorValues, moved};
use crate::number::Cost;
use crate::subset::{Counts, Element, Subset};
use std::num::NonZeroU64;
use std::sync::Arc;

/// An M-convex function f on vectors of `ground_size()` whole numbers, given by its values.
///
/// All vectors on which f is finite have one total, its rank. For any two of them x and y, and any u with
/// x(u) > y(u), there must be a v with x(v) < y(v) and f(x − u + v) + f(y + u − v) ≤ f(x) + f(y).
///
/// That axiom is checked only at some of the vectors that solving meets, and a breach there is an error. If
/// it fails elsewhere, an answer may be feasible but not optimal, and `verify` cannot tell.
///
/// ```
/// use matroscope::{Function, Instance, MConvex, Problem};
///
/// /// A million requests on two servers. Each server's delay is its slowness times its load.
/// struct Delay([i64; 2]);
///
/// impl MConvex for Delay {
///     fn ground_size(&self) -> usize { 2 }
///     fn any_base(&self) -> Vec<u64> { vec![1_000_000, 0] }
///     fn value(&self, loads: &[u64]) -> Option<i64> {
///         Some(self.0.iter().zip(loads).map(|(slowness, &load)| slowness * (load * load) as i64).sum())
///     }
/// }
///
/// let functions = [Function::m_convex(Delay([1, 3])), Function::m_convex(Delay([3, 1]))];
/// let instance = Instance::new(["a", "b"], functions, Problem::at_least(900_000))?;
/// let solution = matroscope::solve(&instance)?;
/// assert_eq!(solution.vectors().unwrap()[0], [("a", 550_000), ("b", 450_000)]);
/// # Ok::<(), matroscope::Error>(())
/// ```
pub trait MConvex: Send + Sync {
    /// The number of elements, which may be up to 2,000.
    fn ground_size(&self) -> usize;

    /// Any vector on which f is finite. Its total may be up to 10¹⁵.
    fn any_base(&self) -> Vec<u64>;

    /// f(`counts`), or `None` for +∞. `counts` has an entry for each element, and the total of a base.
    fn value(&self, counts: &[u64]) -> Option<i64>;

    /// What every value is divided by. With 100, a value of 250 means 2.5.
    fn denominator(&self) -> NonZeroU64 {
        NonZeroU64::MIN
    }
}

/// The user's function plus a linear term.
pub struct OracleConvex {
    pub oracle: Arc<dyn MConvex>,
    /// A base, whose total is `rank`.
    pub start: Counts,
    pub rank: u64,
    /// The cost of one of the oracle's units.
    pub unit: Cost,
    pub weights: Vec<Cost>,
}

impl OracleConvex {
    /// Moves as many units as keep `base` a base. Those amounts are an interval, so bisection finds its end.
    fn saturate(&self, base: &mut Counts, leaving: Element, entering: Element) {
        let after = |amount: u64| {
            moved(base, leaving, entering, amount).filter(|counts| self.oracle.value(counts).is_some())
        };
        if after(1).is_none() {
            return;
        }
        let (mut allowed, mut too_many) = (1, base[leaving] + 1);
        while too_many - allowed > 1 {
            let middle = allowed.midpoint(too_many);
            if after(middle).is_some() { allowed = middle } else { too_many = middle }
        }
        base[leaving] -= allowed;
        base[entering] += allowed;
    }
}

impl VectorValues for OracleConvex {
    fn ground_size(&self) -> usize {
        self.start.len()
    }

    fn any_base(&self) -> Counts {
        self.start.clone()
    }

    fn value_at(&self, counts: &Counts) -> Option<Cost> {
        if counts.iter().try_fold(0_u64, |sum, &count| sum.checked_add(count))? != self.rank {
            return None;
        }
        let value = Cost::from(self.oracle.value(counts)?) * self.unit;
        let terms = self.weights.iter().zip(counts).map(|(weight, &count)| weight * Cost::from(count));
        Some(value + terms.sum::<Cost>())
    }

    /// One pass is enough: an element that can take no more lies in a tight subset of `set`, which stays so.
    fn most_in(&self, set: &Subset) -> u64 {
        let (mut base, outside) = (self.start.clone(), set.complement());
        for entering in set.iter() {
            outside.iter().for_each(|leaving| self.saturate(&mut base, leaving, entering));
        }
        set.iter().map(|element| base[element]).sum()
    }

    fn unit_exchanges(&self, counts: &Counts, visit: &mut dyn FnMut(Exchange)) {
        let Some(now) = self.value_at(counts) else { return };
        for leaving in 0..counts.len() {
            for entering in (0..counts.len()).filter(|&entering| entering != leaving) {
                if let Some(then) = moved(counts, leaving, entering, 1).and_then(|next| self.value_at(&next))
                {
                    visit(Exchange { leaving, entering, change: then - now });
                }
            }
        }
    }
}
