//! An instance as the algorithms see it: checked, and with whole-number values.

mod compiler;
mod functions;
mod goal;
mod matroids;
mod valuations;

pub use goal::{Goal, Uncertainty};

use super::document::Document;
use crate::error::Error;
use crate::number::{Cost, Scale};
use crate::valuation::{Pair, ValuatedMatroid, VectorFunction};
use compiler::{Compiler, too_long};
use std::rc::Rc;

/// The largest rank, bound, count or k.
pub const LARGEST_COUNT: u64 = 1_000_000_000_000_000;

pub struct Model {
    pub scale: Scale,
    pub ground_size: usize,
    pub functions: Functions,
    pub goal: Goal,
}

pub enum Functions {
    Sets(Vec<Rc<dyn ValuatedMatroid>>),
    /// As soon as one is on vectors, all are taken so.
    Vectors(Vec<VectorFunction>),
}

impl Model {
    /// Fails at the first fault, with its path in the file as the place. It takes tables on trust.
    pub fn new(document: &Document) -> Result<Self, Error> {
        Self::refining(Scale::WHOLE, document)
    }

    /// As [`Self::new`], in a unit that also divides `scale`'s.
    pub fn refining(scale: Scale, document: &Document) -> Result<Self, Error> {
        Self::build(Compiler::new(document, scale, false)?)
    }

    /// Makes every check, that of the exchange axiom too, which is too slow to repeat at each use.
    pub fn check(document: &Document) -> Result<(), Error> {
        Self::build(Compiler::new(document, Scale::WHOLE, true)?).map(drop)
    }

    fn build(mut compiler: Compiler<'_>) -> Result<Self, Error> {
        let (goal, functions) = compiler.problem()?;
        let model = Self { scale: compiler.scale, ground_size: compiler.size(), functions, goal };
        // A flow's potentials can drift further than the costs differ.
        if matches!(model.functions, Functions::Vectors(_))
            && compiler.magnitude > model.largest_potential() / 4
        {
            return Err(too_long("functions"));
        }
        Ok(model)
    }

    /// Up to this size of potential, no distance or bound can overflow.
    pub fn largest_potential(&self) -> Cost {
        headroom(match &self.functions {
            Functions::Sets(functions) => (functions.len() * self.ground_size) as Cost,
            Functions::Vectors(functions) => {
                functions.iter().map(|function| Cost::from(function.rank()) + self.ground_size as Cost).sum()
            }
        })
    }

    pub fn function_count(&self) -> usize {
        match &self.functions {
            Functions::Sets(functions) => functions.len(),
            Functions::Vectors(functions) => functions.len(),
        }
    }

    /// The functions; none if they are on vectors.
    pub fn sets(&self) -> &[Rc<dyn ValuatedMatroid>] {
        if let Functions::Sets(functions) = &self.functions { functions } else { &[] }
    }

    /// # Panics
    /// Unless there are two functions on sets.
    pub fn pair(&self) -> Pair {
        Pair([0, 1].map(|side| self.sets()[side].clone()))
    }

    /// A problem whose plan is `Flow`, as (M≥k(w)): its functions, its overlap weights and its k.
    pub fn flow_problem(&self) -> ([VectorFunction; 2], Vec<Cost>, u64) {
        let functions: [VectorFunction; 2] = self.vectors().try_into().ok().expect("there are two functions");
        let (k, weights) = match &self.goal {
            Goal::Overlap { k, weights, .. } => (*k, weights.clone()),
            _ => (functions[0].rank().max(functions[1].rank()), None),
        };
        (functions, weights.unwrap_or_else(|| vec![0; self.ground_size]), k)
    }

    /// Every function, taken as one on vectors.
    pub fn vectors(&self) -> Vec<VectorFunction> {
        match &self.functions {
            Functions::Sets(functions) => {
                functions.iter().map(|of| VectorFunction::SumOfBases { of: of.clone(), count: 1 }).collect()
            }
            Functions::Vectors(functions) => functions.clone(),
        }
    }
}

/// The largest number of which a few sums of `terms` terms still fit.
fn headroom(terms: Cost) -> Cost {
    Cost::MAX / 8 / (terms + 1)
}
