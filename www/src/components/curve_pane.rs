//! The cost against k. A click on a point chooses its k.

use super::pointing::{Pointing, subject_of};
use super::scene_view::SceneView;
use super::store::use_store;
use crate::browser::dom::use_size;
use crate::state::Edit;
use matroscope::internal::{Constraint, Subject, curve_scene};
use yew::prelude::*;

#[component]
pub fn CurvePane() -> Html {
    let store = use_store();
    let node = use_node_ref();
    let size = use_size(&node);
    let hovered = use_state_eq(|| None);

    let overlap_of =
        |event: &Event| if let Some(Subject::Overlap(k)) = subject_of(event) { Some(k) } else { None };
    let constraint = store.drawing.constraint;
    let onclick = store.on_edit(move |event: MouseEvent| {
        Edit::SetConstraint(Constraint { k: overlap_of(&event).unwrap_or(constraint.k), ..constraint })
    });
    let (enter, leave) = (hovered.setter(), hovered.setter());
    let pointed = store.curve.iter().find(|point| Some(point.k) == *hovered);
    let show = |cost| store.frame.recording.model.scale.show(cost);
    let now = store.frame.point();
    html! {
        <section class="pane curve" aria-label="Cost against k">
            <div class="pane-head">
                <h2>{"Cost against "}<var>{"k"}</var></h2>
                if let Some(point) = pointed {
                    <p class="aside">{format!("choose {}: cost {}", point.k, show(point.cost))}</p>
                } else {
                    <p class="aside now"><span class="roomy">{"now "}</span><strong>{now.k}</strong>{" shared, "}<span class="roomy">{"cost "}</span><strong>{show(now.cost)}</strong></p>
                }
            </div>
            <div ref={node} class="figure" {onclick} onmouseover={move |event: MouseEvent| enter.set(overlap_of(&event))} onmouseleave={move |_| leave.set(None)}>
                if let Some(size) = size {
                    {SceneView::new(&curve_scene(&store.curve, &store.frame, size), "Plot of cost against k", &Pointing::default()).html()}
                }
            </div>
        </section>
    }
}
