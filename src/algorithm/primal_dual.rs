//! One augmentation of Lendl, Peis and Timmermans' algorithm (Iwamasa and Takazawa, Appendix C).
//!
//! Two misprints are corrected: the potentials rise outside R, not inside, and δ is the least
//! length of an arc that leaves R, not of any arc. With q₁ = p₁ and q₂ = p₂ − λ, that is "q₁ rises
//! outside R, and q₂ falls inside".

use super::augment::Found;
use super::digraph::{ArcId, Digraph, Node};
use crate::number::Cost;

/// Raises the potentials until a path of length 0 reaches t. A vertex's total rise is its distance.
///
/// R grows at each update, so there are O(|V|) of them, and each looks at every arc.
pub(super) fn search(digraph: &Digraph) -> Found {
    let mut rise: Vec<Cost> = vec![0; digraph.node_count()];
    loop {
        // Breadth first, so that the path has the fewest arcs.
        let mut reached = vec![Node::Source.index()];
        let mut last_arc: Vec<Option<ArcId>> = vec![None; digraph.node_count()];
        let mut next = 0;
        while let Some(&tail) = reached.get(next) {
            for (id, head, length) in digraph.steps_from(tail) {
                if length + rise[tail] == rise[head] && last_arc[head].is_none() {
                    last_arc[head] = Some(id);
                    reached.push(head);
                }
            }
            next += 1;
        }

        let is_outside = |node: usize| last_arc[node].is_none() && node != Node::Source.index();
        let leaving = reached
            .iter()
            .flat_map(|&tail| digraph.steps_from(tail).map(move |(_, head, length)| (tail, head, length)));
        let delta = leaving
            .filter(|&(_, head, _)| is_outside(head))
            .map(|(tail, head, length)| length + rise[tail] - rise[head])
            .min();
        let has_path = !is_outside(Node::Sink.index());
        let Some(delta) = delta.filter(|_| !has_path) else {
            return Found {
                distances: reached.into_iter().map(|node| (Node::from_index(node), rise[node])).collect(),
                path: has_path.then(|| {
                    digraph
                        .way_to(Node::Sink, |node| last_arc[node.index()])
                        .into_iter()
                        .map(|id| digraph.arc(id))
                        .collect()
                }),
            };
        };
        (0..rise.len()).filter(|&node| is_outside(node)).for_each(|node| rise[node] += delta);
    }
}
