//! What stands in for the header while presenting, and in a frame.

use super::icon::{Icon, icon, icon_button};
use super::store::use_store;
use crate::browser::arrivals::link_to;
use crate::state::Action;
use matroscope::internal::figure::Pane;
use matroscope::internal::format::link::{Mode, View};
use yew::prelude::*;

#[component]
pub fn ViewTools() -> Html {
    let store = use_store();
    let shown = store.shown_panes().unwrap_or_default();
    let has_quiz = store.quiz.is_some();
    let open_page = {
        let store = store.clone();
        move |_| {
            if let Ok(link) = link_to(&store.document, &View { mode: Mode::Normal, ..store.view() }) {
                let _ =
                    gloo::utils::window().open_with_url_and_target_and_features(&link, "_blank", "noopener");
            }
        }
    };
    html! {
        <div class="buttons">
            <button
                type="button" class="square" title="Panes (1 to 7)" aria-label="Panes" popovertarget="panes"
            >
                {icon(Icon::Panes)}
            </button>
            <button type="button" class="square" title="Keys (?)" aria-label="Help" popovertarget="help">
                {icon(Icon::Help)}
            </button>
            if store.mode == Mode::Present {
                {icon_button(
                    Icon::Close, "Stop presenting (Esc)", true, store.on(|_| Action::TogglePresenting),
                )}
            } else {
                {icon_button(Icon::Enlarge, "Open in Matroscope", true, open_page.into())}
            }
            <div id="panes" class="menu narrow low" popover="auto">
                for (pane, key) in Pane::all().zip(1..).filter(|&(pane, _)| pane != Pane::PRIMAL_DUAL) {
                    <label>{format!("{key}  {}", pane.label())}
                        <input
                            type="checkbox" checked={shown.contains(&pane)} disabled={shown == [pane]}
                            onchange={store.on(move |_| Action::TogglePane(pane))}
                        />
                    </label>
                }
                <label>
                    {"Quiz"}
                    <input
                        type="checkbox" checked={has_quiz}
                        onchange={store.on(move |_| Action::SetQuiz(!has_quiz))}
                    />
                </label>
            </div>
        </div>
    }
}
