//! The run as it stands at one step. Every pane draws from a frame, so none can disagree.

use super::{Grain, Phase, Reach, Recording, Step};
use crate::algorithm::digraph::{Arc, ArcId, Digraph, ExchangeArc, Node};
use crate::algorithm::dijkstra::Dijkstra;
use crate::algorithm::round::Augmentation;
use crate::algorithm::state::State;
use crate::number::Cost;
use crate::problem::curve::CurvePoint;
use crate::subset::{Bases, Element, Subset};
use crate::valuation::Direction;
use std::rc::Rc;

/// Of too many arcs, a round shows those that could become tight within so many rounds.
const ROUNDS_AHEAD: usize = 32;

/// A round's search, derived again by the solver's own code and shared by the round's frames.
pub struct RoundView {
    pub index: usize,
    pub start: State,
    pub digraph: Digraph,
    pub distances: Dijkstra,
    /// The arcs of the round's path, in order; empty if it has none.
    pub path: Vec<ArcId>,
    /// p₁ and p₂ after the round.
    pub raised: [Vec<Cost>; 2],
}

impl RoundView {
    fn new(recording: &Recording, index: usize) -> Self {
        let start = recording.run.state_after(index);
        let (run, assignment) = (&recording.run, &recording.run.reduction.assignment);
        let short = (!recording.has_few_arcs).then(|| {
            let longest = run.rounds.iter().skip(index).take(ROUNDS_AHEAD).map(|round| round.length).sum();
            Digraph::near(longest, assignment, &start)
        });
        let digraph = short.flatten().unwrap_or_else(|| Digraph::new(assignment, &start));
        let distances = Dijkstra::complete(&digraph);
        let found = recording.run.rounds.get(index);
        let path =
            found.iter().flat_map(|found| found.arcs()).filter_map(|ends| digraph.find(ends)).collect();
        let raised = recording.run.state_after(index + usize::from(found.is_some())).potentials;
        Self { index, start, digraph, distances, path, raised }
    }

    /// How much the round raises the potential of `node`.
    pub fn rise(&self, node: Node) -> Cost {
        let Node::Copy { side, element } = node else { return 0 };
        self.raised[side][element] - self.start.potentials[side][element]
    }

    /// `arc`'s length under the raised potential.
    pub fn new_length(&self, arc: &Arc) -> Cost {
        if arc.elements().count() == 2 { arc.length + self.rise(arc.from) - self.rise(arc.to) } else { 0 }
    }
}

/// Dijkstra's algorithm, paused just after it settled `node`.
pub struct Pause {
    pub search: Dijkstra,
    pub node: Node,
}

pub struct Frame {
    pub recording: Rc<Recording>,
    pub step: Step,
    /// X₁ and the true X₂.
    pub bases: Bases,
    /// p₁, and p₂ which differs only where edges have weights.
    pub potential: Vec<Cost>,
    pub second_potential: Vec<Cost>,
    lambda: Cost,
    pub matching: Vec<[Element; 2]>,
    /// The rounds whose exchange is done.
    pub rounds_done: usize,
    pub round: Option<Rc<RoundView>>,
    pub pause: Option<Pause>,
    pub reach: Option<Reach>,
    pub is_primal_dual: bool,
}

impl Frame {
    pub fn first(recording: Rc<Recording>) -> Self {
        let first = recording.phases().next().unwrap_or_default();
        Self::new(recording, first, None)
    }

    /// Another frame of the same run. `step` must be one of its steps.
    pub fn at(&self, step: Step) -> Self {
        Self::new(self.recording.clone(), step, self.round.clone())
    }

    /// The frame of another run that is most like this one: the same step, or the last before it.
    pub fn carried_to(&self, recording: Rc<Recording>) -> Self {
        let step = recording.phase_near(self.step);
        Self::new(recording, step, None)
    }

