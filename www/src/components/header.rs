//! The title, the examples, and files.

use super::export_menu::ExportMenu;
use super::field::Field;
use super::icon::{Icon, icon, icon_button};
use super::random_form::RandomForm;
use super::store::use_store;
use crate::browser::{files, theme};
use crate::state::{Action, Edit, examples};
use matroscope::internal::{Drawing, write_drawing};
use web_sys::HtmlInputElement;
use yew::prelude::*;

const HELP: [(&str, &[(&str, &str)]); 3] = [
    (
        "Stepping",
        &[("← →", "back, forward"), ("Home, End", "first step, last step"), ("Space", "play or pause")],
    ),
    (
        "Drawing by mouse or touch",
        &[
            ("Click", "add a vertex, select, or edit a label"),
            ("Drag a vertex", "onto another for an edge, out and back for a loop, elsewhere to move it"),
            ("Drag a handle", "move the selected edge’s end"),
            ("Drag, scroll, pinch", "pan and zoom"),
        ],
    ),
    (
        "Drawing by keyboard",
        &[
            ("Tab", "next edge or vertex; next weight"),
            ("V", "add a vertex"),
            ("E, then E", "join two vertices"),
            ("Enter", "edit the name or weights"),
            ("Shift+arrows", "move the vertex, or pan"),
            ("Delete", "delete the selection"),
            ("+ − 0", "zoom in, out, fit"),
            ("Ctrl+Z, Ctrl+Y", "undo, redo"),
        ],
    ),
];

#[component]
pub fn Header() -> Html {
    let store = use_store();
    let examples = use_memo((), |()| examples::all().collect::<Vec<Drawing>>());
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
    let drawing = store.drawing.clone();
    html! {
        <header>
            <h1>{"Matroscope"}</h1>
            <Field class="title" label="Title" placeholder="Untitled" value={store.drawing.title.clone()} on_commit={store.on_edit(Edit::SetTitle)} />
            <div class="actions">
                <button type="button" popovertarget="examples">{"Examples"}</button>
                <button type="button" popovertarget="random">{"Random"}</button>
                <button type="button" onclick={store.on(|_| Action::Replace(Drawing::default()))}>{"New"}</button>
                <button type="button" title="An instance or a graph file; or drop one on the page, or paste a table" onclick={choose_file}>{"Open"}</button>
                <button type="button" onclick={move |_| files::save(&drawing.title, ".json", &write_drawing(&drawing))}>{"Save"}</button>
                <button type="button" popovertarget="export">{"Export"}</button>
                <button type="button" aria-pressed={store.is_debugging.to_string()} onclick={store.on(|_| Action::ToggleDebugging)}>{"Debug"}</button>
                {icon_button(Icon::Theme, "Light or dark theme", true, Callback::from(|_| theme::toggle()))}
                <button type="button" class="square" title="Help" aria-label="Help" popovertarget="help">{icon(Icon::Help)}</button>
            </div>
            <input ref={picker} type="file" hidden=true onchange={open_file} />
            <div id="examples" class="menu" popover="auto">
                for example in examples.iter() {
                    <button type="button" popovertarget="examples" popovertargetaction="hide"
                        onclick={store.on({ let example = example.clone(); move |_| Action::Replace(example.clone()) })}>
                        <strong>{&example.title}</strong><span>{&example.notes}</span>
                    </button>
                }
            </div>
            <RandomForm />
            <ExportMenu />
            <div id="help" class="menu" popover="auto">
                for (heading, rows) in HELP {
                    <section>
                        <h2>{heading}</h2>
                        <dl>for &(input, effect) in rows { <div><dt>{input}</dt><dd>{effect}</dd></div> }</dl>
                    </section>
                }
                <p>{"The algorithm is that of Iwamasa and Takazawa, "}<cite>{"Optimal matroid bases with intersection constraints"}</cite>{", Appendix A."}</p>
            </div>
        </header>
    }
}
