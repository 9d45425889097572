//! How large an instance's numbers may be, so that nothing in a run can overflow.

use crate::error::Error;
use crate::number::Cost;

/// The largest rank, bound, count or k.
pub const LARGEST_COUNT: u64 = 1_000_000_000_000_000;

pub const TOO_LONG: &str = "over their common denominator, the numbers are too long for exact 128-bit \
                            arithmetic; use fewer digits or, on vectors, a smaller rank";

pub fn too_long(path: &str) -> Error {
    Error::at(path, TOO_LONG)
}

/// The largest number of which a few sums of `terms` terms still fit.
pub fn headroom(terms: Cost) -> Cost {
    Cost::MAX / 8 / (terms + 1)
}
