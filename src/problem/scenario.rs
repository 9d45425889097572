//! 2-min-max-min robustness (Iwamasa and Takazawa, (15) with (16)) as overlap-cost problems.
//!
//! The adversary's problem is a linear program. Its dual has a share α for the first plan and a
//! price π on the budget C. With l = lower and d = upper − lower, the optimum is the least over
//! α in [0, 1] and π ≥ 0 of Cπ plus the overlap-cost problem with
//!
//! - w₁ = αl + [αd − π]⁺ and w₂ = (1 − α)l + [(1 − α)d − π]⁺,
//! - overlap weights [d − π]⁺ − [αd − π]⁺ − [(1 − α)d − π]⁺, which are at least 0.
//!
//! That is piecewise linear, so only the corners of its pieces need trying.

use super::model::{Functions, Goal, Model, Uncertainty};
use crate::instance::Relation;
use crate::number::{Cost, Number, Scale};
use crate::subset::Counts;
use crate::valuation::{Shifted, ValuatedMatroid, total};
use num_integer::Integer;
use std::rc::Rc;

/// α = `share` / `parts`, and π = `price` / `parts` in the model's unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
pub struct Scenario {
    share: Cost,
    price: Cost,
    parts: Cost,
}

/// A scenario's problem, in a unit of its own.
pub struct Priced {
    pub scale: Scale,
    /// Cπ.
    pub constant: Cost,
    /// w₁, w₂ and the overlap weights.
    pub weights: [Vec<Cost>; 3],
}

/// The corners for the given spreads, up to swapping the two plans.
pub fn scenarios(spreads: impl Iterator<Item = Cost>) -> Vec<Scenario> {
    let mut values: Vec<Cost> = spreads.chain([0]).collect();
    values.sort();
    values.dedup();
    let mut corners: Vec<[Cost; 3]> = values.iter().map(|&x| [0, x, 1]).collect();
    for (x, y) in
        values.iter().flat_map(|&x| values.iter().map(move |&y| (x, y))).filter(|&(x, y)| x <= y && y > 0)
    {
        corners.extend([[x, x * y, y], [y, x * y, x + y]]);
    }
    let lowest_terms = |[share, price, parts]: [Cost; 3]| {
        let common = share.gcd(&price).gcd(&parts);
        Scenario { share: share / common, price: price / common, parts: parts / common }
    };
    let mut scenarios: Vec<Scenario> = corners.into_iter().map(lowest_terms).collect();
    scenarios.sort();
    scenarios.dedup();
    scenarios
}

impl Scenario {
    /// α and π.
    pub fn coordinates(self, scale: Scale) -> [Number; 2] {
        [(Scale::WHOLE, self.share), (scale, self.price)]
            .map(|(scale, part)| finer(scale, self.parts).number(part))
    }

    pub fn priced(self, scale: Scale, Uncertainty { lower, spread, budget }: &Uncertainty) -> Priced {
        let Self { share, price, parts } = self;
        let rise = |weight: Cost, d: Cost| (weight * d - price).max(0);
        let plan = |weight: Cost| {
            lower.iter().zip(spread).map(|(l, &d)| (weight * l + rise(weight, d)) * budget.1).collect()
        };
        let overlap = spread
            .iter()
            .map(|&d| (rise(parts, d) - rise(share, d) - rise(parts - share, d)) * budget.1)
            .collect();
        Priced {
            scale: finer(scale, parts * budget.1),
            constant: budget.0 * price,
            weights: [plan(share), plan(parts - share), overlap],
        }
    }
}

fn finer(scale: Scale, factor: Cost) -> Scale {
    scale.divided_by(factor).expect("the model's limits cover every scenario")
}

impl Priced {
    /// The scenario's value, given that of its overlap-cost problem.
    pub fn value(&self, cost: Cost) -> Number {
        self.scale.number(self.constant + cost)
    }

    /// `original` is the min-max-min problem, whose functions are 0 on their bases.
    pub fn model(&self, original: &Model) -> Model {
        let [first, second, overlap] = self.weights.clone();
        let plan = |plan: usize, weights: Vec<Cost>| -> Rc<dyn ValuatedMatroid> {
            Rc::new(Shifted { function: original.sets()[plan].clone(), weights })
        };
        Model {
            scale: self.scale,
            functions: Functions::Sets(vec![plan(0, first), plan(1, second)]),
            goal: Goal::Overlap { relation: Relation::AtLeast, k: 0, weights: Some(overlap) },
            ..*original
        }
    }

    /// The value if sharing were free, which is a lower bound.
    pub fn floor(&self, original: &Model) -> Number {
        let plans = original.sets().iter().zip(&self.weights);
        self.value(plans.map(|(matroid, weights)| total(weights, &matroid.minimiser(weights))).sum())
    }
}

/// The most that the adversary can make the cheaper of two plans cost.
pub fn worst_case(scale: Scale, uncertainty: &Uncertainty, plans: [&Counts; 2]) -> Number {
    let used = || (0..plans[0].len()).filter(|&element| plans[0][element] + plans[1][element] > 0);
    let values =
        scenarios(used().map(|element| uncertainty.spread[element])).into_iter().flat_map(|scenario| {
            let priced = scenario.priced(scale, uncertainty);
            [plans, [plans[1], plans[0]]].map(|[first, second]| {
                let cost = |v: usize| {
                    [first[v], second[v], first[v] * second[v]]
                        .into_iter()
                        .zip(&priced.weights)
                        .map(move |(count, weights)| Cost::from(count) * weights[v])
                };
                priced.value(used().flat_map(cost).sum())
            })
        });
    values.min().expect("there is always a scenario")
}
