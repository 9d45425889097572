//! The solving that the page asks for, as plain data that can go to a worker and back.

use crate::error::Error;
use crate::figure::complete;
use crate::number::Cost;
use crate::phrase::{counted, subscripted};
use crate::problem::Constraint;
use crate::problem::curve::{CurvePoint, cost_curve, sweeps};
use crate::problem::drawing::{Drawing, DrawnModel};
use crate::problem::model::Model;
use crate::problem::objective::Choice;
use crate::problem::reduction::Reduction;
use crate::problem::review::{Flaw, Improvement};
use crate::problem::run::Run;
use crate::problem::settings::Settings;
use crate::subset::{Bases, Element, Subset};
use crate::trace::Sweep;
use crate::valuation::{Direction, Shifted};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Task {
    /// The rounds as far as the constraint, or else all of them both ways; and the layout, if it is missing.
    Solve {
        is_whole: bool,
    },
    Curve,
    /// The best pair in which one base has, or lacks, an element.
    Force {
        side: usize,
        element: Element,
        is_in: bool,
    },
    /// What is wrong with these bases.
    Review(Bases),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// The sweeps down and up, and each graph's positions.
    Solved([Sweep; 2], Vec<Vec<Option<[f64; 2]>>>),
    Curve(Vec<CurvePoint>),
    /// The bases and their cost, if there are any.
    Forced(Option<(Bases, Cost)>),
    /// `marked` are the elements that `text` is about.
    Reviewed {
        is_optimal: bool,
        text: String,
        marked: Vec<Element>,
    },
}

impl Task {
    pub fn perform(&self, drawing: &Drawing, settings: &Settings) -> Result<Reply, Error> {
        let model = drawing.model()?;
        Ok(match *self {
            Self::Solve { is_whole } => {
                let positions = drawing.graphs.iter().cloned().map(|mut graph| {
                    complete(&mut graph);
                    graph.vertices.iter().map(|vertex| vertex.position).collect()
                });
                Reply::Solved(sweep(&model, drawing.constraint, is_whole, settings), positions.collect())
            }
            Self::Curve => Reply::Curve(cost_curve(&model.pair, settings)),
            Self::Force { side, element, is_in } => {
                // More than any two pairs differ by, so the element goes its way if it can at all.
                let overwhelming =
                    1 + model.weights.iter().flatten().map(|weight| weight.abs()).sum::<Cost>();
                let mut weights = vec![0; drawing.elements.len()];
                weights[element] = if is_in { -overwhelming } else { overwhelming };
                let mut pair = model.pair.clone();
                pair.0[side] = Rc::new(Shifted { function: pair.0[side].clone(), weights });
                let run = Run::new(Reduction::sharing(&pair, drawing.constraint, None), settings);
                let bases = run.reduction.direction().bases(&run.ending.state.bases);
                let cost = model.pair.costs(&bases).iter().sum();
                Reply::Forced(
                    (run.is_optimal() && bases[side].contains(element) == is_in).then_some((bases, cost)),
                )
            }
            Self::Review(ref bases) => review(drawing, bases, settings)?,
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

fn review(drawing: &Drawing, bases: &[Subset; 2], settings: &Settings) -> Result<Reply, Error> {
    let document = drawing.clone().into();
    let model = Model::new(&document)?;
    let wrong = |text: String, marked: Vec<Element>| Ok(Reply::Reviewed { is_optimal: false, text, marked });
    for (side, base) in bases.iter().enumerate() {
        if let Some(flaw) = Flaw::of(&model.sets()[side], base) {
            let size = counted(base.count(), "edge");
            return wrong(
                format!("{}, with {size}, is no base: {}", subscripted('X', side), flaw.describe(&document)),
                flaw.elements().to_vec(),
            );
        }
    }
    let choice = Choice::of_sets(&model, bases);
    let cost = match choice.cost(&model) {
        Ok(cost) => cost,
        Err(reason) => {
            return wrong(
                format!("both are bases, but {reason}"),
                bases[0].intersection(&bases[1]).collect(),
            );
        }
    };
    let improvement = Improvement::of(&document, &model, &choice, settings)?;
    match improvement.describe(&document, &cost) {
        Ok(text) => Ok(Reply::Reviewed { is_optimal: true, text, marked: Vec::new() }),
        Err(text) => {
            wrong(text, improvement.swaps.iter().flat_map(|swap| [swap.leaving, swap.entering]).collect())
        }
    }
}
