//! Which way a problem is solved, or why there is no polynomial way.

use super::Relation;
use super::document::Document;
use super::model::{Functions, Goal, Model};
use crate::error::Error;
use crate::number::Cost;
use crate::phrase::quoted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plan {
    /// One instance of VIAP on the two functions (§3).
    Direct,
    /// Valuated matroid intersection on n copies of V (§4).
    Copies,
    /// The whole curve (§7.1).
    Penalty,
    /// An overlap-cost problem for each scenario (§7.2).
    MinMaxMin,
    /// M♮-convex submodular flow (§5).
    Flow,
}

pub fn plan(model: &Model, document: &Document) -> Result<Plan, Error> {
    classify(model, document)
        .map_err(|reason| Error::new(format!("{reason}; --method exhaustive solves small instances")))
}

/// Fails with the reason why there is no polynomial way.
pub fn classify(model: &Model, document: &Document) -> Result<Plan, String> {
    let hard = |what: &str, source: &str| Err(format!("{what} is NP-hard (Iwamasa and Takazawa, {source})"));
    let open = |what: &str| Err(format!("the complexity of {what} is open (Iwamasa and Takazawa, §8)"));
    let (on_vectors, is_many) =
        (matches!(model.functions, Functions::Vectors(_)), model.function_count() > 2);
    let (relation, k, weights) = match &model.goal {
        Goal::Overlap { relation, k, weights } => (*relation, *k, weights.as_deref().unwrap_or_default()),
        Goal::Intersection | Goal::Penalty(_) if is_many => {
            return hard(
                &format!("\"{}\" with three or more functions", document.problem.keyword()),
                "Remark 5",
            );
        }
        Goal::Intersection => return Ok(if on_vectors { Plan::Flow } else { Plan::Direct }),
        Goal::Penalty(_) if on_vectors => {
            return hard("\"penalty\" on vectors, which includes \"at most k\",", "§6");
        }
        Goal::Penalty(_) => return Ok(Plan::Penalty),
        Goal::Assignment { .. } => return Ok(Plan::Direct),
        Goal::Independent { base: true, .. } => {
            return hard("asking the common elements to be a base", "Remark 10");
        }
        Goal::Independent { .. } => return Ok(Plan::Copies),
        Goal::MinMaxMin(_) => return Ok(Plan::MinMaxMin),
        Goal::Congestion(delays) => {
            let Some(element) = delays.iter().position(|delays| !is_weakly_convex(delays)) else {
                return Ok(Plan::Copies);
            };
            if model.function_count() == 2 {
                // With two players it is an overlap-cost problem, with the weights 2 (d(2) − d(1)).
                let never_rises = delays.iter().all(|delays| delays[1] <= delays[0]);
                return if never_rises {
                    Ok(Plan::Direct)
                } else {
                    open("a game of two players in which some delays rise and others fall")
                };
            }
            let name = quoted(&document.elements[element]);
            return hard(
                &format!("x·d(x) is not convex for {name}, and congestion that is not weakly convex"),
                "§7.3",
            );
        }
    };

    let (has_positive, has_negative) =
        (weights.iter().any(|&weight| weight > 0), weights.iter().any(|&weight| weight < 0));
    let is_free = relation == Relation::AtLeast && k == 0;
    match relation {
        Relation::AtMost | Relation::Exactly if on_vectors => {
            hard(&format!("\"{relation} k\" on vectors"), "§6")
        }
        _ if on_vectors && has_positive => hard("a positive overlap weight on vectors", "§6"),
        Relation::AtLeast | Relation::Exactly if is_many && !is_free => {
            hard(&format!("\"{relation} k\" with three or more functions"), "Remark 5")
        }
        _ if is_many && has_negative => hard("a negative overlap weight with three or more functions", "§6"),
        _ if on_vectors && is_many => {
            Err("nothing ties these functions together, and the flow takes only two".to_owned())
        }
        _ if on_vectors => Ok(Plan::Flow),
        Relation::AtMost | Relation::Exactly if !weights.is_empty() => {
            open(&format!("\"{relation} k\" with overlap weights"))
        }
        _ if has_positive && has_negative => open("overlap weights of both signs"),
        _ if has_positive && !is_free => open("\"at least k\" with positive overlap weights"),
        _ if has_positive || is_many => Ok(Plan::Copies),
        _ => Ok(Plan::Direct),
    }
}

/// x·d(x) for x = 0, 1, …, n.
pub fn social_costs(delays: &[Cost]) -> Vec<Cost> {
    std::iter::once(0).chain(delays.iter().zip(1..).map(|(delay, load)| delay * load)).collect()
}

fn is_weakly_convex(delays: &[Cost]) -> bool {
    social_costs(delays).windows(3).all(|three| three[0] + three[2] >= 2 * three[1])
}
