//! Every function with its base on it, or the elements as a table, and the tools that act on them as a whole.

use super::canvas::Canvas;
use super::edge_table::EdgeTable;
use super::icon::{Icon, icon_button};
use super::pointing::use_pointing;
use super::scene_view::fitted;
use super::segmented::segmented;
use super::store::{Store, use_store};
use crate::browser::dom::use_size;
use crate::state::{Action, Edit};
use matroscope::internal::figure::{Colour, Point, captions, function_figures};
use matroscope::internal::instance::Step;
use matroscope::internal::narrate::Question;
use yew::prelude::*;

/// A legend names no more bases than there are colours.
const MOST_IN_LEGEND: usize = 6;

#[derive(Properties, PartialEq)]
pub struct Props {
    #[prop_or_default]
    pub is_enlarged: bool,
    #[prop_or_default]
    pub on_enlarge: Callback<bool>,
}

#[component]
pub fn GraphPane(&Props { is_enlarged, ref on_enlarge }: &Props) -> Html {
    let store = use_store();
    let shows_table = use_state_eq(|| false);
    let setter = shows_table.setter();
    let graphs = store.document.graphs().count();
    let is_all_graphs = graphs <= 2 && store.document.roles().iter().all(|role| role.graph.is_some());
    let views = [(false, if graphs > 0 { "Graph" } else { "Picture" }), (true, "Table")];
    let (size_icon, size_label) = if is_enlarged {
        (Icon::Shrink, "Show the digraph again")
    } else {
        (Icon::Enlarge, "Enlarge the graph")
    };
    let canvases = html! {
        for graph in 0..graphs {
            <Canvas key={format!("{graph} {} {is_enlarged} {graphs}", store.drawing_number)} {graph} />
        }
    };
    html! {
        <section class="pane graph" aria-label={if is_all_graphs { "Graph" } else { "Functions" }}>
            <div class="pane-head">
                {segmented("View", &views, *shows_table, &Callback::from(move |choice| setter.set(choice)))}
                <div class="tools">
                    {icon_button(
                        Icon::Undo, "Undo (Ctrl+Z)", store.history.can_undo(), store.on(|_| Action::Undo),
                    )}
                    {icon_button(
                        Icon::Redo, "Redo (Ctrl+Y)", store.history.can_redo(), store.on(|_| Action::Redo),
                    )}
                    {icon_button(
                        Icon::Arrange, "Automatic layout", graphs > 0, store.on_edit(|_| Edit::Arrange),
                    )}
                    <span class="wide-only">
                        {icon_button(
                            size_icon,
                            size_label,
                            !store.is_building,
                            on_enlarge.reform(move |_| !is_enlarged),
                        )}
                    </span>
                </div>
            </div>
            if *shows_table {
                <EdgeTable />
            } else if is_all_graphs {
                <div class="functions canvases">{canvases}</div>
            } else {
                <Functions>{canvases}</Functions>
            }
            if graphs > 0 { {legend(&store)} }
        </section>
    }
}

/// The canvases, and below them a picture of each function that has no graph.
#[component]
fn Functions(html::ChildrenProps { children }: &html::ChildrenProps) -> Html {
    let (store, pointing, node) = (use_store(), use_pointing(), use_node_ref());
    // A scroll bar takes some of the width.
    let room = Point { x: use_size(&node).map_or(300.0, |size| size.x - 12.0), y: f64::MAX };
    html! {
        <div ref={node} class="functions scroller" tabindex="0">
            {children.clone()}
            for figure in function_figures(&store.frame.recording, &store.marking(), room.x) {
                <figure class="flowing">
                    <figcaption class={figure.colour.ink}>{figure.title}</figcaption>
                    for scene in &figure.scenes { {fitted(scene, room, 1.0, "Function", &pointing)} }
                </figure>
            }
        </div>
    }
}

fn legend(store: &Store) -> Html {
    let document = &store.document;
    let roles = document.roles().into_iter().enumerate().filter(|(_, role)| role.graph.is_some());
    let has_second_graph = document.graphs().count() == 2;
    let numbers = (0..document.graphs().count()).flat_map(|graph| captions(document, graph, false));
    html! {
        <div class="legend">
            for (index, role) in roles.take(MOST_IN_LEGEND) {
                <span>
                    <svg class="stroke" viewBox="0 0 20 8" aria-hidden="true">
                        <path class={Colour::of(index).shape} d="M1 4h20" />
                    </svg>
                    {role_title(&role.title)}
                </span>
            }
            for caption in numbers {
                if let Some(heading) = caption.heading { <span class={caption.colour.ink}>{heading}</span> }
            }
            <span><i class="swatch halo" />{halo_meaning(store)}</span>
            if document.can_have_second_graph() {
                <label title="Give M₂ a graph of its own on the same edges">
                    <input type="checkbox" checked={has_second_graph}
                        onchange={store.on_edit(move |_| Edit::SetSecondGraph(!has_second_graph))} />
                    {"Two graphs"}
                </label>
            }
        </div>
    }
}

/// A title such as `X₁` is set as a symbol.
fn role_title(title: &str) -> Html {
    match title.strip_prefix('X') {
        Some(subscript) => html! { <><var>{"X"}</var>{subscript}</> },
        None => html! { {title} },
    }
}

fn halo_meaning(store: &Store) -> &'static str {
    let has_marks = store.frame.run.as_ref().is_some_and(|run| run.witness().is_some())
        || store.overlay.is_some()
        || store.current_note().is_some_and(|note| !note.mark.is_empty());
    match store.asked().map(|asked| asked.question) {
        Some(Question::Arcs(_)) => "yours",
        _ if has_marks => "mark",
        _ if store.frame.step == Step::Answer && store.frame.featured().count() > 0 => "changed",
        _ => "path",
    }
}
