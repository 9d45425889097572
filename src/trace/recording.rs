//! A drawing's run, kept for replay.

use crate::algorithm::digraph::ExchangeArc;
use crate::algorithm::round::Augmentation;
use crate::error::Error;
use crate::problem::Constraint;
use crate::problem::drawing::{Drawing, DrawnModel};
use crate::problem::reduction::Reduction;
use crate::problem::run::Run;
use crate::subset::Bases;
use crate::valuation::Direction;

pub struct Recording {
    pub model: DrawnModel,
    pub constraint: Constraint,
    pub run: Run,
}

impl Recording {
    /// From the reply to [`Task::Solve`](super::Task::Solve) for the same drawing.
    pub fn new(drawing: &Drawing, rounds: Vec<Augmentation>, witness: Option<Bases>) -> Result<Self, Error> {
        let (model, constraint) = (drawing.model()?, drawing.constraint);
        let run = Run::replayed(Reduction::sharing(&model.pair, constraint, None), rounds, witness);
        Ok(Self { model, constraint, run })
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
