//! The answer, in the words of its problem.

use super::Study;
use crate::number::{Cost, typeset};
use crate::phrase::{counted, listed, subscripted};
use crate::problem::document::Problem;
use crate::problem::model::{Functions, Goal, Model};
use crate::problem::outcome::Outcome;
use crate::subset::{Counts, Element};
use crate::trace::prose::{mention, several};

fn units(counts: impl Iterator<Item = u64>) -> String {
    let held = counts.enumerate().filter(|&(_, count)| count > 0);
    let unit = |(element, count): (Element, u64)| {
        if count == 1 { mention(element) } else { format!("{count} of {}", mention(element)) }
    };
    several(held.map(unit)).unwrap_or_else(|| "nothing".to_owned())
}

pub(super) fn paragraphs(study: &Study, model: &Model, outcome: &Outcome) -> Vec<String> {
    let Some(value) = outcome.exact.as_ref().map(typeset) else {
        let nearest = outcome.nearest_k.map(|k| format!("The nearest feasible $k$ is *{k}*."));
        return ["No choice of bases meets the constraint: the problem is *infeasible*.".to_owned()]
            .into_iter()
            .chain(nearest)
            .collect();
    };
    let (bases, show) = (study.answer(), |cost: Cost| model.scale.show(cost));
    let all = |base: &Counts| units(base.iter().copied());
    let common = units(
        (0..model.ground_size).map(|element| bases.iter().map(|base| base[element]).min().unwrap_or(0)),
    );
    let letter = if matches!(model.functions, Functions::Vectors(_)) { 'x' } else { 'X' };
    let each = bases
        .iter()
        .enumerate()
        .map(|(index, base)| format!("${}$ has {}", subscripted(letter, index), all(base)));
    let chosen = each.collect::<Vec<String>>().join("; ") + ".";
    match (&study.document.problem, &model.goal) {
        (Problem::Recoverable { k, .. }, _) => {
            let only = |side: usize| {
                units(bases[side].iter().zip(&bases[1 - side]).map(|(own, other)| own.saturating_sub(*other)))
            };
            let mut paragraphs = vec![
                format!("*Build* {}.", all(&bases[0])),
                format!(
                    "If the worst comes, *drop* {} and *add* {}. In all that costs *{value}*.",
                    only(0),
                    only(1)
                ),
            ];
            if let Some((curve, last)) = study.curve.as_ref().and_then(|curve| Some((curve, curve.last()?))) {
                let savings = curve
                    .windows(2)
                    .rev()
                    .map(|pair| pair[1].cost - pair[0].cost)
                    .take_while(|&saving| saving > 0);
                let savings: Vec<String> = savings.map(show).collect();
                paragraphs.push(format!(
                    "To keep {} costs {}. Each change allowed after that saves {}. Here $k = {k}$ allows {}.",
                    last.k,
                    show(last.cost),
                    if savings.is_empty() { "nothing".to_owned() } else { listed(&savings, "and then") },
                    (last.k as u64).saturating_sub(*k)
                ));
            }
            paragraphs
        }
        (_, Goal::Congestion(_)) => {
            let bills = bases.iter().zip(outcome.player_costs.iter().flatten()).zip(1..);
            let bills = bills.map(|((base, bill), player)| {
                format!("Player {player} uses {}, and pays {}.", all(base), typeset(bill))
            });
            bills.chain([format!("Together they pay *{value}*, the social optimum.")]).collect()
        }
        (_, Goal::MinMaxMin(_)) => vec![
            format!("One plan is {}, and the other {}.", all(&bases[0]), all(&bases[1])),
            study.worst_case.as_ref().map_or_else(String::new, |(_, [first, second])| {
                format!("The adversary’s best costs make them {} and {}.", typeset(first), typeset(second))
            }),
            format!("So the cheaper plan never costs more than *{value}*, and no two plans do better."),
        ],
        (_, Goal::Assignment { .. }) => {
            let index =
                |name: &String| study.document.elements.iter().position(|own| own == name).unwrap_or(0);
            let pairs = outcome
                .matching
                .iter()
                .flatten()
                .map(|[u, v]| format!("{} with {}", mention(index(u)), mention(index(v))));
            vec![
                chosen,
                format!(
                    "The matching pairs {}. In all that costs *{value}*.",
                    several(pairs).unwrap_or_else(|| "nothing".to_owned())
                ),
            ]
        }
        (_, goal) => {
            let shared = outcome.overlap.unwrap_or(0);
            let extra = match goal {
                Goal::Penalty(values) => values[shared as usize].map(|penalty| {
                    format!(" The penalty for {} is {}.", counted(shared, "element"), show(penalty))
                }),
                Goal::Overlap { weights: Some(weights), .. } => {
                    let least = |element: Element| {
                        bases.iter().map(|base| Cost::from(base[element])).min().unwrap_or(0)
                    };
                    Some(format!(
                        " That adds {}.",
                        show(
                            weights.iter().enumerate().map(|(element, weight)| weight * least(element)).sum()
                        )
                    ))
                }
                _ => None,
            };
            vec![
                chosen,
                format!("They share {common}.{}", extra.unwrap_or_default()),
                format!("In all that costs *{value}*, the optimum."),
            ]
        }
    }
}
