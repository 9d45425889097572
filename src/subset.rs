//! Elements of the ground set V, and sets of them.

/// An index into the instance's `elements`.
pub type Element = usize;

/// A subset of a ground set of known size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subset {
    members: Vec<bool>,
}

impl Subset {
    pub fn new(ground_size: usize, elements: impl IntoIterator<Item = Element>) -> Self {
        let mut members = vec![false; ground_size];
        for element in elements {
            members[element] = true;
        }
        Self { members }
    }

    pub fn ground_size(&self) -> usize {
        self.members.len()
    }

    pub fn contains(&self, element: Element) -> bool {
        self.members[element]
    }

    pub fn exchange(&mut self, leaving: Element, entering: Element) {
        self.members[leaving] = false;
        self.members[entering] = true;
    }

    /// The members, in the ground set's order.
    pub fn iter(&self) -> impl Iterator<Item = Element> + '_ {
        (0..self.members.len()).filter(|&element| self.members[element])
    }

    pub fn count(&self) -> usize {
        self.iter().count()
    }

    pub fn complement(&self) -> Self {
        Self { members: self.members.iter().map(|member| !member).collect() }
    }

    pub fn intersection<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Element> + 'a {
        self.iter().filter(|&element| other.contains(element))
    }

    pub fn difference<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Element> + 'a {
        self.iter().filter(|&element| !other.contains(element))
    }
}

/// X₁ and X₂.
pub type Bases = [Subset; 2];

/// |X₁ ∩ X₂|.
pub fn overlap([first, second]: &Bases) -> usize {
    first.intersection(second).count()
}
