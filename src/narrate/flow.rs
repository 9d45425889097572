//! The steps of the flow that solves a problem on vectors (Iwamasa and Takazawa, §5).

use super::prose::mention;
use crate::algorithm::flow::{Place, Push};
use crate::instance::{Phase, Step};
use crate::phrase::{counted, subscripted};
use crate::trace::Frame;

pub fn paragraphs(frame: &Frame, pushes: &[Push]) -> Vec<String> {
    let fixed: &[&str] = match frame.step {
        Step::Round(round, Phase::Path) => return path(frame, pushes, round),
        Step::Round(round, _) => {
            return vec![
                format!("It carries *{}*.", counted(pushes[round].amount, "unit")),
                format!("The excess that is left is {}.", frame.moment().map_or(0, |moment| moment.excess)),
            ];
        }
        Step::Proof if frame.recording.solution().is_some() => &[
            "No excess is left, so the flow is feasible.",
            "By these potentials no arc with room has a negative reduced cost. So there is no negative \
             cycle, and no flow is cheaper (Lemma 14).",
        ],
        Step::Proof => {
            &["No flow gives both functions their totals and shares $k$: what is left over has no way to go."]
        }
        _ => &[
            "It becomes a *flow* (§5). $x₁$ is the supply at $V₁$, and $x₂$ the demand at $V₂$. What flows \
             straight down is shared.",
            "The rest goes to $t$, or comes from $s$. Those take only the rank less $k$, so at least $k$ \
             must be shared.",
            "A laminar convex function is a tree of arcs with convex costs. A sum of bases moves by its \
             swaps.",
        ],
    };
    fixed.iter().map(|&text| text.to_owned()).collect()
}

fn path(frame: &Frame, pushes: &[Push], round: usize) -> Vec<String> {
    let Push { delta, path, length, .. } = &pushes[round];
    let name = |place: &Place| match *place {
        Place::Source => "$s$".to_owned(),
        Place::Sink => "$t$".to_owned(),
        Place::Copy { side, element } => mention(element) + ["¹", "²"][side],
        Place::Set { side, term: None } => subscripted('f', side),
        Place::Set { term: Some(term), .. } => subscripted('g', term),
    };
    let mut paragraphs = Vec::new();
    if round == 0 || pushes[round - 1].delta != *delta {
        paragraphs.push(format!(
            "Flow now moves in steps of Δ = *{delta}*. First, every arc on which such a step pays has been \
             filled."
        ));
    }
    let route = path.iter().map(name).collect::<Vec<String>>().join(" → ");
    paragraphs.push(format!("The shortest way from an excess to a deficit is {route}."));
    paragraphs.push(format!(
        "Its reduced cost was {}. The potentials have moved so that it is 0, and none is negative.",
        frame.recording.scale().show(*length)
    ));
    paragraphs
}
