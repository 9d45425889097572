//! Each function's picture, with its base on it.

use super::fitted;
use crate::browser::dom::use_size;
use crate::components::canvas::Canvas;
use crate::components::graph_pane::history_buttons;
use crate::components::pointing::use_pointing;
use crate::components::store::use_store;
use matroscope::internal::{Point, function_figures};
use yew::prelude::*;

#[component]
pub fn FunctionsPane() -> Html {
    let (store, pointing, node) = (use_store(), use_pointing(), use_node_ref());
    // Less room for a scroll bar.
    let width = use_size(&node).map_or(300.0, |size| size.x - 12.0);
    let marking = store.marking();
    let figures = store
        .frame
        .recording
        .study
        .iter()
        .flat_map(|study| function_figures(study, &store.frame, &marking, width));
    html! {
        <section class="pane graph functions" aria-label="Functions">
            <div class="pane-head"><h2>{"Functions"}</h2><div class="tools">{history_buttons(&store)}</div></div>
            <div ref={node} class="scroller" tabindex="0">
                for side in 0..store.drawing.graphs.len() {
                    <div key={format!("{side} {}", store.drawing_number)} class="drawn">
                        <p class="legend">
                            for layer in marking.layers.iter().flatten().filter(|layer| layer.graph == side) {
                                <span class={format!("w{}", layer.style + 1)}>
                                    <svg class="stroke" viewBox="0 0 26 8" aria-hidden="true"><g class="edge"><path class={format!("x{}", layer.style + 1)} d="M2 4h24" /></g></svg>
                                    {&layer.title}
                                </span>
                            }
                        </p>
                        <Canvas {side} />
                    </div>
                }
                for figure in figures {
                    <figure key={figure.style} class="flowing">
                        <figcaption class={format!("w{}", figure.style + 1)}>{figure.title}</figcaption>
                        for scene in &figure.scenes { {fitted(scene, Point { x: width, y: f64::MAX }, 1.0, "Function", &pointing)} }
                    </figure>
                }
            </div>
        </section>
    }
}
