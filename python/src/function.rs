//! Functions that are written in Python.

use crate::calling::in_python;
use matroscope::{MConvex, Matroid, Valuation};
use pyo3::prelude::*;
use std::num::NonZeroU64;

/// Python asks this of a list of indices, or of a vector.
struct Oracle<Base> {
    size: usize,
    base: Base,
    ask: Py<PyAny>,
    denominator: NonZeroU64,
}

impl Matroid for Oracle<()> {
    fn ground_size(&self) -> usize {
        self.size
    }

    fn is_independent(&self, set: &[usize]) -> bool {
        in_python(|py| self.ask.bind(py).call1((set,))?.is_truthy())
    }
}

impl Valuation for Oracle<Vec<usize>> {
    fn ground_size(&self) -> usize {
        self.size
    }

    fn any_base(&self) -> Vec<usize> {
        self.base.clone()
    }

    fn value(&self, set: &[usize]) -> Option<i64> {
        in_python(|py| self.ask.bind(py).call1((set,))?.extract())
    }

    fn denominator(&self) -> NonZeroU64 {
        self.denominator
    }
}

impl MConvex for Oracle<Vec<u64>> {
    fn ground_size(&self) -> usize {
        self.size
    }

    fn any_base(&self) -> Vec<u64> {
        self.base.clone()
    }

    fn value(&self, counts: &[u64]) -> Option<i64> {
        in_python(|py| self.ask.bind(py).call1((counts,))?.extract())
    }

    fn denominator(&self) -> NonZeroU64 {
        self.denominator
    }
}

#[pyclass(frozen, module = "matroscope._native")]
pub struct Function(pub matroscope::Function);

#[pymethods]
impl Function {
    #[staticmethod]
    fn matroid(size: usize, ask: Py<PyAny>) -> Self {
        Self(matroscope::Function::matroid(Oracle { size, base: (), ask, denominator: NonZeroU64::MIN }))
    }

    #[staticmethod]
    fn valuation(size: usize, base: Vec<usize>, ask: Py<PyAny>, denominator: NonZeroU64) -> Self {
        Self(matroscope::Function::valuation(Oracle { size, base, ask, denominator }))
    }

    #[staticmethod]
    fn m_convex(base: Vec<u64>, ask: Py<PyAny>, denominator: NonZeroU64) -> Self {
        Self(matroscope::Function::m_convex(Oracle { size: base.len(), base, ask, denominator }))
    }
}
