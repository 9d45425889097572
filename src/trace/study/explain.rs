//! Which words go with which step of a study.

use super::{Course, Study, answer, engine, problem};
use crate::algorithm::flow::{Place, Push};
use crate::phrase::{counted, subscript, subscripted};
use crate::problem::model::Model;
use crate::problem::reduction::Route;
use crate::trace::explain::search_step;
use crate::trace::prose::{mention, mention_all};
use crate::trace::{Explanation, Frame, Phase, Prose, Span, Step};

pub fn explain(frame: &Frame, study: &Study) -> Explanation {
    let (Some(model), false) = (&study.model, matches!(study.course, Course::Faulty(_))) else {
        let fault =
            if let Course::Faulty(fault) = &study.course { format!("{fault}.") } else { String::new() };
        let paragraphs =
            vec![Prose::plain(&fault), Prose::plain("Nothing is lost. Mend it under Build, or undo.")];
        return Explanation { title: "Not solvable yet".to_owned(), paragraphs, misprint: None };
    };
    let (title, paragraphs) = match (frame.step, &study.course, &study.outcome) {
        (Step::Problem, ..) => ("The problem".to_owned(), problem::statement(&study.document, model)),
        (Step::Answer, _, Some(outcome)) => {
            ("The answer".to_owned(), answer::paragraphs(study, model, outcome))
        }
        (_, Course::Refused(reason), _) => return hard(model, reason, study, None),
        (_, Course::Searched { reason, choices }, _) => {
            return hard(model, reason.as_deref().unwrap_or_default(), study, Some(*choices));
        }
        (_, Course::Flow(pushes), _) => flow(frame, study, pushes),
        (_, Course::Walk { .. }, _) => walk(frame, study),
        (Step::Reduction(_), &Course::Engine { scenario }, _) => (
            "The reduction".to_owned(),
            problem::reduction(study, model, &frame.recording.run.reduction, scenario),
        ),
        (step, ..) => {
            (frame.recording.title(step), search_step(frame).unwrap_or_else(|| engine::paragraphs(frame)))
        }
    };
    let paragraphs = paragraphs.iter().filter(|text| !text.is_empty()).map(|text| in_own_names(frame, text));
    Explanation { title, paragraphs: paragraphs.collect(), misprint: None }
}

/// Reads markup that mentions the run's elements. A copy becomes its original and a subscript.
pub fn in_own_names(frame: &Frame, markup: &str) -> Prose {
    let copies = if let Route::Copies(copies) = frame.recording.run.reduction.route { copies } else { 0 };
    let original = |span: Span| match span {
        Span::Element(copy) if copies > 0 && frame.is_on_engine() => {
            let size = frame.potential.len() / copies;
            vec![Span::Element(copy % size), Span::Symbols(subscript(copy / size))]
        }
        span => vec![span],
    };
    Prose(Prose::parse(markup).0.into_iter().flat_map(original).collect())
}

/// `reason` may hold an element's name, so it is no markup.
fn hard(model: &Model, reason: &str, study: &Study, choices: Option<u64>) -> Explanation {
    let outlook = match choices {
        Some(choices) => format!("So all *{}* of bases are tried.", counted(choices, "choice")),
        None if study.can_be_searched() => {
            "This instance is small enough to *search exhaustively*.".to_owned()
        }
        None => "The command line can search an instance of up to 64 elements exhaustively.".to_owned(),
    };
    let mut reason = reason.to_string();
    // A formula that starts the sentence keeps its case.
    if let Some(first) =
        reason.get_mut(..2).filter(|start| start.is_ascii()).and_then(|start| start.get_mut(..1))
    {
        first.make_ascii_uppercase();
    }
    let why = [Prose::plain(&format!("{reason}.")), Prose::parse(problem::hardness(model, &reason))];
    let paragraphs = why.into_iter().filter(|_| !reason.is_empty()).chain([Prose::parse(&outlook)]).collect();
    Explanation {
        title: if reason.is_empty() { "Exhaustive search" } else { "No polynomial algorithm" }.to_owned(),
        paragraphs,
        misprint: None,
    }
}

