//! The potential as a function of time.

use crate::number::Cost;
use crate::subset::Element;

/// p stands still on the reached set R, and rises with λ everywhere else.
pub struct Potential {
    pub lambda: Cost,
    is_reached: Vec<bool>,
    /// p in R, and p − λ outside it.
    stored: Vec<Cost>,
}

impl Potential {
    pub fn new(size: usize) -> Self {
        Self { lambda: 0, is_reached: vec![false; size], stored: vec![0; size] }
    }

    pub fn of(&self, element: Element) -> Cost {
        self.stored[element] + if self.is_reached[element] { 0 } else { self.lambda }
    }

    pub fn is_reached(&self, element: Element) -> bool {
        self.is_reached[element]
    }

    pub fn set_reached(&mut self, element: Element, is_reached: bool) {
        self.stored[element] = self.of(element) - if is_reached { 0 } else { self.lambda };
        self.is_reached[element] = is_reached;
    }
}
