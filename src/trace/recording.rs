//! What the solver reported. Only changes are kept; a round's arcs are derived when it is shown.

use crate::algorithm::augment::{Augmentation, State};
use crate::algorithm::digraph::ExchangeArc;
use crate::problem::Constraint;
use crate::problem::curve::CurvePoint;
use crate::problem::model::Model;
use crate::problem::overlap::{Answer, Reduction};
use crate::valuation::Direction;

pub struct Recording {
    pub model: Model,
    pub constraint: Constraint,
    pub reduction: Reduction,
    /// The rounds that found a path.
    pub rounds: Vec<Round>,
    pub answer: Answer,
    start: CurvePoint,
}

pub struct Round {
    pub augmentation: Augmentation,
    /// The overlap and cost after it.
    pub reached: CurvePoint,
}

impl Recording {
    pub fn new(model: Model, constraint: Constraint) -> Self {
        let reduction = Reduction::new(&model.pair, constraint);
        let mut rounds = Vec::new();
        let answer = reduction.solve(|augmentation, state| {
            rounds.push(Round { augmentation, reached: CurvePoint::of(&reduction, state) });
        });
        let start = CurvePoint::of(&reduction, &reduction.start);
        Self { model, constraint, reduction, rounds, answer, start }
    }

    /// The number of searches: the rounds, and one more that finds no path if k is out of reach.
    pub fn search_count(&self) -> usize {
        self.rounds.len() + usize::from(!self.answer.is_optimal())
    }

    /// Whether any search runs on the dual.
    pub fn goes_down(&self) -> bool {
        self.reduction.direction == Direction::Down && self.search_count() > 0
    }

    pub fn point_after(&self, rounds: usize) -> CurvePoint {
        rounds.checked_sub(1).map_or(self.start, |last| self.rounds[last].reached)
    }

    /// The greedy start, then the state after each round.
    pub fn states(&self) -> impl Iterator<Item = State> + '_ {
        let mut rounds = self.rounds.iter();
        std::iter::successors(Some(self.reduction.start.clone()), move |before| {
            let augmentation = &rounds.next()?.augmentation;
            let mut state = before.clone();
            state.raise_potential(augmentation);
            state.exchange(augmentation);
            Some(state)
        })
    }

    pub fn state_after(&self, rounds: usize) -> State {
        self.states().nth(rounds).expect("the run has that many rounds")
    }

    /// What `arc` does to X₁ or the true X₂: an element that enters the dual's base leaves X₂.
    pub fn true_exchange(&self, arc: ExchangeArc) -> ExchangeArc {
        match (arc.side, self.reduction.direction) {
            (1, Direction::Down) => ExchangeArc { leaving: arc.entering, entering: arc.leaving, ..arc },
            _ => arc,
        }
    }
}
