//! The fields that open on the drawing: an edge's name and weights, or a vertex's name.

use crate::browser::dom::{closest, focus, page_scale};
use crate::components::edge_table::{name_field, weight_field};
use crate::components::field::Field;
use crate::components::store::use_store;
use crate::state::{Edit, Selection};
use matroscope::internal::Point;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub subject: Selection,
    pub at: Point,
    /// Asks for the fields of another edge, or for none.
    pub on_leave: Callback<Option<Selection>>,
}

#[component]
pub fn InPlaceFields(&Props { subject, at, ref on_leave }: &Props) -> Html {
    let store = use_store();
    let first = use_node_ref();
    use_effect_with((first.clone(), subject), |(first, _)| focus(first));

    let edge_count = store.drawing.elements.len();
    let on_leave = on_leave.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let is_in = |selector: &str| closest(&event, selector).is_some();
        let next = match (event.key().as_str(), subject) {
            ("Enter" | "Escape", _) | ("Tab", Selection::Vertex { .. }) => None,
            ("Tab", Selection::Edge(edge)) if event.shift_key() && is_in(".name") => edge.checked_sub(1),
            ("Tab", Selection::Edge(edge)) if !event.shift_key() && is_in(".w2") => {
                Some(edge + 1).filter(|&next| next < edge_count)
            }
            _ => return,
        };
        event.prevent_default();
        on_leave.emit(next.map(Selection::Edge));
    };
    let fields = match subject {
        Selection::Edge(edge) if edge < edge_count && store.drawing.other.is_some() => {
            let name = store.drawing.elements[edge].clone();
            html! { <Field class="name" label={format!("Name of {name}")} value={name} on_commit={store.on_edit(move |name| Edit::RenameEdge { edge, name })} node={first} /> }
        }
        Selection::Edge(edge) if edge < edge_count => {
            html! { <>{name_field(&store, edge)}{weight_field(&store, 0, edge, first)}{weight_field(&store, 1, edge, NodeRef::default())}</> }
        }
        Selection::Vertex { side, vertex } if vertex < store.drawing.graph(side).vertices.len() => {
            let name = store.drawing.graph(side).vertices[vertex].name.clone();
            let on_commit = store.on_edit(move |name| Edit::RenameVertex { side, vertex, name });
            html! { <Field class="vertex-name" label={format!("Name of vertex {name}")} value={name} {on_commit} node={first} /> }
        }
        _ => Html::default(),
    };
    let at = at * page_scale();
    html! { <div class="in-place" style={format!("--x: {:.0}px; --y: {:.0}px", at.x, at.y)} {onkeydown}>{fields}</div> }
}
