//! What comes back from the worker.

use super::comparison::Comparison;
use super::preview::Preview;
use crate::instance::Document;
use crate::problem::review::Review;
use crate::trace::{Solution, Transcript};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// `positions` are those of every vertex of every graph, in order.
    Solved {
        transcript: Transcript,
        positions: Vec<Option<[f64; 2]>>,
    },
    Forced(Option<Solution>),
    Reviewed(Review),
    Compared(Box<Comparison>),
    Previewed(Box<Preview>),
    /// `notes` say what had to be guessed.
    Opened {
        document: Box<Document>,
        notes: Vec<String>,
    },
    Written(String),
}
