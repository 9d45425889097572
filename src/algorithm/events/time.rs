//! The numbers that the search counts in.

use crate::number::Cost;
use std::ops::{Add, AddAssign, Neg, Sub};

/// `i64` where the weights allow it. The search mostly waits for memory, and this halves what it reads.
pub trait Time: Copy + Ord + Default + Into<Cost>
where
    Self: Add<Output = Self> + AddAssign + Sub<Output = Self> + Neg<Output = Self>,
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
