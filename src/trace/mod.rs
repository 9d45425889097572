//! A run kept for replay, its steps, and the sentences that explain them.

mod explain;
mod frame;
mod glossary;
mod history;
mod inspect;
mod proof;
mod prose;
mod quiz;
mod reach;
mod recording;
mod step;
mod study;
mod sweeps;

pub use crate::problem::step::{Phase, Step};
pub use explain::{Explanation, explain, explain_with};
pub use frame::{Frame, RoundView};
pub use glossary::{Term, glossary};
pub use history::{Breakpoint, Event, Happening, history};
pub use inspect::{describe_arc, describe_element};
pub use proof::{Check, checks};
pub use prose::{Prose, Span};
pub use quiz::{Answer, Question, questions};
pub use reach::Reach;
pub use recording::Recording;
pub use step::{Grain, pseudocode};
pub use study::{Course, Study, check_size, headline};
pub use sweeps::{Sweep, Sweeps, sweep};
