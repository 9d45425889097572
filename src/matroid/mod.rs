//! Matroids: one trait, and a file a kind.

mod family;
mod graphic;
mod laminar;
mod linear;
mod oracle;
mod transversal;

pub use family::LaminarFamily;
pub use graphic::Graphic;
pub use laminar::Laminar;
pub use linear::{Linear, Modular, Rationals};
pub use oracle::{IndependenceOracle, OracleMatroid};
pub use transversal::Transversal;

use crate::subset::{Element, Subset};

/// A matroid on the elements `0..ground_size()`.
pub trait Matroid {
    fn ground_size(&self) -> usize;

    /// Goes through `order` and keeps each element that is independent of those kept so far.
    fn greedy(&self, order: &[Element]) -> Subset;

    /// Calls `visit(leaving, entering)` for each single exchange that turns `base` into a base.
    fn exchanges(&self, base: &Subset, visit: &mut dyn FnMut(Element, Element));
}
