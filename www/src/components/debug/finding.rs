//! What "Check my answer" or "Why not" has found, or how far it has got.

use crate::components::store::use_store;
use crate::components::working::Working;
use crate::state::{Finding, Purpose};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub what: &'static str,
}

#[component]
pub fn FindingView(&Props { what }: &Props) -> Html {
    let store = use_store();
    match &store.finding {
        None => Html::default(),
        Some(Finding::Waiting(_)) => html! { <Working purpose={Purpose::Inquiry} {what} /> },
        Some(Finding::Alternative(text)) => html! { <p class="verdict" role="status">{text}</p> },
        Some(Finding::Fault(text)) => html! { <p class="verdict fault" role="status">{text}</p> },
        Some(Finding::Review { is_optimal, text }) => html! {
            <p class={classes!("verdict", if *is_optimal { "holds" } else { "fails" })} role="status">
                <b>{if *is_optimal { "Optimal: " } else { "Not optimal: " }}</b>{text}{"."}
            </p>
        },
    }
}
