//! The explanation, the pseudocode, and Lemma 6.

use super::pointing::{Pointing, use_pointing};
use super::prose::prose;
use super::store::use_store;
use matroscope::internal::{Step, checks, explain, pseudocode};
use yew::prelude::*;

#[component]
pub fn ExplanationPane() -> Html {
    let (store, pointing) = (use_store(), use_pointing());
    let explanation = use_memo(store.frame.clone(), |frame| explain(frame));
    let set = |text| prose(text, &store.drawing, &pointing);
    html! {
        <section class="pane explanation" aria-label="Explanation" aria-live="polite">
            <div class="pane-head"><h2>{&explanation.title}</h2></div>
            <div class="scroller">
                if store.frame.step == Step::Greedy && !store.drawing.notes.is_empty() {
                    <p class="notes">{&store.drawing.notes}</p>
                }
                for paragraph in &explanation.paragraphs { <p>{set(paragraph)}</p> }
                if let Some(misprint) = &explanation.misprint { <p class="misprint">{set(misprint)}</p> }
            </div>
        </section>
    }
}

#[component]
pub fn PseudocodePane() -> Html {
    let store = use_store();
    html! {
        <section class="pane pseudocode" aria-label="Algorithm">
            <div class="pane-head"><h2>{"Algorithm"}</h2><p class="aside">{"Appendix A"}</p></div>
            <ol>
                for line in pseudocode(&store.frame.recording, store.frame.step) {
                    <li class={line.in_loop.then_some("in-loop")} aria-current={line.is_current.then_some("step")}>
                        {prose(&line.text, &store.drawing, &Pointing::default())}
                    </li>
                }
            </ol>
        </section>
    }
}

#[component]
pub fn ConditionsPane() -> Html {
    let store = use_store();
    let checks = use_memo(store.frame.clone(), |frame| checks(frame));
    html! {
        <section class="pane conditions" aria-label="Optimality conditions">
            <div class="pane-head"><h2>{"Optimal yet?"}</h2><p class="aside">{"Lemma 6"}</p></div>
            <ul>
                for check in checks.iter() {
                    <li class={if check.holds { "holds" } else { "fails" }}>
                        <b role="img" aria-label={if check.holds { "holds" } else { "fails" }}>{if check.holds { "✓" } else { "✗" }}</b>
                        <span>{prose(&check.claim, &store.drawing, &Pointing::default())}</span>
                        <span class="evidence">{&check.evidence}</span>
                    </li>
                }
            </ul>
        </section>
    }
}
