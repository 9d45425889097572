//! An instance as its author wrote it: names, spellings and positions.

use super::Relation;
use super::graph::Graph;
use super::lesson::Note;
use crate::matroid::Matroid;
use crate::number::{Cost, Literal, Number, Scale};
use crate::subset::Element;
use crate::valuation::Valuation;
use std::fmt;
use std::sync::Arc;

/// Its lists of elements hold no repeats. All else is checked when a model is built from it.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub title: String,
    pub notes: String,
    /// Distinct names.
    pub elements: Vec<String>,
    pub functions: Vec<Function>,
    pub problem: Problem,
    /// In the order of their steps.
    pub lesson: Vec<Note>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Function {
    pub kind: Kind,
    pub weights: Option<Vec<Literal>>,
}

/// A number, or `None` for +∞.
pub type Extended = Option<Literal>;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Graphic(Graph),
    Uniform {
        rank: u64,
    },
    Partition(Vec<Group>),
    Laminar(Vec<Group>),
    Transversal(Vec<Vec<Element>>),
    /// With no prime, over the rationals.
    Linear {
        prime: Option<u64>,
        columns: Vec<Vec<Literal>>,
    },
    Same,
    Dual(Box<Function>),
    Table(Vec<(Vec<Element>, Extended)>),
    Matching(Vec<Vec<Extended>>),
    LaminarConvex {
        rank: u64,
        terms: Vec<Term>,
        upper: Option<Vec<u64>>,
    },
    SumOfBases {
        of: Box<Function>,
        count: u64,
    },
    Custom(Custom),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub elements: Vec<Element>,
    pub capacity: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub elements: Vec<Element>,
    pub shape: TermShape,
}

#[derive(Clone, Debug, PartialEq)]
pub enum TermShape {
    Values(Vec<Extended>),
    Quadratic { coefficients: Option<Box<[Literal; 3]>>, capacity: Option<u64> },
}

/// A library user's own function.
#[derive(Clone)]
pub enum Custom {
    Matroid(Arc<dyn Matroid>),
    Valuation(Arc<dyn Valuation>),
}

impl PartialEq for Custom {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Matroid(own), Self::Matroid(other)) => Arc::ptr_eq(own, other),
            (Self::Valuation(own), Self::Valuation(other)) => Arc::ptr_eq(own, other),
            _ => false,
        }
    }
}

impl Kind {
    /// Its `type` in a file.
    pub fn keyword(&self) -> &'static str {
        match self {
            Self::Graphic(_) => "graphic",
            Self::Uniform { .. } => "uniform",
            Self::Partition(_) => "partition",
            Self::Laminar(_) => "laminar",
            Self::Transversal(_) => "transversal",
            Self::Linear { .. } => "linear",
            Self::Same => "same",
            Self::Dual(_) => "dual",
            Self::Table(_) => "table",
            Self::Matching(_) => "matching",
            Self::LaminarConvex { .. } => "laminar-convex",
            Self::SumOfBases { .. } => "sum-of-bases",
            Self::Custom(_) => "custom",
        }
    }

    pub fn describe(&self) -> String {
        match self {
            Self::Linear { prime: Some(prime), .. } => format!("linear, modulo {prime}"),
            Self::LaminarConvex { rank, .. } => format!("laminar convex, rank {rank}"),
            Self::Dual(of) => format!("dual of {}", of.kind.describe()),
            Self::SumOfBases { of, count } => format!("{count} bases of {}", of.kind.describe()),
            other => other.keyword().to_owned(),
        }
    }
}

impl TermShape {
    /// `None` for a list of values, or a number that is too long.
    pub fn quadratic_at(&self, t: u64) -> Option<Number> {
        let Self::Quadratic { coefficients, .. } = self else { return None };
        let mut coefficients = coefficients.iter().flat_map(|three| three.iter().map(Literal::value));
        let scale = coefficients.clone().try_fold(Scale::WHOLE, Scale::refined_for)?;
        let value = coefficients
            .try_fold(0, |sum: Cost, next| sum.checked_mul(t.into())?.checked_add(scale.cost(next)?))?;
        Some(scale.number(value))
    }
}

