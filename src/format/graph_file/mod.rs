//! A graph file as it was read, and the instance that its columns are made into.

mod build;
mod column;
mod file;
mod weights;

pub(super) use column::looks_numeric;
pub use file::GraphFile;
pub(super) use file::{LARGEST_COORDINATE, at_line};
pub(super) use weights::IDENTIFIERS;
pub use weights::{Perturbation, WeightSource};
