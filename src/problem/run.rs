//! One run of the engine on a reduction.

use super::curve::CurvePoint;
use super::reduction::Reduction;
use super::settings::{Method, Settings};
use crate::algorithm::augment::{self, Augmentation, Ending, State};
use crate::algorithm::events;
use crate::number::Cost;
use crate::subset::{Bases, Subset, overlap};

/// Only changes are kept; a round's arcs are derived when it is shown.
pub struct Run {
    pub reduction: Reduction,
    pub start: State,
    /// The rounds that found a path; none unless they were to be kept.
    pub rounds: Vec<Augmentation>,
    /// The cost at the start and after each round.
    pub costs: Vec<Cost>,
    pub ending: Ending,
}

impl Run {
    pub fn new(reduction: Reduction, settings: &Settings) -> Self {
        let start = State::greedy(&reduction.assignment, reduction.start.clone());
        let (mut rounds, mut costs) = (Vec::new(), vec![start.cost]);
        let most = reduction.start[0].count().min(reduction.start[1].count());
        let to_go =
            if start.lambda < 0 { most } else { most.min(reduction.assignment.k) } - start.matching().count();
        let mut count = |cost: Cost| {
            settings.report(costs.len() as u64, to_go as u64);
            costs.push(cost);
        };
        let by_events = (settings.method == Method::Auto && !settings.keeps_rounds)
            .then(|| events::run(&reduction.assignment, &start, &mut count));
        let ending = by_events.flatten().unwrap_or_else(|| {
            augment::run(&reduction.assignment, start.clone(), settings.search(), |augmentation, state| {
                count(state.cost);
                rounds.extend(settings.keeps_rounds.then_some(augmentation));
            })
        });
        Self { reduction, start, rounds, costs, ending }
    }

    /// A run that was made elsewhere, from its rounds.
    pub fn replayed(reduction: Reduction, rounds: Vec<Augmentation>, witness: Option<Bases>) -> Self {
        let start = State::greedy(&reduction.assignment, reduction.start.clone());
        let (mut state, mut costs) = (start.clone(), vec![start.cost]);
        for augmentation in &rounds {
            state.advance(augmentation);
            costs.push(state.cost);
        }
        Self { reduction, start, rounds, costs, ending: Ending { state, witness } }
    }

    pub fn is_optimal(&self) -> bool {
        self.ending.witness.is_none()
    }

    /// The original problem's bases at the end. If it is infeasible, they come as near as any.
    pub fn bases(&self) -> Vec<Subset> {
        self.reduction.original_bases(&self.ending.state.bases)
    }

    /// For a bound on the overlap: the true overlap, and the cost, after so many rounds.
    pub fn point_after(&self, rounds: usize) -> CurvePoint {
        let shared = overlap(&self.start.bases) + rounds;
        CurvePoint {
            k: self.reduction.direction().overlap(shared, self.start.bases[0].count()),
            cost: self.costs[rounds],
        }
    }

    pub fn last_point(&self) -> CurvePoint {
        self.point_after(self.costs.len() - 1)
    }

    /// The start, then the state after each round that was kept.
    pub fn states(&self) -> impl Iterator<Item = State> + '_ {
        let mut rounds = self.rounds.iter();
        std::iter::successors(Some(self.start.clone()), move |before| {
            let augmentation = rounds.next()?;
            let mut state = before.clone();
            state.advance(augmentation);
            Some(state)
        })
    }

    pub fn state_after(&self, rounds: usize) -> State {
        let mut state = self.start.clone();
        self.rounds[..rounds].iter().for_each(|augmentation| state.advance(augmentation));
        state
    }
}
