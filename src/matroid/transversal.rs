//! The transversal matroid: elements that can each represent a different set.

use super::ExchangeOracle;
use crate::subset::{Element, Subset};

pub struct Transversal {
    set_count: usize,
    /// For each element, the sets that hold it.
    sets_of: Vec<Vec<usize>>,
}

impl Transversal {
    pub fn new(ground_size: usize, sets: &[Vec<Element>]) -> Self {
        let mut sets_of = vec![Vec::new(); ground_size];
        for (index, set) in sets.iter().enumerate() {
            set.iter().for_each(|&element| sets_of[element].push(index));
        }
        Self { set_count: sets.len(), sets_of }
    }

    /// The sets that alternating paths from `start` reach, each with the position in this list of
    /// the set before it. The search ends at the first set that has no representative.
    fn search(&self, start: Element, representative: &[Option<Element>]) -> Vec<(usize, Option<usize>)> {
        let mut seen = vec![false; self.set_count];
        let mut reached = Vec::new();
        let (mut element, mut before) = (start, None);
        loop {
            for &set in self.sets_of[element].iter().filter(|&&set| !std::mem::replace(&mut seen[set], true))
            {
                reached.push((set, before));
                if representative[set].is_none() {
                    return reached;
                }
            }
            let next = before.map_or(0, |position| position + 1);
            let Some(displaced) = reached.get(next).and_then(|&(set, _)| representative[set]) else {
                return reached;
            };
            (element, before) = (displaced, Some(next));
        }
    }

    fn representatives(&self, order: impl Iterator<Item = Element>) -> Vec<Option<Element>> {
        let mut representative = vec![None; self.set_count];
        for element in order {
            let reached = self.search(element, &representative);
            let mut next = reached.last().filter(|&&(set, _)| representative[set].is_none());
            while let Some(&(set, before)) = next {
                next = before.map(|position| &reached[position]);
                representative[set] = next.map_or(Some(element), |&(earlier, _)| representative[earlier]);
            }
        }
        representative
    }
}

impl ExchangeOracle for Transversal {
    fn ground_size(&self) -> usize {
        self.sets_of.len()
    }

    fn greedy(&self, order: &[Element]) -> Subset {
        Subset::new(self.ground_size(), self.representatives(order.iter().copied()).into_iter().flatten())
    }

    fn exchanges(&self, base: &Subset, entering: &[Element], visit: &mut dyn FnMut(Element, Element)) {
        let representative = self.representatives(base.iter());
        for &entering in entering {
            let displaced =
                self.search(entering, &representative).into_iter().filter_map(|(set, _)| representative[set]);
            displaced.for_each(|leaving| visit(leaving, entering));
        }
    }
}
