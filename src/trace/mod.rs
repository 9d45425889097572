//! A run kept for replay, its steps, and the sentences that explain them.

mod explain;
mod frame;
mod history;
mod inspect;
mod proof;
mod prose;
mod recording;
mod step;
mod sweeps;

pub use explain::{Explanation, explain};
pub use frame::{Frame, RoundView};
pub use history::{Breakpoint, Event, Happening, history};
pub use inspect::{describe_arc, describe_element};
pub use proof::{Check, checks};
pub use prose::{Prose, Span};
pub use recording::Recording;
pub use step::{Grain, Phase, Step, pseudocode};
pub use sweeps::{Sweep, Sweeps};
