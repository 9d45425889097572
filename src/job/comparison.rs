//! What the page shows of a user's own run.

use crate::algorithm::state::State;
use crate::error::Error;
use crate::format::{run_reader, text};
use crate::instance::{Document, Note, Phase, Step};
use crate::number::Scale;
use crate::problem::compare::{Compared, Fault, GivenState, compare, shown};
use crate::problem::model::Model;
use crate::problem::run::Run;
use crate::problem::settings::Settings;
use crate::subset::{Bases, Element, overlap};
use crate::trace::Followed;
use serde::{Deserialize, Serialize};

const MOST_POTENTIALS_LISTED: usize = 12;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Comparison {
    /// Such as "Wrong after round 2".
    pub heading: String,
    pub reason: String,
    pub followed: Followed,
    pub contrast: Option<Contrast>,
}

/// A wrong state beside a right one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Contrast {
    /// The step of the followed run that has the right state.
    pub step: Step,
    /// The user's state and the right one, each with its title as its text.
    pub pictures: [Note; 2],
    /// For some elements on which the potentials differ: the name, the user's potential and the right one.
    pub potentials: Vec<Vec<String>>,
}

impl Comparison {
    /// `run` is the bytes of a run's file.
    pub(super) fn new(document: &Document, run: &[u8], settings: &Settings) -> Result<Self, Error> {
        let read = || run_reader::read(&text::decode(run, &mut Vec::new())?, document);
        let (compared, model) = (compare(document, settings, read)?, Model::new(document)?);
        let followed = Followed::new(&model.pair(), &compared, settings);
        let (heading, reason) = match &compared.verdict {
            Ok(ending) => ("Accepted".to_owned(), ending.clone()),
            Err(fault) => (fault.heading(), document.with_labels(&fault.reason_with_advice())),
        };
        let contrast = compared.verdict.as_ref().err().zip(compared.wrong.as_ref()).map(|(fault, wrong)| {
            let run = followed.run(&model.pair(), compared.constraint);
            let (step, rounds) = place_of_fault(&compared, &run);
            let right = run.state_after(rounds);
            let bases = run.reduction.direction().bases(&right.bases);
            let potentials = differing_potentials(document, model.scale, wrong, &right);
            Contrast { step, pictures: pictures(fault, &wrong.bases, &bases), potentials }
        });
        Ok(Self { heading, reason, followed, contrast })
    }
}

/// The step of `run` that the first wrong state should have reached, and how many rounds are done there.
fn place_of_fault(compared: &Compared, run: &Run) -> (Step, usize) {
    let progress = |state: &GivenState| {
        overlap(&run.reduction.direction().bases(&state.bases)).saturating_sub(overlap(&run.start.bases))
    };
    let rounds = match compared.right.last() {
        Some(last) => progress(last) + 1,
        None => compared.wrong.as_ref().map_or(0, |wrong| wrong.round),
    };
    match rounds {
        0 => (Step::Greedy, 0),
        _ if rounds > run.rounds.len() => (Step::Proof, run.rounds.len()),
        _ => (Step::Round(rounds - 1, Phase::Exchange), rounds),
    }
}

/// The user's picture marks what the fault is about, and the other marks where the two differ.
fn pictures(fault: &Fault, wrong: &Bases, right: &Bases) -> [Note; 2] {
    let differs = |&element: &Element| {
        (0..2).any(|side| wrong[side].contains(element) != right[side].contains(element))
    };
    let differences: Vec<Element> = (0..wrong[0].ground_size()).filter(differs).collect();
    let picture = |text: String, bases: &Bases, marks: [&[Element]; 2]| Note {
        text,
        sets: Some(bases.each_ref().map(|base| base.iter().collect())),
        mark: marks.into_iter().find(|mark| !mark.is_empty()).unwrap_or_default().to_vec(),
        ..Note::default()
    };
    let title = match fault.round {
        0 => "Your start".to_owned(),
        round => format!("Your state after round {round}"),
    };
    [
        picture(title, wrong, [&fault.marked, &differences]),
        picture("A right state".to_owned(), right, [&differences, &fault.marked]),
    ]
}

fn differing_potentials(
    document: &Document,
    scale: Scale,
    wrong: &GivenState,
    right: &State,
) -> Vec<Vec<String>> {
    let given = wrong.potential.as_deref().unwrap_or_default();
    let row = |(element, &potential): (Element, &f64)| {
        let [given, right] = [potential, scale.number(right.potentials[0][element]).to_f64()].map(shown);
        (given != right).then(|| vec![document.label(element), given, right])
    };
    given.iter().enumerate().filter_map(row).take(MOST_POTENTIALS_LISTED).collect()
}
