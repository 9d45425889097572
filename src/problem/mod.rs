//! Instances, the problems that can be asked of them, and each problem's reduction.

mod constraint;
pub mod curve;
pub mod document;
pub mod drawing;
pub mod graph;
pub mod lesson;
pub mod model;
pub mod objective;
pub mod outcome;
pub mod reduction;
pub mod review;
pub mod run;
mod scenario;
pub mod settings;
pub mod solve;
pub mod step;
mod tractability;
pub mod verify;

pub use constraint::{Constraint, Relation};
