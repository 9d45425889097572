//! The whole page: its state, its panes, and dropped files.

use super::curve_pane::CurvePane;
use super::debug::DebugPane;
use super::digraph_pane::DigraphPane;
use super::graph_pane::GraphPane;
use super::header::Header;
use super::icon::{Icon, icon_button};
use super::import_dialog::ImportDialog;
use super::pointing::PointingProvider;
use super::problem_bar::ProblemBar;
use super::progress::PendingChange;
use super::segmented::segmented;
use super::shortcuts::use_shortcuts;
use super::store::Store;
use super::text_panes::{ConditionsPane, ExplanationPane, PseudocodePane};
use super::transport::Transport;
use crate::browser::arrivals::use_arrivals;
use crate::browser::{autosave, files, theme};
use crate::state::{Action, is_small};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use std::cell::Cell;
use yew::prelude::*;

/// On a small screen one of these is shown at a time: its class, and its label.
const TABS: [(&str, &str); 4] = [
    ("tab-graph", "Graph"),
    ("tab-digraph", "Digraph"),
    ("tab-curve", "Cost"),
    ("tab-algorithm", "Algorithm"),
];

#[component]
pub fn App() -> Html {
    let store = Store(use_reducer(autosave::restore));
    let tab = use_state_eq(|| TABS[0].0);
    let is_enlarged = use_state_eq(|| false);
    let is_dropping = use_state_eq(|| false);
    use_effect_with((), |()| theme::restore());
    use_shortcuts(&store);
    use_autosave(&store);
    use_arrivals(store.on(|action| action));

    let (dropping, dispatch) = (is_dropping.setter(), store.on(|action| action));
    let ondrop = move |event: DragEvent| {
        event.prevent_default();
        dropping.set(false);
        files::open(event.data_transfer().and_then(|transfer| transfer.files()), dispatch.clone());
    };
    let set_dropping = |is_over: bool| {
        let dropping = is_dropping.setter();
        move |event: DragEvent| {
            event.prevent_default();
            dropping.set(is_over);
        }
    };
    let (set_tab, set_enlarged) = (tab.setter(), is_enlarged.setter());
    html! {
        <ContextProvider<Store> context={store.clone()}>
            <div class={classes!("page", is_dropping.then_some("dropping"), store.pending.is_some().then_some("waiting"))} {ondrop} ondragover={set_dropping(true)} ondragleave={set_dropping(false)}>
                <Header />
                <ProblemBar />
                <nav class="tabs">{segmented("Pane", &TABS, *tab, &Callback::from(move |tab| set_tab.set(tab)))}</nav>
                <PointingProvider class={classes!(*tab, is_enlarged.then_some("enlarged"), store.is_debugging.then_some("debugging"), (store.drawing.graphs.len() == 2).then_some("two-graphs"))}>
                    <div class="column left">
                        <GraphPane is_enlarged={*is_enlarged} on_enlarge={move |is_enlarged| set_enlarged.set(is_enlarged)} />
                        <CurvePane />
                    </div>
                    <div class="column middle"><DigraphPane /></div>
                    <div class="column right">
                        <ExplanationPane />
                        if store.is_debugging { <DebugPane /> } else { <PseudocodePane /><ConditionsPane /> }
                    </div>
                </PointingProvider>
                <Transport />
                <PendingChange />
                if let Some(import) = &store.import { <ImportDialog key={import.name.clone()} import={import.clone()} /> }
                if let Some(notice) = &store.notice {
                    <div class={classes!("notice", notice.is_error.then_some("error"))} role={if notice.is_error { "alert" } else { "status" }}>
                        <p>{&notice.text}</p>
                        {icon_button(Icon::Close, "Dismiss", true, store.on(|_| Action::Dismiss))}
                    </div>
                }
            </div>
        </ContextProvider<Store>>
    }
}

/// Stores each change, and warns when that starts to fail. A large drawing waits for a pause in the
/// editing, or for the page to be left.
#[hook]
fn use_autosave(store: &Store) {
    const PAUSE_MS: u32 = 1000;
    let is_first_render = use_mut_ref(|| true);
    let replaced = store.history.last_replaced();
    let has_warned = use_mut_ref(|| false);
    let fail = store.on(Action::Fail);
    use_effect_with(store.drawing.clone(), move |drawing| {
        let (is_due, own) = (Cell::new(!is_first_render.replace(false)), drawing.clone());
        let save = Callback::from(move |()| {
            if is_due.take() {
                let stored = autosave::store(&own, replaced.as_deref());
                if let (false, Err(warning)) = (has_warned.replace(stored.is_err()), stored) {
                    fail.emit(warning);
                }
            }
        });
        if is_small(drawing) {
            save.emit(());
        }
        let on_leaving = save.clone();
        let waiting = (
            EventListener::new(&gloo::utils::document(), "visibilitychange", move |_| on_leaving.emit(())),
            Timeout::new(PAUSE_MS, move || save.emit(())),
        );
        move || drop(waiting)
    });
}
