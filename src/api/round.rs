//! A trace's rounds as data.

use crate::algorithm::digraph::Node;
use crate::algorithm::edmonds::Growth;
use crate::algorithm::state::State;
use crate::number::{Number, Scale};
use crate::problem::outcome::numbers;
use crate::problem::solve::{Log, LoggedRun};
use crate::subset::Subset;

/// One round of a [`Trace`](crate::Trace). An element is its index in
/// [`Instance::elements`](crate::Instance::elements).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Round {
    /// It counts from 1.
    pub number: usize,
    /// The problem's bases, or its one set, as the round begins. A flow on vectors has none.
    pub before: Vec<Vec<usize>>,
    /// The same as it ends.
    pub after: Vec<Vec<usize>>,
    /// The potential p₁ as the round begins. A run on copies of V lists one copy after another. Edmonds'
    /// algorithm and a flow have none.
    pub potential: Vec<Number>,
    /// The elements that the path passes, in order. A step between two copies of one element lists it once.
    pub path: Vec<usize>,
    /// The path's length.
    pub length: Number,
}

fn listed(set: &Subset) -> Vec<usize> {
    set.iter().collect()
}

fn without_repeats(elements: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut path: Vec<usize> = elements.collect();
    path.dedup();
    path
}

/// `size` is the number of elements.
pub(super) fn rounds(log: &Log, size: usize) -> Box<dyn Iterator<Item = Round> + '_> {
    match (log.runs.last(), &log.growth) {
        (Some(paper), Some(growth)) => Box::new(of_growth(growth, paper.scale, size)),
        (Some(run), None) => Box::new(of_run(run, size)),
        (None, _) => Box::new((1..).zip(log.pushes.iter().flatten()).map(|(number, push)| Round {
            number,
            path: without_repeats(push.path.iter().filter_map(|place| place.element())),
            length: log.scale.number(push.length),
            ..Round::default()
        })),
    }
}

fn of_run(LoggedRun { run, scale, .. }: &LoggedRun, size: usize) -> impl Iterator<Item = Round> + '_ {
    let bases = |state: &State| run.reduction.chosen(state).iter().map(listed).collect();
    let states = run.states().zip(run.states().skip(1));
    (1..).zip(&run.rounds).zip(states).map(move |((number, round), (before, after))| Round {
        number,
        before: bases(&before),
        after: bases(&after),
        potential: numbers(*scale, &before.potentials[0]),
        path: without_repeats(round.nodes().filter_map(Node::element).map(|copy| copy % size)),
        length: scale.number(round.length),
    })
}

fn of_growth(growth: &Growth, scale: Scale, size: usize) -> impl Iterator<Item = Round> + '_ {
    (1..).zip(&growth.paths).map(move |(number, path)| Round {
        number,
        before: vec![listed(&growth.set_after(number - 1, size))],
        after: vec![listed(&growth.set_after(number, size))],
        potential: Vec::new(),
        path: path.elements.clone(),
        length: scale.number(path.length),
    })
}
