//! What comes back from the worker.

use crate::format::{Application, Posing};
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
    Previewed(Preview),
    /// `notes` say what had to be guessed.
    Opened {
        document: Box<Document>,
        notes: Vec<String>,
    },
    Written(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// The format and the size, as a sentence.
    pub summary: String,
    pub notes: Vec<String>,
    pub headings: Vec<String>,
    /// The first edges, each as its ends and then its attributes.
    pub rows: Vec<Vec<String>>,
    pub numeric_columns: Vec<usize>,
    /// One for each application.
    pub suggestions: Vec<Posing>,
    /// The application that the file's headings point to, if they point to any.
    pub usual: Option<Application>,
}

impl Preview {
    pub fn suggestion(&self, application: Application) -> Posing {
        let found = self.suggestions.iter().find(|posing| posing.application == application);
        found.expect("each application has a suggestion").clone()
    }
}
