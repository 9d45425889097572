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
use super::tractability::{Plan, plan};
use crate::algorithm::augment::Search;
use crate::algorithm::digraph::ExchangeArc;
use crate::algorithm::flow::Push;
use crate::error::Error;
use crate::number::Scale;

/// The algorithm to solve with. Section numbers are Iwamasa and Takazawa's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The best polynomial method for the instance.
    #[default]
    Auto,
    /// Shortest augmenting paths (Appendix A; on vectors, §5).
    Augment,
    /// Lendl, Peis and Timmermans' primal-dual algorithm (Appendix C), for any problem on sets.
    PrimalDual,
    /// Végh's method (Appendix B), for "exactly k" on two functions.
    Vegh,
    /// Tries every choice of bases, in a small instance of any problem.
    Exhaustive,
}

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
    keeps_rounds: bool,
    log: Log,
}

/// The log has the rounds only if `keeps_rounds`.
pub fn solve(document: &Document, method: Method, keeps_rounds: bool) -> Result<(Outcome, Log), Error> {
    let model = &Model::new(document)?;
    let log =
        Log { scale: model.scale, search: search_of(method), runs: Vec::new(), walk: None, pushes: None };
    let mut solver = Solver { document, model, keeps_rounds, log };
    let outcome = match method {
        Method::Exhaustive => solver.exhaustive()?,
        _ => solver.polynomial(plan(model, document)?, method)?,
    };
    Ok((outcome, solver.log))
}

/// The optimum of "exactly k" for each feasible k, whatever problem the document states.
pub fn curve(document: &Document, method: Method) -> Result<(Scale, Vec<CurvePoint>), Error> {
    if document.functions.len() < 2 {
        return Err(Error::at("functions", "a curve needs two or more functions"));
    }
    let document = Document { problem: Problem::overlap(Relation::Exactly, 1), ..document.clone() };
    let model = Model::new(&document)?;
    let points = match method {
        Method::Exhaustive => exhaustive::curve(&model)?,
        Method::Vegh => return Err(Error::new("Végh's method finds one k at a time, so it gives no curve")),
        _ => plan(&model, &document).map(|_| cost_curve(&model.pair(), search_of(method)))?,
    };
    Ok((model.scale, points))
}

fn search_of(method: Method) -> Search {
    match method {
        Method::Augment => Search::Shortest,
        Method::PrimalDual => Search::PrimalDual,
        _ => Search::ShortArcsFirst,
    }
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
        Run::new(reduction, self.log.search, self.keeps_rounds)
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
