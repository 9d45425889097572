//! The costs by which the adversary of (15) attains the worst case of two plans.

use super::model::Uncertainty;
use crate::number::{Cost, Number, Scale};
use crate::subset::{Counts, Element};
use num_bigint::BigInt;
use num_rational::BigRational;

fn whole(number: Cost) -> BigRational {
    BigInt::from(number).into()
}

/// The elements of one plan only, or of both. Budget goes to the widest intervals first.
struct Class<'a> {
    elements: Vec<Element>,
    spread: &'a [Cost],
}

impl Class<'_> {
    /// How far each element rises, for so much budget.
    fn rises(&self, budget: &BigRational) -> impl Iterator<Item = (Element, BigRational)> {
        let share = move |place: Cost| (budget - whole(place)).clamp(whole(0), whole(1));
        self.elements
            .iter()
            .zip(0..)
            .map(move |(&element, place)| (element, share(place) * whole(self.spread[element])))
    }

    fn rise(&self, budget: &BigRational) -> BigRational {
        self.rises(budget).map(|(_, rise)| rise).sum()
    }
}

/// Each element's cost, and what each plan then costs. `None` if a number is too long to write.
///
/// The adversary's linear program has two constraints, so at a corner one of the three classes gets a whole budget.
pub fn worst_costs(
    scale: Scale,
    Uncertainty { lower, spread, budget }: &Uncertainty,
    plans: [&Counts; 2],
) -> Option<(Vec<Number>, [Number; 2])> {
    let classes = [[1, 0], [0, 1], [1, 1]].map(|held| {
        let mut elements: Vec<Element> =
            (0..lower.len()).filter(|&element| plans.map(|plan| plan[element]) == held).collect();
        elements.sort_by_key(|&element| -spread[element]);
        Class { elements, spread }
    });
    let floors =
        plans.map(|plan| whole(lower.iter().zip(plan).map(|(cost, &count)| cost * Cost::from(count)).sum()));
    let totals = |split: &[BigRational; 3]| {
        [0, 1].map(|plan| &floors[plan] + classes[plan].rise(&split[plan]) + classes[2].rise(&split[2]))
    };
    let budget = whole(budget.0) / whole(budget.1);

    let mut candidates: Vec<[BigRational; 3]> = Vec::new();
    for (fixed, amount) in (0..3).flat_map(|class| {
        (0..=classes[class].elements.len()).map(move |amount| (class, whole(amount as Cost)))
    }) {
        let rest = &budget - &amount;
        let split = |first: &BigRational| {
            let mut split = [amount.clone(), first.clone(), &rest - first];
            split.rotate_right(fixed);
            split
        };
        let steps = (0..).map(whole).take_while(|step| *step <= rest);
        let mut corners: Vec<BigRational> = steps.flat_map(|step| [&rest - &step, step]).collect();
        corners.sort();
        // Between two corners, the plans' costs are linear and may cross.
        for ends in corners.windows(2) {
            let [from, to] =
                [0, 1].map(|end| totals(&split(&ends[end]))).map(|[first, second]| first - second);
            if (from < whole(0)) != (to < whole(0)) {
                candidates.push(split(&(&ends[0] + (&ends[1] - &ends[0]) * &from / (&from - to))));
            }
        }
        candidates.extend(corners.iter().map(split));
    }
    let best = candidates.into_iter().max_by_key(|split| totals(split).into_iter().min())?;
    let mut costs: Vec<BigRational> = lower.iter().copied().map(whole).collect();
    classes
        .iter()
        .zip(&best)
        .flat_map(|(class, budget)| class.rises(budget))
        .for_each(|(element, rise)| costs[element] += rise);
    let number = |cost: &BigRational| {
        Some(scale.divided_by(cost.denom().try_into().ok()?)?.number(cost.numer().try_into().ok()?))
    };
    let [first, second] = totals(&best);
    Some((costs.iter().map(number).collect::<Option<_>>()?, [number(&first)?, number(&second)?]))
}
