//! A drawing's runs down and up from its greedy bases. The run for any k is the beginning of one of them.

use super::Recording;
use crate::algorithm::round::Augmentation;
use crate::error::Error;
use crate::problem::Constraint;
use crate::problem::curve::{CurvePoint, curve_of, sweeps};
use crate::problem::drawing::{Drawing, DrawnModel};
use crate::problem::reduction::Reduction;
use crate::problem::run::Run;
use crate::problem::settings::Settings;
use crate::subset::Bases;
use crate::valuation::Direction;
use std::rc::Rc;

/// A digraph with more exchange arcs than this takes too long to list at each round.
const MOST_ARCS: usize = 400_000;
/// With more edges than this, even counting them does.
const MOST_EDGES: usize = 20_000;

/// The rounds in one direction as far as they were made, and the witness if they came to an end.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Sweep {
    pub rounds: Vec<Augmentation>,
    pub witness: Option<Bases>,
}

pub struct Sweeps {
    model: Rc<DrawnModel>,
    runs: [Run; 2],
    has_few_arcs: bool,
    /// Known if both runs went all the way.
    pub curve: Option<Vec<CurvePoint>>,
}

impl Sweeps {
    /// `made` are the sweeps down and up of the same drawing.
    pub fn new(drawing: &Drawing, made: [Sweep; 2]) -> Result<Self, Error> {
        let (model, mut made) = (Rc::new(drawing.model()?), made.into_iter());
        let runs = sweeps(&model.pair).map(|reduction| {
            let Sweep { rounds, witness } = made.next().expect("there is a sweep each way");
            Run::replayed(reduction, rounds, witness)
        });
        let count_arcs = |side: usize| {
            let mut count = 0;
            model.pair.0[side].exchanges(&runs[1].start.bases[side], &mut |_| count += 1);
            count
        };
        let has_few_arcs = drawing.elements.len() <= MOST_EDGES && count_arcs(0) + count_arcs(1) <= MOST_ARCS;
        let is_whole = runs.iter().all(|run| run.decides(run.reduction.assignment.k));
        Ok(Self { curve: is_whole.then(|| curve_of(&runs)), model, runs, has_few_arcs })
    }

    /// `None` if the sweeps stop short of it.
    pub fn recording(&self, constraint: Constraint) -> Option<Recording> {
        let direction = constraint.direction(self.runs[1].point_after(0).k);
        let sweep = &self.runs[usize::from(direction == Direction::Up)];
        let run = sweep.up_to(direction.overlap(constraint.k, sweep.start.bases[0].count()))?;
        Some(Recording {
            model: self.model.clone(),
            constraint,
            run,
            has_few_arcs: self.has_few_arcs,
            study: None,
        })
    }
}

/// The rounds down and up: all of them, or only those that `constraint` needs.
pub fn sweep(model: &DrawnModel, constraint: Constraint, is_whole: bool, settings: &Settings) -> [Sweep; 2] {
    let reductions = if is_whole {
        sweeps(&model.pair).into()
    } else {
        vec![Reduction::sharing(&model.pair, constraint, None)]
    };
    let mut made: [Sweep; 2] = Default::default();
    for reduction in reductions {
        let slot = usize::from(reduction.direction() == Direction::Up);
        let run = Run::new(reduction, &Settings { keeps_rounds: true, ..settings.clone() });
        made[slot] = Sweep { rounds: run.rounds, witness: run.ending.witness };
    }
    made
}
