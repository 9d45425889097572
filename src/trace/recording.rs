//! A drawing's run, kept for replay.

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
}

impl Recording {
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
