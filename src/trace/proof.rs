//! The certificate in words: Lemma 6 at every step, and the closing argument.

use super::prose::{mention_all, operand};
use super::{Frame, Prose};
use crate::certificate::{Conditions, lower_bound, overlap_bound};
use crate::number::Cost;
use crate::phrase::counted;
use crate::subset::{Subset, overlap};
use crate::valuation::Direction;

/// A condition, evaluated on a frame's bases and potential.
pub struct Check {
    pub claim: Prose,
    /// The two numbers compared.
    pub evidence: String,
    pub holds: bool,
}

/// Lemma 6's conditions, then the constraint itself.
pub fn checks(frame: &Frame) -> Vec<Check> {
    let (model, direction) = (&frame.recording.model, frame.direction());
    let conditions =
        Conditions::evaluate(&direction.pair(&model.pair), &direction.bases(&frame.bases), &frame.potential);
    let second = if direction == Direction::Up { "X₂" } else { "Y" };
    let second_weights = if direction == Direction::Up { "w₂ + p" } else { "ω̄₂ + p" };
    let claims = [
        "$X₁$ is cheapest for $w₁ − p$".to_owned(),
        format!("${second}$ is cheapest for ${second_weights}$"),
        format!("$p$ is lowest on $X₁ ∖ {second}$"),
        format!("$p$ is highest on ${second} ∖ X₁$"),
    ];
    let lemma = claims.iter().zip(conditions.minimiser.into_iter().chain(conditions.extreme)).map(
        |(claim, condition)| Check {
            claim: Prose::parse(claim),
            evidence: format!(
                "{} {} {}",
                condition.found.map_or_else(|| "∞".to_owned(), |found| model.scale.show(found)),
                if condition.holds() { '=' } else { '≠' },
                model.scale.show(condition.required)
            ),
            holds: condition.holds(),
        },
    );
    let (constraint, shared) = (frame.recording.constraint, overlap(&frame.bases));
    let feasibility = Check {
        claim: Prose::parse(&format!("$|X₁ ∩ X₂| {} {}$", constraint.relation.symbol(), constraint.k)),
        evidence: format!("{shared} shared"),
        holds: constraint.admits(shared),
    };
    lemma.chain([feasibility]).collect()
}

pub(super) fn explain(frame: &Frame) -> (String, Vec<String>) {
    match frame.witness() {
        Some(witness) => ("Proof: infeasible".to_owned(), infeasible(frame, witness)),
        None => ("Proof: optimal".to_owned(), optimal(frame)),
    }
}

fn optimal(frame: &Frame) -> Vec<String> {
    let recording = &frame.recording;
    let show = |cost: Cost| recording.model.scale.show(cost);
    let (point, constraint) = (frame.point(), recording.constraint);
    let result = format!("The trees share {} and cost *{}*.", counted(point.k, "edge"), show(point.cost));
    if recording.rounds.is_empty() {
        return vec![
            result,
            format!(
                "Each is cheapest by itself, so no pair costs less, and they share {constraint} as asked. The proof is $p = 0$."
            ),
        ];
    }
    let terms = lower_bound(&recording.reduction.pair, &frame.potential, recording.reduction.target);
    let formula = match frame.direction() {
        Direction::Up => "$min(w₁ − p) + min(w₂ + p) + (r₁ − k) min p − (r₂ − k) max p$",
        Direction::Down => {
            "$min(w₁ − p) + min(ω̄₂ + p) + k min p − (r̄₂ − r₁ + k) max p$, where a bar marks the dual"
        }
    };
    vec![
        format!("{result} For any $p$, a pair that shares {constraint} costs no less than {formula}."),
        format!(
            "For this $p$ that is ${} + {} + {} − {} =$ *{}*. The bound is met, so the pair is optimal.",
            show(terms[0]),
            operand(show(terms[1])),
            operand(show(terms[2])),
            operand(show(-terms[3])),
            show(terms.iter().sum())
        ),
    ]
}

fn infeasible(frame: &Frame, witness: &Subset) -> Vec<String> {
    let recording = &frame.recording;
    let [inside, outside] = overlap_bound(&recording.reduction.pair, witness);
    let members = mention_all(witness.iter());
    let (most, nearest) = (inside + outside, frame.point());
    let argument = match frame.direction() {
        Direction::Up => format!(
            "Any $X₁$ has at most {inside} of them, and any $X₂$ at most {outside} of the rest. So they share at most ${inside} + {outside} = {most}$, not {}.",
            recording.constraint.k
        ),
        Direction::Down => format!(
            "Any $X₁$ has at most {inside} of them, and any $X₂$ leaves out at most {outside} of the rest. So at most {most} of the {} in $X₁$ avoid $X₂$: they share at least {}, not {}.",
            counted(frame.bases[0].count(), "edge"),
            nearest.k,
            recording.constraint.k
        ),
    };
    vec![
        format!("Let $S$ be the edges that $s$ cannot reach ({members}). {argument}"),
        format!(
            "The nearest feasible $k$ is *{}*, at cost {}.",
            nearest.k,
            recording.model.scale.show(nearest.cost)
        ),
    ]
}