    /// The frame of this run at `step` or, if it has no such step, the last before it.
    pub fn near(&self, step: Step) -> Self {
        let frame = self.at(self.recording.phase_near(step));
        match (step, &frame.round) {
            (Step::Round(index, Phase::Settled(count)), Some(round))
                if index == round.index && count <= round.distances.settled_count() =>
            {
                frame.at(step)
            }
            (Step::Round(index, Phase::Reach(count)), Some(round))
                if index == round.index && count <= round.reaches().len() =>
            {
                frame.at(step)
            }
            _ => frame,
        }
    }

    fn new(recording: Rc<Recording>, step: Step, known: Option<Rc<RoundView>>) -> Self {
        let run = &recording.run;
        let (rounds_done, round) = match step {
            Step::Proof | Step::Answer => (run.rounds.len(), None),
            Step::Round(index, phase) if recording.has_engine() => {
                let round = known.filter(|round| round.index == index);
                let round = round.unwrap_or_else(|| Rc::new(RoundView::new(&recording, index)));
                (index + usize::from(phase == Phase::Exchange), Some(round))
            }
            _ => (0, None),
        };
        // A run that goes on while that pays raises its potentials once more at its end.
        let state = if step >= Step::Proof && run.is_optimal() {
            run.ending.state.clone()
        } else {
            run.state_after(rounds_done)
        };
        let matching = state.matching().collect();
        let State { bases, potentials: [potential, second_potential], lambda, .. } = state;
        let mut frame = Self {
            bases: run.reduction.direction().bases(&bases),
            recording,
            step,
            potential,
            second_potential,
            lambda,
            matching,
            rounds_done,
            round: round.clone(),
            pause: None,
            reach: None,
            is_primal_dual: false,
        };
        match (frame.phase(), round) {
            (Some(Phase::Potentials), Some(round)) => {
                [frame.potential, frame.second_potential] = round.raised.clone();
                frame.lambda += frame.recording.run.rounds[round.index].length;
            }
            (Some(Phase::Settled(count)), Some(round)) => {
                let mut search = Dijkstra::start(&round.digraph);
                let last = (0..count).filter_map(|_| search.settle_next(&round.digraph)).last();
                frame.pause = last.map(|node| Pause { search, node });
            }
            (Some(Phase::Reach(count)), Some(round)) => frame.reach = round.reaches().get(count - 1).copied(),
            _ => {}
        }
        frame
    }

    /// This step as the primal-dual algorithm sees it. Once R holds t it stays so until the path is known.
    pub fn as_primal_dual(&self) -> Self {
        let last = self
            .round
            .as_ref()
            .filter(|_| self.phase() == Some(Phase::Distances))
            .and_then(|round| round.reaches().pop());
        Self { is_primal_dual: true, reach: self.reach.or(last), ..self.at(self.step) }
    }

    /// Whether this is a step of Appendix A's algorithm.
    pub fn is_on_engine(&self) -> bool {
        self.recording.has_engine() && (Step::Greedy..=Step::Proof).contains(&self.step)
    }

    /// An arc's length at this step.
    pub fn length(&self, round: &RoundView, arc: &Arc) -> Cost {
        match self.reach.filter(|_| self.is_primal_dual) {
            Some(reach) => reach.length(round, arc),
            None if self.has_reached(Phase::Potentials)
                || (self.is_primal_dual && self.has_reached(Phase::Path)) =>
            {
                round.new_length(arc)
            }
            None => arc.length,
        }
    }

    pub fn next_step(&self, grain: Grain) -> Option<Step> {
        self.steps(grain).into_iter().find(|&step| step > self.step)
    }

    pub fn previous_step(&self, grain: Grain) -> Option<Step> {
        self.steps(grain).into_iter().rfind(|&step| step < self.step)
    }

    fn steps(&self, grain: Grain) -> Vec<Step> {
        self.recording.steps(grain, self.round.as_deref())
    }

    pub fn phase(&self) -> Option<Phase> {
        if let Step::Round(_, phase) = self.step { Some(phase) } else { None }
    }

    /// Whether this frame is in a round, at `phase` or later.
    pub fn has_reached(&self, phase: Phase) -> bool {
        self.phase() >= Some(phase)
    }

