//! Where the panes go: all in three columns, which are tabs on a small screen, or a chosen few in two.

use super::builder::Builder;
use super::curve_pane::CurvePane;
use super::debug::DebugPane;
use super::digraph_pane::DigraphPane;
use super::explanation_pane::ExplanationPane;
use super::graph_pane::GraphPane;
use super::pointing::PointingProvider;
use super::scene_pane::ScenePane;
use super::segmented::segmented;
use super::stage_pane::StagePane;
use super::store::{Store, use_store};
use super::text_panes::{ConditionsPane, PseudocodePane};
use super::update_counts::UpdateCounts;
use matroscope::internal::figure::{Pane, columns};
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
    let graphs = (store.document.graphs().count() >= 2).then_some("two-graphs");
    if let Some(panes) = store.shown_panes() {
        let [side, main] = columns(&panes);
        let compared = panes.contains(&Pane::PRIMAL_DUAL).then_some("compared");
        return html! {
            <PointingProvider key="chosen" class={classes!("chosen", compared, graphs)}>
                if !side.is_empty() { <div class="column side">{column(&store, &side)}</div> }
                if !main.is_empty() { <div class="column large">{column(&store, &main)}</div> }
            </PointingProvider>
        };
    }
    let mut tabs = TABS;
    if store.is_building {
        tabs[1].1 = "Editor";
    }
    let (set_tab, set_enlarged) = (tab.setter(), is_enlarged.setter());
    let class = classes!(
        "all",
        *tab,
        (*is_enlarged && !store.is_building).then_some("enlarged"),
        store.is_debugging.then_some("debugging"),
        store.is_building.then_some("building"),
        graphs
    );
    html! {
        <>
            <nav class="tabs">
                {segmented("Pane", &tabs, *tab, &Callback::from(move |tab| set_tab.set(tab)))}
            </nav>
            <PointingProvider {class}>
                <div class="column left">
                    <GraphPane
                        is_enlarged={*is_enlarged} on_enlarge={move |wanted| set_enlarged.set(wanted)}
                    />
                    {column(&store, &[Pane::CURVE])}
                </div>
                <div class="column middle">
                    if store.is_building {
                        <Builder />
                    } else {
                        {column(&store, &[Pane::DIGRAPH, Pane::POTENTIALS])}
                    }
                </div>
                <div class="column right">
                    <ExplanationPane />
                    if store.is_debugging { <DebugPane /> } else { <PseudocodePane /><ConditionsPane /> }
                </div>
            </PointingProvider>
        </>
    }
}

/// A pane that can be worked in has a component of its own. Any other is shown as the library draws it.
fn column(store: &Store, panes: &[Pane]) -> Html {
    let shows = [Pane::DIGRAPH, Pane::POTENTIALS].map(|pane| panes.contains(&pane));
    let is_in_run = store.frame.run.is_some();
    let component = |&pane: &Pane| {
        let key = pane.keyword();
        Some(match pane {
            Pane::GRAPH => html! { <GraphPane {key} /> },
            // One component draws both, so that they share their columns.
            Pane::POTENTIALS if shows[0] => return None,
            Pane::DIGRAPH | Pane::POTENTIALS if is_in_run => html! { <DigraphPane {key} {shows} /> },
            Pane::DIGRAPH | Pane::POTENTIALS => html! { <StagePane {key} /> },
            Pane::PRIMAL_DUAL if is_in_run => {
                html! {
                    <key={key}><DigraphPane shows={[true, false]} is_primal_dual=true /><UpdateCounts /></>
                }
            }
            Pane::CURVE if store.frame.recording.has_curve() => html! { <CurvePane {key} /> },
            Pane::PRIMAL_DUAL | Pane::CURVE => return None,
            Pane::EXPLANATION => html! { <ExplanationPane {key} /> },
            Pane::ALGORITHM => html! { <PseudocodePane {key} /> },
            Pane::CONDITIONS => html! { <ConditionsPane {key} /> },
            _ => html! { <ScenePane {key} {pane} /> },
        })
    };
    let (texts, pictures): (Vec<Pane>, Vec<Pane>) = panes.iter().partition(|pane| pane.is_text());
    pictures.iter().chain(&texts).filter_map(component).collect()
}
