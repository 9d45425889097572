//! How often each method updates the potentials (Iwamasa and Takazawa, §3.2).

use crate::components::store::use_store;
use matroscope::internal::{Phase, Step};
use yew::prelude::*;

const SHOWN_ROUNDS: usize = 8;

#[component]
pub fn UpdateCounts() -> Html {
    let store = use_store();
    let frame = &store.frame;
    let counts = frame.recording.update_counts();
    // What has been done of a round by this step.
    let done = |round: usize, method: usize| match frame.step {
        Step::Round(own, Phase::Reach(count)) if own == round => Some([0, count - 1][method]),
        step if step >= Step::Round(round, [Phase::Potentials, Phase::Distances][method]) => {
            Some(counts[round][method])
        }
        _ => None,
    };
    let first = (frame.rounds_done + 1).min(counts.len()).saturating_sub(SHOWN_ROUNDS);
    let rounds = first..counts.len().min(first + SHOWN_ROUNDS);
    html! {
        <section class="pane updates" aria-label="Updates of the potentials">
            <div class="pane-head"><h2>{"Updates of the potentials"}</h2><p class="aside">{"§3.2"}</p></div>
            <table class="data">
                <thead><tr><th>{"Round"}</th>for round in rounds.clone() { <th>{round + 1}</th> }<th>{"So far"}</th></tr></thead>
                <tbody>
                    for (method, name) in ["Appendix A", "Primal-dual"].into_iter().enumerate() {
                        <tr>
                            <th>{name}</th>
                            for round in rounds.clone() { <td>{done(round, method).map_or_else(|| "·".to_owned(), |count| count.to_string())}</td> }
                            <td><strong>{(0..counts.len()).filter_map(|round| done(round, method)).sum::<usize>()}</strong></td>
                        </tr>
                    }
                </tbody>
            </table>
        </section>
    }
}
