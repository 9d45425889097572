//! Builds each kind of function.

use super::Functions;
use super::compiler::Compiler;
use crate::error::Error;
use crate::matroid::{ExchangeOracle, Graphic, Laminar, OracleMatroid, Transversal};
use crate::number::{Cost, Number};
use crate::problem::document::{Custom, Function, Kind};
use crate::valuation::{Dual, OracleValuation, Shifted, ValuatedMatroid, VectorFunction, Weighted};
use std::rc::Rc;

fn weighted(matroid: impl ExchangeOracle + 'static, weights: Vec<Cost>) -> Rc<dyn ValuatedMatroid> {
    Rc::new(Weighted::new(Box::new(matroid), weights))
}

fn shifted(function: Rc<dyn ValuatedMatroid>, weights: Vec<Cost>) -> Rc<dyn ValuatedMatroid> {
    if weights.iter().all(|&weight| weight == 0) { function } else { Rc::new(Shifted { function, weights }) }
}

impl<'a> Compiler<'a> {
    /// `surcharge` is added to the second function's weights.
    pub fn functions(&mut self, surcharge: Option<Vec<Cost>>) -> Result<Functions, Error> {
        let functions = &self.document.functions;
        let first = functions
            .first()
            .into_iter()
            .flat_map(|first| std::iter::successors(Some(first), |function| function.inner()));
        if first.into_iter().any(|function| matches!(function.kind, Kind::Same)) {
            return Err(Error::at(
                "functions[0]",
                "\"same\" repeats the first function, so it cannot be in the first",
            ));
        }
        let is_vector = functions.iter().any(|function| self.most_units(function).is_some());
        let (mut sets, mut vectors) = (Vec::new(), Vec::new());
        for (index, function) in functions.iter().enumerate() {
            let (path, times) = (format!("functions[{index}]"), self.most_units(function).unwrap_or(1));
            let mut weights = self.weights(function.weights.as_deref(), times, &format!("{path}.weights"))?;
            for (weight, &extra) in weights.iter_mut().zip(surcharge.iter().flatten()).filter(|_| index == 1)
            {
                *weight += self.charge(Some(extra), times.into(), "problem.upper")?;
            }
            if is_vector {
                vectors.push(self.on_vectors(self.kind(function), weights, &path)?);
            } else {
                sets.push(self.on_sets(self.kind(function), weights, 1, &path)?);
            }
        }
        Ok(if is_vector { Functions::Vectors(vectors) } else { Functions::Sets(sets) })
    }

