//! One state, one action type and one reducer, none of which needs a browser.
//!
//! `data` has the state, and `reducer` the actions. Most other files add the methods for one kind of action.

mod attempt;
mod changing;
mod comparing;
mod data;
mod depth;
#[cfg(test)]
mod depth_tests;
mod edit;
pub mod form;
mod history;
mod job;
mod jobs;
#[cfg(test)]
mod lecture_tests;
pub mod library;
mod opening;
mod pace;
mod place;
mod planar;
mod quiz;
pub mod random;
mod reducer;
mod resuming;
mod selection;
mod shared;
mod stepping;
#[cfg(test)]
pub mod tests;
mod view;

pub use attempt::Attempt;
pub use data::{Finding, Import, Motion, SPEEDS, State};
pub use edit::Edit;
pub use job::{Job, Purpose};
pub use library::text_of;
pub use opening::without_flags;
pub use place::{Debugging, Place, Tool};
pub use quiz::{Asked, Response};
pub use random::exercise;
pub use reducer::Action;
pub use selection::Selection;
pub use shared::Shared;
