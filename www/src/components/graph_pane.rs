//! The graph: its drawing or its table, and the tools that act on it as a whole.

use super::canvas::Canvas;
use super::edge_table::EdgeTable;
use super::icon::{Icon, icon_button};
use super::segmented::segmented;
use super::store::{Store, use_store};
use crate::state::{Action, Edit};
use matroscope::internal::Question;
use yew::prelude::*;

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
    let has_second_graph = store.drawing.graphs.len() == 2;
    let choose_view = Callback::from({
        let setter = shows_table.setter();
        move |choice| setter.set(choice)
    });
    let (size_icon, size_label) = if is_enlarged {
        (Icon::Shrink, "Show the digraph again")
    } else {
        (Icon::Enlarge, "Enlarge the graph")
    };
    html! {
        <section class="pane graph" aria-label="Graph">
            <div class="pane-head">
                {segmented("View", &[(false, "Graph"), (true, "Table")], *shows_table, &choose_view)}
                <div class="tools">
                    {history_buttons(&store)}
                    <span class="wide-only">{icon_button(size_icon, size_label, true, on_enlarge.reform(move |_| !is_enlarged))}</span>
                </div>
            </div>
            if *shows_table {
                <EdgeTable />
            } else {
                <div class="canvases">
                    for side in 0..store.drawing.graphs.len() {
                        <Canvas key={format!("{side} {} {is_enlarged} {has_second_graph}", store.drawing_number)} {side} />
                    }
                </div>
            }
            <div class="legend">
                <span><i class="swatch x1" /><var>{"X"}</var>{"₁"}</span>
                <span><i class="swatch x2" /><var>{"X"}</var>{"₂"}</span>
                <span><i class="swatch halo" />{halo_meaning(&store)}</span>
                <label title="Give M₂ a graph of its own on the same edges">
                    <input type="checkbox" checked={has_second_graph} onchange={store.on_edit(move |_| Edit::SetSecondGraph(!has_second_graph))} />
                    {"Two graphs"}
                </label>
            </div>
        </section>
    }
}

fn halo_meaning(store: &Store) -> &'static str {
    let has_marks = store.frame.witness().is_some()
        || store.overlay.is_some()
        || store.current_note().is_some_and(|note| !note.mark.is_empty());
    match store.asked().map(|asked| asked.question) {
        Some(Question::Arcs(_)) => "yours",
        _ if has_marks => "mark",
        _ => "path",
    }
}

/// Undo, redo and, where there is a graph, the automatic layout.
pub fn history_buttons(store: &Store) -> Html {
    html! {
        <>
            {icon_button(Icon::Undo, "Undo (Ctrl+Z)", store.history.can_undo(), store.on(|_| Action::Undo))}
            {icon_button(Icon::Redo, "Redo (Ctrl+Y)", store.history.can_redo(), store.on(|_| Action::Redo))}
            {icon_button(Icon::Arrange, "Automatic layout", !store.drawing.graphs.is_empty(), store.on_edit(|_| Edit::Arrange))}
        </>
    }
}
