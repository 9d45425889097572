//! The JSON shape of a trace.

use crate::algorithm::augment::Search;
use crate::algorithm::digraph::{self, ArcKind, Digraph, ExchangeArc, Node};
use crate::algorithm::edmonds::{ExchangeGraph, Growth};
use crate::algorithm::flow::{Place, Push};
use crate::algorithm::round::Augmentation;
use crate::algorithm::state::State;
use crate::instance::Document;
use crate::number::{Cost, Number};
use crate::problem::outcome::{Outcome, names, numbers};
use crate::problem::solve::{Log, LoggedRun};
use crate::subset::Element;
use crate::valuation::Direction;
use serde::{Serialize, Serializer};
use std::ops::RangeInclusive;

/// Which arcs of each round a trace lists in JSON.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arcs {
    /// Every arc of the digraph.
    #[default]
    All,
    /// Those of length 0. Edmonds' algorithm has no potentials, and so lists all.
    Tight,
    /// Those of the round's path.
    Path,
}

/// What a trace holds.
#[derive(Clone, Debug)]
pub struct Selection {
    /// They count from 1.
    pub rounds: RangeInclusive<usize>,
    pub arcs: Arcs,
}

impl Selection {
    pub const EVERYTHING: Self = Self { rounds: 1..=usize::MAX, arcs: Arcs::All };

    /// The chosen `rounds`, each with its number.
    fn among<T>(&self, rounds: impl Iterator<Item = T>) -> impl Iterator<Item = (usize, T)> {
        (1..).zip(rounds).take(*self.rounds.end()).skip(self.rounds.start().saturating_sub(1))
    }
}

/// Reads `2..5`, `2..`, `..5` or `3`.
pub fn round_range(text: &str) -> Result<RangeInclusive<usize>, &'static str> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    let number = |end: &str, default: usize| if end.is_empty() { Ok(default) } else { end.parse() };
    match (number(first, 1), number(last, usize::MAX)) {
        (Ok(first), Ok(last)) if first <= last && last > 0 => Ok(first..=last),
        _ => Err("give the first round and the last, such as 2..5; they count from 1"),
    }
}

/// About how many bytes the rounds take, judged by the first of each run.
pub fn estimated_size(document: &Document, log: &Log, selection: &Selection) -> u64 {
    let of_run = |logged: &LoggedRun| {
        let (run, rounds) = (&logged.run, Rounds::new(document, log.search, logged, selection));
        let (number, augmentation) = selection.among(run.rounds.iter()).next()?;
        let [before, after] = [number - 1, number].map(|rounds| run.state_after(rounds));
        let first = serde_json::to_vec(&rounds.round(number, &before, Some((augmentation, &after)))).ok()?;
        Some(first.len() as u64 * selection.among(run.rounds.iter()).count() as u64)
    };
    log.runs.iter().filter_map(of_run).sum()
}

pub fn trace<'a>(
    document: &'a Document,
    log: &'a Log,
    result: &'a Outcome,
    selection: &'a Selection,
) -> impl Serialize + 'a {
    let mut runs: Vec<RunShape<'a>> =
        log.runs.iter().map(|logged| RunShape::new(document, log.search, logged, selection)).collect();
    let pushes = selection.among(log.pushes.iter().flatten()).map(
        |(round, Push { delta, amount, path, length, .. })| PushShape {
            round,
            delta: *delta,
            amount: *amount,
            path: path.iter().map(|&place| place_name(document, place)).collect(),
            length: log.scale.number(*length),
        },
    );
    let main = match (runs.pop(), &log.growth) {
        (Some(paper), Some(growth)) => edmonds(document, paper.rounds.logged, growth, selection),
        (Some(run), None) => Main::Run(Box::new(run)),
        (None, _) => Main::Flow { rounds: pushes.collect() },
    };
    let swap = |&ExchangeArc { side, leaving, entering }: &ExchangeArc| Swap {
        base: side + 1,
        leaving: &document.elements[leaving],
        entering: &document.elements[entering],
    };
    TraceShape {
        earlier_runs: runs,
        main,
        walk: log.walk.as_ref().map(|walk| walk.iter().map(swap).collect()),
        result,
    }
}

