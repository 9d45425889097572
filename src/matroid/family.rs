//! A laminar family as a tree.

use crate::subset::{Counts, Element};

/// Nodes `0..ground_size` are the elements, then come the sets, and the last node is V.
/// Every node comes before its parent. Equal sets form a chain.
#[derive(Clone)]
pub struct LaminarFamily {
    ground_size: usize,
    /// For every node but the root.
    parent: Vec<usize>,
    /// For each set, in the order given, its node.
    pub node_of_set: Vec<usize>,
}

impl LaminarFamily {
    /// Fails with the indices of two sets that cross. No set may repeat an element.
    pub fn new(ground_size: usize, sets: &[&[Element]]) -> Result<Self, [usize; 2]> {
        let root = ground_size + sets.len();
        let mut by_size: Vec<usize> = (0..sets.len()).collect();
        by_size.sort_by_key(|&set| sets[set].len());
        let mut parent = vec![root; root];
        let mut node_of_set = vec![0; sets.len()];
        // From the largest down, a set must lie within the smallest set so far of each of its elements.
        for (node, &set) in (ground_size..root).zip(&by_size).rev() {
            let owners = || sets[set].iter().map(|&element| parent[element]);
            let innermost = owners().min().unwrap_or(root);
            if owners().any(|owner| owner != innermost) {
                let other = by_size[innermost - ground_size];
                return Err([set.min(other), set.max(other)]);
            }
            parent[node] = innermost;
            node_of_set[set] = node;
            for &element in sets[set] {
                parent[element] = node;
            }
        }
        Ok(Self { ground_size, parent, node_of_set })
    }

    pub fn ground_size(&self) -> usize {
        self.ground_size
    }

    pub fn root(&self) -> usize {
        self.parent.len()
    }

    pub fn parent(&self, node: usize) -> Option<usize> {
        self.parent.get(node).copied()
    }

    /// `node` and all above it.
    pub fn ancestors(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(Some(node), |&node| self.parent(node))
    }

    /// x(S) for every node S.
    pub fn loads(&self, counts: &Counts) -> Vec<u64> {
        let mut loads = counts.clone();
        loads.resize(self.root() + 1, 0);
        for (node, &parent) in self.parent.iter().enumerate() {
            loads[parent] = loads[parent].saturating_add(loads[node]);
        }
        loads
    }
}
