//! Adjacency lists in one allocation.

use crate::subset::Element;

#[derive(Clone, Copy, Default)]
struct Span {
    start: u32,
    length: u32,
    capacity: u32,
}

#[derive(Default)]
pub struct Lists {
    spans: Vec<Span>,
    /// A list that outgrows its place moves to the end. The gaps go at the next `rebuild`.
    entries: Vec<u32>,
}

impl Lists {
    /// Makes each end of a pair the other's neighbour.
    pub fn rebuild(&mut self, size: usize, pairs: &[[u32; 2]]) {
        self.spans.clear();
        self.spans.resize(size, Span::default());
        pairs.iter().flatten().for_each(|&end| self.spans[end as usize].capacity += 1);
        let mut start = 0;
        for span in &mut self.spans {
            span.start = start;
            start += span.capacity;
        }
        self.entries.resize(start as usize, 0);
        for (end, other) in pairs.iter().flat_map(|&[u, v]| [(u, v), (v, u)]) {
            let span = &mut self.spans[end as usize];
            self.entries[(span.start + span.length) as usize] = other;
            span.length += 1;
        }
    }

    pub fn of(&self, element: Element) -> &[u32] {
        let Span { start, length, .. } = self.spans[element];
        &self.entries[start as usize..][..length as usize]
    }

    fn of_mut(&mut self, element: Element) -> &mut [u32] {
        let Span { start, length, .. } = self.spans[element];
        &mut self.entries[start as usize..][..length as usize]
    }

    pub fn swap(&mut self, first: Element, second: Element) {
        self.spans.swap(first, second);
    }

    pub fn push(&mut self, element: Element, entry: u32) {
        let span = &mut self.spans[element];
        if span.length == span.capacity {
            let end = self.entries.len();
            self.entries.extend_from_within(span.start as usize..(span.start + span.length) as usize);
            (span.start, span.capacity) = (end as u32, 2 * span.length + 2);
            self.entries.resize(end + span.capacity as usize, 0);
        }
        self.entries[(span.start + span.length) as usize] = entry;
        span.length += 1;
    }

    pub fn replace(&mut self, element: Element, old: u32, new: u32) {
        self.of_mut(element).iter_mut().for_each(|entry| *entry = if *entry == old { new } else { *entry });
    }

    pub fn retain(&mut self, element: Element, mut keep: impl FnMut(u32) -> bool) {
        let list = self.of_mut(element);
        let mut kept = 0;
        for index in 0..list.len() {
            let entry = list[index];
            list[kept] = entry;
            kept += usize::from(keep(entry));
        }
        self.spans[element].length = kept as u32;
    }
}