fn flow(frame: &Frame, study: &Study, pushes: &[Push]) -> (String, Vec<String>) {
    let Step::Round(round, phase) = frame.step else {
        return match (frame.step, study.answer().is_empty()) {
            (Step::Proof, false) => ("Proof: optimal".to_owned(), vec![
                "No excess is left, so the flow is feasible.".to_owned(),
                "By these potentials no arc with room has a negative reduced cost. So there is no negative cycle, and no flow is cheaper (Lemma 14).".to_owned(),
            ]),
            (Step::Proof, true) => ("Proof: infeasible".to_owned(), vec!["No flow gives both functions their totals and shares $k$: what is left over has no way to go.".to_owned()]),
            _ => ("The reduction".to_owned(), vec![
                "It becomes a *flow* (§5). $x₁$ is the supply at $V₁$, and $x₂$ the demand at $V₂$. What flows straight down is shared.".to_owned(),
                "The rest goes to $t$, or comes from $s$. Those take only the rank less $k$, so at least $k$ must be shared.".to_owned(),
                "A laminar convex function is a tree of arcs with convex costs. A sum of bases moves by its swaps.".to_owned(),
            ]),
        };
    };
    let (Push { delta, amount, path, length, shots }, show) =
        (&pushes[round], |cost| study.scale().show(cost));
    let name = |place: &Place| match *place {
        Place::Source => "$s$".to_owned(),
        Place::Sink => "$t$".to_owned(),
        Place::Copy { side, element } => format!("{}{}", mention(element), ["¹", "²"][side]),
        Place::Set { side, term } => {
            term.map_or_else(|| subscripted('f', side), |term| subscripted('g', term))
        }
    };
    let paragraphs = if phase == Phase::Path {
        let is_new_phase = round == 0 || pushes[round - 1].delta != *delta;
        vec![
            if is_new_phase {
                format!(
                    "Flow now moves in steps of Δ = *{delta}*. First, every arc on which such a step pays has been filled."
                )
            } else {
                String::new()
            },
            format!(
                "The shortest way from an excess to a deficit is {}.",
                path.iter().map(name).collect::<Vec<String>>().join(" → ")
            ),
            format!(
                "Its reduced cost was {}. The potentials have moved so that it is 0, and none is negative.",
                show(*length)
            ),
        ]
    } else {
        let left: i128 = shots[1].excess.iter().filter(|&&excess| excess > 0).sum();
        vec![
            format!("It carries *{}*.", counted(amount, "unit")),
            format!("The excess that is left is {left}."),
        ]
    };
    (
        format!("Round {} · {}", round + 1, if phase == Phase::Path { "the path" } else { "send the flow" }),
        paragraphs,
    )
}

fn walk(frame: &Frame, study: &Study) -> (String, Vec<String>) {
    let (bases, k) = (study.choice(frame), study.document.problem.k().unwrap_or(0));
    let common: Vec<usize> = (0..bases.first().map_or(0, Vec::len))
        .filter(|&element| bases.iter().all(|base| base[element] > 0))
        .collect();
    let shares = format!("share *{}* ({})", common.len(), mention_all(common.iter().copied()));
    let is_done = common.len() as u64 == k;
    match (frame.step, &study.course) {
        (Step::Round(round, _), Course::Walk { swaps, .. }) => (
            format!("Végh’s walk · swap {}", round + 1),
            vec![
                format!(
                    "${}$ swaps {} for {}, towards the second pair. Both ends of the walk are cheapest, so the swap costs *nothing*.",
                    subscripted('X', swaps[round].side),
                    mention(swaps[round].leaving),
                    mention(swaps[round].entering)
                ),
                format!(
                    "A swap changes the overlap by at most one, so it cannot skip {k}. The bases now {shares}."
                ),
            ],
        ),
        (step, _) => {
            let (relation, way) =
                if step == Step::Reduction(0) { ("at most", "§4") } else { ("at least", "§3") };
            let outlook = match step {
                _ if bases.is_empty() => "That is infeasible, and then so is “exactly”.".to_owned(),
                _ if is_done => format!("Its bases {shares}. That is exactly {k}, so they are the answer."),
                Step::Reduction(0) => format!(
                    "Its bases {shares}. The bound is not met, so it did not bind: each base is a cheapest one."
                ),
                _ => format!(
                    "Its bases {shares}, so these are cheapest too. Between the two pairs lies one that shares exactly {k}."
                ),
            };
            (
                format!("Végh’s method · {relation} {k}"),
                vec![format!("Appendix B solves “{relation} {k}”, by {way}."), outlook],
            )
        }
    }
}
