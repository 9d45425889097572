//! (V≥k) on two weighted matroids or their duals, with λ running as time.
//!
//! It makes Appendix A's rounds, with the same potentials, but keeps its search from one to the next.

mod band;
mod journal;
mod levels;
mod lists;
mod paths;
mod reach;
mod time;
mod tree;

use super::augment::{Ending, State};
use super::round::Augmentation;
use crate::number::Cost;
use crate::subset::{Subset, overlap};
use crate::valuation::{Assignment, WeightedMatroid};
use band::Band;
use journal::Journal;
use levels::{Cell, Levels};
use reach::Reach;
use time::Time;

/// Is told the cost after each augmentation, and the round if rounds are kept.
pub type Observer<'a> = &'a mut dyn FnMut(Cost, Option<Augmentation>);

/// Solves `assignment` from its greedy `start`. Returns `None` at once if it is not of this kind.
pub fn run(assignment: &Assignment, start: &State, keeps_rounds: bool, observe: Observer) -> Option<Ending> {
    if !assignment.has_one_potential() || overlap(&start.bases) >= assignment.k {
        return None;
    }
    let functions = [assignment.pair.0[0].as_weighted()?, assignment.pair.0[1].as_weighted()?];
    // No distance exceeds this, and no number in the search a few times as much.
    let total: Cost =
        functions.iter().flat_map(|function| &function.weights).map(|weight| weight.abs()).sum();
    let search = if total < Cost::from(i64::MAX / 16) { search::<i64> } else { search::<Cost> };
    Some(search(&functions, start, assignment.k, keeps_rounds, observe))
}

fn search<T: Time>(
    functions: &[WeightedMatroid; 2],
    start: &State,
    k: usize,
    keeps_rounds: bool,
    observe: Observer,
) -> Ending {
    let size = start.bases[0].ground_size();
    let widest =
        functions.iter().flat_map(|function| &function.weights).map(|weight| weight.abs()).max().unwrap_or(0);
    let tails_are_base = [0, 1].map(|side| (side == 0) != functions[side].is_dual);
    let first_level = |element: usize, side: usize| {
        functions[side].weights[element] * if tails_are_base[side] { 1 } else { -1 }
    };
    let sources = Subset::new(size, start.bases[0].difference(&start.bases[1]));
    let cells = (0..size).map(|element| Cell {
        stored: [0, 1].map(|side| T::of(first_level(element, side))),
        due: T::NEVER,
        layer: 0,
        is_tail: [0, 1].map(|side| start.bases[side].contains(element) == (side == 0)),
        is_reached: sources.contains(element),
    });
    let bands = [0, 1].map(|side| {
        let (function, base) = (&functions[side], &start.bases[side]);
        let own = if function.is_dual { base.complement() } else { base.clone() };
        Band::new(function.matroid, side, own, tails_are_base[side])
    });
    let levels = Levels { lambda: T::default(), cells: cells.collect() };
    let mut reach = Reach::new(bands, levels, keeps_rounds.then(|| Journal::new(&sources)));

    let (mut shared, mut cost, mut window) = (overlap(&start.bases), start.cost, 0);
    'search: loop {
        let (arcs, growth) = (reach.look_ahead(T::of(window)), reach.growth);
        while let sinks @ [_, ..] = reach.grow().as_slice() {
            let is_done = reach.augment(sinks, |reach, path| {
                let lambda = reach.levels.lambda.into();
                (shared, cost) = (shared + 1, cost + lambda);
                observe(cost, reach.journal.as_mut().map(|journal| journal.round(path, lambda)));
                shared == k
            });
            if is_done {
                break 'search;
            }
            reach.shrink(sinks);
        }
        // So each pass but one adds to R, whatever the weights are.
        if reach.growth == growth {
            match reach.shortest_way_out(window, 2 * widest + 2 * reach.levels.lambda.into()) {
                Some(length) => reach.levels.lambda += T::of(length),
                None => break,
            }
        }
        window = next_window(window, arcs, size).min(widest);
    }

    let levels = &reach.levels;
    let bases = [0, 1]
        .map(|side| Subset::from_fn(size, |element| levels.cells[element].is_tail[side] == (side == 0)));
    let potential = (0..size).map(|element| first_level(element, 0) - levels.of(element, 0).into()).collect();
    let reached = Subset::from_fn(size, |element| levels.cells[element].is_reached);
    Ending {
        state: State::sharing(bases, potential, cost, levels.lambda.into()),
        witness: (shared < k).then(|| [reached.complement(), reached]),
    }
}

/// A wide window needs fewer refills, and a narrow one has cheaper events.
fn next_window(window: Cost, [tight, loose]: [usize; 2], size: usize) -> Cost {
    let budget = (size + tight) / 2 + 16;
    match loose {
        arcs if arcs < budget / 16 => 4 * window + 1,
        arcs if arcs < budget / 2 => 2 * window + 1,
        arcs if arcs > 2 * budget => window / 2,
        _ => window,
    }
}
