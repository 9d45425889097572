//! "Why not this edge?": the best pair with an element forced into or out of a base.

use crate::browser::worker::{Job, Status, use_job};
use crate::components::progress::progress;
use crate::components::store::use_store;
use crate::state::Action;
use matroscope::internal::{Element, Marking, Reply, Subset, Task, counted};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub element: Element,
}

#[component]
pub fn WhyNot(&Props { element }: &Props) -> Html {
    let store = use_store();
    let forced = use_state_eq(|| None::<(usize, bool)>);
    let asked = forced.filter(|_| element < store.drawing.elements.len());
    let status = use_job(asked.map(|(side, is_in)| Job::Solving {
        drawing: store.drawing.clone(),
        task: Task::Force { side, element, is_in },
    }));
    let best = match &status {
        Status::Done(reply) => {
            if let Reply::Forced(best) = &**reply {
                Some(best)
            } else {
                None
            }
        }
        _ => None,
    };

    let recording = &store.frame.recording;
    let optimal = recording.run.reduction.direction().bases(&recording.run.ending.state.bases);
    let marking = best.and_then(Option::as_ref).map(|(bases, _)| {
        let differs =
            |edge: Element| (0..2).any(|side| bases[side].contains(edge) != optimal[side].contains(edge));
        Marking {
            bases: bases.clone(),
            featured: Subset::from_fn(optimal[0].ground_size(), differs),
            is_followed: true,
            layers: None,
        }
    });
    let changed = marking.as_ref().map_or(0, |marking| marking.featured.count());
    let set_overlay = store.on(Action::SetOverlay);
    use_effect_with(marking, move |marking| {
        set_overlay.emit(marking.clone());
        move || set_overlay.emit(None)
    });

    let choose = |choice: Option<(usize, bool)>| {
        let setter = forced.setter();
        Callback::from(move |_| setter.set(choice))
    };
    let (show, optimum) = (|cost| recording.model.scale.show(cost), recording.run.last_point().cost);
    html! {
        <div class="why-not">
            <div class="row">
                <span>{"Why not"}</span>
                for (own, label) in [((0, true), "in X₁"), ((0, false), "out of X₁"), ((1, true), "in X₂"), ((1, false), "out of X₂")] {
                    <button type="button" aria-pressed={(*forced == Some(own)).to_string()} onclick={choose(Some(own).filter(|&own| *forced != Some(own)))}>{label}</button>
                }
            </div>
            {progress(&status, "Solving", choose(None))}
            if let Some(best) = best {
                <p class="verdict" role="status">{match best {
                    None => "No feasible pair of trees allows that.".to_owned(),
                    Some((_, cost)) if *cost == optimum => format!("That costs nothing extra: the best such pair also costs {}.", show(optimum)),
                    Some((_, cost)) => format!(
                        "That costs {} extra: {} against {}. The graph shows the best such pair, with the {} that it changes marked.",
                        show(cost - optimum), show(*cost), show(optimum), counted(changed, "edge")
                    ),
                }}</p>
            }
        </div>
    }
}
