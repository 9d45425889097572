//! What happens at a step and why, in that step's names and numbers.

use super::frame::Pause;
use super::prose::{mention, mention_all, mention_node, several};
use super::{Frame, Phase, Prose, RoundView, Step, proof, reach, study};
use crate::algorithm::digraph::{Arc, ArcKind, Node};
use crate::algorithm::round::Augmentation;
use crate::number::Cost;
use crate::phrase::counted;
use crate::problem::Relation;
use crate::problem::lesson::Note;
use crate::subset::Element;
use crate::valuation::Direction;

/// In a larger graph, a name alone does not say where an edge is.
const EDGES_AT_A_GLANCE: usize = 30;

pub struct Explanation {
    pub title: String,
    pub paragraphs: Vec<Prose>,
    /// Where this step differs from the paper as printed.
    pub misprint: Option<Prose>,
}

pub fn explain(frame: &Frame) -> Explanation {
    if let Some(study) = &frame.recording.study {
        return study::explain(frame, study);
    }
    let paragraphs = search_step(frame).unwrap_or_else(|| match (frame.step, &frame.round) {
        (Step::Round(_, phase), Some(round)) => Narrator { frame, round }.phase(phase),
        (Step::Dual, _) => dual(frame),
        (Step::Proof, _) => proof::explain(frame),
        _ => greedy(frame),
    });
    let title = frame.recording.title(frame.step);
    let misprint = match frame.phase() {
        Some(Phase::Potentials) if frame.augmentation().is_some_and(|found| found.length > 0) => {
            Some("Appendix A misprints the potentials of $V₂$ as falling.")
        }
        Some(Phase::Exchange) => Some(
            "The paper misprints this as moving every vertex of $P$. Only the ends of its $A₁$ and $A₂$ arcs move.",
        ),
        _ => None,
    };
    Explanation {
        title,
        paragraphs: paragraphs.iter().map(|text| Prose::parse(text)).collect(),
        misprint: misprint.map(Prose::parse),
    }
}

/// A step within a search, which is the same for any functions.
pub(super) fn search_step(frame: &Frame) -> Option<Vec<String>> {
    let round = frame.round.as_ref()?;
    let settled = frame.pause.as_ref().map(|pause| Narrator { frame, round }.settle(pause));
    settled.or_else(|| Some(reach::paragraphs(frame, round, frame.reach?)))
}

/// `note` in place of the step's own words. `names` are the elements'.
pub fn explain_with(frame: &Frame, note: Option<&Note>, names: &[String]) -> Explanation {
    let own = explain(frame);
    let Some(note) = note else { return own };
    let paragraphs = note.text.lines().filter(|line| !line.trim().is_empty());
    Explanation {
        paragraphs: paragraphs.map(|line| Prose::by_names(line, names)).collect(),
        misprint: None,
        ..own
    }
}

fn greedy(frame: &Frame) -> Vec<String> {
    let recording = &frame.recording;
    if recording.model.pair.ground_size() == 0 {
        return vec!["The graph has no edges yet. Draw some, and both trees follow at once.".to_owned()];
    }
    let show = |cost: Cost| recording.model.scale.show(cost);
    let costs = recording.model.pair.costs(&frame.bases);
    let (shared, constraint) = (frame.point().k, recording.constraint);
    let members = |side: usize| mention_all(frame.bases[side].iter());
    let outlook = if constraint.admits(shared) {
        let other = match constraint.relation {
            Relation::AtMost if shared == 0 => "“at least” and a higher",
            Relation::AtMost => "a lower",
            _ => "a higher",
        };
        format!(
            "That is {constraint} already, so no round is needed. Choose {other} $k$ to see the algorithm work."
        )
    } else {
        let change = if shared < constraint.k { "one more" } else { "one fewer" };
        format!("We need {constraint}, so each round will share {change}, as cheaply as it can.")
    };
    vec![
        format!(
            "Alone, each tree takes its cheapest edges that close no cycle. $X₁$ takes {} for {}; $X₂$ takes {} for {}.",
            members(0),
            show(costs[0]),
            members(1),
            show(costs[1])
        ),
        format!("Together they cost *{}* and share *{}*.", show(frame.point().cost), counted(shared, "edge")),
        outlook,
    ]
}

fn dual(frame: &Frame) -> Vec<String> {
    let (rank, k) = (frame.bases[0].count(), frame.recording.constraint.k);
    vec![
        format!(
            "The trees share {}, but the algorithm can only raise an overlap. So $M₂$ is now its *dual*, whose base is $Y = V ∖ X₂$, at the cost of $X₂$ (§3.1).",
            counted(frame.point().k, "edge")
        ),
        format!(
            "$X₁$ has {}. It shares {k} with $X₂$ exactly when it shares ${rank} − {k} = {}$ with $Y$. The pictures still show the true $X₂$.",
            counted(rank, "edge"),
            frame.recording.run.reduction.assignment.k
        ),
    ]
}

