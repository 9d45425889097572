//! Solves an instance by the way that its problem and the chosen method call for.

pub mod exhaustive;
mod min_max_min;
mod penalty;
mod vectors;
mod vegh;

use super::Relation;
use super::curve::{CurvePoint, cost_curve};
use super::document::{Document, Problem};
use super::model::{Goal, Model};
use super::objective::Choice;
use super::outcome::{Outcome, Proof};
use super::reduction::{Reduction, Route};
use super::run::Run;
use super::scenario::Scenario;
use super::settings::{Method, Settings};
use super::tractability::{Plan, plan};
use crate::algorithm::augment::Search;
use crate::algorithm::digraph::ExchangeArc;
use crate::algorithm::flow::Push;
use crate::error::Error;
use crate::number::Scale;

/// What a solve did.
pub struct Log {
    /// The unit of `pushes`.
    pub scale: Scale,
    pub search: Search,
    /// In order. The last is the main one.
    pub runs: Vec<LoggedRun>,
    /// For Végh's method, the exchanges between minimisers.
    pub walk: Option<Vec<ExchangeArc>>,
    /// For a flow, its augmentations.
    pub pushes: Option<Vec<Push>>,
    /// For min-max-min, the one that the run is for.
    pub scenario: Option<Scenario>,
}

pub struct LoggedRun {
    /// What it solves, where that is not the whole problem.
    pub purpose: Option<String>,
    pub scale: Scale,
    pub run: Run,
}

struct Solver<'a> {
    document: &'a Document,
    model: &'a Model,
    settings: &'a Settings,
    log: Log,
}

pub fn solve(document: &Document, settings: &Settings) -> Result<(Outcome, Log), Error> {
    solve_model(document, &Model::new(document)?, settings)
}

/// The optimum of `model` by a polynomial method or, where there is none, by exhaustive search.
pub fn best_choice(document: &Document, model: &Model, settings: &Settings) -> Result<Outcome, Error> {
    let method = if plan(model, document).is_ok() { Method::Auto } else { Method::Exhaustive };
    Ok(solve_model(document, model, &Settings { method, ..settings.clone() })?.0)
}

fn solve_model(document: &Document, model: &Model, settings: &Settings) -> Result<(Outcome, Log), Error> {
    let log = Log {
        scale: model.scale,
        search: settings.search(),
        runs: Vec::new(),
        walk: None,
        pushes: None,
        scenario: None,
    };
    let mut solver = Solver { document, model, settings, log };
    let outcome = match settings.method {
        Method::Exhaustive => solver.exhaustive()?,
        method => solver.polynomial(plan(model, document)?, method)?,
    };
    Ok((outcome, solver.log))
}

/// The optimum of "exactly k" for each feasible k, whatever problem the document states.
pub fn curve(document: &Document, settings: &Settings) -> Result<(Scale, Vec<CurvePoint>), Error> {
    if document.functions.len() < 2 {
        return Err(Error::at("functions", "a curve needs two or more functions"));
    }
    let document = Document { problem: Problem::overlap(Relation::Exactly, 1), ..document.clone() };
    let model = Model::new(&document)?;
    let points = match settings.method {
        Method::Exhaustive => exhaustive::curve(&model)?,
        Method::Vegh => return Err(Error::new("Végh's method finds one k at a time, so it gives no curve")),
        _ => plan(&model, &document).map(|_| cost_curve(&model.pair(), settings))?,
    };
    Ok((model.scale, points))
}

impl Solver<'_> {
    fn polynomial(&mut self, plan: Plan, method: Method) -> Result<Outcome, Error> {
        match (plan, &self.model.goal) {
            (Plan::Direct, &Goal::Overlap { relation: Relation::Exactly, k, .. })
                if method == Method::Vegh =>
            {
                Ok(self.vegh(k))
            }
            _ if method == Method::Vegh => {
                Err(Error::new("Végh's method solves only \"exactly k\", for two functions on sets"))
            }
            (Plan::Flow, _) if method == Method::PrimalDual => {
                Err(Error::new("the primal-dual method solves problems on sets, not on vectors"))
            }
            (Plan::Flow, _) => self.flow(),
            (_, Goal::Penalty(values)) => Ok(self.penalty(values)),
            (_, Goal::MinMaxMin(uncertainty)) => Ok(self.min_max_min(uncertainty)),
            (Plan::Copies, _) => Ok(self.run(self.copies(self.model), None)),
            _ => Ok(self.run(Reduction::direct(self.model, None), None)),
        }
    }

    /// Only `auto` departs from the paper's reduction.
    fn copies(&self, model: &Model) -> Reduction {
        let quicker = (self.log.search == Search::ShortArcsFirst).then(|| Reduction::places(model)).flatten();
        quicker.unwrap_or_else(|| Reduction::copies(model))
    }

    fn start(&self, reduction: Reduction) -> Run {
        Run::new(reduction, self.settings)
    }

    /// Solves the whole problem by one run.
    fn run(&mut self, reduction: Reduction, purpose: Option<String>) -> Outcome {
        let run = self.start(reduction);
        let outcome = self.outcome_of(&run);
        self.log.runs.push(LoggedRun { purpose, scale: self.model.scale, run });
        outcome
    }

    fn outcome_of(&self, run: &Run) -> Outcome {
        let (reduction, state) = (&run.reduction, &run.ending.state);
        if let Some(witness) = &run.ending.witness {
            let nearest = match reduction.route {
                Route::Direct(direction) => {
                    Some(direction.overlap(state.matching().count(), state.bases[0].count()) as u64)
                }
                Route::Copies(_) => None,
            };
            return Outcome::infeasible(
                self.document,
                nearest,
                Proof::by_witness(reduction, &self.document.elements, witness),
            );
        }
        let mut choice = Choice::of_sets(self.model, &run.bases());
        if matches!(self.model.goal, Goal::Assignment { .. }) {
            choice.matching = state.matching().collect();
        }
        Outcome::optimal(
            self.document,
            self.model,
            &choice,
            Proof::by_potentials(reduction, self.model.scale, &state.potentials),
        )
    }
}
