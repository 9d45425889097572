//! All the augmenting paths at one λ, each with the fewest arcs there are.
//!
//! As in Hopcroft and Karp's algorithm, one breadth-first search from the sinks serves all paths of one
//! length, since an exchange along a shortest path brings nothing nearer to them.

use super::reach::Reach;
use super::time::Time;
use crate::subset::Element;

/// Elements from a source to a sink. Its arcs alternate between the sides.
pub struct Path {
    pub elements: Vec<Element>,
    pub first_side: usize,
}

impl<T: Time> Reach<'_, T> {
    /// Augments until no source reaches one of `sinks`, or until `is_enough`, which is shown each path first.
    pub fn augment(
        &mut self,
        sinks: &[Element],
        mut is_enough: impl FnMut(&mut Self, &Path) -> bool,
    ) -> bool {
        let mut layered = sinks.to_vec();
        loop {
            let (sink_count, sources) = (layered.len(), self.lay_out(&mut layered));
            // In the paper's digraph, a path that starts in A₂ has as many arcs as one in A₁, or two more.
            for (first_side, &source) in
                (0..2).flat_map(|side| sources.iter().map(move |source| (side, source)))
            {
                let Some(path) = self.descend(source, first_side) else { continue };
                let is_last = is_enough(self, &path);
                for (index, ends) in path.elements.windows(2).enumerate() {
                    self.exchange((first_side + index) % 2, [ends[0], ends[1]]);
                }
                if is_last {
                    return true;
                }
            }
            layered.iter().for_each(|&element| self.levels.cells[element].layer = 0);
            layered.truncate(sink_count);
            layered.retain(|&element| self.levels.cells[element].is_sink());
            if sources.is_empty() || layered.is_empty() {
                return false;
            }
        }
    }

    /// Adds to the sinks in `layered` layer after layer of R, and returns the sources in the first that has any.
    fn lay_out(&mut self, layered: &mut Vec<Element>) -> Vec<Element> {
        let cells = &mut self.levels.cells;
        layered.iter().for_each(|&sink| cells[sink].layer = 1);
        let (mut sources, mut done) = (Vec::new(), 0);
        while sources.is_empty() && done < layered.len() {
            for index in std::mem::replace(&mut done, layered.len())..done {
                let head = cells[layered[index]];
                for side in (0..2).filter(|&side| !head.is_tail[side]) {
                    for &tail in self.bands[side].lists.of(layered[index]) {
                        let far = &mut cells[tail as usize];
                        if far.is_reached && far.layer == 0 && far.stored[side] == head.stored[side] {
                            far.layer = head.layer + 1;
                            layered.push(tail as Element);
                            sources.extend(far.is_source().then_some(tail as Element));
                        }
                    }
                }
            }
        }
        sources
    }

    /// A path down the layers. What it uses, and what leads nowhere, leaves them.
    fn descend(&mut self, source: Element, first_side: usize) -> Option<Path> {
        let cells = &mut self.levels.cells;
        // Each element of the way, and how much of its list has been tried.
        let mut way = vec![(source, 0)];
        while cells[way.last()?.0].layer > 1 {
            let depth = way.len() - 1;
            let ((element, tried), side) = (way[depth], (first_side + depth) % 2);
            let (tail, heads) = (cells[element], &self.bands[side].lists.of(element)[tried..]);
            let leads_on = |&head: &u32| {
                let head = &cells[head as usize];
                head.layer + 1 == tail.layer && head.stored[side] == tail.stored[side]
            };
            if let Some(index) = heads.iter().position(leads_on) {
                way[depth].1 += index + 1;
                way.push((heads[index] as Element, 0));
            } else {
                way.pop();
                // A source has its other side still to try.
                cells[element].layer *= u32::from(depth == 0);
            }
        }
        let elements: Vec<Element> = way.into_iter().map(|(element, _)| element).collect();
        elements.iter().for_each(|&element| cells[element].layer = 0);
        (elements.len() > 1).then_some(Path { elements, first_side })
    }
}
