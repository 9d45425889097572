//! Instances, and the problems that can be asked of them.

pub mod curve;
pub mod document;
pub mod model;
pub mod overlap;
pub mod verify;

use std::fmt;

/// How |X₁ ∩ X₂| must compare with k.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Constraint {
    pub relation: Relation,
    pub k: usize,
}

impl Constraint {
    pub const NONE: Self = Self { relation: Relation::AtLeast, k: 0 };

    pub fn admits(self, overlap: usize) -> bool {
        match self.relation {
            Relation::AtLeast => overlap >= self.k,
            Relation::AtMost => overlap <= self.k,
            Relation::Exactly => overlap == self.k,
        }
    }
}

impl fmt::Display for Constraint {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.relation, self.k)
    }
}
