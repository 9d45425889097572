//! A drawing's run, kept for replay.

use super::Study;
use crate::algorithm::digraph::ExchangeArc;
use crate::problem::Constraint;
use crate::problem::drawing::DrawnModel;
use crate::problem::run::Run;
use crate::valuation::Direction;
use std::rc::Rc;

pub struct Recording {
    pub model: Rc<DrawnModel>,
    pub constraint: Constraint,
    pub run: Run,
    /// Whether a round can list all its arcs, and not only the short ones.
    pub(super) has_few_arcs: bool,
    /// For any instance but two spanning trees. `model` and `run` are then its reduction's, or empty if it has none.
    pub study: Option<Rc<Study>>,
}

impl Recording {
    /// The number of searches: the rounds, and one more that finds no path if k is out of reach.
    pub fn search_count(&self) -> usize {
        self.run.rounds.len() + usize::from(!self.run.is_optimal())
    }

    /// Whether the rounds are Appendix A's.
    pub fn has_engine(&self) -> bool {
        self.study.as_ref().is_none_or(|study| study.round_count().is_none())
    }

    /// Of whatever algorithm it follows.
    pub fn round_count(&self) -> usize {
        self.study.as_ref().and_then(|study| study.round_count()).unwrap_or(self.search_count())
    }

    /// Whether any search runs on the dual.
    pub fn goes_down(&self) -> bool {
        self.run.reduction.direction() == Direction::Down && self.search_count() > 0
    }

    /// What `arc` does to X₁ or the true X₂.
    pub fn true_exchange(&self, arc: ExchangeArc) -> ExchangeArc {
        arc.on_true_bases(self.run.reduction.direction())
    }
}
