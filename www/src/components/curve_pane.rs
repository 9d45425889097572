//! The cost against k. A click on a point chooses its k.

use super::pointing::{Pointing, subject_of};
use super::progress::progress;
use super::scene_view::SceneView;
use super::store::use_store;
use crate::browser::dom::use_size;
use crate::browser::worker::{Job, Status, use_job};
use crate::state::{Action, Edit};
use matroscope::internal::{Constraint, CurvePoint, Subject, Task, curve_of};
use yew::prelude::*;

/// The curve of a larger graph can take long, so it waits to be asked for.
const MOST_EDGES_UNASKED: usize = 100_000;

#[component]
pub fn CurvePane() -> Html {
    let store = use_store();
    let node = use_node_ref();
    let size = use_size(&node);
    let hovered = use_state_eq(|| None);

    let is_wanted = use_state_eq(|| None::<bool>);
    let is_sought = store.drawing.is_plain()
        && store.sweeps.curve.is_none()
        && is_wanted.unwrap_or(store.drawing.elements.len() <= MOST_EDGES_UNASKED);
    let status =
        use_job(is_sought.then(|| Job::Solving {
            drawing: store.functions.clone(),
            task: Task::Solve { is_whole: true },
        }));
    let (functions, dispatch) = (store.functions.clone(), store.on(|action| action));
    use_effect_with(status.clone(), move |status| {
        if let Status::Done(reply) = status {
            dispatch.emit(Action::Swept(functions, (**reply).clone()));
        }
    });
    let own = store.frame.recording.study.as_ref().map_or(&store.sweeps.curve, |study| &study.curve);
    let curve: &[CurvePoint] = own.as_deref().unwrap_or_default();
    let want = |is: bool| {
        let setter = is_wanted.setter();
        Callback::from(move |_| setter.set(Some(is)))
    };
    use_effect_with((store.drawing_number, is_wanted.setter()), |(_, setter)| setter.set(None));

    let overlap_of =
        |event: &Event| if let Some(Subject::Overlap(k)) = subject_of(event) { Some(k) } else { None };
    let constraint = store.drawing.constraint;
    let onclick = {
        let store = store.clone();
        move |event: MouseEvent| {
            overlap_of(&event)
                .into_iter()
                .for_each(|k| store.edit(Edit::SetConstraint(Constraint { k, ..constraint })))
        }
    };
    let (enter, leave) = (hovered.setter(), hovered.setter());
    let pointed = curve.iter().find(|point| Some(point.k) == *hovered);
    let show = |cost| store.frame.recording.model.scale.show(cost);
    let now = store.frame.point();
    let has_room = show(now.cost).len() + now.k.to_string().len() <= 10;
    html! {
        <section class="pane curve" aria-label="Cost against k">
            <div class="pane-head">
                <h2>{"Cost against "}<var>{"k"}</var></h2>
                if let Some(point) = pointed {
                    <p class="aside">{format!("choose {}: cost {}", point.k, show(point.cost))}</p>
                } else if store.frame.is_on_engine() {
                    <p class="aside now"><span class="roomy" hidden={!has_room}>{"now "}</span><strong>{now.k}</strong>{" shared, "}<span class="roomy" hidden={!has_room}>{"cost "}</span><strong>{show(now.cost)}</strong></p>
                }
            </div>
            <div ref={node} class="figure" {onclick} onmouseover={move |event: MouseEvent| enter.set(overlap_of(&event))} onmouseleave={move |_| leave.set(None)}>
                if curve.is_empty() && status == Status::Idle {
                    <div class="working"><button type="button" onclick={want(true)}>{"Compute the curve"}</button></div>
                } else if curve.is_empty() {
                    {progress(&status, "The curve", want(false))}
                } else if let Some(scene) = size.and_then(|size| curve_of(Some(curve), &store.frame, size)) {
                    {SceneView::new(&scene, "Plot of cost against k", &Pointing::default()).html()}
                }
            </div>
        </section>
    }
}
