//! Any instance, solved as the paper solves it and kept for replay: its problem, its reduction, the algorithm
//! on that, and the answer.

mod answer;
mod conditions;
mod engine;
mod explain;
mod problem;
mod pseudocode;

pub(super) use conditions::checks;
pub(super) use explain::{explain, in_own_names};
pub use problem::headline;
pub(super) use pseudocode::pseudocode;

use super::{Frame, Phase, Recording, Step};
use crate::algorithm::digraph::ExchangeArc;
use crate::algorithm::flow::{Place, Push};
use crate::error::Error;
use crate::number::{Number, Scale};
use crate::problem::Constraint;
use crate::problem::adversary::worst_costs;
use crate::problem::curve::{CurvePoint, cost_curve};
use crate::problem::document::Document;
use crate::problem::drawing::{Drawing, DrawnModel};
use crate::problem::model::{Goal, Model};
use crate::problem::outcome::Outcome;
use crate::problem::reduction::Reduction;
use crate::problem::run::Run;
use crate::problem::scenario::Scenario;
use crate::problem::settings::{Method, Settings};
use crate::problem::solve::exhaustive::Listing;
use crate::problem::solve::{Log, LoggedRun, solve};
use crate::problem::tractability::{Plan, classify};
use crate::subset::{Counts, Element, Subset};
use std::rc::Rc;

/// The page solves these at once, and draws a column for each element.
const MOST_ELEMENTS: usize = 60;
const MOST_FUNCTIONS: usize = 6;
const MOST_CHOICES: u64 = 300_000;
/// With more elements, a search is not even offered.
const MOST_ELEMENTS_SEARCHED: usize = 16;

pub enum Course {
    /// The instance is not what it claims to be.
    Faulty(Error),
    /// It has no polynomial algorithm, for this reason, and has not been searched.
    Refused(String),
    /// So many choices were tried.
    Searched {
        reason: Option<String>,
        choices: u64,
    },
    /// The recording's run solves it.
    Engine {
        scenario: Option<Scenario>,
    },
    Flow(Vec<Push>),
    /// Végh's method: the bases for "at most" and for "at least", if it got to them, and the walk between them.
    Walk {
        halves: Vec<Option<Vec<Subset>>>,
        swaps: Vec<ExchangeArc>,
    },
}

pub struct Study {
    pub document: Document,
    /// `None` if it is faulty.
    pub model: Option<Model>,
    pub course: Course,
    pub outcome: Option<Outcome>,
    /// For two functions on sets, where a bound or a penalty is on their overlap alone.
    pub curve: Option<Vec<CurvePoint>>,
    /// For min-max-min, each element's cost in the worst case, and each plan's.
    pub worst_case: Option<(Vec<Number>, [Number; 2])>,
}

pub fn check_size(document: &Document) -> Result<(), Error> {
    if document.elements.len() > MOST_ELEMENTS || document.functions.len() > MOST_FUNCTIONS {
        return Err(Error::new(format!(
            "beyond two spanning trees by augmenting paths, pictures show up to {MOST_ELEMENTS} elements and {MOST_FUNCTIONS} functions; `matroscope solve` takes more"
        )));
    }
    Ok(())
}

impl Recording {
    /// A faulty instance is recorded too, as one step that says what is wrong.
    pub fn of_study(drawing: &Drawing) -> Result<Self, Error> {
        let document = Document::from(drawing.clone());
        check_size(&document)?;
        let (study, main) = Study::solved(&document, drawing.method)
            .unwrap_or_else(|fault| (Study::new(&document, None, Course::Faulty(fault)), None));
        let (scale, run) = match main {
            Some(LoggedRun { scale, run, .. }) => (scale, run),
            None => {
                let nothing = Reduction::sharing(&Drawing::default().model()?.pair, Constraint::NONE, None);
                (study.scale(), Run::new(nothing, &Settings::default()))
            }
        };
        let constraint = match study.model.as_ref().map(|model| &model.goal) {
            Some(&Goal::Overlap { relation, k, .. }) => {
                Constraint { relation, k: k.try_into().unwrap_or(usize::MAX) }
            }
            _ => Constraint::NONE,
        };
        let pair = run.reduction.direction().pair(&run.reduction.assignment.pair);
        let model = Rc::new(DrawnModel { scale, pair, weights: Default::default() });
        Ok(Self { model, constraint, run, has_few_arcs: true, study: Some(Rc::new(study)) })
    }
}

impl Study {
    fn new(document: &Document, model: Option<Model>, course: Course) -> Self {
        Self { document: document.clone(), model, course, outcome: None, curve: None, worst_case: None }
    }

