//! The exchange arcs of one weighted matroid that can become tight before a horizon.
//!
//! An arc's length falls no faster than λ rises, so the others do not matter until then. An exchange along a
//! tight arc u → v affects only the arcs u′ → v′ with u′ → v and u → v′, and the length of such an arc is the
//! sum of theirs. So the band stays exact without the arcs that it leaves out.

use super::levels::Levels;
use super::lists::Lists;
use super::time::Time;
use crate::matroid::{ExchangeOracle, NearExchanges};
use crate::number::Cost;
use crate::subset::{Element, Subset};
use std::collections::HashSet;

/// An arc at a known end: its length, and its far end.
type Spoke<T> = (T, u32);

pub struct Band<'a, T> {
    matroid: &'a dyn ExchangeOracle,
    side: usize,
    /// The matroid's own base: the tails, or else the heads.
    base: Subset,
    tails_are_base: bool,
    /// A tail's heads, or a head's tails. An entry too long for the horizon may be wrong.
    pub lists: Lists,
    /// The λ before which no arc of an element outside the base is tight.
    quiet_until: Vec<T>,
    is_marked: Vec<bool>,
    spokes: [Vec<Spoke<T>>; 2],
}

impl<'a, T: Time> Band<'a, T> {
    pub fn new(matroid: &'a dyn ExchangeOracle, side: usize, base: Subset, tails_are_base: bool) -> Self {
        let size = base.ground_size();
        Self {
            matroid,
            side,
            base,
            tails_are_base,
            lists: Lists::default(),
            quiet_until: vec![T::default(); size],
            is_marked: vec![false; size],
            spokes: Default::default(),
        }
    }

    /// A cost for which the matroid's base is cheapest.
    fn cost(&self, element: Element, levels: &Levels<T>) -> Cost {
        let level = levels.of(element, self.side);
        if self.tails_are_base { level } else { -level }.into()
    }

    /// Lists the arcs no longer than `window`, makes their heads due, and counts the tight ones and the rest.
    pub fn refill(&mut self, window: T, levels: &mut Levels<T>) -> [usize; 2] {
        let horizon = levels.lambda + window;
        let is_due = |element: Element| !self.base.contains(element) & (self.quiet_until[element] <= horizon);
        let entering: Vec<Element> = (0..levels.cells.len()).filter(|&element| is_due(element)).collect();
        let (mut pairs, mut loose) = (Vec::new(), 0);
        let query = NearExchanges {
            cost: &|element| self.cost(element, levels),
            entering: &entering,
            window: window.into(),
            visit: &mut |u, v, length| {
                pairs.push(if self.tails_are_base { [u, v] } else { [v, u] }.map(|end| end as u32));
                loose += usize::from(length > 0);
            },
        };
        let dearest = self.matroid.near_exchanges(&self.base, query);
        for (element, dearest) in entering.into_iter().zip(dearest) {
            self.quiet_until[element] = if dearest == Cost::MIN {
                T::NEVER
            } else {
                levels.lambda + T::of(self.cost(element, levels) - dearest)
            };
        }
        self.lists.rebuild(levels.cells.len(), &pairs);
        for &[tail, head] in &pairs {
            let (tail, head) = (levels.cells[tail as Element], &mut levels.cells[head as Element]);
            if tail.is_reached && !head.is_reached {
                head.due = head.due.min(head.stored[self.side] - tail.stored[self.side]);
            }
        }
        [pairs.len() - loose, loose]
    }

    /// The least length of an arc that leaves R, in the band or not, if that is at most `window`.
    pub fn shortest_way_out(&self, window: Cost, levels: &Levels<T>) -> Option<Cost> {
        let can_cross =
            |element: Element| levels.cells[element].is_tail[self.side] == levels.cells[element].is_reached;
        let entering: Vec<Element> =
            self.base.complement().iter().filter(|&element| can_cross(element)).collect();
        let too_cheap = entering.iter().map(|&element| self.cost(element, levels)).min()? - window - 1;
        let mut shortest = Cost::MAX;
        let query = NearExchanges {
            cost: &|element| if can_cross(element) { self.cost(element, levels) } else { too_cheap },
            entering: &entering,
            window,
            visit: &mut |_, _, length| shortest = shortest.min(length),
        };
        self.matroid.near_exchanges(&self.base, query);
        (shortest <= window).then_some(shortest)
    }

