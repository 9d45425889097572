//! What goes in: an instance, read from a file or built in code.

use super::{Function, Problem};
use crate::error::Error;
use crate::format::{self, Parsed, instance_writer};
use crate::phrase::quoted;
use crate::problem::document::{self, Document};
use crate::problem::model::Model;
use crate::problem::solve::Method;
use std::collections::HashSet;
use std::str::FromStr;

/// A ground set, functions on it, the problem to solve, and the method to solve it by.
///
/// It parses from the text of an instance file or a CSV edge list.
#[derive(Clone, Debug)]
pub struct Instance {
    pub(super) document: Document,
    pub(super) states_problem: bool,
    pub(super) method: Method,
    notes: Vec<String>,
}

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
    /// An instance on the named `elements`. A function's element i is the ith of them.
    ///
    /// # Errors
    /// If a name is blank or repeats, or the functions and the problem do not fit each other or the elements.
    pub fn new(
        elements: impl IntoIterator<Item = impl Into<String>>,
        functions: impl IntoIterator<Item = Function>,
        problem: Problem,
    ) -> Result<Self, Error> {
        let elements: Vec<String> = elements.into_iter().map(Into::into).collect();
        let mut seen = HashSet::new();
        if let Some(name) = elements.iter().find(|name| name.trim().is_empty() || !seen.insert(*name)) {
            return Err(Error::at("elements", format!("{} is blank or listed twice", quoted(name))));
        }
        let functions = functions.into_iter().map(|function| function.0).collect();
        let document =
            Document { title: String::new(), notes: String::new(), elements, functions, problem: problem.0 };
        Model::check(&document)?;
        Ok(Self { document, states_problem: true, method: Method::Auto, notes: Vec::new() })
    }

    /// The names of the elements.
    pub fn elements(&self) -> &[String] {
        &self.document.elements
    }

    /// The functions, to build another instance from.
    pub fn functions(&self) -> Vec<Function> {
        self.document.functions.iter().cloned().map(Function).collect()
    }

    /// Reads an instance file or a CSV edge list, telling which from the content.
    ///
    /// # Errors
    /// If the file is malformed, a function is not what it claims to be, or the numbers are too long for exact arithmetic.
    pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Self, Error> {
        let Parsed { document, states_problem, notes } =
            format::read(bytes, [options.w1.as_deref(), options.w2.as_deref()])?;
        Ok(Self { document, states_problem, method: Method::Auto, notes })
    }

    /// What had to be guessed to read the file, and what a new problem has dropped: a sentence each.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The problem, if one was given. A graph file gives none, and is solved as "at least 0".
    pub fn problem(&self) -> Option<Problem> {
        self.states_problem.then(|| Problem(self.document.problem.clone()))
    }

    /// Replaces the problem. Whether it fits the functions is checked when it is solved.
    pub fn set_problem(&mut self, problem: Problem) {
        let old = std::mem::replace(&mut self.document.problem, problem.0);
        if !matches!(old, document::Problem::Overlap { weights: None, .. }) {
            self.notes.push(format!(
                "the \"{}\" problem is set aside, with its own costs and constraints",
                old.keyword()
            ));
        }
        self.states_problem = true;
    }

    /// Chooses the method. Whether it applies is checked when it is used.
    pub fn set_method(&mut self, method: Method) {
        self.method = method;
    }

    /// The text of an instance file that reads back to this instance.
    ///
    /// # Errors
    /// If a function is given as code, or the problem does not fit the functions.
    pub fn to_json(&self) -> Result<String, Error> {
        Model::new(&self.document)?;
        instance_writer::write(&self.document)
    }
}

impl FromStr for Instance {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read(text.as_bytes(), &ReadOptions::default())
    }
}
