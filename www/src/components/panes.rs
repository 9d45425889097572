//! Where the panes go: all in three columns, which are tabs on a small screen, or a chosen few in two.

use super::curve_pane::CurvePane;
use super::debug::DebugPane;
use super::digraph_pane::DigraphPane;
use super::explanation_pane::ExplanationPane;
use super::graph_pane::GraphPane;
use super::pointing::PointingProvider;
use super::segmented::segmented;
use super::store::{Store, use_store};
use super::study::{Builder, FunctionsPane, StagePane, UpdateCounts};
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
    let graphs = (store.drawing.graphs.len() == 2 && store.drawing.is_plain()).then_some("two-graphs");
    if let Some(panes) = store.shown_panes() {
        let [side, main] = columns(panes);
        return html! {
            <PointingProvider key="chosen" class={classes!("chosen", panes.contains(&Pane::PrimalDual).then_some("compared"), graphs)}>
                if !side.is_empty() { <div class="column side">{column(&store, &side)}</div> }
                if !main.is_empty() { <div class="column large">{column(&store, &main)}</div> }
            </PointingProvider>
        };
    }
    let (set_tab, set_enlarged) = (tab.setter(), is_enlarged.setter());
    html! {
        <>
            <nav class="tabs">{segmented("Pane", &TABS, *tab, &Callback::from(move |tab| set_tab.set(tab)))}</nav>
            <PointingProvider class={classes!("all", *tab, (*is_enlarged && store.drawing.is_plain() && !store.is_building).then_some("enlarged"), store.is_debugging.then_some("debugging"), store.is_building.then_some("building"), graphs)}>
                <div class="column left">
                    if store.drawing.is_plain() {
                        <GraphPane is_enlarged={*is_enlarged} on_enlarge={Callback::from(move |is_enlarged| set_enlarged.set(is_enlarged))} />
                    } else {
                        <FunctionsPane />
                    }
                    if store.has_curve() { <CurvePane /> }
                </div>
                <div class="column middle">
                    if store.is_building { <Builder /> } else { {column(&store, &[Pane::Digraph, Pane::Potentials])} }
                </div>
                <div class="column right">
                    <ExplanationPane />
                    if store.is_debugging { <DebugPane /> } else { <PseudocodePane /><ConditionsPane /> }
                </div>
            </PointingProvider>
        </>
    }
}

fn column(store: &Store, panes: &[Pane]) -> Html {
    let shows = [Pane::Digraph, Pane::Potentials].map(|pane| panes.contains(&pane));
    html! {
        <>
            if panes.contains(&Pane::Graph) { if store.drawing.is_plain() { <GraphPane /> } else { <FunctionsPane /> } }
            if shows.contains(&true) { if store.frame.is_on_engine() { <DigraphPane {shows} /> } else { <StagePane /> } }
            if panes.contains(&Pane::PrimalDual) && store.frame.is_on_engine() { <DigraphPane shows={[true, false]} is_primal_dual=true /><UpdateCounts /> }
            if panes.contains(&Pane::Curve) && store.has_curve() { <CurvePane /> }
            if panes.contains(&Pane::Explanation) { <ExplanationPane /> }
            if panes.contains(&Pane::Algorithm) { <PseudocodePane /> }
            if panes.contains(&Pane::Conditions) { <ConditionsPane /> }
        </>
    }
}
