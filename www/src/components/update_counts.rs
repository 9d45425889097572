//! How often each method updates the potentials (Iwamasa and Takazawa, §3.2).

use crate::components::store::use_store;
use matroscope::internal::narrate::update_counts;
use yew::prelude::*;

const SHOWN_ROUNDS: usize = 8;

#[component]
pub fn UpdateCounts() -> Html {
    let store = use_store();
    let counts = update_counts(&store.frame);
    let done = |round: usize, method: usize| counts[round][method];
    let rounds_done = store.frame.run.as_ref().map_or(0, |run| run.rounds_done);
    let first = (rounds_done + 1).min(counts.len()).saturating_sub(SHOWN_ROUNDS);
    let rounds = first..counts.len().min(first + SHOWN_ROUNDS);
    let shown = |count: Option<usize>| count.map_or_else(|| "·".to_owned(), |count| count.to_string());
    html! {
        <section class="pane updates" aria-label="Updates of the potentials">
            <div class="pane-head"><h2>{"Updates of the potentials"}</h2><p class="aside">{"§3.2"}</p></div>
            <table class="data">
                <thead>
                    <tr>
                        <th>{"Round"}</th>
                        for round in rounds.clone() { <th>{round + 1}</th> }
                        <th>{"So far"}</th>
                    </tr>
                </thead>
                <tbody>
                    for (method, name) in ["Appendix A", "Primal-dual"].into_iter().enumerate() {
                        <tr>
                            <th>{name}</th>
                            for round in rounds.clone() {
                                <td>{shown(done(round, method))}</td>
                            }
                            <td>
                                <strong>
                                    {(0..counts.len()).filter_map(|round| done(round, method)).sum::<usize>()}
                                </strong>
                            </td>
                        </tr>
                    }
                </tbody>
            </table>
        </section>
    }
}
