//! A function of an instance that is built in code.

use crate::instance::{self, Custom, Kind};
use crate::matroid::Matroid;
use crate::number::{Literal, Number};
use crate::valuation::{MConvex, Valuation};
use num_rational::BigRational;
use std::num::NonZeroU64;
use std::sync::Arc;

/// One of ω₁ … ωₙ. [`Instance::functions`](crate::Instance::functions) gives those of a file.
#[derive(Clone, Debug)]
pub struct Function(pub(super) instance::Function);

impl Function {
    /// 0 on the bases of `matroid`, and +∞ elsewhere.
    pub fn matroid(matroid: impl Matroid + 'static) -> Self {
        Self(instance::Function { kind: Kind::Custom(Custom::Matroid(Arc::new(matroid))), weights: None })
    }

    /// The valuated matroid `valuation`.
    pub fn valuation(valuation: impl Valuation + 'static) -> Self {
        let unit = unit(valuation.denominator());
        Self(Kind::Custom(Custom::Valuation { function: Arc::new(valuation), unit }).into())
    }

    /// The M-convex function `function`. The instance's bases are then vectors.
    pub fn m_convex(function: impl MConvex + 'static) -> Self {
        let rank = function.any_base().into_iter().fold(0, u64::saturating_add);
        let unit = unit(function.denominator());
        Self(Kind::Custom(Custom::MConvex { function: Arc::new(function), unit, rank }).into())
    }

    /// Sets the linear term that is added to the function: a weight for each element.
    #[must_use]
    pub fn with_weights(self, weights: impl IntoIterator<Item = impl Into<Number>>) -> Self {
        Self(instance::Function { weights: Some(literals(weights)), ..self.0 })
    }
}

fn unit(denominator: NonZeroU64) -> Box<Literal> {
    Box::new(Number::from_big(BigRational::new(1.into(), denominator.get().into())).into())
}

pub(super) fn literals(numbers: impl IntoIterator<Item = impl Into<Number>>) -> Vec<Literal> {
    numbers.into_iter().map(|number| number.into().into()).collect()
}
