//! The large picture of a problem, its reduction or its answer.

use super::fitted;
use crate::browser::dom::use_size;
use crate::components::pointing::use_pointing;
use crate::components::store::use_store;
use matroscope::internal::{Point, stage_scene};
use yew::prelude::*;

/// These pictures have few marks, and the largest pane.
const ZOOM: f64 = 1.35;

#[component]
pub fn StagePane() -> Html {
    let (store, pointing, node) = (use_store(), use_pointing(), use_node_ref());
    let size = use_size(&node);
    let stage = use_memo((store.frame.clone(), size), |(frame, size)| {
        let room = size.unwrap_or(Point { x: 300.0, y: 300.0 }) - Point { x: 2.0, y: 2.0 };
        frame.recording.study.as_ref().map(|study| (stage_scene(study, frame, room * ZOOM.recip()), room))
    });
    let (title, key) = stage.as_ref().as_ref().map_or(("", ""), |((title, _, key), _)| (title, key));
    html! {
        <section class="pane digraph stage-pane" aria-label="Picture of this step">
            <div class="pane-head"><h2>{title}</h2></div>
            <div ref={node} class="figure scroller flowing" tabindex="0">
                if let Some(((_, scene, _), room)) = stage.as_ref() { {fitted(scene, *room, ZOOM, "Picture", &pointing)} }
            </div>
            <div class="caption tall"><p class="legend">{key}</p></div>
        </section>
    }
}
