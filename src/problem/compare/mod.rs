//! Finds the first wrong state in a run of another program, under whichever way of breaking ties.

mod checker;
mod given;
mod lengths;
mod slips;

pub use checker::{Compared, Fault, compare, shown};
pub use given::{GivenRun, GivenState};