impl fmt::Debug for Custom {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(if matches!(self, Self::Matroid(_)) { "Matroid(..)" } else { "Valuation(..)" })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Problem {
    Overlap {
        relation: Relation,
        k: u64,
        weights: Option<Vec<Literal>>,
    },
    Penalty {
        values: Vec<Extended>,
    },
    Intersection,
    Assignment {
        k: u64,
        edges: Vec<([Element; 2], Literal)>,
    },
    /// With `base`, the common elements must be a base of the matroid.
    Independent {
        matroid: Box<Function>,
        base: bool,
    },
    OverlapCost {
        weights: Vec<Literal>,
    },
    Recoverable {
        k: u64,
        intervals: Intervals,
    },
    Congestion {
        delays: Vec<Vec<Literal>>,
    },
    MinMaxMin {
        intervals: Intervals,
        budget: Literal,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Intervals {
    pub lower: Vec<Literal>,
    pub upper: Vec<Literal>,
}

impl Problem {
    pub const UNCONSTRAINED: Self = Self::overlap(Relation::AtLeast, 0);

    pub const fn overlap(relation: Relation, k: u64) -> Self {
        Self::Overlap { relation, k, weights: None }
    }

    /// Its `type` in a file.
    pub fn keyword(&self) -> &'static str {
        match self {
            Self::Overlap { relation, .. } => relation.keyword(),
            Self::Penalty { .. } => "penalty",
            Self::Intersection => "intersection",
            Self::Assignment { .. } => "assignment",
            Self::Independent { .. } => "independent",
            Self::OverlapCost { .. } => "overlap-cost",
            Self::Recoverable { .. } => "recoverable",
            Self::Congestion { .. } => "congestion",
            Self::MinMaxMin { .. } => "min-max-min",
        }
    }

    pub fn k(&self) -> Option<u64> {
        match *self {
            Self::Overlap { k, .. } | Self::Assignment { k, .. } | Self::Recoverable { k, .. } => Some(k),
            _ => None,
        }
    }

    pub fn k_mut(&mut self) -> Option<&mut u64> {
        match self {
            Self::Overlap { k, .. } | Self::Assignment { k, .. } | Self::Recoverable { k, .. } => Some(k),
            _ => None,
        }
    }

    /// The numbers in it that are costs.
    pub(super) fn costs(&self) -> Vec<&Literal> {
        match self {
            Self::Overlap { weights, .. } => weights.iter().flatten().collect(),
            Self::Penalty { values } => values.iter().flatten().collect(),
            Self::Intersection | Self::Independent { .. } => Vec::new(),
            Self::Assignment { edges, .. } => edges.iter().map(|(_, weight)| weight).collect(),
            Self::OverlapCost { weights } => weights.iter().collect(),
            Self::Recoverable { intervals, .. } | Self::MinMaxMin { intervals, .. } => {
                intervals.lower.iter().chain(&intervals.upper).collect()
            }
            Self::Congestion { delays } => delays.iter().flatten().collect(),
        }
    }
}

impl Function {
    /// The function that a dual or a sum of bases is made of.
    pub fn inner(&self) -> Option<&Self> {
        match &self.kind {
            Kind::Dual(of) | Kind::SumOfBases { of, .. } => Some(of),
            _ => None,
        }
    }

    /// With `first`'s kind in place of each `same`, so that it means as much in another instance.
    pub fn spelt_out(&self, first: &Self) -> Self {
        let mut own = self.clone();
        match &mut own.kind {
            Kind::Same => own.kind = first.kind.clone(),
            Kind::Dual(of) | Kind::SumOfBases { of, .. } => **of = of.spelt_out(first),
            _ => {}
        }
        own
    }

    /// The numbers in it that are costs.
    pub(super) fn costs(&self) -> Vec<&Literal> {
        let mut costs: Vec<&Literal> =
            self.weights.iter().flatten().chain(self.inner().into_iter().flat_map(Self::costs)).collect();
        match &self.kind {
            Kind::Table(bases) => costs.extend(bases.iter().flat_map(|(_, value)| value)),
            Kind::Matching(rows) => costs.extend(rows.iter().flatten().flatten()),
            Kind::LaminarConvex { terms, .. } => {
                for term in terms {
                    match &term.shape {
                        TermShape::Values(values) => costs.extend(values.iter().flatten()),
                        TermShape::Quadratic { coefficients, .. } => {
                            costs.extend(coefficients.iter().flat_map(|three| three.iter()))
                        }
                    }
                }
            }
            _ => {}
        }
        costs
    }
}

impl Document {
    /// Its graphs, in the order in which a file has them.
    pub fn graphs(&self) -> impl Iterator<Item = &Graph> {
        let matroid =
            if let Problem::Independent { matroid, .. } = &self.problem { Some(&**matroid) } else { None };
        let nested = self
            .functions
            .iter()
            .chain(matroid)
            .flat_map(|function| std::iter::successors(Some(function), |function| function.inner()));
        nested
            .filter_map(|function| if let Kind::Graphic(graph) = &function.kind { Some(graph) } else { None })
    }

    pub fn names(&self, elements: impl IntoIterator<Item = Element>) -> impl Iterator<Item = &str> {
        elements.into_iter().map(|element| self.elements[element].as_str())
    }
}
