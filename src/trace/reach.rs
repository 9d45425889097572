//! A round as Lendl, Peis and Timmermans' primal-dual algorithm makes it (Iwamasa and Takazawa, §3.2 and Appendix C).
//!
//! Its updates add up to Appendix A's one, so its sets R are the levels of the round's distances.

use super::prose::{mention_node, several};
use super::{Frame, Phase, Recording, RoundView, Step};
use crate::algorithm::digraph::{Arc, Node};
use crate::number::Cost;
use crate::phrase::counted;

/// R, between two updates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reach {
    /// The sum of the updates so far in this round.
    level: Cost,
    /// `None` once R holds t, or no arc leaves it.
    pub delta: Option<Cost>,
}

impl RoundView {
    /// In order. There is at least one.
    pub fn reaches(&self) -> Vec<Reach> {
        let to_sink = self.distances.distance(Node::Sink).unwrap_or(Cost::MAX);
        let distances = (0..self.digraph.node_count())
            .filter_map(|index| self.distances.distance(Node::from_index(index)));
        let mut levels: Vec<Cost> = distances.filter(|&distance| distance <= to_sink).collect();
        levels.sort();
        levels.dedup();
        let reach = |(index, &level): (usize, &Cost)| Reach {
            level,
            delta: levels.get(index + 1).map(|next| next - level),
        };
        levels.iter().enumerate().map(reach).collect()
    }
}

impl Reach {
    pub fn holds(self, round: &RoundView, node: Node) -> bool {
        round.distances.distance(node).is_some_and(|distance| distance <= self.level)
    }

    /// Under the updates so far.
    pub fn length(self, round: &RoundView, arc: &Arc) -> Cost {
        let rise = |node: Node| {
            round.distances.distance(node).map_or(self.level, |distance| distance.min(self.level))
        };
        arc.length + rise(arc.from) - rise(arc.to)
    }

    /// Whether `arc` leaves R, and is as short as any that does.
    pub fn is_way_out(self, round: &RoundView, arc: &Arc) -> bool {
        self.holds(round, arc.from)
            && !self.holds(round, arc.to)
            && Some(self.length(round, arc)) == self.delta
    }
}

impl Recording {
    /// For each round, how often Appendix A updates the potentials, and how often Appendix C does.
    pub fn update_counts(&self) -> Vec<[usize; 2]> {
        self.run.rounds.iter().map(|round| [usize::from(round.length > 0), round.level_count()]).collect()
    }
}

pub(super) fn paragraphs(frame: &Frame, round: &RoundView, reach: Reach) -> Vec<String> {
    let show = |cost: Cost| frame.recording.model.scale.show(cost);
    let Step::Round(_, Phase::Reach(count)) = frame.step else { return Vec::new() };
    let size =
        (0..round.digraph.node_count()).filter(|&index| reach.holds(round, Node::from_index(index))).count();
    let reached = format!(
        "Appendix C follows only arcs of length 0. From $s$ they reach the set $R$, of {size} of the {} vertices.",
        round.digraph.node_count()
    );
    let ways_out = round.digraph.arcs().filter(|arc| reach.is_way_out(round, arc));
    let ways_out =
        several(ways_out.map(|arc| format!("{} → {}", mention_node(arc.from), mention_node(arc.to))))
            .unwrap_or_default();
    vec![
        reached,
        match reach.delta {
            Some(delta) => format!(
                "The shortest way out is {ways_out}. So every potential outside $R$ rises by $δ =$ *{}*, and $R$ grows.",
                show(delta)
            ),
            None if reach.holds(round, Node::Sink) => format!(
                "$R$ holds $t$. That took *{}*, which add up to {}: the $d(t)$ by which Appendix A updates just once.",
                counted(count - 1, "update"),
                show(reach.level)
            ),
            None => "No arc leaves $R$, so *no path* reaches $t$.".to_owned(),
        },
    ]
}
