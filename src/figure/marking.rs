//! What is marked on the pictures of the functions.

use crate::instance::Note;
use crate::subset::{Counts, Element, Subset, shared_units};
use crate::trace::{Frame, Recording, Solution};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Marking {
    /// One for each base of the problem, or none at all.
    pub bases: Vec<Counts>,
    /// The elements that stand out.
    pub featured: Subset,
    /// Whether a large graph should be seen from close to them.
    pub is_followed: bool,
}

impl Marking {
    /// The bases at this step and what the step is about, but for what `note` sets instead.
    pub fn of(frame: &Frame, note: Option<&Note>) -> Self {
        let is_followed =
            frame.run.as_ref().map_or(frame.step.round().is_some(), |run| run.augmentation().is_some());
        let mut marking = Self { bases: frame.bases.clone(), featured: frame.featured(), is_followed };
        let Some(note) = note else { return marking };
        let set = |elements: &[Element]| Subset::new(frame.document().size(), elements.iter().copied());
        if let Some(sets) = &note.sets {
            marking.bases.resize(frame.document().base_count(), set(&[]).counts());
            marking.bases.iter_mut().zip(sets).for_each(|(base, elements)| *base = set(elements).counts());
        }
        if !note.mark.is_empty() {
            (marking.featured, marking.is_followed) = (set(&note.mark), true);
        }
        marking
    }

    /// Sets that need be no bases, with some elements pointed out.
    pub fn of_sets(sets: &[Subset], featured: Subset) -> Self {
        Self { bases: sets.iter().map(Subset::counts).collect(), featured, is_followed: true }
    }

    /// Another choice than the optimum, with the elements in which they differ.
    pub fn of_alternative(recording: &Recording, other: &Solution) -> Self {
        let featured = other.choice.differences(&recording.solution().unwrap_or(other).choice);
        Self { bases: other.choice.bases.clone(), featured, is_followed: true }
    }

    /// How much of `element` a role holds. The role after the last base is what they all share.
    pub fn count(&self, role: usize, element: Element) -> u64 {
        self.bases.get(role).map_or_else(|| shared_units(&self.bases, element), |base| base[element])
    }

    /// All the elements, the most telling first: the featured, those on which the bases differ, those they
    /// hold.
    pub fn by_interest(&self) -> impl Iterator<Item = Element> + '_ {
        let all = || 0..self.featured.ground_size();
        let differs =
            |&element: &Element| self.bases.iter().any(|base| base[element] != self.bases[0][element]);
        self.featured
            .iter()
            .chain(all().filter(differs))
            .chain(all().filter(|&element| self.count(0, element) > 0))
            .chain(all())
    }
}
