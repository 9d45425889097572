//! The certificate in words: Lemma 6 at every step, and the closing argument.

use super::prose::{mention_all, operand};
use super::{Frame, Prose, study};
use crate::certificate::{Bound, Conditions, matching_bound};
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
    if let Some(study) = &frame.recording.study {
        return study::checks(frame, study);
    }
    let (model, direction) = (&frame.recording.model, frame.direction());
    let conditions =
        Conditions::evaluate(&direction.pair(&model.pair), &direction.bases(&frame.bases), &frame.potential);
    let second = if direction == Direction::Up { "X₂" } else { "Y" };
    let offsets = [0, dual_offset(frame), 0, 0];
    let claims = [
        "$X₁$ is cheapest for $w₁ − p$".to_owned(),
        format!("$X₂$ is cheapest for ${}$", frame.shifted_weights_name(1)),
        format!("$p$ is lowest on $X₁ ∖ {second}$"),
        format!("$p$ is highest on ${second} ∖ X₁$"),
    ];
    let lemma =
        claims.iter().zip(offsets).zip(conditions.minimiser.into_iter().chain(conditions.extreme)).map(
            |((claim, offset), condition)| Check {
                claim: Prose::parse(claim),
                evidence: comparison(
                    condition.found.map(|found| model.scale.show(found - offset)),
                    model.scale.show(condition.required - offset),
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

/// A long number that equals its counterpart is given once.
pub(super) fn comparison(found: Option<String>, required: String) -> String {
    match found {
        Some(found) if found == required && found.chars().count() > 3 => found,
        Some(found) if found == required => format!("{found} = {required}"),
        found => format!("{} ≠ {required}", found.as_deref().unwrap_or("∞")),
    }
}

/// Going down, the dual's value at Y plus p(Y) is (w₂ − p)(X₂) + p(V). The page speaks of the true X₂.
fn dual_offset(frame: &Frame) -> Cost {
    if frame.direction() == Direction::Down { frame.potential.iter().sum() } else { 0 }
}

pub(super) fn explain(frame: &Frame) -> Vec<String> {
    frame.witness().map_or_else(|| optimal(frame), |witness| infeasible(frame, witness))
}

fn optimal(frame: &Frame) -> Vec<String> {
    let recording = &frame.recording;
    let show = |cost: Cost| recording.model.scale.show(cost);
    let (point, constraint) = (frame.point(), recording.constraint);
    let result = format!("The trees share {} and cost *{}*.", counted(point.k, "edge"), show(point.cost));
    if recording.run.rounds.is_empty() {
        return vec![
            result,
            format!(
                "Each is cheapest by itself, so no pair costs less, and they share {constraint} as asked. The proof is $p = 0$."
            ),
        ];
    }
    let assignment = &recording.run.reduction.assignment;
    let terms = Bound::new(&assignment.pair, [&frame.potential; 2]).terms(assignment.k as u64);
    let offset = dual_offset(frame);
    let second = match frame.direction() {
        Direction::Up => operand(show(terms[1])),
        Direction::Down => format!("{} + {}", operand(show(terms[1] - offset)), show(offset)),
    };
    let formula = match frame.direction() {
        Direction::Up => "$min(w₁ − p) + min(w₂ + p) + (r₁ − k) min p − (r₂ − k) max p$",
        Direction::Down => "$min(w₁ − p) + min(w₂ − p) + p(V) + k min p − (|V| − r₁ − r₂ + k) max p$",
    };
    vec![
        format!(
            "{result} For any $p$, no pair with {constraint} shared edges can cost less than {formula}, where $r₁$ and $r₂$ are the trees’ sizes."
        ),
        format!(
            "For this $p$ that is ${} + {second} + {} − {} =$ *{}*. The bound is met, so the pair is optimal.",
            show(terms[0]),
            operand(show(terms[2])),
            operand(show(-terms[3])),
            show(terms.iter().sum())
        ),
    ]
}

fn infeasible(frame: &Frame, witness: &Subset) -> Vec<String> {
    let recording = &frame.recording;
    let [inside, outside] =
        matching_bound(&recording.run.reduction.assignment.pair, &[witness.clone(), witness.complement()]);
    let (most, nearest, k) = (inside + outside, frame.point(), recording.constraint.k);
    let verb = if frame.direction() == Direction::Up { "has" } else { "leaves out" };
    let premise = if witness.count() == 0 {
        format!("Any $X₂$ {verb} only {}.", counted(outside, "edge"))
    } else if witness.count() == witness.ground_size() {
        format!("Any $X₁$ has only {}.", counted(inside, "edge"))
    } else {
        format!(
            "Mark the edges that $s$ cannot reach: {}. Any $X₁$ has at most {inside} of them, and any $X₂$ {verb} {} of the rest ({}).",
            mention_all(witness.iter()),
            if outside == 0 { "none".to_owned() } else { format!("at most {outside}") },
            mention_all(witness.complement().iter())
        )
    };
    let conclusion = match frame.direction() {
        Direction::Up => format!("So the trees share at most {most}, never {k}."),
        Direction::Down => format!(
            "So at most {most} of the {} in $X₁$ can avoid $X₂$: the trees share at least {}, never {k}.",
            counted(frame.bases[0].count(), "edge"),
            nearest.k
        ),
    };
    let remedy = format!(
        "The nearest feasible $k$ is *{}*, at cost {}.",
        nearest.k,
        recording.model.scale.show(nearest.cost)
    );
    vec![premise, conclusion, remedy]
}
