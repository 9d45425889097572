//! Questions on a step that is still to be shown, and what is right or wrong about an answer.

use super::prose::{mention, mention_all, mention_node};
use super::{Frame, Phase, Prose, RoundView, describe_arc};
use crate::algorithm::digraph::{Arc, ArcId, ArcKind, ExchangeArc, Node};
use crate::number::{Cost, Number, typeset};
use crate::phrase::{counted, subscripted};
use crate::problem::review::Flaw;
use crate::subset::{Bases, Element, Subset, overlap};
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    /// Which edges can make room for this arc's entering one?
    Arcs(ArcId),
    Length(ArcId),
    Path,
    Potentials,
    Trees,
}

/// Each question reads its own part.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    pub edges: Subset,
    pub length: String,
    /// Without s and t.
    pub path: Vec<Node>,
    /// One that is left out is said to stay.
    pub potentials: BTreeMap<Element, String>,
    pub trees: Bases,
}

impl Answer {
    /// What a student starts from at `frame`.
    pub fn blank(frame: &Frame) -> Self {
        Self {
            edges: Subset::new(frame.potential.len(), []),
            length: String::new(),
            path: Vec::new(),
            potentials: BTreeMap::new(),
            trees: frame.bases.clone(),
        }
    }
}

/// What to ask before `next` is shown.
pub fn questions(next: &Frame) -> Vec<Question> {
    let (Some(round), None) = (&next.round, &next.recording.study) else { return Vec::new() };
    let swaps = |side: usize| {
        let kind = [ArcKind::A1, ArcKind::A2][(side + round.index) % 2];
        (0..round.digraph.arc_count()).filter(move |&id| round.digraph.arc(id).kind == kind)
    };
    // Where the potentials differ, a length cannot be read from the weights alone.
    let interest = |&id: &ArcId| {
        let arc = round.digraph.arc(id);
        let potentials: Vec<Cost> = arc.elements().map(|end| next.potential[end]).collect();
        (potentials[0] != potentials[1], arc.length > 0, round.path.contains(&id))
    };
    match next.phase() {
        Some(Phase::Digraph) => {
            let cycle =
                swaps(0).max_by_key(|&id| next.fundamental_cycle(id).map(|(_, cycle)| cycle.len().min(4)));
            cycle
                .map(Question::Arcs)
                .into_iter()
                .chain(swaps(1).max_by_key(interest).map(Question::Length))
                .collect()
        }
        Some(Phase::Distances) if !round.path.is_empty() => vec![Question::Path],
        Some(Phase::Potentials) => vec![Question::Potentials],
        Some(Phase::Exchange) => vec![Question::Trees],
        _ => Vec::new(),
    }
}

impl Question {
    /// The exchange that it is about.
    pub fn swap(self, next: &Frame) -> Option<ExchangeArc> {
        let (Self::Arcs(id) | Self::Length(id)) = self else { return None };
        Some(next.recording.true_exchange(next.round.as_ref()?.digraph.get(id)?.exchange()?))
    }

    pub fn prompt(self, next: &Frame) -> Prose {
        Prose::parse(&match (self, self.swap(next)) {
            (Self::Arcs(_), Some(ExchangeArc { side, entering, .. })) => format!(
                "Which arcs of ${}$ will there be at {1}? Click each edge that ${2}$ can give up for {1}, and stay a tree.",
                subscripted('A', side),
                mention(entering),
                subscripted('X', side),
            ),
            (Self::Length(_), Some(ExchangeArc { side, leaving, entering })) => format!(
                "${}$ can swap {} for {}. How long will that arc be? Lengths are by ${}$.",
                subscripted('X', side),
                mention(leaving),
                mention(entering),
                next.shifted_weights_name(side)
            ),
            (Self::Path, _) => "Which path will the round take? Click its vertices in order, from the one after $s$ to the one before $t$.".to_owned(),
            (Self::Potentials, _) => "What will the potentials be after this round? Type each new $p$ at its bar.".to_owned(),
            _ => "What will the trees be after the exchange? Choose a tree, and click the edges that leave or enter it.".to_owned(),
        })
    }

