//! Matroids: one trait, and a file a kind.

mod graphic;

pub use graphic::Graphic;

use crate::subset::{Element, Subset};

/// A matroid on the elements `0..ground_size()`.
pub trait Matroid {
    fn ground_size(&self) -> usize;

    /// Goes through `order` and keeps each element that is independent of those kept so far.
    fn greedy(&self, order: &[Element]) -> Subset;

    /// Calls `visit(leaving, entering)` for each single exchange that turns `base` into a base.
    fn exchanges(&self, base: &Subset, visit: &mut dyn FnMut(Element, Element));
}
