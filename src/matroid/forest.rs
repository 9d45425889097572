//! A rooted forest, for walking the fundamental cycles of a graph.

use super::NearExchanges;
use crate::number::Cost;
use crate::subset::{Element, Subset};

/// Vertices get their places as leaves are peeled off, so each comes before its parent, and the roots are
/// the trees' centres.
pub struct Forest {
    place_of: Box<[u32]>,
    /// For each place but the roots', its parent's place and the edge to it.
    links: Box<[[u32; 2]]>,
}

impl Forest {
    pub fn new(vertex_count: usize, edges: &[[u32; 2]], forest: &Subset) -> Self {
        // Each vertex's degree, and the exclusive or of its neighbours and of its edges.
        let mut stars = vec![[0_u32; 3]; vertex_count];
        for edge in forest.iter() {
            let [u, v] = edges[edge];
            for (end, other) in [(u, v), (v, u)] {
                let [degree, neighbours, own] = stars[end as usize];
                stars[end as usize] = [degree + 1, neighbours ^ other, own ^ edge as u32];
            }
        }
        let mut leaves: Vec<u32> =
            (0..vertex_count as u32).filter(|&vertex| stars[vertex as usize][0] == 1).collect();
        let (mut place_of, mut links) = (vec![u32::MAX; vertex_count], Vec::with_capacity(vertex_count));
        let mut done = 0;
        while let Some(&leaf) = leaves.get(done) {
            done += 1;
            let [1, parent, edge] = stars[leaf as usize] else { continue };
            place_of[leaf as usize] = links.len() as u32;
            links.push([parent, edge]);
            let [degree, neighbours, own] = stars[parent as usize];
            stars[parent as usize] = [degree - 1, neighbours ^ leaf, own ^ edge];
            leaves.extend((degree == 2).then_some(parent));
        }
        let roots = place_of.iter_mut().filter(|place| **place == u32::MAX);
        roots.zip(links.len() as u32..).for_each(|(place, free)| *place = free);
        links.iter_mut().for_each(|[parent, _]| *parent = place_of[*parent as usize]);
        Self { place_of: place_of.into(), links: links.into() }
    }

    /// Visits each edge of the path between two vertices of one tree.
    pub fn walk(&self, ends: [u32; 2], mut visit: impl FnMut(Element)) {
        let [mut first, mut second] = ends.map(|vertex| self.place_of[vertex as usize]);
        while first != second {
            let [parent, edge] = self.links[first.min(second) as usize];
            visit(edge as Element);
            (first, second) = (parent, first.max(second));
        }
    }

    /// Goes through the costs in rising order, as Kruskal's algorithm does. An edge is contracted once it is
    /// too cheap for the cycles still to come, so a walk meets only what it has to report.
    pub fn near_exchanges(&self, edges: &[[u32; 2]], query: NearExchanges) -> Vec<Cost> {
        let NearExchanges { cost, entering, window, visit } = query;
        let limits = entering.iter().map(|&edge| cost(edge) - window);
        let keys: Vec<Cost> =
            limits.chain(self.links.iter().map(|&[_, edge]| cost(edge as Element))).collect();
        let link_costs = &keys[entering.len()..];
        let ends: Vec<[u32; 2]> =
            entering.iter().map(|&edge| edges[edge].map(|vertex| self.place_of[vertex as usize])).collect();

        let order = Order::of(&keys);
        let mut contracted = Contraction::new(self.place_of.len());
        let mut dearest = vec![Cost::MIN; entering.len()];
        for (position, index) in order.indices().enumerate() {
            if let Some(place) = index.checked_sub(entering.len()) {
                contracted.0[place] = [self.links[place][0], position as u32 + 1];
                continue;
            }
            let [[mut first, first_last], [mut second, second_last]] =
                ends[index].map(|end| contracted.top(end));
            if first == second && ends[index][0] != ends[index][1] {
                dearest[index] = order.at_most(first_last.max(second_last) as usize - 1);
            }
            while first != second {
                let lower = first.min(second) as usize;
                let [parent, edge] = self.links[lower];
                if link_costs[lower] >= keys[index] {
                    visit(edge as Element, entering[index], keys[index] + window - link_costs[lower]);
                }
                dearest[index] = dearest[index].max(link_costs[lower]).max(keys[index]);
                (first, second) = (contracted.top(parent)[0], first.max(second));
            }
        }
        dearest
    }
}

/// For each place, an ancestor in its contracted part, and when the last edge on the way there was contracted.
struct Contraction(Vec<[u32; 2]>);

impl Contraction {
    fn new(size: usize) -> Self {
        Self((0..size as u32).map(|place| [place, 0]).collect())
    }

    /// The same for the highest such ancestor. Halves the way there.
    fn top(&mut self, mut place: u32) -> [u32; 2] {
        let mut last = 0;
        loop {
            let [parent, first] = self.0[place as usize];
            let [grandparent, second] = self.0[parent as usize];
            last = last.max(first).max(second);
            if parent == grandparent {
                return [parent, last];
            }
            self.0[place as usize] = [grandparent, first.max(second)];
            place = grandparent;
        }
    }
}

/// Indices sorted by the leading bits of their keys, which is several times quicker than by whole keys.
/// That is all of their bits unless they span more than about 10¹². Ties keep their order.
struct Order {
    packed: Vec<u64>,
    index_bits: u32,
    lowest: Cost,
    dropped_bits: u32,
}

impl Order {
    fn of(keys: &[Cost]) -> Self {
        let [lowest, highest] = [keys.iter().min(), keys.iter().max()].map(|key| key.copied().unwrap_or(0));
        let index_bits = usize::BITS - keys.len().leading_zeros();
        let dropped_bits =
            (Cost::BITS - (highest - lowest).leading_zeros() + index_bits).saturating_sub(u64::BITS);
        let pack =
            |(&key, index): (&Cost, u64)| (((key - lowest) >> dropped_bits) as u64) << index_bits | index;
        let mut packed: Vec<u64> = keys.iter().zip(0..).map(pack).collect();
        packed.sort_unstable();
        Self { packed, index_bits, lowest, dropped_bits }
    }

    fn indices(&self) -> impl Iterator<Item = usize> + '_ {
        self.packed.iter().map(|packed| (packed & ((1 << self.index_bits) - 1)) as usize)
    }

    /// No key up to `position` is greater.
    fn at_most(&self, position: usize) -> Cost {
        self.lowest + ((Cost::from(self.packed[position] >> self.index_bits) + 1) << self.dropped_bits) - 1
    }
}
