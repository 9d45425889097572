//! The best pair with one element forced into or out of a base.

use super::Constraint;
use super::drawing::DrawnModel;
use super::reduction::Reduction;
use super::run::Run;
use super::settings::Settings;
use crate::number::Cost;
use crate::subset::{Bases, Element};
use crate::valuation::Shifted;
use std::rc::Rc;

/// The bases and their cost, if there are any.
pub fn forced(
    model: &DrawnModel,
    constraint: Constraint,
    side: usize,
    element: Element,
    is_in: bool,
    settings: &Settings,
) -> Option<(Bases, Cost)> {
    // More than any two pairs differ by, so the element goes its way if it can at all.
    let overwhelming = 1 + model.weights.iter().flatten().map(|weight| weight.abs()).sum::<Cost>();
    let mut weights = vec![0; model.weights[side].len()];
    weights[element] = if is_in { -overwhelming } else { overwhelming };
    let mut pair = model.pair.clone();
    pair.0[side] = Rc::new(Shifted { function: pair.0[side].clone(), weights });
    let run = Run::new(Reduction::sharing(&pair, constraint, None), settings);
    let bases = run.reduction.direction().bases(&run.ending.state.bases);
    let cost = model.pair.costs(&bases).iter().sum();
    (run.is_optimal() && bases[side].contains(element) == is_in).then_some((bases, cost))
}
