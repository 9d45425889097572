//! The title, the examples, and files.

use super::export_menu::ExportMenu;
use super::field::Field;
use super::icon::{Icon, icon, icon_button};
use super::learn_menu::LearnMenu;
use super::random_form::RandomForm;
use super::share_menu::ShareMenu;
use super::store::{Acting, use_store};
use crate::browser::{files, theme};
use crate::state::{Action, Edit, library, text_of};
use matroscope::internal::instance::Document;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[component]
pub fn Header() -> Html {
    let store = use_store();
    let picker = use_node_ref();

    let choose_file = {
        let picker = picker.clone();
        move |_| picker.cast::<HtmlInputElement>().iter().for_each(|input| input.click())
    };
    let dispatch = store.on(|action| action);
    let open_file = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        files::open(input.files(), dispatch.clone());
        // Choosing the same file again must count as a change.
        input.set_value("");
    };
    let document = store.document.clone();
    html! {
        <header>
            <h1>{"Matroscope"}</h1>
            <Field
                class="title" label="Title" placeholder="Untitled" value={store.document.title.clone()}
                on_commit={store.on_edit(Edit::SetTitle)}
            />
            <div class="actions">
                <button type="button" popovertarget="examples">{"Examples"}</button>
                <button type="button" popovertarget="learn">{"Learn"}</button>
                <button type="button" popovertarget="random">{"Random"}</button>
                <button type="button" onclick={store.on(|_| Action::Replace(Document::default()))}>
                    {"New"}
                </button>
                <button
                    type="button"
                    title="An instance or a graph file; or drop one on the page, or paste a table"
                    onclick={choose_file}
                >
                    {"Open"}
                </button>
                <button
                    type="button"
                    onclick={move |_| files::save(&document.title, ".json", &text_of(&document))}
                >
                    {"Save"}
                </button>
                <button type="button" popovertarget="export">{"Export"}</button>
                <button type="button" popovertarget="share">{"Share"}</button>
                <button
                    type="button" class="wide-only" title="Full screen, for a projector (P)"
                    onclick={store.on(|_| Action::TogglePresenting)}
                >
                    {"Present"}
                </button>
            </div>
            <div class="actions extras">
                <button
                    type="button" aria-pressed={store.is_debugging.to_string()}
                    onclick={store.on(|_| Action::ToggleDebugging)}
                >
                    {"Debug"}
                </button>
                {icon_button(Icon::Theme, "Light or dark theme", true, Callback::from(|_| theme::toggle()))}
                <button type="button" class="square" title="Help" aria-label="Help" popovertarget="help">
                    {icon(Icon::Help)}
                </button>
            </div>
            <input ref={picker} type="file" hidden=true onchange={open_file} />
            <ExampleMenu dispatcher={store.dispatcher()} />
            <RandomForm dispatcher={store.dispatcher()} />
            <ExportMenu />
            <LearnMenu dispatcher={store.dispatcher()} has_quiz={store.quiz.is_some()} />
            <ShareMenu />
        </header>
    }
}

#[component]
fn ExampleMenu(Acting { dispatcher }: &Acting) -> Html {
    let open = |example: Document| dispatcher.on(move |_| Action::Replace(example.clone()));
    html! {
        <div id="examples" class="menu" popover="auto">
            for example in library::examples() {
                <button type="button" popovertarget="examples" popovertargetaction="hide"
                    onclick={open(example.clone())}>
                    <strong>{example.title}</strong><span>{example.notes}</span>
                </button>
            }
        </div>
    }
}

#[component]
pub fn VisitBar() -> Html {
    let store = use_store();
    html! {
        if store.home.is_some() {
            <aside class="visit" aria-label="Visit">
                <p>
                    <span class="wide-only">{"Your own drawing is safe. "}</span>
                    {"Changes here are kept only in the address."}
                </p>
                <button type="button" onclick={store.on(|_| Action::GoHome)}>{"Back to my drawing"}</button>
                <button type="button" onclick={store.on(|_| Action::Keep)}>{"Make this mine"}</button>
            </aside>
        }
    }
}
