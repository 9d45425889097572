//! A valuated matroid whose bases and values are listed outright.

use super::{Exchange, ValuatedMatroid};
use crate::number::Cost;
use crate::subset::{Element, Subset};
use std::collections::BTreeMap;

pub struct Table {
    ground_size: usize,
    /// At least one; distinct, sorted within, and all of one size.
    bases: Vec<(Vec<Element>, Cost)>,
}

/// Two bases and an element of the first that no element of the second can be exchanged for.
pub struct Violation {
    pub bases: [usize; 2],
    pub element: Element,
}

impl Table {
    pub fn new(ground_size: usize, bases: Vec<(Vec<Element>, Cost)>) -> Self {
        Self { ground_size, bases }
    }

    /// Checks that for all X, Y and u in X ∖ Y, some v in Y ∖ X has
    /// ω(X − u + v) + ω(Y + u − v) ≤ ω(X) + ω(Y). It is quadratic in the number of bases.
    pub fn violation(&self) -> Option<Violation> {
        let sets: Vec<Subset> = self.bases.iter().map(|(members, _)| self.subset(members)).collect();
        let changes: Vec<_> = sets.iter().map(|set| self.changes(set)).collect();
        let only_in = |x: usize, y: usize| {
            let other = &sets[y];
            self.bases[x].0.iter().copied().filter(move |&element| !other.contains(element))
        };
        for x in 0..sets.len() {
            for y in 0..sets.len() {
                let is_good_swap = |u: Element, v: Element| {
                    changes[x]
                        .get(&(u, v))
                        .is_some_and(|there| changes[y].get(&(v, u)).is_some_and(|back| there + back <= 0))
                };
                if let Some(element) = only_in(x, y).find(|&u| !only_in(y, x).any(|v| is_good_swap(u, v))) {
                    return Some(Violation { bases: [x, y], element });
                }
            }
        }
        None
    }

    /// What each exchange adds to ω(`base`), by the element that leaves and the one that enters.
    fn changes(&self, base: &Subset) -> BTreeMap<(Element, Element), Cost> {
        let mut changes = BTreeMap::new();
        self.exchanges(base, &mut |Exchange { leaving, entering, change }| {
            changes.insert((leaving, entering), change);
        });
        changes
    }

    fn subset(&self, members: &[Element]) -> Subset {
        Subset::new(self.ground_size, members.iter().copied())
    }
}

impl ValuatedMatroid for Table {
    fn ground_size(&self) -> usize {
        self.ground_size
    }

    fn value(&self, set: &Subset) -> Option<Cost> {
        let members: Vec<Element> = set.iter().collect();
        self.bases.iter().find(|(base, _)| *base == members).map(|&(_, value)| value)
    }

    fn rank_of(&self, set: &Subset) -> usize {
        self.bases
            .iter()
            .map(|(base, _)| base.iter().filter(|&&element| set.contains(element)).count())
            .max()
            .unwrap_or(0)
    }

    fn minimiser(&self, linear: &[Cost]) -> Subset {
        let shifted = |(base, value): &&(Vec<Element>, Cost)| {
            value + base.iter().map(|&element| linear[element]).sum::<Cost>()
        };
        self.subset(&self.bases.iter().min_by_key(shifted).expect("a table has a base").0)
    }

    fn exchanges(&self, base: &Subset, visit: &mut dyn FnMut(Exchange)) {
        let now = self.value(base).expect("a base has a finite value");
        for (other, value) in &self.bases {
            let mut new = other.iter().filter(|&&element| !base.contains(element));
            if let (Some(&entering), None) = (new.next(), new.next()) {
                let leaving = base.iter().find(|element| other.binary_search(element).is_err());
                visit(Exchange {
                    leaving: leaving.expect("the bases are of one size"),
                    entering,
                    change: value - now,
                });
            }
        }
    }
}
