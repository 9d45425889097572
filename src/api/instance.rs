//! What goes in: an instance, read from a file.

use crate::error::Error;
use crate::format::{self, Parsed, instance_writer};
use crate::problem::document::Document;
use crate::problem::model::Model;
use crate::problem::{Constraint, Relation};
use std::str::FromStr;

/// A ground set, two weighted graphic matroids on it, and the problem to solve.
///
/// It parses from the text of an instance file or a CSV edge list.
#[derive(Clone, Debug)]
pub struct Instance {
    pub(super) document: Document,
    pub(super) states_problem: bool,
    notes: Vec<String>,
}

/// What is asked of the bases X₁ and X₂.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem(Constraint);

/// Choices for [`Instance::read`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The column of a graph file that holds w₁.
    pub w1: Option<String>,
    /// The column of a graph file that holds w₂.
    pub w2: Option<String>,
}

impl Instance {
    /// Reads an instance file or a CSV edge list, telling which from the content.
    ///
    /// # Errors
    /// If the file is malformed, or its numbers are too long for exact arithmetic.
    pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Self, Error> {
        let Parsed { document, states_problem, notes } =
            format::read(bytes, [options.w1.as_deref(), options.w2.as_deref()])?;
        Model::new(&document)?;
        Ok(Self { document, states_problem, notes })
    }

    /// What had to be guessed to read the file, a sentence each.
    pub fn reading_notes(&self) -> &[String] {
        &self.notes
    }

    /// The problem, if one was given. A graph file gives none, and is solved as "at least 0".
    pub fn problem(&self) -> Option<Problem> {
        self.states_problem.then_some(Problem(self.document.constraint))
    }

    /// Replaces the problem.
    pub fn set_problem(&mut self, problem: Problem) {
        self.document.constraint = problem.0;
        self.states_problem = true;
    }

    /// The text of an instance file that reads back to this instance.
    pub fn to_json(&self) -> String {
        instance_writer::write(&self.document)
    }
}

impl FromStr for Instance {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read(text.as_bytes(), &ReadOptions::default())
    }
}

impl Problem {
    /// |X₁ ∩ X₂| ≥ k.
    pub fn at_least(k: usize) -> Self {
        Self(Constraint { relation: Relation::AtLeast, k })
    }

    /// |X₁ ∩ X₂| ≤ k.
    pub fn at_most(k: usize) -> Self {
        Self(Constraint { relation: Relation::AtMost, k })
    }

    /// |X₁ ∩ X₂| = k.
    pub fn exactly(k: usize) -> Self {
        Self(Constraint { relation: Relation::Exactly, k })
    }
}
