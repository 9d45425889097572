//! The graphic matroid, whose bases are a graph's maximal forests.

use super::forest::Forest;
use super::{ExchangeOracle, NearExchanges};
use crate::number::Cost;
use crate::subset::{Element, Subset};

/// Loops, parallel edges and several components are all allowed.
pub struct Graphic {
    vertex_count: usize,
    edges: Vec<[u32; 2]>,
}

impl Graphic {
    pub fn new(vertex_count: usize, edges: &[[usize; 2]]) -> Self {
        Self { vertex_count, edges: edges.iter().map(|ends| ends.map(|vertex| vertex as u32)).collect() }
    }

    fn rooted(&self, forest: &Subset) -> Forest {
        Forest::new(self.vertex_count, &self.edges, forest)
    }
}

impl ExchangeOracle for Graphic {
    fn ground_size(&self) -> usize {
        self.edges.len()
    }

    /// Kruskal's scan, in O(m log n) time.
    fn greedy(&self, order: &[Element]) -> Subset {
        let mut leader: Vec<usize> = (0..self.vertex_count).collect();
        let joins_two_trees = |&edge: &Element| {
            let [u, v] = self.edges[edge].map(|vertex| {
                let mut vertex = vertex as usize;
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
    fn exchanges(&self, base: &Subset, entering: &[Element], visit: &mut dyn FnMut(Element, Element)) {
        let forest = self.rooted(base);
        for &entering in entering {
            forest.walk(self.edges[entering], |leaving| visit(leaving, entering));
        }
    }

    fn is_binary(&self) -> bool {
        true
    }

    fn near_exchanges(&self, base: &Subset, query: NearExchanges) -> Vec<Cost> {
        self.rooted(base).near_exchanges(&self.edges, query)
    }
}
