//! Matroids: one trait, and a file a kind.

mod family;
mod forest;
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

use crate::number::Cost;
use crate::subset::{Element, Subset};

/// A matroid on the elements `0..ground_size()`.
pub trait Matroid {
    fn ground_size(&self) -> usize;

    /// Goes through `order` and keeps each element that is independent of those kept so far.
    fn greedy(&self, order: &[Element]) -> Subset;

    /// Calls `visit(leaving, entering)` for each single exchange that turns `base` into a base.
    fn exchanges(&self, base: &Subset, visit: &mut dyn FnMut(Element, Element));

    fn as_binary(&self) -> Option<&dyn BinaryMatroid> {
        None
    }
}

/// A matroid that is linear over GF(2), so that an exchange adds one fundamental circuit to others.
pub trait BinaryMatroid {
    /// Calls `visit(leaving, entering)` for each exchange that brings in one of `entering`, and adds at most
    /// `window` to the cost. Returns for each the greatest cost that it could replace, or `Cost::MIN`.
    fn near_exchanges(
        &self,
        base: &Subset,
        costs: &[Cost],
        entering: &[Element],
        window: Cost,
        visit: &mut dyn FnMut(Element, Element),
    ) -> Vec<Cost>;
}
