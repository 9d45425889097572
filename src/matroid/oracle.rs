//! A library user's own matroid.

use super::ExchangeOracle;
use crate::subset::{Element, Subset};
use std::sync::Arc;

/// A matroid on the elements `0..ground_size()`, given by its independent sets.
///
/// The axioms are not checked. If they do not hold, solving may panic or give a wrong answer.
/// A round asks about O(|V| r) sets.
///
/// ```
/// use matroscope::{Function, Instance, Matroid, Problem};
///
/// struct AnyTwoOfThree;
///
/// impl Matroid for AnyTwoOfThree {
///     fn ground_size(&self) -> usize { 3 }
///     fn is_independent(&self, set: &[usize]) -> bool { set.len() <= 2 }
/// }
///
/// let weights = [[1, 2, 9], [9, 3, 1]];
/// let functions = weights.map(|weights| Function::matroid(AnyTwoOfThree).with_weights(weights));
/// let instance = Instance::new(["a", "b", "c"], functions, Problem::at_least(2))?;
/// assert_eq!(matroscope::solve(&instance)?.value(), Some(15.into()));
/// # Ok::<(), matroscope::Error>(())
/// ```
pub trait Matroid: Send + Sync {
    /// The number of elements.
    fn ground_size(&self) -> usize;

    /// Whether `set`, a list of distinct elements in any order, is independent.
    fn is_independent(&self, set: &[usize]) -> bool;
}

pub struct OracleMatroid(pub Arc<dyn Matroid>);

impl ExchangeOracle for OracleMatroid {
    fn ground_size(&self) -> usize {
        self.0.ground_size()
    }

    fn greedy(&self, order: &[Element]) -> Subset {
        let mut kept = Vec::new();
        for &element in order {
            kept.push(element);
            if !self.0.is_independent(&kept) {
                kept.pop();
            }
        }
        Subset::new(self.ground_size(), kept)
    }

    fn exchanges(&self, base: &Subset, entering: &[Element], visit: &mut dyn FnMut(Element, Element)) {
        base.for_each_neighbour(entering.iter().copied(), |leaving, entering, set| {
            if self.0.is_independent(set) {
                visit(leaving, entering);
            }
        });
    }
}
