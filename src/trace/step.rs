//! The steps of a recording, and the pseudocode line of each.

use super::{Course, Phase, Prose, Recording, RoundView, Step, study};
use crate::problem::Relation;

/// How far one step goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grain {
    Round,
    Phase,
    Dijkstra,
    /// As `Phase`, and each set R of the primal-dual algorithm.
    PrimalDual,
    /// From note to note. A recording knows no notes, and takes it as `Phase`.
    Lesson,
}

impl Recording {
    /// Every step at the grain of phases, in order.
    pub fn phases(&self) -> Box<dyn Iterator<Item = Step> + '_> {
        let rounds = (0..self.search_count()).flat_map(|round| {
            let phases = if round < self.run.rounds.len() { &Phase::LINES[..] } else { &Phase::LINES[..2] };
            phases.iter().map(move |&phase| Step::Round(round, phase))
        });
        let dual = self.goes_down().then_some(Step::Dual);
        let engine = [Step::Greedy].into_iter().chain(dual).chain(rounds).chain([Step::Proof]);
        match &self.study {
            Some(study) => Box::new(study.steps(engine).into_iter()),
            None => Box::new(engine),
        }
    }

    /// The last of them up to `step`, or else the first.
    pub(super) fn phase_near(&self, step: Step) -> Step {
        self.phases()
            .enumerate()
            .take_while(|&(index, own)| index == 0 || own <= step)
            .last()
            .unwrap_or_default()
            .1
    }

    /// The steps at `grain`, in order. The finer steps are listed for one round only: no step leads
    /// from one round into another's.
    pub(super) fn steps(&self, grain: Grain, round: Option<&RoundView>) -> Vec<Step> {
        let mut steps: Vec<Step> = self.phases().collect();
        let finer = |round: &RoundView, count: usize, phase: fn(usize) -> Phase| {
            (1..=count).map(|number| Step::Round(round.index, phase(number))).collect::<Vec<Step>>()
        };
        match (grain, round) {
            (Grain::Round, _) => steps.retain(|step| match *step {
                Step::Round(round, Phase::Distances) => round == self.run.rounds.len(),
                Step::Round(_, phase) => phase == Phase::Exchange,
                _ => true,
            }),
            (Grain::Dijkstra, Some(round)) => {
                steps.extend(finer(round, round.distances.settled_count(), Phase::Settled))
            }
            (Grain::PrimalDual, Some(round)) => {
                steps.extend(finer(round, round.reaches().len(), Phase::Reach))
            }
            _ => {}
        }
        steps.sort();
        steps
    }

    /// The heading of a step of the engine.
    pub(super) fn title(&self, step: Step) -> String {
        match step {
            Step::Round(index, _) => format!("Round {} · {}", index + 1, step.name()),
            Step::Dual => "Going down: M₂ becomes its dual".to_owned(),
            Step::Proof if self.run.is_optimal() => "Proof: optimal".to_owned(),
            Step::Proof => "Proof: infeasible".to_owned(),
            _ => "Greedy start".to_owned(),
        }
    }

    /// What a timeline calls the step's group, and the cost that it ends with.
    pub fn caption(&self, step: Step) -> (String, Option<String>) {
        let cost = |rounds: usize| self.run.costs.get(rounds).map(|&cost| self.model.scale.show(cost));
        let is_reduced = self
            .study
            .as_ref()
            .is_some_and(|study| matches!(study.course, Course::Engine { .. } | Course::Flow(_)));
        let (name, detail) = match step {
            Step::Problem => ("Problem", None),
            Step::Reduction(_) if !is_reduced => ("Method", None),
            Step::Reduction(_) => ("Reduction", None),
            Step::Greedy => ("Start", cost(0)),
            Step::Dual => ("Dual", None),
            Step::Round(round, _) => {
                let detail =
                    self.has_engine().then(|| cost(round + 1).unwrap_or_else(|| "no path".to_owned()));
                return (format!("Round {}", round + 1), detail);
            }
            Step::Proof => ("Proof", None),
            Step::Answer => ("Answer", None),
        };
        (name.to_owned(), detail)
    }
}

/// A line of pseudocode.
pub struct Line {
    pub text: Prose,
    pub in_loop: bool,
    pub is_current: bool,
}

impl Line {
    pub(super) fn outside(text: &str, is_current: bool) -> Self {
        Self { text: Prose::parse(text), in_loop: false, is_current }
    }

    pub(super) fn inside(text: &str, is_current: bool) -> Self {
        Self { in_loop: true, ..Self::outside(text, is_current) }
    }
}

/// One round of Appendix A.
pub(super) fn loop_lines(step: Step) -> impl Iterator<Item = Line> {
    const TEXTS: [&str; 5] = [
        "build the auxiliary digraph",
        "$d ←$ distances from $s$",
        "$P ←$ shortest path, fewest arcs",
        "$p(v) ← p(v) + min{d(v), d(t)}$",
        "exchange along $P$",
    ];
    let phase = match step {
        Step::Round(_, Phase::Settled(_) | Phase::Reach(_)) => Some(Phase::Distances),
        Step::Round(_, phase) => Some(phase),
        _ => None,
    };
    TEXTS.into_iter().zip(Phase::LINES).map(move |(text, own)| Line::inside(text, phase == Some(own)))
}

/// Where in the paper this recording's algorithm is, and its lines with `step`'s marked.
pub fn pseudocode(recording: &Recording, step: Step) -> (&'static str, Vec<Line>) {
    if let Some(study) = &recording.study {
        return study::pseudocode(study, step);
    }
    let outside = Line::outside;
    let mut lines = vec![outside("$X₁, X₂ ←$ cheapest bases; $p ← 0$", step == Step::Greedy)];
    if recording.goes_down() {
        lines.push(outside("$M₂ ←$ its dual; $Y ← V ∖ X₂$", step == Step::Dual));
        lines.push(outside("*while* $|X₁ ∩ Y| < r₁ − k$", false));
    } else if recording.constraint.relation == Relation::AtMost {
        lines.push(outside("*while* $|X₁ ∩ X₂| > k$", false));
    } else {
        lines.push(outside("*while* $|X₁ ∩ X₂| < k$", false));
    }
    lines.extend(loop_lines(step));
    let ending = if recording.run.is_optimal() {
        "*return* $X₁, X₂$ and the proof $p$"
    } else {
        "no path: *return* “infeasible”"
    };
    lines.push(outside(ending, step == Step::Proof));
    ("Appendix A", lines)
}
