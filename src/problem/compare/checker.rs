//! What makes a state right: its sets are bases, no pair that has come as far is cheaper, and its potentials
//! meet Lemma 6.

use super::given::{GivenRun, GivenState};
use super::lengths::Lengths;
use super::slips::{Slip, Symptoms};
use crate::algorithm::digraph::{Arc, ExchangeArc, Node};
use crate::error::Error;
use crate::instance::{Constraint, Document};
use crate::number::Cost;
use crate::phrase::{counted, printable, subscripted};
use crate::problem::model::Model;
use crate::problem::reduction::Reduction;
use crate::problem::review::{Flaw, review_own_overlap};
use crate::problem::run::Run;
use crate::problem::settings::Settings;
use crate::subset::{Bases, Element, overlap};
use crate::valuation::{Direction, Pair};

#[derive(Clone, Debug)]
pub struct Fault {
    pub round: usize,
    pub reason: String,
    pub slip: Option<Slip>,
    /// The elements that `reason` is about.
    pub marked: Vec<Element>,
}

/// Why a state is wrong.
struct Objection {
    reason: String,
    marked: Vec<Element>,
}

pub struct Compared {
    /// The first fault or, if there is none, a sentence on where the run ends.
    pub verdict: Result<String, Fault>,
    pub constraint: Constraint,
    pub direction: Direction,
    /// The states before the first wrong one.
    pub right: Vec<GivenState>,
    pub wrong: Option<GivenState>,
}

impl Fault {
    pub fn reason_with_advice(&self) -> String {
        self.slip.map_or_else(|| self.reason.clone(), |slip| format!("{}. {}", self.reason, slip.advice()))
    }

    /// Such as "Wrong after round 2".
    pub fn heading(&self) -> String {
        match self.round {
            0 => "Wrong at the start".to_owned(),
            round => format!("Wrong after round {round}"),
        }
    }
}

struct Checker<'a> {
    document: &'a Document,
    model: &'a Model,
    settings: &'a Settings,
    direction: Direction,
    /// The pair on which the overlap rises.
    pair: Pair,
    /// Our own rounds, as far as the overlap can go.
    whole: Run,
}

/// `read` is asked for the run once the problem is known to have one.
pub fn compare(
    document: &Document,
    settings: &Settings,
    read: impl FnOnce() -> Result<GivenRun, Error>,
) -> Result<Compared, Error> {
    let model = Model::new(document)?;
    let constraint = model.compared_constraint().ok_or_else(|| {
        Error::new(
            "a run can be compared only for two functions on sets with a bound on their overlap, and no \
             weights on it",
        )
    })?;
    let GivenRun { direction, mut states } = read()?;
    let direction = direction.unwrap_or(constraint.direction(overlap(&states[0].bases)));
    let original = model.pair();
    let end = if direction == Direction::Up { model.ground_size + 1 } else { 0 };
    let reduction = Reduction::towards(&original, &original.cheapest_bases(), direction, end);
    let whole = Run::new(reduction, &Settings { progress: settings.progress.clone(), ..Settings::default() });
    let checker =
        Checker { document, model: &model, settings, direction, pair: direction.pair(&original), whole };

    for (index, state) in states.iter().enumerate() {
        settings.report(index as u64, states.len() as u64);
        let symptoms = states[..index].split_last().map(|(before, earlier)| Symptoms {
            pair: &checker.pair,
            direction,
            scale: model.scale,
            whole: &checker.whole,
            earlier,
            before,
            wrong: state,
        });
        let mut objection = checker.fault(state)?;
        if objection.is_none() && symptoms.as_ref().and_then(Symptoms::went_on_in_vain) == Some(true) {
            let reason = "no arc leaves what s reaches, so k is out of reach, but the run goes on".to_owned();
            objection = Some(Objection { reason, marked: Vec::new() });
        }
        if let Some(Objection { reason, marked }) = objection {
            let slip = symptoms.and_then(|symptoms| symptoms.slip());
            let verdict = Err(Fault { round: state.round, reason, slip, marked });
            let wrong = states.drain(index..).next();
            return Ok(Compared { verdict, constraint, direction, right: states, wrong });
        }
    }
    let verdict = Ok(checker.ending(constraint, &states));
    Ok(Compared { verdict, constraint, direction, right: states, wrong: None })
}

/// A double without the noise in its last digits.
pub fn shown(number: f64) -> String {
    let rounded: f64 = format!("{number:.11e}").parse().unwrap_or(number);
    (rounded + 0.0).to_string()
}

