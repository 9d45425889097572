//! Elements of the ground set V, and sets of them.

/// An index into the instance's `elements`.
pub type Element = usize;

/// A subset of a ground set of known size.
#[derive(Clone, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub struct Subset {
    members: Box<[bool]>,
}

impl Subset {
    pub fn new(ground_size: usize, elements: impl IntoIterator<Item = Element>) -> Self {
        let mut members = vec![false; ground_size].into_boxed_slice();
        for element in elements {
            members[element] = true;
        }
        Self { members }
    }

    pub fn everything(ground_size: usize) -> Self {
        Self { members: vec![true; ground_size].into() }
    }

    /// The elements for which `is_member` holds.
    pub fn from_fn(ground_size: usize, is_member: impl FnMut(Element) -> bool) -> Self {
        Self { members: (0..ground_size).map(is_member).collect() }
    }

    /// The elements of which `counts` has any.
    pub fn support(counts: &[u64]) -> Self {
        Self { members: counts.iter().map(|&count| count > 0).collect() }
    }

    /// Its characteristic vector.
    pub fn counts(&self) -> Counts {
        self.members.iter().map(|&member| u64::from(member)).collect()
    }

    pub fn ground_size(&self) -> usize {
        self.members.len()
    }

    pub fn contains(&self, element: Element) -> bool {
        self.members[element]
    }

    pub fn toggle(&mut self, element: Element) {
        self.members[element] ^= true;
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

    /// Calls `visit(leaving, entering, members)` for every set that has one of `entering` in place of a
    /// member.
    pub fn for_each_neighbour(
        &self,
        entering: impl Iterator<Item = Element>,
        mut visit: impl FnMut(Element, Element, &[Element]),
    ) {
        let mut members: Vec<Element> = self.iter().collect();
        for entering in entering {
            for position in 0..members.len() {
                let leaving = std::mem::replace(&mut members[position], entering);
                visit(leaving, entering, &members);
                members[position] = leaving;
            }
        }
    }

    pub fn intersection<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Element> + 'a {
        self.iter().filter(|&element| other.contains(element))
    }

    pub fn difference<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Element> + 'a {
        self.iter().filter(|&element| !other.contains(element))
    }
}

/// A vector on the ground set.
pub type Counts = Vec<u64>;

/// X₁ and X₂.
pub type Bases = [Subset; 2];

/// |X₁ ∩ X₂|.
pub fn overlap([first, second]: &Bases) -> usize {
    first.intersection(second).count()
}

/// How much of `element` all of `bases` hold.
pub fn shared_units(bases: &[Counts], element: Element) -> u64 {
    bases.iter().map(|base| base[element]).min().unwrap_or(0)
}