    /// Down from the step at which the dual takes M₂'s place.
    pub fn direction(&self) -> Direction {
        if self.recording.goes_down() && self.step >= Step::Dual { Direction::Down } else { Direction::Up }
    }

    /// The overlap and cost of the bases shown.
    pub fn point(&self) -> CurvePoint {
        self.recording.run.point_after(self.rounds_done)
    }

    /// λ = max p₂ − min p₁.
    pub fn lambda(&self) -> Cost {
        self.lambda
    }

    /// The labels known at this step.
    pub fn distances(&self) -> Option<&Dijkstra> {
        let complete =
            self.round.as_ref().filter(|_| self.has_reached(Phase::Reach(0)) && !self.is_primal_dual);
        self.pause.as_ref().map(|pause| &pause.search).or(complete.map(|round| &round.distances))
    }

    /// The round's augmentation, once its path is known.
    pub fn augmentation(&self) -> Option<&Augmentation> {
        let round = self.round.as_ref().filter(|_| self.has_reached(Phase::Path))?;
        self.recording.run.rounds.get(round.index)
    }

    /// What the path, once known, does to X₁ and the true X₂.
    pub fn swaps(&self) -> Vec<ExchangeArc> {
        let arcs = self.augmentation().into_iter().flat_map(Augmentation::swaps);
        arcs.map(|arc| self.recording.true_exchange(arc)).collect()
    }

    /// The set S, at the end of an infeasible run.
    pub fn witness(&self) -> Option<&Subset> {
        self.recording
            .run
            .ending
            .witness
            .as_ref()
            .map(|[first, _]| first)
            .filter(|_| self.step == Step::Proof)
    }

    /// The witness, if it is worth drawing: if it is not all of V.
    pub fn marked(&self) -> Option<&Subset> {
        self.witness().filter(|witness| witness.count() < witness.ground_size())
    }

    /// A vertex's distance as far as this step knows it, and whether that is final.
    pub fn distance_text(&self, node: Node) -> Option<(String, bool)> {
        let (search, scale) = (self.distances()?, self.recording.model.scale);
        let left_out = self.round.as_ref()?.digraph.shortest_left_out.filter(|_| self.pause.is_none());
        Some(match (search.distance(node), left_out) {
            (distance, Some(left_out)) if distance.is_none_or(|distance| distance > left_out) => {
                (format!("≥{}", scale.show(left_out)), false)
            }
            (Some(distance), _) => (scale.show(distance), search.is_settled(node)),
            (None, _) => ("∞".to_owned(), false),
        })
    }

    /// −1 if the base of `side` is cheapest for w − p, and +1 if for w + p.
    /// The dual's base minimises its function + p exactly when X₂ minimises w₂ − p.
    pub fn potential_sign(&self, side: usize) -> Cost {
        if side == 1 && self.direction() == Direction::Up { 1 } else { -1 }
    }

    /// `w₁ − p`, `w₂ + p` or `w₂ − p`.
    pub fn shifted_weights_name(&self, side: usize) -> String {
        format!("{} {} p", ["w₁", "w₂"][side], if self.potential_sign(side) < 0 { '−' } else { '+' })
    }

    /// For an exchange arc of this round, the fundamental cycle that makes it legal.
    pub fn fundamental_cycle(&self, arc: ArcId) -> Option<(usize, Vec<Element>)> {
        let arc = self.round.as_ref()?.digraph.get(arc)?;
        let own = self.recording.true_exchange(arc.exchange().filter(|_| self.recording.study.is_none())?);
        let base =
            &self.recording.run.reduction.direction().bases(&self.round.as_ref()?.start.bases)[own.side];
        let (function, mut cycle) =
            (self.recording.model.pair.0[own.side].as_weighted()?, vec![own.entering]);
        function.matroid.exchanges(base, &[own.entering], &mut |leaving, _| cycle.push(leaving));
        Some((own.side, cycle))
    }
}
