//! The solving that the page asks for, as plain data that can go to a worker and back.

use crate::error::Error;
use crate::figure::complete;
use crate::number::Cost;
use crate::phrase::{counted, subscripted};
use crate::problem::curve::{CurvePoint, cost_curve};
use crate::problem::drawing::Drawing;
use crate::problem::forcing::forced;
use crate::problem::model::Model;
use crate::problem::objective::Choice;
use crate::problem::review::{Flaw, Improvement};
use crate::problem::settings::Settings;
use crate::subset::{Bases, Element, Subset};
use crate::trace::{Sweep, sweep};
use serde::{Deserialize, Serialize};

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
                Reply::Forced(forced(&model, drawing.constraint, side, element, is_in, settings))
            }
            Self::Review(ref bases) => review(drawing, bases, settings)?,
        })
    }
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
