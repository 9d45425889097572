//! The one narrator: what happens at a step and why, in that step's names and numbers.
//!
//! It speaks of trees and edges, or of bases and elements, as the document's vocabulary says.

mod answer;
mod checks;
mod explain;
mod flow;
mod glossary;
mod inspect;
mod narrator;
mod problem;
mod proof;
mod prose;
mod pseudocode;
mod quiz;
mod reduction;
mod refusal;
mod rounds;
mod walk;

pub use answer::describe_alternative;
pub use checks::{Check, checks};
pub use explain::{Explanation, caption, explain, explain_with};
pub use glossary::{Term, glossary};
pub use inspect::{describe_arc, describe_element, describe_event, holders};
pub use problem::{Headline, headline};
pub use prose::{Prose, Span};
pub use pseudocode::{Pseudocode, pseudocode, update_counts};
pub use quiz::{Guess, Question, questions};