/// `paper` is the paper's run on the same instance, which has its matroids and weights.
fn edmonds<'a>(
    document: &'a Document,
    paper: &LoggedRun,
    growth: &Growth,
    selection: &Selection,
) -> Main<'a> {
    let assignment = &paper.run.reduction.assignment;
    let weights: Vec<Cost> = assignment.links.iter().map(|link| link.weight).collect();
    let round = |index: usize| {
        let graph = ExchangeGraph::new(&assignment.pair, &weights, growth.set_after(index, weights.len()));
        let path = growth.paths.get(index);
        let is_listed = |ends: &[Element; 2]| {
            selection.arcs != Arcs::Path
                || path.is_some_and(|path| path.elements.windows(2).any(|pair| pair == ends))
        };
        EdmondsRound {
            round: index + 1,
            set: document.names(graph.set.iter()).collect(),
            sources: document.names(graph.options[0].free.iter()).collect(),
            sinks: document.names(graph.options[1].free.iter()).collect(),
            arcs: graph
                .arcs()
                .filter(is_listed)
                .map(|ends| ends.map(|end| document.elements[end].as_str()))
                .collect(),
            path: path.map(|path| document.names(path.elements.iter().copied()).collect()),
            length: path.map(|path| paper.scale.number(path.length)),
        }
    };
    let count = growth.paths.len();
    Main::Edmonds {
        rounds: selection.among(0..count).map(|(_, index)| round(index)).collect(),
        failed_round: (growth.search_count() > count && selection.rounds.contains(&(count + 1)))
            .then(|| round(count)),
    }
}

pub(super) fn node_name(labels: &[String], node: Node) -> String {
    match node {
        Node::Source => "s".to_owned(),
        Node::Sink => "t".to_owned(),
        Node::Copy { side, element } => format!("{}:{}", side + 1, labels[element]),
    }
}

pub(super) fn place_name(document: &Document, place: Place) -> String {
    match place {
        Place::Source => node_name(&[], Node::Source),
        Place::Sink => node_name(&[], Node::Sink),
        Place::Copy { side, element } => node_name(&document.elements, Node::Copy { side, element }),
        Place::Set { side, term: Some(term) } => format!("f{}.terms[{term}]", side + 1),
        Place::Set { side, term: None } => format!("f{}", side + 1),
    }
}

/// The primal-dual method's updates in a round: how large δ was, and what joined R just before.
pub(super) fn updates(before: &State, after: &State) -> Vec<(Cost, Vec<Node>)> {
    let length = after.lambda - before.lambda;
    let rise = |node: Node| match node {
        Node::Copy { side, element } => after.potentials[side][element] - before.potentials[side][element],
        _ => 0,
    };
    let nodes = (Node::Source.index()..2 + 2 * before.potentials[0].len()).map(Node::from_index);
    let mut nearer: Vec<(Node, Cost)> =
        nodes.map(|node| (node, rise(node))).filter(|&(_, rise)| rise < length).collect();
    nearer.sort_by_key(|&(_, distance)| distance);
    let levels: Vec<&[(Node, Cost)]> = nearer.chunk_by(|a, b| a.1 == b.1).collect();
    let next = levels.iter().skip(1).map(|level| level[0].1).chain([length]);
    levels
        .iter()
        .zip(next)
        .map(|(level, next)| (next - level[0].1, level.iter().map(|&(node, _)| node).collect()))
        .collect()
}

#[derive(Serialize)]
struct TraceShape<'a> {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    earlier_runs: Vec<RunShape<'a>>,
    #[serde(flatten)]
    main: Main<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    walk: Option<Vec<Swap<'a>>>,
    result: &'a Outcome,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Main<'a> {
    Run(Box<RunShape<'a>>),
    Flow {
        rounds: Vec<PushShape>,
    },
    Edmonds {
        rounds: Vec<EdmondsRound<'a>>,
        #[serde(skip_serializing_if = "Option::is_none")]
        failed_round: Option<EdmondsRound<'a>>,
    },
}

#[derive(Serialize)]
struct EdmondsRound<'a> {
    round: usize,
    set: Vec<&'a str>,
    sources: Vec<&'a str>,
    sinks: Vec<&'a str>,
    arcs: Vec<[&'a str; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    path: Option<Vec<&'a str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    length: Option<Number>,
}

#[derive(Serialize)]
struct PushShape {
    round: usize,
    delta: u64,
    amount: u64,
    path: Vec<String>,
    length: Number,
}

#[derive(Serialize)]
struct Swap<'a> {
    base: usize,
    leaving: &'a str,
    entering: &'a str,
}

#[derive(Serialize)]
struct RunShape<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    purpose: Option<&'a str>,
    direction: Direction,
    /// The copies of V, where the run is on those.
    #[serde(skip_serializing_if = "Option::is_none")]
    elements: Option<Vec<String>>,
    rounds: Rounds<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    failed_round: Option<Round>,
}

