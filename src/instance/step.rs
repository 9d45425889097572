//! The places at which a run can be paused, and their names in files and links.

use crate::error::Error;
use crate::phrase::quoted;
use std::fmt;
use std::str::FromStr;

/// Ordered as they occur.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize,
)]
pub enum Step {
    /// Two spanning trees with a bound on their overlap go without this, the reduction and the answer.
    #[default]
    Problem,
    Reduction(usize),
    Greedy,
    /// Only on the way down.
    Dual,
    /// The round's index, from 0.
    Round(usize, Phase),
    Proof,
    Answer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
pub enum Phase {
    Digraph,
    /// Dijkstra's algorithm has settled this many vertices, at least one.
    Settled(usize),
    /// The primal-dual algorithm has its set R for this time, at least the first.
    Reach(usize),
    Distances,
    Path,
    Potentials,
    Exchange,
}

impl Phase {
    /// One for each line of the loop.
    pub const LINES: [Self; 5] =
        [Self::Digraph, Self::Distances, Self::Path, Self::Potentials, Self::Exchange];
}

impl Step {
    pub fn round(self) -> Option<usize> {
        if let Self::Round(round, _) = self { Some(round) } else { None }
    }

    pub fn phase(self) -> Option<Phase> {
        if let Self::Round(_, phase) = self { Some(phase) } else { None }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Problem => "the problem",
            Self::Reduction(_) => "the reduction",
            Self::Answer => "the answer",
            Self::Round(_, Phase::Reach(_)) => "primal-dual step",
            Self::Greedy => "greedy bases",
            Self::Dual => "take the dual",
            Self::Round(_, Phase::Digraph) => "the digraph",
            Self::Round(_, Phase::Settled(_)) => "Dijkstra step",
            Self::Round(_, Phase::Distances) => "distances",
            Self::Round(_, Phase::Path) => "the path",
            Self::Round(_, Phase::Potentials) => "raise the potentials",
            Self::Round(_, Phase::Exchange) => "exchange",
            Self::Proof => "the certificate",
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (round, phase) = match *self {
            Self::Problem => return out.write_str("problem"),
            Self::Reduction(0) => return out.write_str("reduction"),
            Self::Reduction(index) => return write!(out, "reduction-{}", index + 1),
            Self::Answer => return out.write_str("answer"),
            Self::Greedy => return out.write_str("start"),
            Self::Dual => return out.write_str("dual"),
            Self::Proof => return out.write_str("proof"),
            Self::Round(round, phase) => (round + 1, phase),
        };
        match phase {
            Phase::Digraph => write!(out, "{round}.digraph"),
            Phase::Settled(count) => write!(out, "{round}.settled-{count}"),
            Phase::Reach(count) => write!(out, "{round}.reach-{count}"),
            Phase::Distances => write!(out, "{round}.distances"),
            Phase::Path => write!(out, "{round}.path"),
            Phase::Potentials => write!(out, "{round}.potentials"),
            Phase::Exchange => write!(out, "{round}.exchange"),
        }
    }
}

impl FromStr for Step {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let positive = |digits: Option<&str>| Some(digits?.parse::<u32>().ok().filter(|&n| n > 0)? as usize);
        let round = positive(text.split('.').next()).unwrap_or(1) - 1;
        let count = positive(text.rsplit('-').next()).unwrap_or(1);
        let in_round = Phase::LINES
            .into_iter()
            .chain([Phase::Settled(count), Phase::Reach(count)])
            .map(|phase| Self::Round(round, phase));
        let others =
            [Self::Problem, Self::Reduction(count - 1), Self::Greedy, Self::Dual, Self::Proof, Self::Answer];
        in_round.chain(others).find(|step| step.to_string() == text).ok_or_else(|| {
            Error::new(format!(
                "{} is no step; use problem, reduction, start, dual, proof, answer, or a round and one of \
                 digraph, distances, path, potentials and exchange, such as 2.path",
                quoted(text)
            ))
        })
    }
}
