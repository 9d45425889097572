//! A drawing's run, kept for replay.

use crate::algorithm::augment::Search;
use crate::algorithm::digraph::ExchangeArc;
use crate::problem::Constraint;
use crate::problem::curve::{CurvePoint, cost_curve};
use crate::problem::drawing::DrawnModel;
use crate::problem::reduction::Reduction;
use crate::problem::run::Run;
use crate::valuation::Direction;

pub struct Recording {
    pub model: DrawnModel,
    pub constraint: Constraint,
    pub run: Run,
}

impl Recording {
    pub fn new(model: DrawnModel, constraint: Constraint) -> Self {
        let run = Run::new(Reduction::sharing(&model.pair, constraint, None), Search::ShortArcsFirst, true);
        Self { model, constraint, run }
    }

    /// The whole curve of its two functions, which does not depend on the constraint.
    pub fn curve(&self) -> Vec<CurvePoint> {
        cost_curve(&self.model.pair, Search::ShortArcsFirst)
    }

    /// The number of searches: the rounds, and one more that finds no path if k is out of reach.
    pub fn search_count(&self) -> usize {
        self.run.rounds.len() + usize::from(!self.run.is_optimal())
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
