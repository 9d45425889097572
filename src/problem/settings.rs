//! How to solve.

use crate::algorithm::augment::Search;
use crate::error::Error;
use crate::phrase::{listed, quoted};
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

/// The algorithm to solve with. Section numbers are Iwamasa and Takazawa's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The best polynomial method for the instance.
    #[default]
    Auto,
    /// Shortest augmenting paths (Appendix A; on vectors, §5).
    Augment,
    /// Lendl, Peis and Timmermans' primal-dual algorithm (Appendix C), for any problem on sets.
    PrimalDual,
    /// Végh's method (Appendix B), for "exactly k" on two functions.
    Vegh,
    /// Tries every choice of bases, in a small instance of any problem.
    Exhaustive,
}

/// From its name on the command line.
impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        const NAMES: [&str; 5] = ["auto", "augment", "primal-dual", "vegh", "exhaustive"];
        let all = [Self::Auto, Self::Augment, Self::PrimalDual, Self::Vegh, Self::Exhaustive];
        let found = NAMES.into_iter().zip(all).find(|&(own, _)| own == name).map(|(_, method)| method);
        found
            .ok_or_else(|| Error::new(format!("{} is no method; use {}", quoted(name), listed(&NAMES, "or"))))
    }
}

/// Is told how many steps of the current run are done, and of at most how many.
pub type Progress = Arc<dyn Fn(u64, u64) + Send + Sync>;

#[derive(Clone, Default)]
pub struct Settings {
    pub method: Method,
    /// Whether a run keeps its rounds, for a trace.
    pub keeps_rounds: bool,
    /// Whether a flow keeps the whole network at each round, for a picture.
    pub keeps_flows: bool,
    pub progress: Option<Progress>,
}

impl Settings {
    pub fn search(&self) -> Search {
        match self.method {
            Method::Augment => Search::Shortest,
            Method::PrimalDual => Search::PrimalDual,
            _ => Search::ShortArcsFirst,
        }
    }

    pub fn report(&self, done: u64, total: u64) {
        self.progress.iter().for_each(|progress| progress(done, total));
    }
}

impl fmt::Debug for Settings {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Settings").field("method", &self.method).finish_non_exhaustive()
    }
}
