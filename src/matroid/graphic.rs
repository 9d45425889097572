//! The graphic matroid, whose bases are a graph's maximal forests.

use super::Matroid;
use crate::subset::{Element, Subset};

/// Loops, parallel edges and several components are all allowed.
pub struct Graphic {
    vertex_count: usize,
    edges: Vec<[usize; 2]>,
}

/// A vertex's place in a rooted forest.
#[derive(Clone, Copy, Default)]
struct Rooted {
    depth: usize,
    parent: usize,
    parent_edge: Element,
}

impl Graphic {
    pub fn new(vertex_count: usize, edges: Vec<[usize; 2]>) -> Self {
        Self { vertex_count, edges }
    }

    fn root(&self, forest: &Subset) -> Vec<Rooted> {
        let mut incident = vec![Vec::new(); self.vertex_count];
        for edge in forest.iter() {
            let [u, v] = self.edges[edge];
            incident[u].push((v, edge));
            incident[v].push((u, edge));
        }
        let mut rooted = vec![Rooted::default(); self.vertex_count];
        let mut seen = vec![false; self.vertex_count];
        let mut pending = Vec::new();
        for root in 0..self.vertex_count {
            if !std::mem::replace(&mut seen[root], true) {
                pending.push(root);
            }
            while let Some(parent) = pending.pop() {
                for &(child, parent_edge) in &incident[parent] {
                    if !std::mem::replace(&mut seen[child], true) {
                        rooted[child] = Rooted { depth: rooted[parent].depth + 1, parent, parent_edge };
                        pending.push(child);
                    }
                }
            }
        }
        rooted
    }
}

impl Matroid for Graphic {
    fn ground_size(&self) -> usize {
        self.edges.len()
    }

    /// Kruskal's scan, in O(m log n) time.
    fn greedy(&self, order: &[Element]) -> Subset {
        let mut leader: Vec<usize> = (0..self.vertex_count).collect();
        let joins_two_trees = |&edge: &Element| {
            let [u, v] = self.edges[edge].map(|mut vertex| {
                while leader[vertex] != vertex {
                    leader[vertex] = leader[leader[vertex]];
                    vertex = leader[vertex];
                }
                vertex
            });
            leader[u] = v;
            u != v
        };
        Subset::new(self.edges.len(), order.iter().copied().filter(joins_two_trees))
    }

    /// Walks each fundamental cycle once, so the time is linear in the graph and the output.
    fn exchanges(&self, base: &Subset, visit: &mut dyn FnMut(Element, Element)) {
        let rooted = self.root(base);
        for entering in base.complement().iter() {
            let [mut deeper, mut other] = self.edges[entering];
            while deeper != other {
                if rooted[deeper].depth < rooted[other].depth {
                    std::mem::swap(&mut deeper, &mut other);
                }
                visit(rooted[deeper].parent_edge, entering);
                deeper = rooted[deeper].parent;
            }
        }
    }
}
