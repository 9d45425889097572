//! The elements that a picture with a column for each has room for.

use crate::subset::Element;

/// Up to this many are all shown, even if the picture then has to scroll.
const MOST_SHOWN_WHOLE: usize = 60;

pub struct Excerpt {
    /// In the ground set's order.
    pub elements: Vec<Element>,
    size: usize,
}

impl Excerpt {
    /// All of a small ground set. Of a large one, the first `room` different ones among `candidates`.
    pub fn new(size: usize, room: usize, candidates: impl Iterator<Item = Element>) -> Self {
        if size <= MOST_SHOWN_WHOLE {
            return Self { elements: (0..size).collect(), size };
        }
        let mut elements = Vec::new();
        for element in candidates {
            if elements.len() == room.max(2) {
                break;
            }
            if !elements.contains(&element) {
                elements.push(element);
            }
        }
        elements.sort_unstable();
        Self { elements, size }
    }

    pub fn is_whole(&self) -> bool {
        self.elements.len() == self.size
    }

    pub fn column_of(&self, element: Element) -> Option<usize> {
        self.elements.binary_search(&element).ok()
    }

    /// Says what is left out, if anything is.
    pub fn omission(&self, noun: &str) -> Option<String> {
        (!self.is_whole()).then(|| format!("Showing {} of {} {noun}s.", self.elements.len(), self.size))
    }
}
