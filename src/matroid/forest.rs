//! A rooted forest, for walking the fundamental cycles of a graph.

use crate::number::Cost;
use crate::subset::{Element, Subset};

/// Vertices are numbered in preorder, so that each subtree is a range.
pub struct Forest {
    place_of: Vec<u32>,
    places: Vec<Place>,
}

#[derive(Clone, Copy)]
struct Place {
    /// A root is its own parent, and its `edge` means nothing.
    parent: u32,
    edge: u32,
    depth: u32,
    subtree_end: u32,
}

/// A shortcut to an ancestor, and the greatest cost on the way.
#[derive(Clone, Copy)]
struct Jump {
    to: u32,
    greatest: Cost,
}

/// A forest with costs, whose paths can be searched for dear edges in logarithmic time each.
pub struct CostedForest<'a> {
    forest: Forest,
    costs: &'a [Cost],
    jumps: Vec<Jump>,
}

impl Forest {
    pub fn new(vertex_count: usize, edges: &[[usize; 2]], forest: &Subset) -> Self {
        const NONE: u32 = u32::MAX;
        // Each vertex's edges as a linked list of (neighbour, edge, next).
        let (mut first, mut links) = (vec![NONE; vertex_count], Vec::<[u32; 3]>::new());
        for edge in forest.iter() {
            let [u, v] = edges[edge];
            for (end, other) in [(u, v), (v, u)] {
                let next = std::mem::replace(&mut first[end], links.len() as u32);
                links.push([other as u32, edge as u32, next]);
            }
        }
        let (mut place_of, mut places) = (vec![NONE; vertex_count], Vec::<Place>::new());
        let mut pending = Vec::new();
        for root in 0..vertex_count {
            if place_of[root] == NONE {
                pending.push((
                    root,
                    Place { parent: places.len() as u32, edge: NONE, depth: 0, subtree_end: 0 },
                ));
            }
            while let Some((vertex, place)) = pending.pop() {
                let parent = places.len() as u32;
                place_of[vertex] = parent;
                places.push(Place { subtree_end: parent + 1, ..place });
                let mut link = first[vertex];
                while let Some(&[child, edge, next]) = links.get(link as usize) {
                    if edge != place.edge {
                        pending
                            .push((child as usize, Place { parent, edge, depth: place.depth + 1, ..place }));
                    }
                    link = next;
                }
            }
        }
        for index in (0..places.len()).rev() {
            let Place { parent, subtree_end, .. } = places[index];
            let above = &mut places[parent as usize].subtree_end;
            *above = subtree_end.max(*above);
        }
        Self { place_of, places }
    }

    /// Visits each edge of the path between two vertices of one tree.
    pub fn walk(&self, ends: [usize; 2], mut visit: impl FnMut(Element)) {
        let [mut deeper, mut other] = ends.map(|vertex| self.place_of[vertex] as usize);
        while deeper != other {
            if self.places[deeper].depth < self.places[other].depth {
                std::mem::swap(&mut deeper, &mut other);
            }
            visit(self.places[deeper].edge as Element);
            deeper = self.places[deeper].parent as usize;
        }
    }

    fn is_ancestor(&self, ancestor: u32, of: u32) -> bool {
        (ancestor..self.places[ancestor as usize].subtree_end).contains(&of)
    }

    /// The jumps are Myers' skew-binary ones: one a vertex, yet any ancestor is O(log n) away.
    pub fn with_costs(self, costs: &[Cost]) -> CostedForest<'_> {
        let mut jumps: Vec<Jump> = Vec::with_capacity(self.places.len());
        for &Place { parent, edge, depth, .. } in &self.places {
            if depth == 0 {
                jumps.push(Jump { to: parent, greatest: Cost::MIN });
                continue;
            }
            let first = jumps[parent as usize];
            let second = jumps[first.to as usize];
            let [middle, top] = [first.to, second.to].map(|place| self.places[place as usize].depth);
            let cost = costs[edge as usize];
            jumps.push(if depth - 1 - middle == middle - top {
                Jump { to: second.to, greatest: cost.max(first.greatest).max(second.greatest) }
            } else {
                Jump { to: parent, greatest: cost }
            });
        }
        CostedForest { forest: self, costs, jumps }
    }
}

impl CostedForest<'_> {
    /// Visits each edge of the path that costs at least `least`, and returns the path's greatest cost.
    pub fn walk_above(&self, ends: [usize; 2], least: Cost, mut visit: impl FnMut(Element)) -> Cost {
        let [u, v] = ends.map(|vertex| self.forest.place_of[vertex]);
        let mut greatest = Cost::MIN;
        for (mut place, other) in [(u, v), (v, u)] {
            while !self.forest.is_ancestor(place, other) {
                let jump = self.jumps[place as usize];
                if jump.greatest < least && !self.forest.is_ancestor(jump.to, other) {
                    (place, greatest) = (jump.to, greatest.max(jump.greatest));
                    continue;
                }
                let Place { parent, edge, .. } = self.forest.places[place as usize];
                let cost = self.costs[edge as usize];
                if cost >= least {
                    visit(edge as Element);
                }
                (place, greatest) = (parent, greatest.max(cost));
            }
        }
        greatest
    }
}
