//! A function of an instance that is built in code.

use super::problem::literals;
use crate::matroid::Matroid;
use crate::number::Number;
use crate::problem::document::{self, Custom, Kind};
use crate::valuation::Valuation;
use std::sync::Arc;

/// One of ω₁ … ωₙ. [`Instance::functions`](crate::Instance::functions) gives those of a file.
#[derive(Clone, Debug)]
pub struct Function(pub(super) document::Function);

impl Function {
    /// 0 on the bases of `matroid`, and +∞ elsewhere.
    pub fn matroid(matroid: impl Matroid + 'static) -> Self {
        Self(document::Function { kind: Kind::Custom(Custom::Matroid(Arc::new(matroid))), weights: None })
    }

    /// The valuated matroid `valuation`.
    pub fn valuation(valuation: impl Valuation + 'static) -> Self {
        Self(document::Function { kind: Kind::Custom(Custom::Valuation(Arc::new(valuation))), weights: None })
    }

    /// Sets the linear term that is added to the function: a weight for each element.
    #[must_use]
    pub fn with_weights(self, weights: impl IntoIterator<Item = impl Into<Number>>) -> Self {
        Self(document::Function { weights: Some(literals(weights)), ..self.0 })
    }
}