/// Derives each round's arcs as it is written, so that only one round's are in memory.
struct Rounds<'a> {
    logged: &'a LoggedRun,
    labels: Vec<String>,
    search: Search,
    selection: &'a Selection,
}

#[derive(Serialize)]
struct Round {
    round: usize,
    bases: [Vec<String>; 2],
    potential: Vec<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    second_potential: Option<Vec<Number>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    matching: Option<Vec<[String; 2]>>,
    arcs: Vec<Arc>,
    #[serde(skip_serializing_if = "Option::is_none")]
    updates: Option<Vec<Update>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    path: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    length: Option<Number>,
}

#[derive(Serialize)]
struct Arc {
    kind: ArcKind,
    from: String,
    to: String,
    length: Number,
}

#[derive(Serialize)]
struct Update {
    joined: Vec<String>,
    delta: Number,
}

impl<'a> RunShape<'a> {
    fn new(document: &Document, search: Search, logged: &'a LoggedRun, selection: &'a Selection) -> Self {
        let (run, rounds) = (&logged.run, Rounds::new(document, search, logged, selection));
        let count = run.rounds.len();
        let has_failure = !run.is_optimal() && selection.rounds.contains(&(count + 1));
        Self {
            purpose: logged.purpose.as_deref(),
            direction: run.reduction.direction(),
            elements: run.reduction.route.copies().map(|_| rounds.labels.clone()),
            failed_round: has_failure.then(|| rounds.round(count + 1, &run.state_after(count), None)),
            rounds,
        }
    }
}

impl Serialize for Rounds<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let run = &self.logged.run;
        let rounds = self.selection.among(run.rounds.iter().zip(run.states().zip(run.states().skip(1))));
        serializer.collect_seq(rounds.map(|(number, (augmentation, (before, after)))| {
            self.round(number, &before, Some((augmentation, &after)))
        }))
    }
}

impl<'a> Rounds<'a> {
    fn new(document: &Document, search: Search, logged: &'a LoggedRun, selection: &'a Selection) -> Self {
        Self { logged, labels: logged.run.reduction.labels(&document.elements), search, selection }
    }

    fn arcs(&self, state: &State, augmentation: Option<&Augmentation>) -> Vec<digraph::Arc> {
        let up_to = |longest: Cost| Digraph::up_to(longest, &self.logged.run.reduction.assignment, state);
        match (self.selection.arcs, augmentation) {
            (Arcs::All, _) => up_to(Cost::MAX).arcs().collect(),
            (Arcs::Tight, _) => up_to(0).arcs().collect(),
            (Arcs::Path, None) => Vec::new(),
            (Arcs::Path, Some(augmentation)) => {
                let (digraph, path) = (up_to(augmentation.length), Vec::from_iter(augmentation.nodes()));
                digraph.arcs_along(&path).into_iter().map(|id| digraph.arc(id)).collect()
            }
        }
    }

    /// `found` is the augmentation, and the state that it leads to.
    fn round(&self, number: usize, state: &State, found: Option<(&Augmentation, &State)>) -> Round {
        let (scale, reduction) = (self.logged.scale, &self.logged.run.reduction);
        let name = |node: Node| node_name(&self.labels, node);
        let arcs = self.arcs(state, found.map(|(round, _)| round)).into_iter().map(|arc| Arc {
            kind: arc.kind,
            from: name(arc.from),
            to: name(arc.to),
            length: scale.number(arc.length),
        });
        let update = |(delta, joined): (Cost, Vec<Node>)| Update {
            joined: joined.into_iter().map(name).collect(),
            delta: scale.number(delta),
        };
        let is_general = !reduction.assignment.has_one_potential();
        Round {
            round: number,
            bases: reduction.direction().bases(&state.bases).map(|base| names(&self.labels, &base)),
            potential: numbers(scale, &state.potentials[0]),
            second_potential: is_general.then(|| numbers(scale, &state.potentials[1])),
            matching: is_general
                .then(|| state.matching().map(|ends| ends.map(|end| self.labels[end].clone())).collect()),
            arcs: arcs.collect(),
            updates: match (found, self.search) {
                (Some((_, after)), Search::PrimalDual) => {
                    Some(updates(state, after).into_iter().map(update).collect())
                }
                _ => None,
            },
            path: found.map(|(round, _)| round.nodes().map(name).collect()),
            length: found.map(|(round, _)| scale.number(round.length)),
        }
    }
}