    /// Exchanges along a tight arc, and tells `lose` the tail and head of each other tight arc that may have
    /// gone with it. Arcs longer than `window` no longer matter.
    pub fn exchange(
        &mut self,
        [tail, head]: [Element; 2],
        window: T,
        levels: &mut Levels<T>,
        mut lose: impl FnMut(Element, Element),
    ) {
        let mut spokes = std::mem::take(&mut self.spokes);
        let level = levels.of(tail, self.side);
        for (arcs, [end, other]) in spokes.iter_mut().zip([[tail, head], [head, tail]]) {
            self.lists.retain(end, |far| far as Element != other);
            let spoke = |&far: &u32| {
                let difference = levels.of(far as Element, self.side) - level;
                (difference.max(-difference), far)
            };
            arcs.clear();
            arcs.extend(self.lists.of(end).iter().map(spoke));
            arcs.sort_unstable_by_key(|&(length, _)| length);
        }
        self.lists.swap(tail, head);
        self.lists.push(tail, head as u32);
        self.lists.push(head, tail as u32);
        [tail, head].into_iter().for_each(|end| self.base.toggle(end));
        [tail, head].into_iter().for_each(|end| levels.cells[end].is_tail[self.side] ^= true);

        let ([heads, tails], is_binary) = (&spokes, self.matroid.is_binary());
        let near =
            |across: &[Spoke<T>], length: T| across.partition_point(|&(other, _)| length + other <= window);
        let mut doubtful = Vec::new();
        for &(length, far) in heads {
            self.toggle(far, &tails[..near(tails, length)], [tail, head], |other| {
                if length == T::default() {
                    lose(other as Element, far as Element);
                }
                doubtful.extend((!is_binary).then_some([other, far]));
            });
        }
        for &(length, far) in tails {
            self.toggle(far, &heads[..near(heads, length)], [head, tail], |_| {});
        }
        self.spokes = spokes;
        if !doubtful.is_empty() {
            self.restore(doubtful);
        }
    }

    /// In `element`'s list, `new` replaces `old`, and each of `toggled` comes, or goes and is told to `gone`.
    fn toggle(
        &mut self,
        element: u32,
        toggled: &[Spoke<T>],
        [old, new]: [Element; 2],
        mut gone: impl FnMut(u32),
    ) {
        let (element, is_marked) = (element as Element, &mut self.is_marked);
        if toggled.is_empty() {
            return self.lists.replace(element, old as u32, new as u32);
        }
        toggled.iter().for_each(|&(_, other)| is_marked[other as usize] = true);
        is_marked[old] = true;
        self.lists.retain(element, |other| !std::mem::take(&mut is_marked[other as usize]));
        is_marked[old] = false;
        self.lists.push(element, new as u32);
        for &(_, other) in toggled {
            if std::mem::take(&mut is_marked[other as usize]) {
                self.lists.push(element, other);
            } else {
                gone(other);
            }
        }
    }

    /// An affected arc that did not exist does now. One that did is gone if the matroid is binary, and
    /// may else have stayed.
    fn restore(&mut self, mut doubtful: Vec<[u32; 2]>) {
        doubtful.iter_mut().filter(|_| !self.tails_are_base).for_each(|ends| ends.reverse());
        let mut entering: Vec<Element> = doubtful.iter().map(|&[_, entering]| entering as Element).collect();
        entering.sort_unstable();
        entering.dedup();
        let doubtful: HashSet<[u32; 2]> = doubtful.into_iter().collect();
        self.matroid.exchanges(&self.base, &entering, &mut |u, v| {
            if doubtful.contains(&[u as u32, v as u32]) {
                self.lists.push(u, v as u32);
                self.lists.push(v, u as u32);
            }
        });
    }
}
