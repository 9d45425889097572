//! The large picture of a problem, its reduction or its answer.

use super::motion::{BeatCaption, use_staging};
use super::pointing::use_pointing;
use super::scene_view::fitted;
use super::store::use_store;
use crate::browser::dom::use_size;
use matroscope::internal::figure::{Point, stage};
use yew::prelude::*;

/// These pictures have few marks, and the largest pane.
const ZOOM: f64 = 1.35;

#[component]
pub fn StagePane() -> Html {
    let (store, pointing, node) = (use_store(), use_pointing(), use_node_ref());
    let staging = use_staging();
    let room = use_size(&node).unwrap_or(Point { x: 300.0, y: 300.0 }) - Point { x: 2.0, y: 2.0 };
    // A large instance has better use for the room than larger type.
    let is_large = store.document.size() > if store.frame.growth.is_some() { 10 } else { 60 };
    let zoom = if is_large { 1.0 } else { ZOOM };
    let stage = use_memo((staging.frame, room), |(frame, room)| stage(frame, *room * zoom.recip()));
    html! {
        <section class="pane digraph stage-pane" aria-label="Picture of this step">
            <div class="pane-head"><h2>{stage.title}</h2></div>
            <div ref={node} class="figure scroller flowing" tabindex="0">
                {fitted(&stage.scene, room, zoom, "Picture", &pointing)}
            </div>
            <div class="caption tall"><p class="legend">{&stage.key}</p></div>
            if !store.shows_graph() { <BeatCaption /> }
        </section>
    }
}
