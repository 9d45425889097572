//! Shows what was read from a graph file, and asks what problem it poses.

use super::posing_form::PosingForm;
use super::store::use_store;
use super::working::Working;
use crate::browser::dom::focus;
use crate::state::{Action, Import, Purpose, Shared};
use matroscope::internal::format::Posing;
use matroscope::internal::job::Preview;
use yew::prelude::*;

#[component]
pub fn ImportView() -> Html {
    let store = use_store();
    let Some(import) = &store.import else { return Html::default() };
    match (import.preview.clone(), &import.task) {
        (Some((preview, posing)), None) => {
            html! { <ImportDialog import={import.clone()} {preview} {posing} /> }
        }
        _ => html! { <Working purpose={Purpose::Import} what="Reading" floats=true /> },
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    import: Shared<Import>,
    preview: Shared<Preview>,
    posing: Posing,
}

#[component]
fn ImportDialog(Props { import, preview, posing }: &Props) -> Html {
    let store = use_store();
    // In a cell, so that "Open graph" sees what a field committed as the click took its focus.
    let (chosen, redraw) = (use_mut_ref(|| posing.clone()), use_force_update());
    let posing = chosen.borrow().clone();
    let on_change = {
        let chosen = chosen.clone();
        move |posing: Posing| {
            chosen.replace(posing);
            redraw.force_update();
        }
    };
    let open = store.on(move |_| Action::Import(chosen.borrow().clone()));
    let cancel = store.on(|_| Action::Cancel(Purpose::Import));
    let open_button = use_node_ref();
    use_effect_with(open_button.clone(), focus);

    html! {
        <div class="backdrop">
            <section class="dialog" role="dialog" aria-modal="true" aria-label="Choose the weights">
                <h2>{&import.name}</h2>
                <p>{&preview.summary}{" These come first:"}</p>
                for note in import.notes.iter().chain(&preview.notes) {
                    <p class="notes">{format!("Note: {note}.")}</p>
                }
                <div class="scroller">{first_rows(preview)}</div>
                <PosingForm preview={preview.clone()} {posing} {on_change} />
                <div class="buttons">
                    <button type="button" onclick={cancel}>{"Cancel"}</button>
                    <button ref={open_button} type="button" class="primary" onclick={open}>
                        {"Open graph"}
                    </button>
                </div>
            </section>
        </div>
    }
}

fn first_rows(Preview { headings, rows, .. }: &Preview) -> Html {
    html! {
        <table class="data">
            <thead>
                <tr><th>{"From"}</th><th>{"To"}</th>for heading in headings { <th>{heading}</th> }</tr>
            </thead>
            <tbody>for row in rows { <tr>for cell in row { <td>{cell}</td> }</tr> }</tbody>
        </table>
    }
}
