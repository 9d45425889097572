//! The public Rust API. Its types are opaque, so that what lies behind them can grow.

mod answers;
mod instance;

pub use answers::{Curve, Solution, Trace, Verdict, curve, solve, trace, verify};
pub use instance::{Instance, Problem, ReadOptions};
