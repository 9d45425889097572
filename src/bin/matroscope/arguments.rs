//! The command line's grammar and help.

use clap::{Args, Parser, Subcommand, ValueEnum};
use matroscope::Problem;
use std::path::PathBuf;

/// Two spanning trees of least total cost that share at least, at most or exactly k edges.
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit status: 0 answered (a proven \"infeasible\" too), 1 verify rejects, 2 bad or refused input."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Write JSON instead of text for people
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Find the optimal bases, or prove that there are none
    Solve(Run),
    /// List the optimum for every feasible |X₁ ∩ X₂| = k
    Curve {
        #[command(flatten)]
        input: Input,
    },
    /// Show each round of the algorithm
    Trace(Run),
    /// Check a result by its certificate, without solving
    Verify {
        #[command(flatten)]
        input: Input,
        /// The output of `solve --json`, or - for standard input
        result: PathBuf,
        #[command(flatten)]
        problem: ProblemFlags,
    },
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub problem: ProblemFlags,
    /// The algorithm
    #[arg(long, value_name = "NAME", default_value = "auto")]
    method: Method,
}

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    /// The best one for the instance, which is `augment`
    Auto,
    /// Augmenting paths (Iwamasa and Takazawa, Appendix A)
    Augment,
}

#[derive(Args)]
pub struct Input {
    /// An instance file, a CSV edge list, or - for standard input
    pub file: PathBuf,
    /// The column of an edge list that holds the first tree's weights
    #[arg(long, value_name = "NAME")]
    pub w1: Option<String>,
    /// The column of an edge list that holds the second tree's weights
    #[arg(long, value_name = "NAME")]
    pub w2: Option<String>,
}

#[derive(Args)]
#[group(multiple = false)]
pub struct ProblemFlags {
    /// Share at least K elements, whatever the file asks
    #[arg(long, value_name = "K", allow_negative_numbers = true, value_parser = count)]
    at_least: Option<usize>,
    /// Share at most K elements, whatever the file asks
    #[arg(long, value_name = "K", allow_negative_numbers = true, value_parser = count)]
    at_most: Option<usize>,
    /// Share exactly K elements, whatever the file asks
    #[arg(long, value_name = "K", allow_negative_numbers = true, value_parser = count)]
    exactly: Option<usize>,
}

impl ProblemFlags {
    pub fn problem(&self) -> Option<Problem> {
        (self.at_least.map(Problem::at_least))
            .or(self.at_most.map(Problem::at_most))
            .or(self.exactly.map(Problem::exactly))
    }
}

/// The same range as in a file, so that every result can be read back.
fn count(text: &str) -> Result<usize, String> {
    text.parse::<u32>()
        .map(|k| k as usize)
        .map_err(|_| format!("expected a whole number from 0 to {}", u32::MAX))
}
