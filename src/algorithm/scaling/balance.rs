//! Finds a cheapest flow in a wiring, first for coarse costs and then for finer and finer ones.

use super::network::{Flow, Network};
use super::search::Search;
use super::wave::Wave;
use crate::algorithm::time::Time;
use crate::number::Cost;
use crate::wiring::Wiring;

/// Each scale's step is an eighth of the one before.
const BITS_A_SCALE: u32 = 3;
/// The last few units take a search each, so a coarse scale leaves them to the next.
const UNITS_LEFT_OVER: usize = 4;

pub enum Failure {
    /// No flow meets the supplies.
    Infeasible,
    /// The potentials have drifted so far that they might overflow.
    TooLarge,
}

/// `report` is told how many scales are done, and of how many.
pub fn cheapest_flow(wiring: Wiring, report: &dyn Fn(u64, u64)) -> Result<Flow, Failure> {
    let total = wiring.pipes.iter().fold(0, |total: Cost, pipe| total.saturating_add(pipe.cost.abs()));
    if total < Cost::from(i64::MAX >> 12) {
        balance::<i64>(wiring, report)
    } else if total < Cost::MAX >> 4 {
        balance::<Cost>(wiring, report)
    } else {
        Err(Failure::TooLarge)
    }
}

fn balance<T: Time>(wiring: Wiring, report: &dyn Fn(u64, u64)) -> Result<Flow, Failure> {
    let largest = wiring.pipes.iter().map(|pipe| pipe.cost.abs()).max().unwrap_or(0);
    let first_bit = (Cost::BITS - largest.leading_zeros()).saturating_sub(BITS_A_SCALE);
    let scale_count = first_bit.div_ceil(BITS_A_SCALE) + 1;
    let mut network = Network::new(wiring, T::of(1 << first_bit));
    let mut search = Search::new(&network);
    // No potential is further from 0 than this.
    let mut drift = 2 * largest;
    for scale in 0..scale_count {
        let bit = first_bit.saturating_sub(scale * BITS_A_SCALE);
        network.set_step(T::of(1 << bit));
        while network.total_excess() > if bit == 0 { 0 } else { UNITS_LEFT_OVER } {
            report(scale.into(), scale_count.into());
            drift += search.run(&mut network).ok_or(Failure::Infeasible)?.into();
            if drift > T::NEVER.into() / 16 {
                return Err(Failure::TooLarge);
            }
            Wave::run(&mut network, &search);
            // One search favours the excess nearest to each deficit, and the next the other way round.
            network.reverse();
        }
    }
    Ok(network.into_flow())
}
