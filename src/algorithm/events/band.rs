//! The exchange arcs of one weighted binary matroid that can become tight before a horizon.
//!
//! An arc's length falls no faster than λ rises, so the others do not matter until then. An exchange along a
//! tight arc u → v toggles u′ → v′ for each u′ → v and u → v′, and the length of that arc is the sum of
//! theirs. So the band stays exact without the arcs that it leaves out.

use super::potential::Potential;
use crate::number::Cost;
use crate::subset::{Element, Subset};
use crate::valuation::WeightedBinary;

pub struct Band<'a> {
    function: WeightedBinary<'a>,
    /// The elements that arcs leave: X₁, or V ∖ X₂.
    pub tails: Subset,
    /// Whether those are the matroid's own base, and not its complement.
    tails_are_base: bool,
    /// A tail's heads, or a head's tails. An entry too long for the horizon may be wrong.
    neighbours: Vec<Vec<u32>>,
    /// The λ before which no arc of an element outside the base is tight.
    quiet_until: Vec<Cost>,
    is_marked: Vec<bool>,
}

impl<'a> Band<'a> {
    pub fn new(function: WeightedBinary<'a>, side: usize, base: &Subset) -> Self {
        let size = base.ground_size();
        Self {
            tails: if side == 0 { base.clone() } else { base.complement() },
            tails_are_base: (side == 0) != function.is_dual,
            function,
            neighbours: vec![Vec::new(); size],
            quiet_until: vec![0; size],
            is_marked: vec![false; size],
        }
    }

    pub fn neighbours(&self, element: Element) -> impl Iterator<Item = Element> + '_ {
        self.neighbours[element].iter().map(|&other| other as Element)
    }

    /// An arc's length is its head's level less its tail's.
    pub fn level(&self, element: Element, potential: &Potential) -> Cost {
        let weight = self.function.weights[element];
        (if self.tails_are_base { weight } else { -weight }) - potential.of(element)
    }

    /// The matroid's own base, and costs that it minimises.
    fn own_view(&self, potential: &Potential) -> (Subset, Vec<Cost>) {
        let levels = (0..self.neighbours.len()).map(|element| self.level(element, potential));
        if self.tails_are_base {
            (self.tails.clone(), levels.collect())
        } else {
            (self.tails.complement(), levels.map(|level| -level).collect())
        }
    }

    /// Lists the arcs no longer than `window`, and returns how many of them are not tight.
    pub fn refill(&mut self, window: Cost, potential: &Potential) -> usize {
        let (base, costs) = self.own_view(potential);
        let is_due = |&element: &Element| {
            !base.contains(element) && self.quiet_until[element] <= potential.lambda + window
        };
        let entering: Vec<Element> = (0..costs.len()).filter(is_due).collect();
        self.neighbours.iter_mut().for_each(Vec::clear);
        let mut loose = 0;
        let dearest = self.function.matroid.near_exchanges(&base, &costs, &entering, window, &mut |u, v| {
            self.neighbours[u].push(v as u32);
            self.neighbours[v].push(u as u32);
            loose += usize::from(costs[u] != costs[v]);
        });
        for (element, dearest) in entering.into_iter().zip(dearest) {
            self.quiet_until[element] =
                potential.lambda.saturating_add(costs[element].saturating_sub(dearest));
        }
        loose
    }

    /// The least length of an arc that leaves R, in the band or not.
    pub fn shortest_way_out(&self, potential: &Potential) -> Option<Cost> {
        let (base, mut costs) = self.own_view(potential);
        let mut entering = Vec::new();
        for (element, cost) in costs.iter_mut().enumerate() {
            match (base.contains(element), self.tails.contains(element) == potential.is_reached(element)) {
                (true, false) => *cost = Cost::MIN,
                (false, true) => entering.push(element),
                _ => {}
            }
        }
        let dearest = self.function.matroid.near_exchanges(&base, &costs, &entering, -1, &mut |_, _| {});
        let arcs = entering.into_iter().zip(dearest).filter(|&(_, dearest)| dearest > Cost::MIN);
        arcs.map(|(element, dearest)| costs[element] - dearest).min()
    }

    /// Exchanges along a tight arc. Arcs longer than `window` no longer matter.
    pub fn exchange(&mut self, tail: Element, head: Element, window: Cost, potential: &Potential) {
        let level = self.level(tail, potential);
        // The other arcs of each end, shortest first, as (length, far end).
        let [heads, tails] = [(tail, head), (head, tail)].map(|(end, other)| {
            let others = self.neighbours(end).filter(|&far| far != other);
            let mut arcs: Vec<(Cost, Element)> =
                others.map(|far| ((self.level(far, potential) - level).abs(), far)).collect();
            arcs.sort_unstable();
            arcs
        });
        for (arcs, across, old, new) in [(&heads, &tails, tail, head), (&tails, &heads, head, tail)] {
            for &(length, far) in arcs {
                let near_enough = across.partition_point(|&(other, _)| length + other <= window);
                self.toggle(far, &across[..near_enough], old as u32, new as u32);
            }
            self.neighbours[new] = arcs.iter().map(|&(_, far)| far as u32).chain([old as u32]).collect();
        }
        self.tails.exchange(tail, head);
    }

    /// In `element`'s list, `new` replaces `old`, and each of `toggled` comes or goes.
    fn toggle(&mut self, element: Element, toggled: &[(Cost, Element)], old: u32, new: u32) {
        let (list, is_marked) = (&mut self.neighbours[element], &mut self.is_marked);
        toggled.iter().for_each(|&(_, other)| is_marked[other] = true);
        list.retain(|&other| other != old && !std::mem::take(&mut is_marked[other as usize]));
        let added = toggled.iter().filter(|&&(_, other)| std::mem::take(&mut is_marked[other]));
        list.extend(added.map(|&(_, other)| other as u32).chain([new]));
    }
}
