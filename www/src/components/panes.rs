//! Where the panes go: all in three columns, which are tabs on a small screen, or a chosen few in two.

use super::curve_pane::CurvePane;
use super::debug::DebugPane;
use super::digraph_pane::DigraphPane;
use super::explanation_pane::ExplanationPane;
use super::graph_pane::GraphPane;
use super::pointing::PointingProvider;
use super::segmented::segmented;
use super::store::use_store;
use super::text_panes::{ConditionsPane, PseudocodePane};
use matroscope::internal::{Pane, columns};
use yew::prelude::*;

/// Each tab's class, and its label.
const TABS: [(&str, &str); 4] = [
    ("tab-graph", "Graph"),
    ("tab-digraph", "Digraph"),
    ("tab-curve", "Cost"),
    ("tab-algorithm", "Algorithm"),
];

#[component]
pub fn Panes() -> Html {
    let store = use_store();
    let tab = use_state_eq(|| TABS[0].0);
    let is_enlarged = use_state_eq(|| false);
    let graphs = (store.drawing.graphs.len() == 2).then_some("two-graphs");
    if let Some(panes) = store.shown_panes() {
        let [side, main] = columns(panes);
        return html! {
            <PointingProvider key="chosen" class={classes!("chosen", graphs)}>
                if !side.is_empty() { <div class="column side">{column(&side)}</div> }
                if !main.is_empty() { <div class="column large">{column(&main)}</div> }
            </PointingProvider>
        };
    }
    let (set_tab, set_enlarged) = (tab.setter(), is_enlarged.setter());
    html! {
        <>
            <nav class="tabs">{segmented("Pane", &TABS, *tab, &Callback::from(move |tab| set_tab.set(tab)))}</nav>
            <PointingProvider class={classes!("all", *tab, is_enlarged.then_some("enlarged"), store.is_debugging.then_some("debugging"), graphs)}>
                <div class="column left">
                    <GraphPane is_enlarged={*is_enlarged} on_enlarge={Callback::from(move |is_enlarged| set_enlarged.set(is_enlarged))} />
                    <CurvePane />
                </div>
                <div class="column middle"><DigraphPane shows={[true; 2]} /></div>
                <div class="column right">
                    <ExplanationPane />
                    if store.is_debugging { <DebugPane /> } else { <PseudocodePane /><ConditionsPane /> }
                </div>
            </PointingProvider>
        </>
    }
}

fn column(panes: &[Pane]) -> Html {
    let shows = [Pane::Digraph, Pane::Potentials].map(|pane| panes.contains(&pane));
    html! {
        <>
            if panes.contains(&Pane::Graph) { <GraphPane /> }
            if shows.contains(&true) { <DigraphPane {shows} /> }
            if panes.contains(&Pane::Curve) { <CurvePane /> }
            if panes.contains(&Pane::Explanation) { <ExplanationPane /> }
            if panes.contains(&Pane::Algorithm) { <PseudocodePane /> }
            if panes.contains(&Pane::Conditions) { <ConditionsPane /> }
        </>
    }
}