    /// Also returns the run that is to be stepped through.
    fn solved(document: &Document, method: Method) -> Result<(Self, Option<LoggedRun>), Error> {
        Model::check(document)?;
        let model = Model::new(document)?;
        let plan = classify(&model, document);
        let choices = match (&plan, method) {
            (_, Method::Exhaustive) => Listing::new(&model)?.choice_count(),
            (Err(reason), _) => {
                return Ok((Self::new(document, Some(model), Course::Refused(reason.clone())), None));
            }
            _ => 0,
        };
        if choices > MOST_CHOICES {
            return Err(Error::new(format!(
                "there are {choices} choices, and the page searches {MOST_CHOICES}; the command line takes more"
            )));
        }
        let method = if method == Method::Auto { Method::Augment } else { method };
        let settings = Settings { method, keeps_rounds: true, keeps_flows: true, ..Settings::default() };
        let (outcome, Log { mut runs, walk, pushes, scenario, .. }) = solve(document, &settings)?;
        let course = match (walk, pushes) {
            _ if method == Method::Exhaustive => Course::Searched { reason: plan.clone().err(), choices },
            (Some(swaps), _) => {
                let halves = runs.drain(..).map(|logged| logged.run.is_optimal().then(|| logged.run.bases()));
                Course::Walk { halves: halves.collect(), swaps }
            }
            (_, Some(pushes)) => Course::Flow(pushes),
            _ => Course::Engine { scenario },
        };
        let has_curve = matches!(plan, Ok(Plan::Penalty))
            || (plan == Ok(Plan::Direct) && matches!(model.goal, Goal::Overlap { weights: None, .. }));
        let curve = has_curve.then(|| cost_curve(&model.pair(), &Settings::default()));
        let mut study = Self { outcome: Some(outcome), curve, ..Self::new(document, Some(model), course) };
        if let (Some(Model { scale, goal: Goal::MinMaxMin(uncertainty), .. }), [first, second]) =
            (&study.model, &study.answer()[..])
        {
            study.worst_case = worst_costs(*scale, uncertainty, [first, second]);
        }
        Ok((study, runs.pop()))
    }

    pub fn scale(&self) -> Scale {
        self.model.as_ref().map_or(Scale::WHOLE, |model| model.scale)
    }

    pub fn can_be_searched(&self) -> bool {
        matches!(self.course, Course::Refused(_)) && self.document.elements.len() <= MOST_ELEMENTS_SEARCHED
    }

    /// As `solve --json` writes it.
    pub fn result_json(&self) -> Option<String> {
        serde_json::to_string(self.outcome.as_ref()?).ok()
    }

    /// The optimal bases, if there are any.
    pub fn answer(&self) -> Vec<Counts> {
        let bases = self.outcome.iter().flat_map(|outcome| &outcome.bases);
        bases.map(|base| base.counts(&self.document.elements)).collect()
    }

    /// The number of rounds, unless they are the engine's.
    pub(super) fn round_count(&self) -> Option<usize> {
        match &self.course {
            Course::Engine { .. } => None,
            Course::Flow(pushes) => Some(pushes.len()),
            Course::Walk { swaps, .. } => Some(swaps.len()),
            _ => Some(0),
        }
    }

    /// `engine` are the steps of the recording's run.
    pub(super) fn steps(&self, engine: impl Iterator<Item = Step>) -> Vec<Step> {
        let rounds = |phases: &'static [Phase]| {
            (0..self.round_count().unwrap_or(0))
                .flat_map(move |round| phases.iter().map(move |&phase| Step::Round(round, phase)))
        };
        let mut steps = vec![Step::Problem, Step::Reduction(0)];
        match &self.course {
            Course::Faulty(_) => return vec![Step::Problem],
            Course::Refused(_) => return steps,
            Course::Searched { .. } => {}
            // A penalty that allows no overlap leaves nothing to run.
            Course::Engine { .. }
                if self.curve.is_some()
                    && self.document.problem.k().is_none()
                    && self.answer().is_empty() => {}
            Course::Engine { .. } => steps.extend(engine),
            Course::Flow(_) => steps.extend(rounds(&[Phase::Path, Phase::Exchange]).chain([Step::Proof])),
            Course::Walk { halves, .. } => {
                steps.extend((1..halves.len()).map(Step::Reduction).chain(rounds(&[Phase::Exchange])))
            }
        }
        steps.push(Step::Answer);
        steps
    }

    /// The original problem's bases as they stand at `frame`; none before there are any.
    pub fn choice(&self, frame: &Frame) -> Vec<Counts> {
        let counts = |bases: &[Subset]| bases.iter().map(Subset::counts).collect();
        match (&self.course, frame.step) {
            (Course::Walk { halves, .. }, Step::Reduction(half)) => {
                counts(halves[half].as_deref().unwrap_or_default())
            }
            (_, Step::Problem | Step::Reduction(_)) => Vec::new(),
            (Course::Engine { .. }, step) if step != Step::Answer => {
                let reduction = &frame.recording.run.reduction;
                counts(&reduction.original_bases(&reduction.direction().bases(&frame.bases)))
            }
            (Course::Walk { halves, swaps }, Step::Round(round, _)) => {
                let mut bases = halves[0].clone().unwrap_or_default();
                swaps[..=round]
                    .iter()
                    .for_each(|swap| bases[swap.side].exchange(swap.leaving, swap.entering));
                counts(&bases)
            }
            (Course::Flow(pushes), Step::Round(round, phase)) => {
                pushes[round].shots[usize::from(phase == Phase::Exchange)].bases.to_vec()
            }
            _ => self.answer(),
        }
    }

    /// The original elements that the step is about, where that is not the engine's to say.
    pub fn featured(&self, step: Step) -> Vec<Element> {
        match (&self.course, step) {
            (Course::Walk { swaps, .. }, Step::Round(round, _)) => {
                vec![swaps[round].leaving, swaps[round].entering]
            }
            (Course::Flow(pushes), Step::Round(round, _)) => {
                let element = |place: &Place| {
                    if let Place::Copy { element, .. } = *place { Some(element) } else { None }
                };
                pushes[round].path.iter().filter_map(element).collect()
            }
            _ => Vec::new(),
        }
    }
}
