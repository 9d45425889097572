//! "Check my answer": the user's own X₁ and X₂, clicked or pasted, and what is wrong with them.

use crate::browser::worker::{Job, Status, use_job};
use crate::components::field::Field;
use crate::components::progress::progress;
use crate::components::segmented::segmented;
use crate::components::store::use_store;
use crate::state::{Action, Attempt};
use matroscope::internal::{Marking, Reply, Subset, Task};
use yew::prelude::*;

#[component]
pub fn Check() -> Html {
    let store = use_store();
    let size = store.drawing.elements.len();
    let attempt = store.attempt.clone();
    let parsed =
        use_memo((attempt.texts.clone(), store.drawing.clone()), |(_, drawing)| attempt.bases(drawing));
    let (bases, fault) = match &*parsed {
        Ok(bases) => (bases.clone(), None),
        Err(fault) => ([(); 2].map(|()| Subset::new(size, [])), Some(fault)),
    };
    let set_open = store.on(Action::SetChecking);
    use_effect_with((), move |()| {
        set_open.emit(true);
        move || set_open.emit(false)
    });

    let is_begun = bases.iter().any(|base| base.count() > 0);
    let cancelled = use_state(|| None::<Job>);
    let job = is_begun
        .then(|| Job::Solving { drawing: store.drawing.clone(), task: Task::Review(bases.clone()) })
        .filter(|job| Some(job) != cancelled.as_ref());
    let status = use_job(job.clone());
    let review = match &status {
        Status::Done(reply) => {
            if let Reply::Reviewed { is_optimal, text, marked } = &**reply {
                Some((*is_optimal, text, marked))
            } else {
                None
            }
        }
        _ => None,
    };
    let featured = Subset::new(size, review.into_iter().flat_map(|(_, _, marked)| marked.iter().copied()));
    let set_overlay = store.on(Action::SetOverlay);
    use_effect_with(
        (Marking { layers: None, bases, featured, is_followed: true }, store.overlay.is_none()),
        move |(marking, _)| set_overlay.emit(Some(marking.clone())),
    );

    let field = |side: usize| {
        let (attempt, label) = (attempt.clone(), ["X₁", "X₂"][side]);
        let value = attempt.texts[side].clone();
        let on_commit = store.on(move |text: String| {
            let mut changed = attempt.clone();
            changed.texts[side] = text.into();
            Action::SetAttempt(changed)
        });
        html! { <label class="row"><strong class={["w1", "w2"][side]}>{label}</strong><Field label={format!("My {label}")} placeholder="Type or paste its edges’ names or ends" {value} {on_commit} /></label> }
    };
    let choose_side = store.on({
        let attempt = attempt.clone();
        move |side| Action::SetAttempt(Attempt { side, ..attempt.clone() })
    });
    let copy = store.on({
        let (attempt, frame, drawing) = (attempt.clone(), store.frame.clone(), store.drawing.clone());
        move |_| Action::SetAttempt(attempt.with_bases(&frame.bases, &drawing))
    });
    html! {
        <div class="check">
            {field(0)}{field(1)}
            <div class="row">
                <span>{"Or click edges of"}</span>
                {segmented("The tree that clicks change", &[(0, "X₁"), (1, "X₂")], attempt.side, &choose_side)}
                <button type="button" onclick={copy}>{"Copy this step’s"}</button>
            </div>
            {progress(&status, "Checking", Callback::from(move |_| cancelled.set(job.clone())))}
            if let Some(fault) = fault { <p class="verdict fault" role="status">{fault}</p> }
            if let Some((is_optimal, text, _)) = review {
                <p class={classes!("verdict", if is_optimal { "holds" } else { "fails" })} role="status">
                    <b>{if is_optimal { "Optimal: " } else { "Not optimal: " }}</b>{text}{"."}
                </p>
            }
        </div>
    }
}
