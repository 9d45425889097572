//! One arc or one element, spelt out.

use super::prose::{mention, mention_node, operand};
use super::{Frame, Phase, Prose, RoundView, study};
use crate::algorithm::digraph::{Arc, ArcId, ArcKind, Node};
use crate::subset::Element;
use crate::valuation::Direction;

/// Why the arc exists, and its length at this step, such as `ℓ = (5 − 2) − (4 − 1) = 0`.
pub fn describe_arc(frame: &Frame, id: ArcId) -> Option<Prose> {
    let round = frame.round.as_ref()?;
    let arc = &round.digraph.get(id)?;
    let ends = format!("{} → {}", mention_node(arc.from), mention_node(arc.to));
    if frame.recording.study.is_some() {
        return Some(study::in_own_names(frame, &general_arc(frame, round, arc, &ends)));
    }
    let Some(swap) = arc.exchange().map(|arc| frame.recording.true_exchange(arc)) else {
        let second = if frame.direction() == Direction::Up { "X₂" } else { "Y" };
        let reason = match arc.kind {
            ArcKind::F => format!("$F$, as the edge is in $X₁ ∩ {second}$"),
            ArcKind::S => format!("$S$, as the edge is in $X₁ ∖ {second}$"),
            ArcKind::T => format!("$T$, as the edge is in ${second} ∖ X₁$"),
            _ => "$E$, which joins every edge’s two copies".to_owned(),
        };
        return Some(Prose::parse(&format!("{ends} is in {reason}. $ℓ = 0$")));
    };
    let model = &frame.recording.model;
    let sign = if frame.potential_sign(swap.side) < 0 { '−' } else { '+' };
    let term = |element: Element| {
        let (weight, potential) = (model.weights[swap.side][element], frame.potential[element]);
        format!("({} {sign} {})", model.scale.show(weight), operand(model.scale.show(potential)))
    };
    let length = if frame.has_reached(Phase::Potentials) { round.new_length(arc) } else { arc.length };
    Some(Prose::parse(&format!(
        "{ends}: ${}$ swaps {} for {}. By ${}$, $ℓ = {} − {} = {}$",
        ["X₁", "X₂"][swap.side],
        mention(swap.leaving),
        mention(swap.entering),
        frame.shifted_weights_name(swap.side),
        term(swap.entering),
        term(swap.leaving),
        model.scale.show(length)
    )))
}

/// The same for any functions, by the potentials at the round's start.
fn general_arc(frame: &Frame, round: &RoundView, arc: &Arc, ends: &str) -> String {
    let show = |cost| operand(frame.recording.model.scale.show(cost));
    let potential = |node: Node| {
        if let Node::Copy { side, element } = node { round.start.potentials[side][element] } else { 0 }
    };
    let [tail, head] = [arc.from, arc.to].map(potential);
    let what = match arc.exchange().map(|swap| frame.recording.true_exchange(swap)) {
        Some(swap) => format!(
            "${}$ swaps {} for {}",
            ["X₁", "X₂"][swap.side],
            mention(swap.leaving),
            mention(swap.entering)
        ),
        None if arc.kind == ArcKind::E => "the two are matched".to_owned(),
        None => return format!("{ends} is in ${:?}$. $ℓ = 0$", arc.kind),
    };
    let change = show(arc.length - tail + head);
    format!(
        "{ends}: {what}, which adds {change}. With the potentials, $ℓ = {change} + {} − {} = {}$",
        show(tail),
        show(head),
        show(arc.length)
    )
}

/// The element's trees, weights and potential at this step.
pub fn describe_element(frame: &Frame, element: Element) -> Prose {
    let model = &frame.recording.model;
    let place = match frame.bases.each_ref().map(|base| base.contains(element)) {
        [true, true] => "in both trees",
        [true, false] => "only in $X₁$",
        [false, true] => "only in $X₂$",
        [false, false] => "in neither tree",
    };
    let [w1, w2, p] =
        [&model.weights[0], &model.weights[1], &frame.potential].map(|list| model.scale.show(list[element]));
    Prose::parse(&format!("{} is {place}: $w₁ = {w1}$, $w₂ = {w2}$, $p = {p}$", mention(element)))
}