impl Checker<'_> {
    fn fault(&self, state: &GivenState) -> Result<Option<Objection>, Error> {
        for (side, (function, base)) in self.model.sets().iter().zip(&state.bases).enumerate() {
            if let Some(flaw) = Flaw::of(function, base) {
                let reason =
                    format!("{} is no base: {}", subscripted('X', side), flaw.describe(self.document));
                return Ok(Some(Objection { reason, marked: flaw.elements().to_vec() }));
            }
        }
        let bases = self.direction.bases(&state.bases);
        let cost: Cost = self.pair.costs(&bases).iter().sum();
        if self.whole.optimum_with(overlap(&bases)) != Some(cost) {
            let review = review_own_overlap(self.document, &state.bases, self.direction, self.settings)?;
            return Ok(Some(Objection { reason: review.text, marked: review.marked }));
        }
        let Some(first) = &state.potential else { return Ok(None) };
        let potentials = [first.as_slice(), state.second_potential.as_ref().unwrap_or(first)];
        Ok(self.breach(&bases, potentials).map(|Objection { reason, marked }| Objection {
            reason: format!("the potentials break Lemma 6: {reason}"),
            marked,
        }))
    }

    fn name(&self, element: Element) -> String {
        printable(&self.document.elements[element])
    }

    fn breach(&self, bases: &Bases, potentials: [&[f64]; 2]) -> Option<Objection> {
        let lengths = Lengths::new(&self.pair, self.model.scale, bases, potentials);
        let [first, second] = potentials;
        if let Some(element) = (0..first.len()).find(|&e| (first[e] - second[e]).abs() > lengths.tolerance) {
            let [first, second] = potentials.map(|potential| shown(potential[element]));
            let reason = format!(
                "p₁ and p₂ must be equal, but on {} they are {first} and {second}",
                self.name(element)
            );
            return Some(Objection { reason, marked: vec![element] });
        }
        if let Some(arc) = lengths.negative_arc() {
            return Some(Objection {
                reason: self.describe(&lengths, &arc),
                marked: arc.elements().collect(),
            });
        }
        let least = first.iter().copied().fold(f64::INFINITY, f64::min);
        let greatest = first.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        for (side, extreme) in [least, greatest].into_iter().enumerate() {
            let mut unmatched = bases[side].difference(&bases[1 - side]);
            if let Some(element) =
                unmatched.find(|&element| (first[element] - extreme).abs() > lengths.tolerance)
            {
                let (role, which) = [("s leads to", "least"), ("t is entered from", "greatest")][side];
                let reason = format!(
                    "{role} {}, so its potential must be the {which}, {}, but it is {}",
                    self.name(element),
                    shown(extreme),
                    shown(first[element])
                );
                return Some(Objection { reason, marked: vec![element] });
            }
        }
        None
    }

    /// As p₁ = p₂, a negative arc is an exchange.
    fn describe(&self, lengths: &Lengths, arc: &Arc) -> String {
        let name = |node: Node| node.element().map(|element| self.name(element)).unwrap_or_default();
        let swap = ExchangeArc::between([arc.from, arc.to]).map(|swap| swap.on_true_bases(self.direction));
        let meaning = swap.map_or_else(String::new, |ExchangeArc { side, leaving, entering }| {
            format!(
                ", by which {} swaps {} for {},",
                subscripted('X', side),
                self.name(leaving),
                self.name(entering)
            )
        });
        let (from, to) = (name(arc.from), name(arc.to));
        format!(
            "the arc {from} → {to}{meaning} has the length {}, as the swap costs {}, p({from}) = {} and \
             p({to}) = {}",
            shown(lengths.of(arc)),
            shown(lengths.change(arc)),
            shown(lengths.potential(arc.from)),
            shown(lengths.potential(arc.to))
        )
    }

    fn ending(&self, constraint: Constraint, states: &[GivenState]) -> String {
        let last = &states[states.len() - 1].bases;
        let (shared, progress) = (overlap(last), overlap(&self.direction.bases(last)));
        let right = if states.len() == 1 {
            "the state is right".to_owned()
        } else {
            format!("all {} states are right", states.len())
        };
        let shares = format!(
            "{right}, and the run ends with {} shared",
            counted(shared, self.document.vocabulary().element)
        );
        if constraint.admits(shared) {
            shares
        } else if self.whole.optimum_with(progress + 1).is_none()
            && constraint.direction(shared) == self.direction
        {
            format!("{shares}, which is as near to {constraint} as any pair comes")
        } else {
            format!("{shares}, though the problem asks for {constraint}")
        }
    }
}
