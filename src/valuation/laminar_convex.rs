//! Laminar convex functions (Iwamasa and Takazawa, §4): Σ g(x(S)) over a laminar family, with x(V) fixed.

use super::{Convex, Exchange, ValuatedMatroid};
use crate::matroid::LaminarFamily;
use crate::number::Cost;
use crate::subset::{Counts, Element, Subset};

/// It is M-convex on vectors, and a valuated matroid where no element's bound is above 1.
#[derive(Clone)]
pub struct LaminarConvex {
    pub family: LaminarFamily,
    /// For every node. An element's is its weight and bound, and the root's is 0 at the rank alone.
    pub terms: Vec<Convex>,
}

impl LaminarConvex {
    /// `leaves` follows the elements and `terms` the family's sets. `None` if there is no base.
    pub fn new(family: LaminarFamily, leaves: Vec<Convex>, terms: Vec<Convex>, rank: u64) -> Option<Self> {
        let mut all = leaves;
        all.resize(family.root() + 1, Convex::table(rank, vec![0]).ok()?);
        for (&node, term) in family.node_of_set.iter().zip(terms) {
            all[node] = term;
        }
        let function = Self { family, terms: all };
        function.ranges().iter().all(|[least, most]| least <= most).then_some(function)
    }

    pub fn total(&self) -> u64 {
        self.terms[self.family.root()].lowest
    }

    /// For each node, the least and most load that its own subtree allows.
    fn ranges(&self) -> Vec<[u64; 2]> {
        let mut ranges = vec![[0, 0]; self.terms.len()];
        ranges[..self.family.ground_size()].fill([0, u64::MAX]);
        for (node, term) in self.terms.iter().enumerate() {
            let own = [ranges[node][0].max(term.lowest), ranges[node][1].min(term.highest)];
            ranges[node] = own;
            if let Some(parent) = self.family.parent(node) {
                ranges[parent] = [0, 1].map(|end| ranges[parent][end].saturating_add(own[end]));
            }
        }
        ranges
    }

    pub fn any_base(&self) -> Counts {
        let ranges = self.ranges();
        let mut loads: Vec<u64> = ranges.iter().map(|range| range[0]).collect();
        // What each node has beyond its children's least loads, to be handed down.
        let mut spare = loads.clone();
        let children = || (0..self.family.root()).filter_map(|node| Some((node, self.family.parent(node)?)));
        children().for_each(|(node, parent)| spare[parent] -= loads[node]);
        for (node, parent) in children().rev() {
            let extra = spare[parent].min(ranges[node][1] - ranges[node][0]);
            spare[parent] -= extra;
            spare[node] += extra;
            loads[node] += extra;
        }
        loads.truncate(self.family.ground_size());
        loads
    }

    pub fn value_at(&self, counts: &Counts) -> Option<Cost> {
        self.terms.iter().zip(self.family.loads(counts)).map(|(term, load)| term.at(load)).sum()
    }

    /// The largest x(`set`) of a base.
    pub fn most_in(&self, set: &Subset) -> u64 {
        // For each node, the most that its subtree can put inside the set, and the least it must put outside.
        let mut extremes: Vec<[u64; 2]> = vec![[0, 0]; self.terms.len()];
        set.iter().for_each(|element| extremes[element][0] = u64::MAX);
        for (node, term) in self.terms.iter().enumerate() {
            let [inside, outside] = extremes[node];
            let own = [inside.min(term.highest - outside), outside.max(term.lowest.saturating_sub(inside))];
            extremes[node] = own;
            if let Some(parent) = self.family.parent(node) {
                extremes[parent] = [0, 1].map(|end| extremes[parent][end].saturating_add(own[end]));
            }
        }
        extremes[self.family.root()][0]
    }

    /// Calls `visit` for each move of one unit that keeps `counts` a base.
    pub fn unit_exchanges(&self, counts: &Counts, visit: &mut dyn FnMut(Exchange)) {
        type Moves = Vec<(Element, Cost)>;
        let loads = self.family.loads(counts);
        // Below each node, the elements that can give up a unit and take one, with the cost so far.
        let mut below: Vec<[Moves; 2]> =
            (0..counts.len()).map(|element| [vec![(element, 0)], vec![(element, 0)]]).collect();
        below.resize(self.terms.len(), Default::default());
        for (node, term) in self.terms.iter().enumerate() {
            let Some(parent) = self.family.parent(node) else { break };
            let slopes = [term.slope_to(loads[node]).map(|slope| -slope), term.slope_to(loads[node] + 1)];
            let [givers, takers] = [0, 1].map(|kind| {
                let moves = std::mem::take(&mut below[node][kind]).into_iter();
                moves.filter_map(|(element, cost)| Some((element, cost + slopes[kind]?))).collect::<Moves>()
            });
            for (givers, takers) in [(&givers, &below[parent][1]), (&below[parent][0], &takers)] {
                for &(entering, taken) in takers {
                    givers.iter().for_each(|&(leaving, given)| {
                        visit(Exchange { leaving, entering, change: given + taken })
                    });
                }
            }
            below[parent][0].extend(givers);
            below[parent][1].extend(takers);
        }
    }

    /// On sets, the minimiser of ω + `linear` that has the most of `preferred`.
    pub fn minimiser_near(&self, linear: &[Cost], preferred: &Subset) -> Subset {
        // For each node, the elements that its subtree may still take, by what each would add.
        let mut offers: Vec<Vec<(Cost, bool, Element)>> = (0..linear.len())
            .map(|element| vec![(linear[element], !preferred.contains(element), element)])
            .collect();
        offers.resize(self.terms.len(), Vec::new());
        let mut forced = vec![0; self.terms.len()];
        let mut chosen = Vec::new();
        for (node, term) in self.terms.iter().enumerate() {
            let mut own = std::mem::take(&mut offers[node]);
            own.sort();
            let missing = term.lowest.saturating_sub(forced[node]);
            chosen.extend(own.drain(..missing as usize).map(|(.., element)| element));
            let load = forced[node] + missing;
            if let Some(parent) = self.family.parent(node) {
                forced[parent] += load;
                let repriced = own.into_iter().zip(load + 1..);
                offers[parent].extend(repriced.map_while(|((cost, is_other, element), t)| {
                    Some((cost + term.slope_to(t)?, is_other, element))
                }));
            }
        }
        Subset::new(linear.len(), chosen)
    }
}

impl ValuatedMatroid for LaminarConvex {
    fn ground_size(&self) -> usize {
        self.family.ground_size()
    }

    fn value(&self, set: &Subset) -> Option<Cost> {
        self.value_at(&set.counts())
    }

    fn rank_of(&self, set: &Subset) -> usize {
        self.most_in(set) as usize
    }

    fn minimiser(&self, linear: &[Cost]) -> Subset {
        self.minimiser_near(linear, &Subset::everything(linear.len()))
    }

    fn exchanges(&self, base: &Subset, visit: &mut dyn FnMut(Exchange)) {
        self.unit_exchanges(&base.counts(), visit);
    }
}
