//! The optimum of (V=k) for every feasible k.

use super::overlap::Reduction;
use super::{Constraint, Relation};
use crate::algorithm::augment::State;
use crate::number::Cost;
use crate::valuation::Pair;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CurvePoint {
    pub k: usize,
    pub cost: Cost,
}

impl CurvePoint {
    pub fn of(reduction: &Reduction, state: &State) -> Self {
        Self { k: reduction.overlap(state), cost: reduction.cost(state) }
    }
}

/// One run down and one run up from the greedy bases pass through every point, in order of k.
pub fn cost_curve(pair: &Pair) -> Vec<CurvePoint> {
    let mut points = Vec::new();
    for (relation, k) in [(Relation::AtMost, 0), (Relation::AtLeast, pair.ground_size())] {
        let reduction = Reduction::new(pair, Constraint { relation, k });
        points.push(CurvePoint::of(&reduction, &reduction.start));
        reduction.solve(|_, state| points.push(CurvePoint::of(&reduction, state)));
    }
    points.sort_by_key(|point| point.k);
    points.dedup();
    points
}
