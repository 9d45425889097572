//! The run as it stands at one step. Every pane draws from a frame, so none can disagree.

use super::{Grain, Phase, Recording, Step};
use crate::algorithm::augment::State;
use crate::algorithm::digraph::{Arc, ArcId, Digraph, ExchangeArc, Node};
use crate::algorithm::dijkstra::Dijkstra;
use crate::algorithm::round::Augmentation;
use crate::certificate::extremes;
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
    /// The potential after the round.
    pub raised: Vec<Cost>,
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
        let [raised, _] = recording.run.state_after(index + usize::from(found.is_some())).potentials;
        Self { index, start, digraph, distances, path, raised }
    }

    /// How much the round raises the potential of `node`'s element.
    pub fn rise(&self, node: Node) -> Cost {
        node.element().map_or(0, |element| self.raised[element] - self.start.potentials[0][element])
    }

    /// `arc`'s length under the raised potential.
    pub fn new_length(&self, arc: &Arc) -> Cost {
        if arc.exchange().is_some() { arc.length + self.rise(arc.from) - self.rise(arc.to) } else { 0 }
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
    pub potential: Vec<Cost>,
    /// The rounds whose exchange is done.
    pub rounds_done: usize,
    pub round: Option<Rc<RoundView>>,
    pub pause: Option<Pause>,
}

impl Frame {
    pub fn first(recording: Rc<Recording>) -> Self {
        Self::new(recording, Step::Greedy, None)
    }

    /// Another frame of the same run. `step` must be one of its steps.
    pub fn at(&self, step: Step) -> Self {
        Self::new(self.recording.clone(), step, self.round.clone())
    }

    /// The frame of another run that is most like this one: the same step, or the last before it.
    pub fn carried_to(&self, recording: Rc<Recording>) -> Self {
        let step = recording.phases().take_while(|&step| step <= self.step).last();
        Self::new(recording, step.unwrap_or(Step::Greedy), None)
    }

    /// The frame of this run at `step` or, if it has no such step, the last before it.
    pub fn near(&self, step: Step) -> Self {
        let frame =
            self.at(self.recording.phases().take_while(|&own| own <= step).last().unwrap_or_default());
        match (step, &frame.round) {
            (Step::Round(index, Phase::Settled(count)), Some(round))
                if index == round.index && count <= round.distances.settled_count() =>
            {
                frame.at(step)
            }
            _ => frame,
        }
    }

    fn new(recording: Rc<Recording>, step: Step, known: Option<Rc<RoundView>>) -> Self {
        let (rounds_done, round) = match step {
            Step::Greedy | Step::Dual => (0, None),
            Step::Proof => (recording.run.rounds.len(), None),
            Step::Round(index, phase) => {
                let round = known.filter(|round| round.index == index);
                let round = round.unwrap_or_else(|| Rc::new(RoundView::new(&recording, index)));
                (index + usize::from(phase == Phase::Exchange), Some(round))
            }
        };
        let State { bases, potentials: [mut potential, _], .. } = recording.run.state_after(rounds_done);
        let mut pause = None;
        match (step, &round) {
            (Step::Round(_, Phase::Potentials), Some(round)) => potential.clone_from(&round.raised),
            (Step::Round(_, Phase::Settled(count)), Some(round)) => {
                let mut search = Dijkstra::start(&round.digraph);
                let last = (0..count).filter_map(|_| search.settle_next(&round.digraph)).last();
                pause = last.map(|node| Pause { search, node });
            }
            _ => {}
        }
        Self {
            bases: recording.run.reduction.direction().bases(&bases),
            recording,
            step,
            potential,
            rounds_done,
            round,
            pause,
        }
    }

    pub fn next_step(&self, grain: Grain) -> Option<Step> {
        self.steps(grain).into_iter().find(|&step| step > self.step)
    }

    pub fn previous_step(&self, grain: Grain) -> Option<Step> {
        self.steps(grain).into_iter().rfind(|&step| step < self.step)
    }

    fn steps(&self, grain: Grain) -> Vec<Step> {
        let searched = self.round.as_ref().map(|round| (round.index, round.distances.settled_count()));
        self.recording.steps(grain, searched)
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

    /// λ = max p − min p.
    pub fn lambda(&self) -> Cost {
        let [lowest, highest] = extremes(&self.potential);
        highest - lowest
    }

    /// The labels known at this step.
    pub fn distances(&self) -> Option<&Dijkstra> {
        let complete = self.round.as_ref().filter(|_| self.has_reached(Phase::Distances));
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
        let own = self.recording.true_exchange(arc.exchange()?);
        let base =
            &self.recording.run.reduction.direction().bases(&self.round.as_ref()?.start.bases)[own.side];
        let (function, mut cycle) =
            (self.recording.model.pair.0[own.side].as_weighted()?, vec![own.entering]);
        function.matroid.exchanges(base, &[own.entering], &mut |leaving, _| cycle.push(leaving));
        Some((own.side, cycle))
    }
}
