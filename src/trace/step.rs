//! The steps of a recording, and the pseudocode line of each.

use super::{Phase, Prose, Recording, Step};
use crate::problem::Relation;

/// How far one step goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grain {
    Round,
    Phase,
    Dijkstra,
    /// From note to note. A recording knows no notes, and takes it as `Phase`.
    Lesson,
}

impl Recording {
    /// Every step at the grain of phases, in order.
    pub fn phases(&self) -> impl Iterator<Item = Step> + '_ {
        let rounds = (0..self.search_count()).flat_map(|round| {
            let phases = if round < self.run.rounds.len() { &Phase::LINES[..] } else { &Phase::LINES[..2] };
            phases.iter().map(move |&phase| Step::Round(round, phase))
        });
        let dual = self.goes_down().then_some(Step::Dual);
        [Step::Greedy].into_iter().chain(dual).chain(rounds).chain([Step::Proof])
    }

    /// The steps at `grain`, in order. Single Dijkstra steps are listed for one round only, given
    /// with the number of vertices it settles: no step leads from one round into another's.
    pub(super) fn steps(&self, grain: Grain, searched: Option<(usize, usize)>) -> Vec<Step> {
        let mut steps: Vec<Step> = self.phases().collect();
        match (grain, searched) {
            (Grain::Round, _) => steps.retain(|step| match *step {
                Step::Round(round, Phase::Distances) => round == self.run.rounds.len(),
                Step::Round(_, phase) => phase == Phase::Exchange,
                Step::Greedy | Step::Dual | Step::Proof => true,
            }),
            (Grain::Dijkstra, Some((round, settled))) => {
                steps.extend((1..=settled).map(|count| Step::Round(round, Phase::Settled(count))));
                steps.sort();
            }
            _ => {}
        }
        steps
    }
}

/// A line of pseudocode.
pub struct Line {
    pub text: Prose,
    pub in_loop: bool,
    pub is_current: bool,
}

/// Appendix A's algorithm, as it runs for this recording, with `step`'s line marked.
pub fn pseudocode(recording: &Recording, step: Step) -> Vec<Line> {
    let phase = match step {
        Step::Round(_, Phase::Settled(_)) => Some(Phase::Distances),
        Step::Round(_, phase) => Some(phase),
        _ => None,
    };
    let outside =
        |text: &str, is_current: bool| Line { text: Prose::parse(text), in_loop: false, is_current };
    let inside = |text: &str, own: Phase| Line {
        text: Prose::parse(text),
        in_loop: true,
        is_current: phase == Some(own),
    };

    let mut lines = vec![outside("$X₁, X₂ ←$ cheapest bases; $p ← 0$", step == Step::Greedy)];
    if recording.goes_down() {
        lines.push(outside("$M₂ ←$ its dual; $Y ← V ∖ X₂$", step == Step::Dual));
        lines.push(outside("*while* $|X₁ ∩ Y| < r₁ − k$", false));
    } else if recording.constraint.relation == Relation::AtMost {
        lines.push(outside("*while* $|X₁ ∩ X₂| > k$", false));
    } else {
        lines.push(outside("*while* $|X₁ ∩ X₂| < k$", false));
    }
    lines.extend([
        inside("build the auxiliary digraph", Phase::Digraph),
        inside("$d ←$ distances from $s$", Phase::Distances),
        inside("$P ←$ shortest path, fewest arcs", Phase::Path),
        inside("$p(v) ← p(v) + min{d(v), d(t)}$", Phase::Potentials),
        inside("exchange along $P$", Phase::Exchange),
    ]);
    let ending = if recording.run.is_optimal() {
        "*return* $X₁, X₂$ and the proof $p$"
    } else {
        "no path: *return* “infeasible”"
    };
    lines.push(outside(ending, step == Step::Proof));
    lines
}
