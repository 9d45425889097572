//! At least, at most or exactly k.

use crate::valuation::Direction;
use std::fmt;

/// How |X₁ ∩ X₂| must compare with k.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Relation {
    AtLeast,
    AtMost,
    Exactly,
}

impl Relation {
    pub const ALL: [Self; 3] = [Self::AtLeast, Self::AtMost, Self::Exactly];

    /// Its `type` in a file, which is also its flag.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::AtLeast => "at-least",
            Self::AtMost => "at-most",
            Self::Exactly => "exactly",
        }
    }

    pub fn named(keyword: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|relation| relation.keyword() == keyword)
    }

    pub fn admits(self, overlap: u64, k: u64) -> bool {
        match self {
            Self::AtLeast => overlap >= k,
            Self::AtMost => overlap <= k,
            Self::Exactly => overlap == k,
        }
    }

    pub fn symbol(self) -> char {
        match self {
            Self::AtLeast => '≥',
            Self::AtMost => '≤',
            Self::Exactly => '=',
        }
    }
}

impl fmt::Display for Relation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.keyword().replace('-', " "))
    }
}

/// The constraint of (V≥k), (V≤k) or (V=k).
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Constraint {
    pub relation: Relation,
    pub k: usize,
}

impl Constraint {
    /// The way to go from bases that share `overlap`.
    pub fn direction(self, overlap: usize) -> Direction {
        match self.relation {
            Relation::AtLeast => Direction::Up,
            Relation::Exactly if overlap <= self.k => Direction::Up,
            Relation::Exactly | Relation::AtMost => Direction::Down,
        }
    }

    pub fn admits(self, overlap: usize) -> bool {
        self.relation.admits(overlap as u64, self.k as u64)
    }
}

impl fmt::Display for Constraint {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.relation, self.k)
    }
}
