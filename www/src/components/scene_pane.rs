//! Any pane that has no component of its own, as the library draws it.

use super::pointing::use_pointing;
use super::scene_view::fitted;
use super::store::use_store;
use crate::browser::dom::use_size;
use matroscope::internal::figure::{Pane, Point, Room};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub pane: Pane,
}

#[component]
pub fn ScenePane(&Props { pane }: &Props) -> Html {
    let (store, pointing, node) = (use_store(), use_pointing(), use_node_ref());
    let size = use_size(&node).unwrap_or(Point { x: 300.0, y: 300.0 });
    let scenes = pane.draw(&store.slide(), Room { size, column_height: size.y });
    html! {
        <section class="pane drawn-pane" aria-label={pane.label()}>
            <div class="pane-head"><h2>{pane.label()}</h2></div>
            <div ref={node} class="figure scroller flowing" tabindex="0">
                for scene in scenes.iter().flatten() { {fitted(scene, size, 1.0, pane.label(), &pointing)} }
                if let Err(error) = &scenes {
                    <p class="empty">{format!("There is nothing to show: {error}.")}</p>
                }
            </div>
        </section>
    }
}
