//! The check of another program's run, state by state.

use super::Instance;
use crate::error::Error;
use crate::format::{run_reader, text};
use crate::problem::compare::{self, Fault};
use serde::{Serialize, Serializer};
use std::fmt;

/// Whether every state of a run is right and, if not, which is the first that is wrong.
///
/// It serialises as the command line's `--json`, and displays as its text.
#[derive(Clone, Debug)]
pub struct Comparison(Result<String, Fault>);

/// Finds the first wrong state in a run of another implementation, under whichever way of breaking ties.
///
/// `run` has a JSON object a line, the start first and then the state after each round. It may also be a
/// [`Trace`](crate::Trace) in JSON. An element is a name or a pair of ends, and `potential` is optional.
///
/// ```
/// let mut instance: matroscope::Instance = "name,u,v,w1,w2\na,x,y,1,9\nb,x,y,7,1".parse()?;
/// instance.set_problem(matroscope::Problem::at_least(1));
/// let run = r#"{"bases": [["a"], ["b"]], "potential": [0, 0]}
///              {"bases": [["a"], ["a"]], "potential": [0, 8]}"#;
/// let comparison = matroscope::compare(&instance, run)?;
/// assert_eq!(comparison.round(), Some(1), "{comparison}");
/// # Ok::<(), matroscope::Error>(())
/// ```
///
/// # Errors
/// If `run` is malformed, or the problem is not a bound on the overlap of two functions on sets. A
/// well-formed but wrong run is a [`Comparison`].
pub fn compare(instance: &Instance, run: impl AsRef<[u8]>) -> Result<Comparison, Error> {
    let read = || run_reader::read(&text::decode(run.as_ref(), &mut Vec::new())?, &instance.document);
    instance
        .run(|settings| compare::compare(&instance.document, settings, read))
        .map(|compared| Comparison(compared.verdict))
}

impl Comparison {
    /// Whether every state is right.
    pub fn is_accepted(&self) -> bool {
        self.0.is_ok()
    }

    /// The round that led to the first wrong state. The start is round 0.
    pub fn round(&self) -> Option<usize> {
        self.0.as_ref().err().map(|fault| fault.round)
    }

    /// What is wrong, or else where the run ends, in sentences for people.
    pub fn reason(&self) -> String {
        match &self.0 {
            Ok(ending) => ending.clone(),
            Err(fault) => fault.reason_with_advice(),
        }
    }

    /// The known slip that has this symptom, if there is one: `p2-falls`, `whole-path-changes`,
    /// `rises-inside`, `delta-over-all-arcs` or `not-fewest-arcs`.
    pub fn slip(&self) -> Option<&'static str> {
        Some(self.0.as_ref().err()?.slip?.keyword())
    }
}

impl Serialize for Comparison {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Shape {
            accepted: bool,
            #[serde(skip_serializing_if = "Option::is_none")]
            round: Option<usize>,
            #[serde(skip_serializing_if = "Option::is_none")]
            reason: Option<String>,
            #[serde(skip_serializing_if = "Option::is_none")]
            slip: Option<&'static str>,
        }
        let (accepted, round) = (self.is_accepted(), self.round());
        Shape { accepted, round, reason: round.map(|_| self.reason()), slip: self.slip() }
            .serialize(serializer)
    }
}

impl fmt::Display for Comparison {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let heading = self.0.as_ref().map_or_else(Fault::heading, |_| "Accepted".to_owned());
        writeln!(out, "{heading}: {}.", self.reason())
    }
}
