//! The editor of any instance.

use super::text_editor::TextEditor;
use crate::components::edge_table::name_field;
use crate::components::field::Field;
use crate::components::icon::{Icon, icon_button};
use crate::components::segmented::segmented;
use crate::components::store::{Store, use_store};
use crate::state::form::{Input, Section, Widget, sections};
use crate::state::{Action, Edit, Selection};
use matroscope::internal::{Course, Document, check_size};
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

#[component]
pub fn Builder() -> Html {
    let store = use_store();
    let shows_text = use_state_eq(|| false);
    let setter = shows_text.setter();
    let form = use_memo(store.drawing.clone(), |drawing| {
        let document = Document::from((**drawing).clone());
        check_size(&document).map(|()| sections(document))
    });
    let fault = store
        .frame
        .recording
        .study
        .as_ref()
        .and_then(|study| if let Course::Faulty(fault) = &study.course { Some(fault) } else { None });
    html! {
        <section class="pane builder" aria-label="Build">
            <div class="pane-head">
                {segmented("Editor", &[(false, "Form"), (true, "Text")], *shows_text, &Callback::from(move |choice| setter.set(choice)))}
                <button type="button" class="primary" onclick={store.on(|_| Action::ToggleBuilding)}>{"Watch it"}</button>
            </div>
            {match &*form {
                Err(error) => html! { <p class="empty">{format!("This instance is too large for the editor: {error}.")}</p> },
                Ok(_) if *shows_text => html! { <TextEditor /> },
                Ok(all) => {
                    // A fault is shown in the innermost section that it lies in.
                    let place = fault.and_then(|fault| fault.place()).unwrap_or_default();
                    let faulty = all.iter().rposition(|section| place.starts_with(&section.path)).unwrap_or(0);
                    let own = |index: usize| fault.filter(|_| index == faulty).map(|fault| format!("{fault}."));
                    html! {
                        <div class="scroller">
                            {elements(&store)}
                            for (index, part) in all.iter().enumerate() { {section(&store, part, own(index))} }
                        </div>
                    }
                }
            }}
        </section>
    }
}

fn elements(store: &Store) -> Html {
    let element = |(edge, name): (usize, &String)| {
        html! {
            <span key={edge} class="pair">
                {name_field(store, edge)}
                {icon_button(Icon::Close, &format!("Delete {name}"), true, store.on_edit(move |_| Edit::Delete(Selection::Edge(edge))))}
            </span>
        }
    };
    html! {
        <div class="part">
            <div class="row">
                <h3>{"Elements"}</h3>
                {store.drawing.elements.iter().enumerate().map(element).collect::<Html>()}
                <button type="button" onclick={store.on_edit(|_| Edit::AddElement)}>{"add an element"}</button>
            </div>
        </div>
    }
}

fn section(
    store: &Store,
    Section { title, hint, fields, rows, buttons, .. }: &Section,
    fault: Option<String>,
) -> Html {
    let captioned = |own: &Widget| match own.input {
        Input::Button | Input::Choice(..) => widget(store, own),
        _ => html! { <label key={own.label.clone()}>{&own.caption}{widget(store, own)}</label> },
    };
    html! {
        <div key={title.clone()} class="part">
            <div class="row"><h3>{title}</h3>{fields.iter().map(captioned).collect::<Html>()}</div>
            if !hint.is_empty() { <p class="hint">{*hint}</p> }
            if !rows.is_empty() {
                <table>
                    <thead><tr><td />for name in &store.drawing.elements { <th><i>{name}</i></th> }<td /></tr></thead>
                    <tbody>
                        for row in rows {
                            <tr>
                                <th>{&row.head}</th>
                                for cell in &row.cells { <td>{widget(store, cell)}</td> }
                                <td><div class="row">{row.tail.iter().map(captioned).collect::<Html>()}</div></td>
                            </tr>
                        }
                    </tbody>
                </table>
            }
            if let Some(fault) = fault { <p class="fault" role="alert">{fault}</p> }
            <div class="row">{buttons.iter().map(captioned).collect::<Html>()}</div>
        </div>
    }
}

fn widget(store: &Store, Widget { label, caption, input }: &Widget) -> Html {
    let own = label.clone();
    let enter = store.on_edit(move |text: String| Edit::Fill { label: own.clone(), text });
    let (key, label) = (label.clone(), label.clone());
    match input {
        Input::Text(text) => html! { <Field {key} {label} value={text.clone()} on_commit={enter} /> },
        &Input::Check(checked) => {
            let onchange = enter.reform(|event: Event| {
                event.target_unchecked_into::<HtmlInputElement>().checked().to_string()
            });
            html! { <input {key} type="checkbox" aria-label={label} {checked} {onchange} /> }
        }
        &Input::Choice(options, chosen) => {
            html! { <Choice {key} {label} {options} {chosen} on_choose={enter} /> }
        }
        Input::Button => {
            html! { <button {key} type="button" aria-label={label} onclick={enter.reform(|_| String::new())}>{caption}</button> }
        }
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    label: AttrValue,
    options: &'static [&'static str],
    chosen: &'static str,
    on_choose: Callback<String>,
}

#[component]
fn Choice(Props { label, options, chosen, on_choose }: &Props) -> Html {
    // `selected` only sets the initial choice, so undo and a refusal have to reach the element itself.
    let node = use_node_ref();
    let (select, value) = (node.clone(), *chosen);
    use_effect(move || select.cast::<HtmlSelectElement>().iter().for_each(|select| select.set_value(value)));
    html! {
        <select ref={node} aria-label={label} onchange={on_choose.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value())}>
            for &option in *options { <option value={option}>{option}</option> }
        </select>
    }
}
