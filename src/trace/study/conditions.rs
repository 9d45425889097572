//! What holds at a step of a study.

use super::{Course, Study};
use crate::certificate::Conditions;
use crate::problem::settings::Settings;
use crate::problem::verify::judge;
use crate::subset::Subset;
use crate::trace::proof::comparison;
use crate::trace::{Check, Frame, Phase, Prose, Step};

pub fn checks(frame: &Frame, study: &Study) -> Vec<Check> {
    let check =
        |claim: &str, evidence: String, holds: bool| Check { claim: Prose::parse(claim), evidence, holds };
    if frame.is_on_engine() {
        let (reduction, show) =
            (&frame.recording.run.reduction, |cost| frame.recording.model.scale.show(cost));
        let (bases, size) = (reduction.direction().bases(&frame.bases), frame.potential.len());
        // Where more may be matched, all that is shared is as good as matched.
        let matched = [0, 1].map(|side| {
            let shared =
                bases[0].intersection(&bases[1]).filter(|_| reduction.assignment.has_one_potential());
            Subset::new(size, frame.matching.iter().map(|ends| ends[side]).chain(shared))
        });
        let Conditions { minimiser, extreme } = Conditions::with_matching(
            &reduction.assignment.pair,
            &bases,
            [&frame.potential, &frame.second_potential],
            &matched,
        );
        let claims = [
            "$X₁$ is cheapest for $ω₁ − p₁$",
            "$X₂$ is cheapest for $ω₂ + p₂$",
            "$p₁$ is lowest where unmatched",
            "$p₂$ is highest where unmatched",
        ];
        let lemma = claims.into_iter().zip(minimiser.into_iter().chain(extreme));
        let lemma = lemma.map(|(claim, own)| {
            check(claim, comparison(own.found.map(show), show(own.required)), own.holds())
        });
        let (count, k) = (matched[0].count(), reduction.assignment.k);
        let has_ended =
            count >= k && (frame.step == Step::Proof || !reduction.assignment.or_more || frame.lambda() >= 0);
        return lemma
            .chain([check(
                &format!("{k} are matched; more would not pay"),
                format!("{count} matched"),
                has_ended,
            )])
            .collect();
    }
    match (&study.course, frame.step, &study.outcome) {
        (Course::Flow(pushes), Step::Round(round, phase), _) => {
            let (delta, shot) =
                (pushes[round].delta, &pushes[round].shots[usize::from(phase == Phase::Exchange)]);
            let excess: i128 = shot.excess.iter().filter(|&&excess| excess > 0).sum();
            let least = shot.least_reduced_cost.unwrap_or(0);
            vec![
                check(
                    "no reduced cost is negative",
                    format!("least {}", study.scale().show(least)),
                    least >= 0,
                ),
                check("the step Δ is 1", delta.to_string(), delta == 1),
                check("no excess is left", excess.to_string(), excess == 0),
            ]
        }
        (Course::Searched { choices, .. }, Step::Answer, _) => {
            vec![check("every choice was tried", choices.to_string(), true)]
        }
        (_, Step::Proof | Step::Answer, Some(outcome)) => {
            let holds = judge(&study.document, outcome, &Settings::default())
                .is_ok_and(|judgement| judgement.is_ok());
            vec![check("the checker accepts the certificate", String::new(), holds)]
        }
        _ => Vec::new(),
    }
}
