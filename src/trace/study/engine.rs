//! The steps of Appendix A's algorithm on any valuated matroids.

use crate::algorithm::digraph::{ArcKind, Node};
use crate::certificate::{Bound, matching_bound};
use crate::phrase::counted;
use crate::trace::prose::{mention, mention_all, mention_node, operand, several};
use crate::trace::{Frame, Phase, RoundView, Step};

pub(super) fn paragraphs(frame: &Frame) -> Vec<String> {
    let (run, show) = (&frame.recording.run, |cost| frame.recording.model.scale.show(cost));
    let matched = counted(frame.matching.len(), "pair");
    match (frame.step, &frame.round) {
        (Step::Round(_, phase), Some(round)) => in_round(frame, round, phase),
        (Step::Dual, _) => vec!["From here the second base is $Y = V ∖ X₂$, the hollow vertices of $V₂$. The filled ones are still the true $X₂$.".to_owned()],
        (Step::Proof, _) => proof(frame),
        _ => vec![
            format!(
                "Each base starts as a cheapest one: $X₁$ with {}, and $X₂$ with {}.",
                mention_all(frame.bases[0].iter()),
                mention_all(frame.bases[1].iter())
            ),
            format!("With {matched} matched, that costs *{}*.", show(run.start.cost)),
            match (frame.recording.search_count(), run.reduction.assignment.k) {
                (0, _) => "No round is needed.".to_owned(),
                (_, k) if k > frame.matching.len() => format!("We need {k}. Each round will match one more, as cheaply as it can."),
                _ => "That is enough, but to match more will pay.".to_owned(),
            },
        ],
    }
}

fn in_round(frame: &Frame, round: &RoundView, phase: Phase) -> Vec<String> {
    let (digraph, show) = (&round.digraph, |cost| frame.recording.model.scale.show(cost));
    let of_kind = |kind: ArcKind| digraph.arcs().filter(move |arc| arc.kind == kind);
    let ends = |kind: ArcKind| mention_all(of_kind(kind).flat_map(|arc| arc.elements()));
    let (to_sink, is_plain) =
        (round.distances.distance(Node::Sink), frame.recording.run.reduction.assignment.has_one_potential());
    let length = show(to_sink.unwrap_or(0));
    match phase {
        Phase::Digraph => vec![
            format!(
                "$A₁$ holds the {} that keep $X₁$ a base, and $A₂$ the {} for $X₂$. A swap’s length is what it adds to $ω₁ − p$ or $ω₂ + p$.",
                counted(of_kind(ArcKind::A1).count(), "swap"),
                counted(of_kind(ArcKind::A2).count(), "swap")
            ),
            format!(
                "$s$ leads to what is unmatched in $V₁$ ({}), and what is unmatched in $V₂$ ({}) leads to $t$.",
                ends(ArcKind::S),
                ends(ArcKind::T)
            ),
            if is_plain { "" } else { "An arc of $E$ has the length $w + p₁ − p₂$." }.to_owned(),
        ],
        Phase::Path => vec![
            format!(
                "$P$ = {} has length *{length}*.",
                frame
                    .augmentation()
                    .iter()
                    .flat_map(|found| found.nodes())
                    .map(mention_node)
                    .collect::<Vec<String>>()
                    .join(" → ")
            ),
            format!(
                "No path as short has fewer than its {} arcs. That keeps its swaps legal when they are all made at once.",
                round.path.len()
            ),
        ],
        Phase::Potentials => vec![
            format!(
                "Each vertex’s potential rises by its distance from $s$, but by no more than $d(t) =$ *{length}*."
            ),
            "No length turns negative, and those on $P$ reach 0.".to_owned(),
            format!("This round adds $λ =$ *{}* to the cost.", show(frame.lambda())),
        ],
        Phase::Exchange => {
            let changes = [0, 1].map(|side| {
                let own = frame.swaps().into_iter().filter(|swap| swap.side == side);
                let swaps = several(
                    own.map(|swap| format!("{} for {}", mention(swap.leaving), mention(swap.entering))),
                );
                swaps.map_or_else(|| "stays as it is".to_owned(), |swaps| format!("swaps {swaps}"))
            });
            let costs = &frame.recording.run.costs[round.index..];
            vec![
                format!("$X₁$ {}; $X₂$ {}.", changes[0], changes[1]),
                format!(
                    "That makes *{}* matched, at a cost of {} + {} = *{}*.",
                    counted(frame.matching.len(), "pair"),
                    show(costs[0]),
                    operand(show(costs[1] - costs[0])),
                    show(costs[1])
                ),
            ]
        }
        _ => vec![
            format!(
                "No length is negative, so Dijkstra’s algorithm gives each vertex its distance $d$ from $s$. It reaches {} of the {}.",
                round.distances.settled_count(),
                digraph.node_count()
            ),
            to_sink.map_or_else(
                || "*No path reaches* $t$, so no more can be matched.".to_owned(),
                |_| format!("The sink is at distance $d(t) =$ *{length}*."),
            ),
        ],
    }
}

fn proof(frame: &Frame) -> Vec<String> {
    let (run, show) = (&frame.recording.run, |cost| frame.recording.model.scale.show(cost));
    let assignment = &run.reduction.assignment;
    if let Some(witness) = &run.ending.witness {
        let [first, second] = matching_bound(&assignment.pair, witness);
        return vec![
            format!(
                "Every edge has an end that $s$ does not reach in $V₁$ ({}), or one that it reaches in $V₂$ ({}).",
                mention_all(witness[0].iter()),
                mention_all(witness[1].iter())
            ),
            format!(
                "A base holds at most {first} of the first, and {second} of the second. So at most *{}* can be matched, never {}.",
                first + second,
                assignment.k
            ),
        ];
    }
    let terms = Bound::new(&assignment.pair, [&frame.potential, &frame.second_potential])
        .terms(frame.matching.len() as u64);
    vec![
        "For any potentials that leave no arc of $E$ negative, to match $k$ costs at least $min(ω₁ − p₁) + min(ω₂ + p₂) + (r₁ − k) min p₁ − (r₂ − k) max p₂$.".to_owned(),
        format!(
            "For these, and $k = {}$, that is ${} + {} + {} − {} =$ *{}*. The bound is met.",
            frame.matching.len(),
            show(terms[0]),
            operand(show(terms[1])),
            operand(show(terms[2])),
            operand(show(-terms[3])),
            show(terms.iter().sum())
        ),
        if assignment.or_more && !assignment.has_one_potential() { "As $λ ≥ 0$, to match more would not pay." } else { "" }.to_owned(),
    ]
}
