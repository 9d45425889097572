//! The laminar matroid. Uniform and partition matroids are its cases of one set and of disjoint sets.

use super::{LaminarFamily, Matroid};
use crate::subset::{Element, Subset};

/// A set is independent if it has at most each set's capacity of that set.
pub struct Laminar {
    family: LaminarFamily,
    /// For every node.
    capacity: Vec<u64>,
}

impl Laminar {
    /// `capacities` follows the order of the family's sets.
    pub fn new(family: LaminarFamily, capacities: impl IntoIterator<Item = u64>) -> Self {
        let mut capacity = vec![u64::MAX; family.root() + 1];
        for (&node, limit) in family.node_of_set.iter().zip(capacities) {
            capacity[node] = limit;
        }
        Self { family, capacity }
    }

    pub fn uniform(ground_size: usize, rank: u64) -> Self {
        let mut matroid = Self::new(LaminarFamily::new(ground_size, &[]).expect("no sets cross"), []);
        matroid.capacity[ground_size] = rank;
        matroid
    }
}

impl Matroid for Laminar {
    fn ground_size(&self) -> usize {
        self.family.ground_size()
    }

    fn greedy(&self, order: &[Element]) -> Subset {
        let mut room = self.capacity.clone();
        let fits = |&element: &Element| {
            let has_room = self.family.ancestors(element).all(|node| room[node] > 0);
            self.family.ancestors(element).for_each(|node| room[node] -= u64::from(has_room));
            has_room
        };
        Subset::new(self.ground_size(), order.iter().copied().filter(fits))
    }

    /// An element can replace any member of the smallest full set that holds it.
    fn exchanges(&self, base: &Subset, visit: &mut dyn FnMut(Element, Element)) {
        let loads = self.family.loads(&base.counts());
        let is_full = |&node: &usize| loads[node] == self.capacity[node];
        let mut members = vec![Vec::new(); loads.len()];
        for element in base.iter() {
            self.family.ancestors(element).filter(is_full).for_each(|node| members[node].push(element));
        }
        for entering in base.complement().iter() {
            let smallest = self.family.ancestors(entering).find(is_full).expect("a base is maximal");
            members[smallest].iter().for_each(|&leaving| visit(leaving, entering));
        }
    }
}