    /// The kind, with `same` looked up.
    fn kind(&self, function: &'a Function) -> &'a Kind {
        if matches!(function.kind, Kind::Same) { &self.document.functions[0].kind } else { &function.kind }
    }

    /// For a function on vectors, the most that a base can hold of one element.
    fn most_units(&self, function: &'a Function) -> Option<u64> {
        match self.kind(function) {
            Kind::SumOfBases { count, .. } => Some(*count),
            Kind::LaminarConvex { upper: Some(upper), rank, .. } => {
                upper.iter().max().filter(|&&most| most > 1).map(|&most| most.min(*rank))
            }
            _ => None,
        }
    }

    /// Whether it is a matroid, perhaps with weights; and whether it has none below its top level.
    fn matroid_shape(&self, function: &'a Function) -> (bool, bool) {
        match self.kind(function) {
            Kind::Dual(of) => {
                let (is_matroid, is_bare) = self.matroid_shape(of);
                (is_matroid, is_bare && of.weights.is_none())
            }
            Kind::Table(_)
            | Kind::Matching(_)
            | Kind::LaminarConvex { .. }
            | Kind::SumOfBases { .. }
            | Kind::Custom(Custom::Valuation(_)) => (false, true),
            _ => (true, true),
        }
    }

    /// A matroid that is 0 on its bases. Its top-level weights are the caller's to handle.
    pub fn bare_matroid(
        &mut self,
        function: &'a Function,
        path: &str,
    ) -> Result<Rc<dyn ValuatedMatroid>, Error> {
        match self.matroid_shape(function) {
            (true, true) => self.on_sets(self.kind(function), vec![0; self.size()], 1, path),
            (true, false) => {
                Err(Error::at(path, "a matroid is needed here, with no weights inside its dual"))
            }
            (false, _) => Err(Error::at(path, NOT_A_MATROID)),
        }
    }

    /// The function inside a dual or a sum of `times` bases.
    fn inner(
        &mut self,
        function: &'a Function,
        times: u64,
        path: &str,
    ) -> Result<Rc<dyn ValuatedMatroid>, Error> {
        if self.most_units(function).is_some() {
            return Err(Error::at(path, "a function on sets is needed here, not one on vectors"));
        }
        let weights = self.weights(function.weights.as_deref(), times, &format!("{path}.weights"))?;
        self.on_sets(self.kind(function), weights, times, path)
    }

    fn on_sets(
        &mut self,
        kind: &'a Kind,
        weights: Vec<Cost>,
        times: u64,
        path: &str,
    ) -> Result<Rc<dyn ValuatedMatroid>, Error> {
        let (size, field) = (self.size(), |name: &str| format!("{path}.{name}"));
        Ok(match kind {
            Kind::Graphic(graph) => {
                self.check_length(graph.edges.len(), "edge", &field("edges"))?;
                weighted(Graphic::new(graph.vertices.len(), &graph.edges), weights)
            }
            &Kind::Uniform { rank } if rank > size as u64 => {
                return Err(Error::at(
                    field("rank"),
                    format!(
                        "the function has no base: its rank is {rank}, and there are only {size} elements"
                    ),
                ));
            }
            &Kind::Uniform { rank } => weighted(Laminar::uniform(size, rank), weights),
            Kind::Partition(blocks) => weighted(self.partition(blocks, &field("blocks"))?, weights),
            Kind::Laminar(sets) => weighted(self.laminar(sets, &field("sets"))?, weights),
            Kind::Transversal(sets) => weighted(Transversal::new(size, sets), weights),
            Kind::Linear { prime, columns } => self.linear(*prime, columns, weights, path)?,
            Kind::Dual(of) => shifted(Rc::new(Dual(self.inner(of, times, &field("of"))?)), weights),
            Kind::Table(bases) => shifted(Rc::new(self.table(bases, &field("bases"))?), weights),
            Kind::Matching(costs) => shifted(Rc::new(self.matching(costs, &field("costs"))?), weights),
            Kind::LaminarConvex { rank, terms, upper } => {
                Rc::new(self.laminar_convex(*rank, terms, upper.as_deref(), weights, path)?)
            }
            Kind::Custom(Custom::Matroid(oracle)) => {
                self.check_length(oracle.ground_size(), "element", path)?;
                weighted(OracleMatroid(oracle.clone()), weights)
            }
            Kind::Custom(Custom::Valuation(oracle)) => {
                self.check_length(oracle.ground_size(), "element", path)?;
                let unit = self.charge(self.scale.cost(&Number::from(1)), 1 << 64, path)?;
                let function = OracleValuation::new(oracle.clone(), unit)
                    .ok_or_else(|| Error::at(path, "its `any_base` is no base"))?;
                shifted(Rc::new(function), weights)
            }
            Kind::Same | Kind::SumOfBases { .. } => {
                unreachable!("the callers resolve `same`, and set vectors apart")
            }
        })
    }

    fn on_vectors(
        &mut self,
        kind: &'a Kind,
        weights: Vec<Cost>,
        path: &str,
    ) -> Result<VectorFunction, Error> {
        Ok(match kind {
            Kind::LaminarConvex { rank, terms, upper } => {
                VectorFunction::Laminar(self.laminar_convex(*rank, terms, upper.as_deref(), weights, path)?)
            }
            Kind::SumOfBases { of, .. } if !self.matroid_shape(of).0 => {
                return Err(Error::at(format!("{path}.of"), NOT_A_MATROID));
            }
            &Kind::SumOfBases { ref of, count } => {
                let of = shifted(self.inner(of, count, &format!("{path}.of"))?, weights);
                Self::check_count(
                    (of.rank() as u64).checked_mul(count),
                    "the count times the rank",
                    &format!("{path}.count"),
                )?;
                VectorFunction::SumOfBases { of, count }
            }
            _ => VectorFunction::SumOfBases { of: self.on_sets(kind, weights, 1, path)?, count: 1 },
        })
    }
}

const NOT_A_MATROID: &str =
    "a matroid is needed here: graphic, uniform, partition, laminar, transversal, linear, or a dual of one";
