//! Valuated matroids (Iwamasa and Takazawa, §2): one trait, and a file a kind.

mod dual;
mod pair;
mod weighted;

pub use dual::Dual;
pub use pair::{Direction, Pair};
pub use weighted::Weighted;

use crate::number::Cost;
use crate::subset::{Element, Subset};

/// A base's neighbour: `leaving` out, `entering` in, and the value changed by `change`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exchange {
    pub leaving: Element,
    pub entering: Element,
    pub change: Cost,
}

/// A valuated matroid ω on the elements `0..ground_size()`. Its bases are where it is finite.
pub trait Valuation {
    fn ground_size(&self) -> usize;

    /// ω(`set`), or `None` for +∞.
    fn value(&self, set: &Subset) -> Option<Cost>;

    /// The most elements of `set` that one base holds.
    fn rank_of(&self, set: &Subset) -> usize;

    /// A base that minimises ω + `linear`. Equal calls give equal bases.
    fn minimiser(&self, linear: &[Cost]) -> Subset;

    /// Calls `visit` for each single exchange that turns `base` into a base.
    fn exchanges(&self, base: &Subset, visit: &mut dyn FnMut(Exchange));

    /// The size of every base.
    fn rank(&self) -> usize {
        self.rank_of(&Subset::new(self.ground_size(), 0..self.ground_size()))
    }
}
