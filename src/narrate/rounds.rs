//! The steps of Appendix A's algorithm, on any two functions.
//!
//! Most runs make two bases *share* elements, and have one potential. The others *match* elements along
//! weighted edges, and have a potential for each side.

use super::narrator::Narrator;
use super::prose::{operand, several};
use crate::algorithm::digraph::{Arc, ArcKind, Node};
use crate::algorithm::round::Augmentation;
use crate::instance::{Constraint, Phase, Relation, Step, Vocabulary};
use crate::phrase::{capitalised, counted};
use crate::subset::Element;
use crate::trace::{Pause, Reach, RoundView};

/// In a larger graph, a name alone does not say where an edge is.
pub const EDGES_AT_A_GLANCE: usize = 30;

impl Narrator<'_> {
    pub(super) fn paragraphs(&self) -> Vec<String> {
        let frame = self.frame;
        let Some(round) = &frame.round else {
            return match frame.step {
                Step::Dual => self.dual(),
                Step::Proof => self.proof(),
                _ => self.start(),
            };
        };
        match (frame.phase(), frame.augmentation(), &frame.pause, frame.reach) {
            (_, _, Some(pause), _) => self.settle(round, pause),
            (Some(Phase::Reach(count)), _, _, Some(reach)) => self.reach(round, reach, count - 1),
            (Some(Phase::Distances), ..) => self.distances(round),
            (Some(Phase::Path), Some(found), ..) => self.path(round, found),
            (Some(Phase::Potentials), Some(found), ..) => self.potentials(round, found),
            (Some(Phase::Exchange), ..) => self.exchange(round),
            _ => self.digraph(round),
        }
    }

    pub(super) fn misprint(&self) -> Option<&'static str> {
        match self.frame.phase()? {
            Phase::Potentials if self.frame.augmentation()?.length > 0 => {
                Some("Appendix A misprints the potentials of $V₂$ as falling.")
            }
            Phase::Exchange => Some(
                "The paper misprints this as moving every vertex of $P$. Only the ends of its $A₁$ and $A₂$ \
                 arcs move.",
            ),
            _ => None,
        }
    }

    fn start(&self) -> Vec<String> {
        let (frame, is_trees) = (self.frame, self.words == Vocabulary::TREES);
        if is_trees && self.document.size() == 0 {
            return vec!["The graph has no edges yet. Draw some, and both trees follow at once.".to_owned()];
        }
        let how = if is_trees {
            "Alone, each tree takes its cheapest edges that close no cycle."
        } else {
            "Each base starts as the cheapest for its own function."
        };
        let costs = frame.course.pair.costs(&frame.bases);
        let [first, second] = [0, 1].map(|side| {
            format!(
                "${}$ takes {} for {}",
                self.base(side),
                self.elements(frame.bases[side].iter()),
                self.show(costs[side])
            )
        });
        let (cost, matched, wanted) =
            (self.show(frame.point().cost), frame.matching.len(), frame.assignment().k);
        let (together, outlook) = match frame.course.constraint {
            Some(constraint) => (
                format!("Together they cost *{cost}* and share *{}*.", self.words.count(frame.point().k)),
                self.outlook(constraint),
            ),
            None => (
                format!(
                    "With *{}* matched along the lightest edges, the cost is *{cost}*.",
                    counted(matched, "pair")
                ),
                match frame.course.search_count() {
                    0 => "No round is needed.".to_owned(),
                    _ if wanted > matched => {
                        format!("We need {wanted}. Each round will match one more, as cheaply as it can.")
                    }
                    _ => "That is enough, but matching more will lower the cost.".to_owned(),
                },
            ),
        };
        vec![format!("{how} {first}; {second}."), together, outlook]
    }

    fn outlook(&self, constraint: Constraint) -> String {
        let shared = self.frame.point().k;
        if !constraint.admits(shared) {
            let change = if shared < constraint.k { "one more" } else { "one fewer" };
            return format!("We need {constraint}, so each round will share {change}, as cheaply as it can.");
        }
        let done = format!("That is {constraint} already, so no round is needed.");
        let other = match self.document.problem.constraint() {
            None => return done,
            Some(Constraint { relation: Relation::AtMost, k }) if shared == 0 || k == 0 => {
                "“at least” and a higher"
            }
            Some(Constraint { relation: Relation::AtMost, .. }) => "a lower",
            Some(_) => "a higher",
        };
        if self.frame.course.copies().is_some() {
            return done;
        }
        format!("{done} Choose {other} $k$ to see the algorithm work.")
    }

    fn dual(&self) -> Vec<String> {
        let (frame, words) = (self.frame, self.words);
        let (rank, k) =
            (frame.bases[0].count(), frame.course.constraint.map_or(0, |constraint| constraint.k));
        vec![
            format!(
                "The {}s share {}, but the algorithm can only raise an overlap. So $M₂$ is now its *dual*, \
                 whose base is $Y = V ∖ X₂$, at the cost of $X₂$ (§3.1).",
                words.base,
                words.count(frame.point().k)
            ),
            format!(
                "$X₁$ has {}. It shares {k} with $X₂$ exactly when it shares ${rank} − {k} = {}$ with $Y$. \
                 The pictures still show the true $X₂$.",
                words.count(rank),
                frame.assignment().k
            ),
        ]
    }

    fn digraph(&self, round: &RoundView) -> Vec<String> {
        let (digraph, Vocabulary { base, element, .. }) = (&round.digraph, self.words);
        let (article, swap) =
            if digraph.shortest_left_out.is_some() { ("", "short swap") } else { ("the ", "swap") };
        let swaps = [0, 1].map(|side| {
            let tails = (0..self.frame.course.size()).map(|element| Node::Copy { side, element }.index());
            let heads =
                tails.flat_map(|tail| digraph.steps_from(tail)).map(|(_, head, _)| Node::from_index(head));
            counted(
                heads.filter(|head| matches!(*head, Node::Copy { side: row, .. } if row == side)).count(),
                swap,
            )
        });
        let [first, second] = [0, 1].map(|side| self.base(side));
        let exchanges = format!(
            "$A₁$ holds {article}{} that keep ${first}$ a {base}, and $A₂$ {article}{} for ${second}$. A \
             swap’s length is what it adds to ${}$ or ${}$.",
            swaps[0],
            swaps[1],
            self.frame.shifted_name(0),
            self.frame.shifted_name(1),
        );
        let [sources, sinks] = [0, 1].map(|side| self.unmatched(round, side));
        if !self.frame.course.has_one_potential() {
            let ends = format!(
                "$s$ leads to what is unmatched in ${first}$ ({sources}), and what is unmatched in \
                 ${second}$ ({sinks}) leads to $t$. A path between them matches one more pair."
            );
            return vec![exchanges, ends, "An arc of $E$ has the length $w + p₁ − p₂$.".to_owned()];
        }
        let (from, to, goal) = if self.goes_up() {
            (format!("only in ${first}$"), format!("only in ${second}$"), "more")
        } else {
            (format!("in both {base}s"), "in neither".to_owned(), "fewer")
        };
        let ends = format!(
            "$s$ leads to the {element}s {from} ({sources}), and those {to} ({sinks}) lead to $t$. A path \
             between them is a chain of swaps that shares one {element} {goal}."
        );
        vec![exchanges, ends]
    }

    /// The elements that s leads to, or those that lead to t.
    pub(super) fn unmatched(&self, round: &RoundView, side: usize) -> String {
        let mut unmatched = round.start.bases[side].clone();
        round.start.matching().for_each(|ends| unmatched.toggle(ends[side]));
        self.elements(unmatched.iter())
    }

    fn settle(&self, round: &RoundView, &Pause { ref search, node }: &Pause) -> Vec<String> {
        let (digraph, label) = (&round.digraph, search.label(node).expect("a settled node has a label"));
        let arrival = match label.via {
            None => "The search starts at $s$, at distance 0.".to_owned(),
            Some(via) => format!(
                "{} is the nearest open vertex, so its distance *{}* is final. It is reached from {}, by a \
                 way of {}.",
                self.node(node),
                self.show(label.distance),
                self.node(digraph.arc(via).from),
                counted(label.arc_count, "arc")
            ),
        };
        let outgoing = digraph.arcs_from(node);
        let improved = outgoing.clone().filter_map(|id| {
            let head = digraph.arc(id).to;
            Some((head, search.label(head).filter(|label| label.via == Some(id))?.distance))
        });
        let effect = match several(improved, |(head, distance)| {
            format!("{} at {}", self.node(head), self.show(distance))
        }) {
            _ if node == Node::Sink => {
                "The path is known now. Vertices still open are at least as far, which is all that the \
                 potentials need."
                    .to_owned()
            }
            _ if outgoing.is_empty() => "No arc leaves it.".to_owned(),
            None => "No arc that leaves it improves on a way already known.".to_owned(),
            Some(some) => format!("Its arcs give better ways to {some}."),
        };
        let (settled, reached) = (search.settled_count(), round.distances.settled_count());
        vec![arrival, effect, format!("Settled: {settled} of the {reached} that $s$ reaches.")]
    }

    /// A step of the primal-dual algorithm, after so many `updates`.
    fn reach(&self, round: &RoundView, reach: Reach, updates: usize) -> Vec<String> {
        let all = round.digraph.node_count();
        let size = (0..all).filter(|&index| reach.holds(round, Node::from_index(index))).count();
        let ways_out = round.digraph.arcs().filter(|arc| reach.is_way_out(round, arc));
        let outcome = match reach.delta {
            Some(delta) => format!(
                "The shortest way out is {}. So every potential outside $R$ rises by $δ =$ *{}*, and $R$ \
                 grows.",
                several(ways_out, |arc| self.arc(&arc)).unwrap_or_default(),
                self.show(delta)
            ),
            None if reach.holds(round, Node::Sink) => format!(
                "$R$ holds $t$. That took *{}*, which add up to {}: the $d(t)$ by which Appendix A updates \
                 just once.",
                counted(updates, "update"),
                self.show(reach.level)
            ),
            None => "No arc leaves $R$, so *no path* reaches $t$.".to_owned(),
        };
        let reached = format!(
            "Appendix C follows only arcs of length 0. From $s$ they reach the set $R$, of {size} of the \
             {all} vertices."
        );
        vec![reached, outcome]
    }

    /// What keeps every length at least 0.
    fn invariant(&self) -> &'static str {
        if self.frame.course.weights.is_some() { "shifted weights" } else { "shifted costs" }
    }

    fn distances(&self, round: &RoundView) -> Vec<String> {
        let method = format!(
            "No length is negative, as each {} is cheapest for its {}. So Dijkstra’s algorithm gives each \
             vertex its distance $d$ from $s$. It reaches {} of the {}{}.",
            self.words.base,
            self.invariant(),
            round.distances.settled_count(),
            round.digraph.node_count(),
            if round.digraph.shortest_left_out.is_some() { " by the short arcs" } else { "" }
        );
        let outcome = match round.distances.distance(Node::Sink) {
            Some(distance) => format!("The sink is at distance $d(t) =$ *{}*.", self.show(distance)),
            None if self.frame.course.has_one_potential() => format!(
                "*No path reaches* $t$, so no chain of swaps shares {} than {}.",
                if self.goes_up() { "more" } else { "fewer" },
                self.words.count(self.frame.point().k)
            ),
            None => "*No path reaches* $t$, so no more can be matched.".to_owned(),
        };
        vec![method, outcome]
    }

    fn path(&self, round: &RoundView, found: &Augmentation) -> Vec<String> {
        let route: Vec<String> = found.nodes().map(|node| self.node(node)).collect();
        let mut paragraphs = vec![
            format!("$P$ = {} has length *{}*.", route.join(" → "), self.show(found.length)),
            format!(
                "No path as short has fewer than its {} arcs. That keeps its swaps legal when they are all \
                 made at once.",
                round.path.len()
            ),
        ];
        if self.document.size() > EDGES_AT_A_GLANCE && self.document.graphs().next().is_some() {
            let mut edges: Vec<Element> = found
                .nodes()
                .filter_map(Node::element)
                .map(|copy| self.frame.course.original(copy))
                .collect();
            edges.dedup();
            let places = several(edges.into_iter(), |edge| format!("[{edge}] is [{edge}:]"));
            paragraphs.extend(places.map(|places| format!("Here {places}.")));
        }
        let climbs = path_arcs(round).filter(|arc| arc.kind == ArcKind::F).filter_map(|arc| arc.to.element());
        if let Some(names) = several(climbs, |element| self.element(element)) {
            let undone = if self.frame.course.has_one_potential() {
                format!("giving back what ${}$ and ${}$ shared", self.base(0), self.partner())
            } else {
                "undoing a match".to_owned()
            };
            paragraphs.push(format!("It climbs the $F$ arc at {names}, {undone} to gain more elsewhere."));
        }
        paragraphs
    }

    fn potentials(&self, round: &RoundView, found: &Augmentation) -> Vec<String> {
        let price = format!("This round costs $λ =$ *{}*.", self.show(self.frame.lambda));
        if found.length == 0 {
            let still = "The path has length $d(t) = 0$ already, so no potential changes, and no arc length.";
            return vec![still.to_owned(), price];
        }
        let rule = format!(
            "Each potential rises by its distance from $s$, but by no more than $d(t) =$ *{}*. {}",
            self.show(found.length),
            self.rise_example(round, found)
        );
        let longest = path_arcs(round).max_by_key(|arc| arc.length).expect("a path has arcs");
        let [length, tail, head] =
            [longest.length, round.rise(longest.from), round.rise(longest.to)].map(|cost| self.show(cost));
        let lengths = format!(
            "An arc grows by its tail’s rise, less its head’s. None turns negative, and those on $P$ reach \
             0: {} becomes ${length} + {tail} − {head} = 0$.",
            self.arc(&longest)
        );
        vec![rule, lengths, price]
    }

    /// An element that rises by less than d(t), on the path if one there does; or else the path's last.
    fn rise_example(&self, round: &RoundView, found: &Augmentation) -> String {
        let rise = |element: Element| round.rise(Node::Copy { side: 0, element });
        let is_on_path = |element: &Element| found.nodes().any(|node| node.element() == Some(*element));
        let between =
            (0..self.frame.course.size()).filter(|&element| (1..found.length).contains(&rise(element)));
        let (side, element, distance) = match between.max_by_key(is_on_path) {
            Some(element) => (0, element, format!("at distance {}", self.show(rise(element)))),
            None => {
                let last = found.nodes().filter_map(Node::element).last().expect("a path has elements");
                (1, last, "as far as $t$".to_owned())
            }
        };
        format!(
            "{} {name} is {distance}, so ${}({name})$ goes from {} to {}.",
            capitalised(self.words.element),
            self.frame.potential_name(side),
            self.show(round.start.potentials[side][element]),
            self.show(round.raised[side][element]),
            name = self.element(element),
        )
    }

    fn exchange(&self, round: &RoundView) -> Vec<String> {
        let frame = self.frame;
        let [first, second] = [0, 1].map(|side| {
            let swaps = frame.swaps().into_iter().filter(|swap| swap.side == side);
            match several(swaps, |swap| self.swap(swap)) {
                None => format!("${}$ stays as it is", self.base(side)),
                Some(some) => format!("${}$ swaps {some}", self.base(side)),
            }
        });
        let (before, after) = (frame.course.run.point_after(round.index).cost, frame.point().cost);
        let sum = format!(
            "{} + {} = *{}*",
            self.show(before),
            operand(self.show(after - before)),
            self.show(after)
        );
        let result = if frame.course.has_one_potential() {
            format!(
                "The {}s now share *{}*, and cost {sum}.",
                self.words.base,
                self.words.count(frame.point().k)
            )
        } else {
            format!("That makes *{}* matched, at a cost of {sum}.", counted(frame.matching.len(), "pair"))
        };
        if frame.swaps().is_empty() {
            return vec![
                format!("The path has no swap, so both {}s stay as they are.", self.words.base),
                result,
            ];
        }
        vec![
            format!("{first}; {second}."),
            format!(
                "{result} Each swap had length 0, so both are still cheapest for their {}.",
                self.invariant()
            ),
        ]
    }
}

fn path_arcs(round: &RoundView) -> impl Iterator<Item = Arc> + '_ {
    round.path.iter().map(|&id| round.digraph.arc(id))
}
