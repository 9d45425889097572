//! Instances, the problems that can be asked of them, and each problem's reduction.

pub mod adversary;
mod constraint;
pub mod curve;
pub mod document;
pub mod drawing;
pub mod forcing;
pub mod graph;
pub mod lesson;
pub mod model;
pub mod objective;
pub mod outcome;
pub mod reduction;
pub mod review;
pub mod run;
pub mod scenario;
pub mod settings;
pub mod solve;
pub mod statement;
pub mod step;
pub mod tractability;
pub mod verify;

pub use constraint::{Constraint, Relation};
