//! What comes out. Each answer serialises as the command line's `--json`, and displays as its text.

use super::Instance;
use crate::error::Error;
use crate::format::result_writer::Writer;
use crate::format::{report, result_reader, text};
use crate::number::Number;
use crate::problem::curve::{CurvePoint, cost_curve};
use crate::problem::model::Model;
use crate::problem::overlap::{Answer, Reduction};
use crate::problem::verify::{Judgement, judge};
use crate::trace::Recording;
use serde::{Serialize, Serializer};
use std::fmt;

/// An optimal pair of bases, or the proof that there is no pair.
pub struct Solution<'a> {
    writer: Writer<'a>,
    answer: Answer,
}

/// The optimum for every feasible |X₁ ∩ X₂| = k.
pub struct Curve<'a> {
    writer: Writer<'a>,
    points: Vec<CurvePoint>,
}

/// Every round of a run, and its result.
pub struct Trace<'a> {
    writer: Writer<'a>,
    recording: Recording,
}

/// Whether a result is proven, and why.
#[derive(Clone, Debug)]
pub struct Verdict(Judgement);

fn prepare(instance: &Instance) -> Result<(Model, Writer<'_>), Error> {
    let model = Model::new(&instance.document)?;
    let writer = Writer { document: &instance.document, scale: model.scale };
    Ok((model, writer))
}

/// Solves the instance's problem. "Infeasible" is an answer, not an error.
///
/// It runs the algorithm of Iwamasa and Takazawa, Appendix A: at most r rounds, each of which
/// lists O(|V| r) exchanges and finds a shortest path among them.
///
/// # Errors
/// If the instance is beyond the solver's limits.
pub fn solve(instance: &Instance) -> Result<Solution<'_>, Error> {
    let (model, writer) = prepare(instance)?;
    let answer = Reduction::new(&model.pair, instance.document.constraint).solve(|_, _| {});
    Ok(Solution { writer, answer })
}

/// Finds the optimum for every feasible overlap, in one run up and one run down.
///
/// ```
/// let instance = "u,v,w1,w2\nx,y,1,9\nx,y,9,1".parse()?;
/// let curve = matroscope::curve(&instance)?;
/// let points: Vec<_> = curve.points().map(|(k, cost)| (k, cost.to_f64())).collect();
/// assert_eq!(points, [(0, 2.0), (1, 10.0)]);
/// # Ok::<(), matroscope::Error>(())
/// ```
///
/// # Errors
/// As [`solve`].
pub fn curve(instance: &Instance) -> Result<Curve<'_>, Error> {
    let (model, writer) = prepare(instance)?;
    Ok(Curve { writer, points: cost_curve(&model.pair) })
}

/// Solves as [`solve`] does, and keeps each round.
///
/// # Errors
/// As [`solve`].
pub fn trace(instance: &Instance) -> Result<Trace<'_>, Error> {
    let (model, writer) = prepare(instance)?;
    Ok(Trace { writer, recording: Recording::new(model, instance.document.constraint) })
}

/// Checks a result in JSON by its certificate, without solving.
///
/// If the instance gives no problem, the one that the result names is used.
///
/// # Errors
/// If `result` is malformed. A well-formed but wrong result is a [`Verdict`].
pub fn verify(instance: &Instance, result: impl AsRef<[u8]>) -> Result<Verdict, Error> {
    let claim = result_reader::read(&text::decode(result.as_ref(), &mut Vec::new())?)?;
    let constraint =
        claim.constraint.filter(|_| !instance.states_problem).unwrap_or(instance.document.constraint);
    judge(&instance.document, constraint, &claim).map(Verdict)
}

impl Solution<'_> {
    /// The least cost, or `None` if the problem is infeasible.
    pub fn value(&self) -> Option<Number> {
        self.answer.is_optimal().then(|| self.writer.scale.number(self.answer.cost))
    }

    /// The names in each base, or `None` if the problem is infeasible.
    pub fn bases(&self) -> Option<Vec<Vec<&str>>> {
        self.answer
            .is_optimal()
            .then(|| self.answer.bases.iter().map(|base| self.writer.document.names(base)).collect())
    }
}

impl Curve<'_> {
    /// Each feasible k with its least cost, in order of k.
    pub fn points(&self) -> impl Iterator<Item = (usize, Number)> + '_ {
        self.points.iter().map(|point| (point.k, self.writer.scale.number(point.cost)))
    }
}

impl Verdict {
    /// Whether the certificate proves the result.
    pub fn is_accepted(&self) -> bool {
        self.0.is_ok()
    }

    fn reason(&self) -> &str {
        let (Ok(reason) | Err(reason)) = &self.0;
        reason
    }
}

macro_rules! written_by {
    ($answer:ident, $field:ident, $form:ident) => {
        impl Serialize for $answer<'_> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.writer.$form(&self.$field).serialize(serializer)
            }
        }

        impl fmt::Display for $answer<'_> {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                report::$form(out, self.writer, &self.$field)
            }
        }

        impl fmt::Debug for $answer<'_> {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, out)
            }
        }
    };
}

written_by!(Solution, answer, result);
written_by!(Curve, points, curve);
written_by!(Trace, recording, trace);

impl Serialize for Verdict {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Shape<'a> {
            accepted: bool,
            reason: &'a str,
        }
        Shape { accepted: self.is_accepted(), reason: self.reason() }.serialize(serializer)
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "{}: {}.", if self.is_accepted() { "Accepted" } else { "Rejected" }, self.reason())
    }
}
