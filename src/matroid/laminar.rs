//! The laminar matroid. Uniform and partition matroids are its cases of one set and of disjoint sets.

use super::{ExchangeOracle, LaminarFamily, NearExchanges};
use crate::number::Cost;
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

    /// `order` is that of `base`, in which each circuit is to be listed.
    fn circuits(&self, base: &Subset, order: impl Iterator<Item = Element>) -> Circuits<'_> {
        let loads = self.family.loads(&base.counts());
        let mut members: Vec<Option<Vec<Element>>> = loads
            .iter()
            .zip(&self.capacity)
            .map(|(load, capacity)| (load == capacity).then(Vec::new))
            .collect();
        for element in order {
            self.family
                .ancestors(element)
                .for_each(|node| members[node].iter_mut().for_each(|set| set.push(element)));
        }
        Circuits { family: &self.family, members }
    }
}

impl ExchangeOracle for Laminar {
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

    fn exchanges(&self, base: &Subset, entering: &[Element], visit: &mut dyn FnMut(Element, Element)) {
        let circuits = self.circuits(base, base.iter());
        entering
            .iter()
            .for_each(|&entering| circuits.of(entering).iter().for_each(|&leaving| visit(leaving, entering)));
    }

    fn near_exchanges(&self, base: &Subset, query: NearExchanges) -> Vec<Cost> {
        let NearExchanges { cost, entering, window, visit } = query;
        let mut dearest_first: Vec<Element> = base.iter().collect();
        dearest_first.sort_by_cached_key(|&element| -cost(element));
        let circuits = self.circuits(base, dearest_first.into_iter());
        let search = |&entering: &Element| {
            let changes =
                circuits.of(entering).iter().map(|&leaving| (leaving, cost(entering) - cost(leaving)));
            changes
                .take_while(|&(_, change)| change <= window)
                .for_each(|(leaving, change)| visit(leaving, entering, change));
            circuits.of(entering).first().map_or(Cost::MIN, |&leaving| cost(leaving))
        };
        entering.iter().map(search).collect()
    }
}

/// An element can replace any member of the smallest full set that holds it.
struct Circuits<'a> {
    family: &'a LaminarFamily,
    /// For each node whose set is full, its members in the base.
    members: Vec<Option<Vec<Element>>>,
}

impl Circuits<'_> {
    fn of(&self, entering: Element) -> &[Element] {
        self.family
            .ancestors(entering)
            .find_map(|node| self.members[node].as_deref())
            .expect("a base is maximal")
    }
}