    /// Why `answer` is right, or why it is wrong. Under ties, every valid answer is right.
    pub fn judge(self, next: &Frame, answer: &Answer) -> Result<Prose, Prose> {
        let round = next.round.as_ref().expect("questions are about rounds");
        let judge = Judge { next, round, answer };
        let verdict = match self {
            Self::Arcs(id) => judge.arcs(id),
            Self::Length(id) => {
                let spelt_out = describe_arc(next, id).expect("the arc is this round's");
                return match judge.fault(&answer.length, round.digraph.arc(id).length) {
                    None => Ok(spelt_out),
                    Some(fault) => {
                        Err(Prose([Prose::parse(&format!("It is {fault}. ")).0, spelt_out.0].concat()))
                    }
                };
            }
            Self::Path => judge.path(),
            Self::Potentials => judge.potentials(),
            Self::Trees => judge.trees(),
        };
        verdict.map(|text| Prose::parse(&text)).map_err(|text| Prose::parse(&text))
    }
}

struct Judge<'a> {
    next: &'a Frame,
    round: &'a RoundView,
    answer: &'a Answer,
}

impl Judge<'_> {
    fn show(&self, cost: Cost) -> String {
        self.next.recording.model.scale.show(cost)
    }

    /// `None` if `text` is `right`. What was typed is repeated only as a number, so that it cannot be markup.
    fn fault(&self, text: &str, right: Cost) -> Option<String> {
        match text.parse::<Number>() {
            Ok(number) if number == self.next.recording.model.scale.number(right) => None,
            Ok(number) => Some(format!("not {}", typeset(&number))),
            Err(_) => Some("a number, which that is not".to_owned()),
        }
    }

    fn arcs(&self, id: ArcId) -> Result<String, String> {
        let (side, cycle) = self.next.fundamental_cycle(id).expect("the arc is an exchange");
        let (tree, entering, rest) = (subscripted('X', side), mention(cycle[0]), &cycle[1..]);
        let closes =
            format!("In ${tree}$, {entering} closes a cycle with {}.", mention_all(rest.iter().copied()));
        if let Some(edge) = self.answer.edges.iter().find(|edge| !rest.contains(edge)) {
            return Err(if self.next.bases[side].contains(edge) {
                format!("{closes} Without {} that cycle is still there, so this is no swap.", mention(edge))
            } else {
                format!("{} is not in ${tree}$, so it cannot be given up. {closes}", mention(edge))
            });
        }
        match rest.iter().find(|&&edge| !self.answer.edges.contains(edge)) {
            Some(&edge) => {
                Err(format!("{closes} Giving up {} breaks that cycle too, so it has an arc.", mention(edge)))
            }
            None => {
                Ok(format!("{closes} Giving up any one of them breaks it: {}.", counted(rest.len(), "arc")))
            }
        }
    }

    fn path(&self) -> Result<String, String> {
        let nodes = [&[Node::Source], &self.answer.path[..], &[Node::Sink]].concat();
        let digraph = &self.round.digraph;
        let arc = |ends: &[Node]| {
            digraph.find([ends[0], ends[1]]).ok_or_else(|| self.missing_arc([ends[0], ends[1]]))
        };
        let ids = nodes.windows(2).map(arc).collect::<Result<Vec<ArcId>, String>>()?;
        let arcs: Vec<Arc> = ids.iter().map(|&id| digraph.arc(id)).collect();
        let length: Cost = arcs.iter().map(|arc| arc.length).sum();
        let terms: Vec<String> =
            arcs.iter().filter(|arc| arc.exchange().is_some()).map(|arc| self.show(arc.length)).collect();
        let sum = if terms.len() > 1 {
            format!("{} = {}", terms.join(" + "), self.show(length))
        } else {
            self.show(length)
        };
        let best = self.round.distances.label(Node::Sink).expect("the round has a path");
        if length > best.distance {
            Err(format!(
                "That is a path, of length {sum}. But there is one of length {}.",
                self.show(best.distance)
            ))
        } else if arcs.len() > best.arc_count {
            Err(format!(
                "Its length {sum} is the least. But it has {} arcs, and one as short has {}. With more, the swaps could break a tree.",
                arcs.len(),
                best.arc_count
            ))
        } else {
            let tie =
                if ids == self.round.path { "" } else { " The run takes another that is just as good." };
            Ok(format!(
                "Its length {sum} is the least, and no path as short has fewer than its {} arcs.{tie}",
                arcs.len()
            ))
        }
    }

    fn missing_arc(&self, ends: [Node; 2]) -> String {
        let bases = &self.round.start.bases;
        let only_in = |side: usize| mention_all(bases[side].difference(&bases[1 - side]));
        let reason = match (ArcKind::between(ends), ExchangeArc::between(ends)) {
            (_, Some(swap)) => {
                let ExchangeArc { side, leaving, entering } = self.next.recording.true_exchange(swap);
                format!(
                    "${}$ cannot swap {} for {}",
                    subscripted('X', side),
                    mention(leaving),
                    mention(entering)
                )
            }
            (ArcKind::S, _) => format!("$s$ leads only to $V₁$, at {}", only_in(0)),
            (ArcKind::T, _) => format!("$t$ is reached only from $V₂$, at {}", only_in(1)),
            _ if ends[0].element() != ends[1].element() => {
                "between the rows, arcs stay in their column".to_owned()
            }
            _ => "an arc leads up only where there is something shared to give back".to_owned(),
        };
        format!("There is no arc {} → {}: {reason}.", mention_node(ends[0]), mention_node(ends[1]))
    }

    fn potentials(&self) -> Result<String, String> {
        let (old, new) = (&self.round.start.potentials[0], &self.round.raised[0]);
        let to_sink = self.show(self.round.distances.distance(Node::Sink).expect("the round has a path"));
        for (element, (&old, &new)) in old.iter().zip(new).enumerate() {
            let typed = self.answer.potentials.get(&element).filter(|text| !text.trim().is_empty());
            let Some(fault) = self.fault(typed.unwrap_or(&self.show(old)), new) else { continue };
            let distance = self.round.distances.distance(Node::Copy { side: 0, element });
            return Err(format!(
                "$p({0})$ is {fault}. {0} is at distance {1}, and $t$ at {to_sink}, so it becomes ${2} + min{{{1}, {to_sink}}} = {3}$.",
                mention(element),
                distance.map_or_else(|| "∞".to_owned(), |distance| self.show(distance)),
                self.show(old),
                self.show(new),
            ));
        }
        Ok(format!("Each rises by its distance, but by no more than $d(t) = {to_sink}$."))
    }

    fn trees(&self) -> Result<String, String> {
        let (trees, pair, wanted) = (&self.answer.trees, &self.next.recording.model.pair, self.next.point());
        for (side, (function, tree)) in pair.0.iter().zip(trees).enumerate() {
            if let Some(flaw) = Flaw::of(function, tree) {
                let fault =
                    if matches!(flaw, Flaw::Cycle(_)) { "holds the cycle" } else { "has no edge of the cut" };
                let edges = mention_all(flaw.elements().iter().copied());
                return Err(format!(
                    "Your ${}$ is no spanning tree: it {fault} {edges}.",
                    subscripted('X', side)
                ));
            }
        }
        let (shared, [first, second]) = (overlap(trees), pair.costs(trees));
        let sum = format!("{} + {} = {}", self.show(first), self.show(second), self.show(first + second));
        if shared != wanted.k {
            Err(format!(
                "Your trees share {}, but after this round they share {}.",
                counted(shared, "edge"),
                wanted.k
            ))
        } else if first + second > wanted.cost {
            Err(format!(
                "They share {shared}, and cost {sum}. But the swaps along $P$ give trees that cost {}.",
                self.show(wanted.cost)
            ))
        } else {
            let tie = if *trees == self.next.bases {
                ""
            } else {
                " The run takes another pair that is just as good."
            };
            Ok(format!("They share {shared}, and cost {sum}, which is the least.{tie}"))
        }
    }
}
