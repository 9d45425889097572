//! (V≥k) on two weighted binary matroids, such as graphic ones and their duals, with λ running as time.
//!
//! It reaches the costs of Appendix A's rounds, but keeps its search from one round to the next.

mod band;
mod potential;
mod search;

use super::augment::{Ending, State};
use crate::number::Cost;
use crate::subset::{Subset, overlap};
use crate::valuation::Assignment;
use band::Band;
use search::{Event, Search};

/// Solves `assignment` from its greedy `start`, and tells `observe` the cost after each augmentation.
/// Returns `None` at once if it is not of this kind.
pub fn run(assignment: &Assignment, start: &State, mut observe: impl FnMut(Cost)) -> Option<Ending> {
    let (size, mut shared) = (assignment.pair.ground_size(), overlap(&start.bases));
    let is_identity = assignment.links.iter().map(|link| link.ends).eq((0..size).map(|element| [element; 2]));
    if shared >= assignment.k || !is_identity || !assignment.is_plain() {
        return None;
    }
    let [first, second] = [assignment.pair.0[0].as_binary()?, assignment.pair.0[1].as_binary()?];
    let widest: Cost = first.weights.iter().chain(&second.weights).map(|weight| weight.abs()).max()?;
    let mut search =
        Search::new([Band::new(first, 0, &start.bases[0]), Band::new(second, 1, &start.bases[1])]);
    // After an augmentation, R may hold elements that no source reaches.
    let (mut cost, mut window, mut may_hold_strays) = (start.cost, 0, false);
    let is_feasible = 'search: loop {
        let loose = search.look_ahead(window);
        let (before, mut prunings) = (shared, 0);
        while prunings <= size {
            match search.next_event() {
                Event::Horizon => break,
                Event::Pruned => prunings += 1,
                Event::Augmented => {
                    (shared, cost, may_hold_strays) = (shared + 1, cost + search.potential.lambda, true);
                    observe(cost);
                    if shared == assignment.k {
                        break 'search true;
                    }
                }
            }
        }
        // Each pass augments, or the next two add to what the sources reach, whatever the weights are.
        if prunings > size || (shared == before && may_hold_strays) {
            search.restart();
            may_hold_strays = false;
        } else if shared == before {
            match search.bands.iter().filter_map(|band| band.shortest_way_out(&search.potential)).min() {
                Some(length) => search.potential.lambda += length,
                None => break false,
            }
        }
        window = next_window(window, loose, size).min(widest);
    };

    let bases = [search.bands[0].tails.clone(), search.bands[1].tails.complement()];
    let potential = (0..size).map(|element| search.potential.of(element)).collect();
    let reached = Subset::from_fn(size, |element| search.potential.is_reached(element));
    Some(Ending {
        state: State::sharing(bases, potential, cost, search.potential.lambda),
        witness: (!is_feasible).then(|| [reached.complement(), reached]),
    })
}

/// A wide window needs fewer refills, and a narrow one has cheaper events.
fn next_window(window: Cost, loose_arcs: usize, size: usize) -> Cost {
    let budget = size / 2 + 16;
    match loose_arcs {
        arcs if arcs < budget / 16 => 4 * window + 1,
        arcs if arcs < budget / 2 => 2 * window + 1,
        arcs if arcs > 2 * budget => window / 2,
        _ => window,
    }
}