struct Narrator<'a> {
    frame: &'a Frame,
    round: &'a RoundView,
}

impl Narrator<'_> {
    fn phase(&self, phase: Phase) -> Vec<String> {
        match (phase, self.frame.augmentation()) {
            (Phase::Path, Some(found)) => self.path(found),
            (Phase::Potentials, Some(found)) => self.potentials(found),
            (Phase::Exchange, ..) => self.exchange(),
            (Phase::Distances, ..) => self.distances(),
            _ => self.digraph(),
        }
    }

    fn show(&self, cost: Cost) -> String {
        self.frame.recording.model.scale.show(cost)
    }

    fn goes_up(&self) -> bool {
        self.frame.direction() == Direction::Up
    }

    fn path_arcs(&self) -> impl Iterator<Item = Arc> + '_ {
        self.round.path.iter().map(|&id| self.round.digraph.arc(id))
    }

    /// The elements in the base of `side` alone.
    fn unshared(&self, side: usize) -> String {
        let bases = &self.round.start.bases;
        mention_all(bases[side].difference(&bases[1 - side]))
    }

    fn digraph(&self) -> Vec<String> {
        let digraph = &self.round.digraph;
        let count = |side: usize| {
            let tails = (0..self.round.raised[0].len())
                .filter(|&element| self.round.start.bases[side].contains(element) == (side == 0));
            let heads = tails.flat_map(|element| digraph.steps_from(Node::Copy { side, element }.index()));
            let swaps = heads.filter(
                |&(_, head, _)| matches!(Node::from_index(head), Node::Copy { side: own, .. } if own == side),
            );
            counted(swaps.count(), if digraph.shortest_left_out.is_some() { "short swap" } else { "swap" })
        };
        let the = if digraph.shortest_left_out.is_some() { "" } else { "the " };
        let (sources, sinks, goal) = if self.goes_up() {
            ("only in $X₁$", "only in $X₂$", "more")
        } else {
            ("in both trees", "in neither", "fewer")
        };
        vec![
            format!(
                "$A₁$ holds {the}{} that keep $X₁$ a tree, and $A₂$ {the}{} for $X₂$. A swap’s length is what it adds to ${}$ or ${}$.",
                count(0),
                count(1),
                self.frame.shifted_weights_name(0),
                self.frame.shifted_weights_name(1),
            ),
            format!(
                "$s$ leads to the edges {sources} ({}), and those {sinks} ({}) lead to $t$. A path between them is a chain of swaps that shares one edge {goal}.",
                self.unshared(0),
                self.unshared(1),
            ),
        ]
    }

    fn settle(&self, Pause { search, node }: &Pause) -> Vec<String> {
        let (digraph, label) =
            (&self.round.digraph, search.label(*node).expect("a settled node has a label"));
        let name = mention_node(*node);
        let arrival = match label.via {
            None => "The search starts at $s$, at distance 0.".to_owned(),
            Some(via) => format!(
                "{name} is the nearest open vertex, so its distance *{}* is final. It is reached from {}, by a way of {}.",
                self.show(label.distance),
                mention_node(digraph.arc(via).from),
                counted(label.arc_count, "arc")
            ),
        };
        let outgoing = digraph.arcs_from(*node);
        let improved = outgoing.clone().filter_map(|id| {
            let head = search.label(digraph.arc(id).to).filter(|head| head.via == Some(id))?;
            Some(format!("{} at {}", mention_node(digraph.arc(id).to), self.show(head.distance)))
        });
        let effect = match several(improved) {
            _ if *node == Node::Sink => "The path is known now. Vertices still open are at least as far, which is all that the potentials need.".to_owned(),
            _ if outgoing.is_empty() => "No arc leaves it.".to_owned(),
            None => "No arc that leaves it improves on a way already known.".to_owned(),
            Some(some) => format!("Its arcs give better ways to {some}."),
        };
        let progress = format!(
            "Settled: {} of the {} that $s$ reaches.",
            search.settled_count(),
            self.round.distances.settled_count()
        );
        vec![arrival, effect, progress]
    }

    fn distances(&self) -> Vec<String> {
        let search = self.round;
        let method = format!(
            "No length is negative, as each tree is cheapest for its shifted weights. So Dijkstra’s algorithm gives each vertex its distance $d$ from $s$. It reaches {} of the {}{}.",
            search.distances.settled_count(),
            search.digraph.node_count(),
            if search.digraph.shortest_left_out.is_some() { " by the short arcs" } else { "" }
        );
        let outcome = match search.distances.distance(Node::Sink) {
            Some(distance) => format!("The sink is at distance $d(t) =$ *{}*.", self.show(distance)),
            None => format!(
                "*No path reaches* $t$, so no chain of swaps shares {} than {}.",
                if self.goes_up() { "more" } else { "fewer" },
                counted(self.frame.point().k, "edge")
            ),
        };
        vec![method, outcome]
    }

    fn path(&self, found: &Augmentation) -> Vec<String> {
        let route: Vec<String> = found.nodes().map(mention_node).collect();
        let mut paragraphs = vec![
            format!("$P$ = {} has length *{}*.", route.join(" → "), self.show(found.length)),
            format!(
                "No path as short has fewer than its {} arcs. That keeps its swaps legal when they are all made at once.",
                self.round.path.len()
            ),
        ];
        if self.frame.potential.len() > EDGES_AT_A_GLANCE {
            let mut edges: Vec<Element> = found.nodes().filter_map(Node::element).collect();
            edges.dedup();
            paragraphs.extend(
                several(edges.into_iter().map(|edge| format!("[{edge}] is [{edge}:]")))
                    .map(|places| format!("Here {places}.")),
            );
        }
        let given_back =
            self.path_arcs().filter(|arc| arc.kind == ArcKind::F).filter_map(|arc| arc.to.element());
        if let Some(names) = several(given_back.map(mention)) {
            let meaning = if self.goes_up() { "$X₁$ and $X₂$" } else { "$X₁$ and $Y$" };
            paragraphs.push(format!(
                "It climbs the $F$ arc at {names}, giving back what {meaning} shared to gain more elsewhere."
            ));
        }
        paragraphs
    }

    fn potentials(&self, found: &Augmentation) -> Vec<String> {
        let lambda = self.show(self.frame.lambda());
        let price = format!("This round costs $λ =$ *{lambda}*.");
        if found.length == 0 {
            return vec![
                "The path has length $d(t) = 0$ already, so no potential changes, and no arc length."
                    .to_owned(),
                price,
            ];
        }
        let change = |element: Element| {
            let (old, new) = (self.round.start.potentials[0][element], self.round.raised[0][element]);
            format!("$p({})$ goes from {} to {}", mention(element), self.show(old), self.show(new))
        };
        let on_path = |element: Element| found.nodes().any(|node| node.element() == Some(element));
        let nearer = (0..self.round.raised[0].len())
            .map(|element| (element, self.round.rise(Node::Copy { side: 0, element })));
        let between = nearer
            .filter(|&(_, distance)| (1..found.length).contains(&distance))
            .max_by_key(|&(element, _)| on_path(element));
        let example = match (between, found.nodes().filter_map(Node::element).last()) {
            (Some((element, distance)), _) => format!(
                "Edge {} is at distance {}, so {}.",
                mention(element),
                self.show(distance),
                change(element)
            ),
            (None, Some(last)) => format!("Edge {} is as far as $t$, so {}.", mention(last), change(last)),
            (None, None) => String::new(),
        };
        vec![
            format!(
                "Each potential rises by its distance from $s$, but by no more than $d(t) =$ *{}*. {example}",
                self.show(found.length)
            ),
            format!(
                "An arc grows by its tail’s rise, less its head’s. None turns negative, and those on $P$ reach 0{}.",
                self.longest_arc()
            ),
            price,
        ]
    }

    /// How the path's longest arc comes to length 0.
    fn longest_arc(&self) -> String {
        let Some(arc) = self.path_arcs().max_by_key(|arc| arc.length) else { return String::new() };
        let [length, tail, head] =
            [arc.length, self.round.rise(arc.from), self.round.rise(arc.to)].map(|cost| self.show(cost));
        format!(
            ": {} → {} becomes ${length} + {tail} − {head} = 0$",
            mention_node(arc.from),
            mention_node(arc.to)
        )
    }

    fn exchange(&self) -> Vec<String> {
        let swaps = self.frame.swaps();
        let changes = [0, 1].map(|side| {
            let own = swaps.iter().filter(|swap| swap.side == side);
            let tree = ["$X₁$", "$X₂$"][side];
            match several(own.map(|swap| format!("{} for {}", mention(swap.leaving), mention(swap.entering))))
            {
                None => format!("{tree} stays as it is"),
                Some(some) => format!("{tree} swaps {some}"),
            }
        });
        let (before, after) = (self.frame.recording.run.point_after(self.round.index), self.frame.point());
        vec![
            format!("{}; {}.", changes[0], changes[1]),
            format!(
                "The trees now share *{}*, and cost {} + {} = *{}*. Each swap had length 0, so both are still cheapest for their shifted weights.",
                counted(after.k, "edge"),
                self.show(before.cost),
                self.show(after.cost - before.cost),
                self.show(after.cost)
            ),
        ]
    }
}
