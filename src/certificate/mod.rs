//! The mathematics of checking an answer. It needs only ranks and greedy minimisation, and
//! imports nothing from `algorithm`.

mod lemma6;

pub use lemma6::Conditions;

use crate::number::Cost;
use crate::subset::Subset;
use crate::valuation::Pair;

/// (ω₁ − p)(X) on side 0, (ω₂ + p)(X) on side 1, or `None` if X is no base.
fn shifted_value(pair: &Pair, side: usize, potential: &[Cost], set: &Subset) -> Option<Cost> {
    let shift: Cost = set.iter().map(|element| potential[element]).sum();
    Some(pair.0[side].value(set)? + sign(side) * shift)
}

/// min(ω₁ − p) on side 0, min(ω₂ + p) on side 1.
fn shifted_minimum(pair: &Pair, side: usize, potential: &[Cost]) -> Cost {
    let linear: Vec<Cost> = potential.iter().map(|p| sign(side) * p).collect();
    shifted_value(pair, side, potential, &pair.0[side].minimiser(&linear)).expect("a minimiser is a base")
}

fn sign(side: usize) -> Cost {
    if side == 0 { -1 } else { 1 }
}

/// min p and max p.
pub fn extremes(potential: &[Cost]) -> [Cost; 2] {
    [potential.iter().min(), potential.iter().max()].map(|extreme| extreme.copied().unwrap_or(0))
}

/// The four terms min(ω₁ − p), min(ω₂ + p), (r₁ − k) min p and −(r₂ − k) max p.
///
/// Whatever p is, no two bases that share at least `k` elements cost less than their sum.
/// `k` must not exceed either rank.
pub fn lower_bound(pair: &Pair, potential: &[Cost], k: usize) -> [Cost; 4] {
    let [lowest, highest] = extremes(potential);
    let [first_free, second_free] = pair.0.each_ref().map(|function| (function.rank() - k) as Cost);
    [
        shifted_minimum(pair, 0, potential),
        shifted_minimum(pair, 1, potential),
        first_free * lowest,
        -second_free * highest,
    ]
}

/// rank₁(S) and rank₂(V ∖ S). No two bases share more elements than their sum (Edmonds).
pub fn overlap_bound(Pair([first, second]): &Pair, witness: &Subset) -> [usize; 2] {
    [first.rank_of(witness), second.rank_of(&witness.complement())]
}
