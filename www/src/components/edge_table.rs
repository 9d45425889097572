//! The edges as an editable table.

use super::field::Field;
use super::icon::{Icon, icon_button};
use super::pointing::{encode, use_pointing};
use super::store::{Store, use_store};
use crate::browser::dom::focus;
use crate::state::{Edit, Selection};
use matroscope::internal::{Element, Subject, typeset};
use web_sys::HtmlInputElement;
use yew::prelude::*;

const PAGE_LENGTH: usize = 50;

pub fn name_field(store: &Store, edge: Element) -> Html {
    let name = store.drawing.elements[edge].clone();
    html! { <Field class="name" label={format!("Name of {name}")} value={name} on_commit={store.on_edit(move |name| Edit::RenameEdge { edge, name })} /> }
}

pub fn weight_field(store: &Store, side: usize, edge: Element, node: NodeRef) -> Html {
    let label = format!("{} of {}", ["w₁", "w₂"][side], store.drawing.elements[edge]);
    let on_commit = store.on_edit(move |text| Edit::SetWeight { side, edge, text });
    html! { <Field class={["w1", "w2"][side]} {label} value={typeset(&store.drawing.weights[side][edge])} {on_commit} {node} /> }
}

#[component]
pub fn EdgeTable() -> Html {
    let (store, pointing) = (use_store(), use_pointing());
    let wanted_page = use_state_eq(|| 0);
    let new_ends = [use_node_ref(), use_node_ref()];
    let (drawing, count) = (&store.drawing, store.drawing.elements.len());
    let page = (*wanted_page).min(count.saturating_sub(1) / PAGE_LENGTH);
    let shown = page * PAGE_LENGTH..count.min((page + 1) * PAGE_LENGTH);
    let graph_marks: &[&str] = if drawing.graphs.len() == 1 { &[""] } else { &["₁", "₂"] };

    let end_cell = |edge: Element, side: usize, end: usize| {
        let label = format!("{}{} of {}", ["From", "To"][end], graph_marks[side], drawing.elements[edge]);
        let on_commit = store.on_edit(move |vertex| Edit::MoveEnd { side, edge, end, vertex });
        html! { <td><Field {label} value={drawing.graphs[side].end_names(edge)[end].to_owned()} {on_commit} /></td> }
    };
    let row = |edge: Element| {
        let subject = Subject::Element(edge);
        let weight_cell = |side: usize| {
            let class = store.frame.bases[side].contains(edge).then_some(["in-x1", "in-x2"][side]);
            html! { <td {class}>{weight_field(&store, side, edge, NodeRef::default())}</td> }
        };
        let delete = store.on_edit(move |_| Edit::Delete(Selection::Edge(edge)));
        html! {
            <tr key={edge} class={pointing.lights(subject).then_some("lit")} data-subject={encode(subject)}>
                <td>{name_field(&store, edge)}</td>
                for side in 0..drawing.graphs.len() { <>{end_cell(edge, side, 0)}{end_cell(edge, side, 1)}</> }
                {weight_cell(0)}{weight_cell(1)}
                <td>{icon_button(Icon::Delete, &format!("Delete {}", drawing.elements[edge]), true, delete)}</td>
            </tr>
        }
    };
    let turn_to = |page: usize| {
        let setter = wanted_page.setter();
        Callback::from(move |_| setter.set(page))
    };
    let add_edge = {
        let (store, new_ends, setter) = (store.clone(), new_ends.clone(), wanted_page.setter());
        move |event: SubmitEvent| {
            event.prevent_default();
            let inputs = new_ends
                .each_ref()
                .map(|node| node.cast::<HtmlInputElement>().expect("the form is rendered"));
            store.edit(Edit::AddEdge { ends: inputs.each_ref().map(HtmlInputElement::value) });
            inputs.iter().for_each(|input| input.set_value(""));
            setter.set(count / PAGE_LENGTH);
            focus(&new_ends[0]);
        }
    };
    html! {
        <div class="edge-table">
            <div class="scroller">
                <table>
                    <thead><tr>
                        <th>{"Edge"}</th>
                        for mark in graph_marks { <><th>{format!("From{mark}")}</th><th>{format!("To{mark}")}</th></> }
                        <th class="w1">{"w₁"}</th><th class="w2">{"w₂"}</th><td />
                    </tr></thead>
                    <tbody>{shown.clone().map(row).collect::<Html>()}</tbody>
                </table>
            </div>
            if count > PAGE_LENGTH {
                <div class="pager">
                    {icon_button(Icon::Back, "Previous rows", page > 0, turn_to(page.saturating_sub(1)))}
                    {format!("{}–{} of {count}", shown.start + 1, shown.end)}
                    {icon_button(Icon::Forward, "Next rows", shown.end < count, turn_to(page + 1))}
                </div>
            }
            <form onsubmit={add_edge}>
                <input ref={&new_ends[0]} class="field" aria-label="New edge from" placeholder="from" required=true />
                <input ref={&new_ends[1]} class="field" aria-label="New edge to" placeholder="to" required=true />
                <button type="submit">{"Add edge"}</button>
            </form>
        </div>
    }
}
