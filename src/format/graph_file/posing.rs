//! What a graph file is to be made into: a problem, and the attribute that gives each of its costs.

use super::weights::{Perturbation, WeightSource};
use crate::error::Error;
use crate::instance::{Column, Document, Intervals, Problem, Relation};
use crate::number::Literal;
use crate::problem::model::Model;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Posing {
    pub application: Application,
    /// A game has a player for each of its delays.
    pub sources: Vec<Source>,
    /// It counts only where the application has a k. With none, the trees may share any number of edges.
    pub bound: Option<Bound>,
    /// It counts only in min-max-min.
    pub budget: Literal,
    pub perturbation: Option<Perturbation>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Source {
    pub column: Column,
    pub attribute: WeightSource,
}

/// The problems that a table can pose on the spanning trees of its graph.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Application {
    #[default]
    TwoTrees,
    Recoverable,
    MinMaxMin,
    OverlapCost,
    Congestion,
}

/// A bound on the overlap, as a user gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Bound {
    Shared(Relation, u64),
    /// At most so many elements of the first base are missing from the second.
    Changes(u64),
}

impl Application {
    pub const ALL: [Self; 5] =
        [Self::TwoTrees, Self::Recoverable, Self::MinMaxMin, Self::OverlapCost, Self::Congestion];

    pub fn keyword(self) -> &'static str {
        match self {
            Self::TwoTrees => "two-trees",
            Self::Recoverable => "recoverable",
            Self::MinMaxMin => "min-max-min",
            Self::OverlapCost => "overlap-cost",
            Self::Congestion => "congestion",
        }
    }

    pub fn named(keyword: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|application| application.keyword() == keyword)
    }

    /// The costs that it cannot do without. Only a game depends on the number of `players`.
    pub fn columns(self, players: usize) -> Vec<Column> {
        let [first, second] = [0, 1].map(Column::weight);
        match self {
            Self::TwoTrees => vec![first, second],
            Self::Recoverable => vec![first, Column::Lower, Column::Upper],
            Self::MinMaxMin => vec![Column::Lower, Column::Upper],
            Self::OverlapCost => vec![first, second, Column::Overlap],
            Self::Congestion => (0..players).map(Column::Delay).collect(),
        }
    }

    /// Whether it can be posed with that relation to a k.
    pub fn takes(self, relation: Relation) -> bool {
        self == Self::TwoTrees || (self == Self::Recoverable && relation == Relation::AtLeast)
    }
}

impl Bound {
    pub fn relation(self) -> Relation {
        match self {
            Self::Shared(relation, _) => relation,
            Self::Changes(_) => Relation::AtLeast,
        }
    }

    pub fn k(self, document: &Document) -> Result<u64, Error> {
        match self {
            Self::Shared(_, k) => Ok(k),
            Self::Changes(changes) => Ok(Model::new(document)?.vectors()[0].rank().saturating_sub(changes)),
        }
    }
}

impl Posing {
    pub fn players(&self) -> usize {
        self.sources.iter().filter(|source| matches!(source.column, Column::Delay(_))).count()
    }

    pub(super) fn function_count(&self) -> usize {
        match self.application {
            Application::MinMaxMin => 1,
            Application::Congestion => self.players(),
            _ => 2,
        }
    }

    /// Its problem on `size` edges, with 0 for k and for every cost.
    pub(super) fn blank_problem(&self, size: usize) -> Problem {
        let zeros = |count: usize| vec![Literal::default(); count];
        let intervals = || Intervals { lower: zeros(size), upper: zeros(size) };
        match self.application {
            Application::TwoTrees => {
                Problem::overlap(self.bound.map_or(Relation::AtLeast, Bound::relation), 0)
            }
            Application::Recoverable => Problem::Recoverable { k: 0, intervals: intervals() },
            Application::MinMaxMin => {
                Problem::MinMaxMin { intervals: intervals(), budget: self.budget.clone() }
            }
            Application::OverlapCost => Problem::OverlapCost { weights: zeros(size) },
            Application::Congestion => Problem::Congestion { delays: vec![zeros(self.players()); size] },
        }
    }
}
