//! The reached set R: it grows as arcs become tight, and shrinks where a path is used up.
//!
//! v¹ and v² are one vertex here. A source is a tail in both bands, and a sink in neither.

use super::band::Band;
use super::potential::Potential;
use crate::number::Cost;
use crate::subset::Element;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// An arc of the band `side`, to `head`.
#[derive(Clone, Copy)]
struct Step {
    side: usize,
    head: u32,
}

pub enum Event {
    Augmented,
    /// A part of R proved unreachable, and was dropped.
    Pruned,
    /// Nothing more happens until the horizon, and λ is there.
    Horizon,
}

pub struct Search<'a> {
    pub bands: [Band<'a>; 2],
    pub potential: Potential,
    horizon: Cost,
    /// Outside R: at most the λ at which an arc from R becomes tight.
    due: Vec<Cost>,
    /// By (λ, is a sink, element). Sinks wait until R has stopped growing, so nothing pruned comes straight back.
    queue: BinaryHeap<Reverse<(Cost, bool, u32)>>,
    /// The source from which each element of R was first reached.
    source_of: Vec<u32>,
    /// For each source, at least the elements that name it.
    followers: Vec<Vec<u32>>,
    /// During a backward search, the first arc of the way to the sink.
    onward: Vec<Option<Step>>,
}

impl<'a> Search<'a> {
    pub fn new(bands: [Band<'a>; 2]) -> Self {
        let size = bands[0].tails.ground_size();
        let mut search = Self {
            bands,
            potential: Potential::new(size),
            horizon: 0,
            due: vec![Cost::MAX; size],
            queue: BinaryHeap::new(),
            source_of: (0..size as u32).collect(),
            followers: vec![Vec::new(); size],
            onward: vec![None; size],
        };
        search.restart();
        search
    }

    fn is_source(&self, element: Element) -> bool {
        self.bands.iter().all(|band| band.tails.contains(element))
    }

    fn is_sink(&self, element: Element) -> bool {
        self.bands.iter().all(|band| !band.tails.contains(element))
    }

    /// Shrinks R to the sources. [`Self::look_ahead`] must follow.
    pub fn restart(&mut self) {
        for element in 0..self.due.len() {
            self.potential.set_reached(element, self.is_source(element));
            self.followers[element].clear();
        }
    }

    /// Sets the horizon `window` ahead, and returns how many arcs that brings in.
    pub fn look_ahead(&mut self, window: Cost) -> usize {
        self.horizon = self.potential.lambda + window;
        let loose = self.bands.iter_mut().map(|band| band.refill(window, &self.potential)).sum();
        self.queue.clear();
        for element in 0..self.due.len() {
            if !self.potential.is_reached(element) {
                self.reschedule(element);
            }
        }
        loose
    }

    /// The arcs from R to `head`, each as (length, tail, side).
    fn arcs_into(&self, head: Element) -> impl Iterator<Item = (Cost, Element, usize)> + '_ {
        let bands = self.bands.iter().enumerate().filter(move |(_, band)| !band.tails.contains(head));
        bands.flat_map(move |(side, band)| {
            let tails = band.neighbours(head).filter(|&tail| self.potential.is_reached(tail));
            tails.map(move |tail| {
                (band.level(head, &self.potential) - band.level(tail, &self.potential), tail, side)
            })
        })
    }

    fn reschedule(&mut self, element: Element) {
        self.due[element] = Cost::MAX;
        if let Some(length) = self.arcs_into(element).map(|(length, ..)| length).min() {
            self.schedule(element, self.potential.lambda + length);
        }
    }

    fn schedule(&mut self, element: Element, due: Cost) {
        if due <= self.horizon && due < self.due[element] {
            self.due[element] = due;
            self.queue.push(Reverse((due, self.is_sink(element), element as u32)));
        }
    }

    /// Lets λ run until something happens besides R's growth.
    pub fn next_event(&mut self) -> Event {
        while let Some(Reverse((due, _, element))) = self.queue.pop() {
            let element = element as Element;
            if self.potential.is_reached(element) || self.due[element] != due {
                continue;
            }
            self.potential.lambda = due;
            let tight = self.arcs_into(element).find(|&(length, ..)| length == 0);
            match tight {
                None => self.reschedule(element),
                Some(_) if self.is_sink(element) => return self.settle(element),
                Some((_, tail, _)) => self.reach(element, self.source_of[tail]),
            }
        }
        self.potential.lambda = self.horizon;
        Event::Horizon
    }

    fn reach(&mut self, element: Element, source: u32) {
        self.potential.set_reached(element, true);
        self.source_of[element] = source;
        self.followers[source as usize].push(element as u32);
        let band = &self.bands[usize::from(!self.bands[0].tails.contains(element))];
        let start = self.potential.lambda - band.level(element, &self.potential);
        let heads = band.neighbours(element).filter(|&head| !self.potential.is_reached(head));
        let arrivals: Vec<(Element, Cost)> =
            heads.map(|head| (head, start + band.level(head, &self.potential))).collect();
        arrivals.into_iter().for_each(|(head, due)| self.schedule(head, due));
    }

    /// Searches backwards from `sink`. Breadth first, so that the path has no tight shortcut.
    fn settle(&mut self, sink: Element) -> Event {
        let (mut seen, mut done, mut source) = (vec![sink], 0, None);
        while let Some(&head) = seen.get(done).filter(|_| source.is_none()) {
            let tight: Vec<(Cost, Element, usize)> =
                self.arcs_into(head).filter(|&(length, ..)| length == 0).collect();
            for (_, tail, side) in tight {
                if self.onward[tail].is_none() {
                    self.onward[tail] = Some(Step { side, head: head as u32 });
                    seen.push(tail);
                    source = source.or(self.is_source(tail).then_some(tail));
                }
            }
            done += 1;
        }
        let used = source.map(|source| self.augment(source));
        seen.iter().for_each(|&element| self.onward[element] = None);
        let dropped = used.as_ref().unwrap_or(&seen);
        dropped.iter().for_each(|&element| self.potential.set_reached(element, false));
        dropped.iter().for_each(|&element| self.reschedule(element));
        if used.is_some() { Event::Augmented } else { Event::Pruned }
    }

    /// Exchanges along the way from `source`, and returns the elements that should leave R.
    fn augment(&mut self, source: Element) -> Vec<Element> {
        let (mut used, mut tail) = (vec![source], source);
        while let Some(Step { side, head }) = self.onward[tail] {
            let window = self.horizon - self.potential.lambda;
            self.bands[side].exchange(tail, head as Element, window, &self.potential);
            tail = head as Element;
            used.push(tail);
        }
        let followers =
            std::mem::take(&mut self.followers[source]).into_iter().map(|element| element as Element);
        used.extend(followers.filter(|&element| {
            self.potential.is_reached(element) && self.source_of[element] as Element == source
        }));
        used
    }
}
