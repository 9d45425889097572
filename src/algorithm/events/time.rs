//! The numbers that the search counts in.

use crate::number::Cost;
use std::ops::{Add, AddAssign, Neg, Sub};

/// `i64` where the weights allow it, which halves the memory that the search waits for.
pub trait Time:
    Copy + Ord + Default + Add<Output = Self> + AddAssign + Sub<Output = Self> + Neg<Output = Self> + Into<Cost>
{
    const NEVER: Self;

    /// `cost` must fit.
    fn of(cost: Cost) -> Self;
}

impl Time for i64 {
    const NEVER: Self = Self::MAX;

    fn of(cost: Cost) -> Self {
        cost as Self
    }
}

impl Time for Cost {
    const NEVER: Self = Self::MAX;

    fn of(cost: Cost) -> Self {
        cost
    }
}
