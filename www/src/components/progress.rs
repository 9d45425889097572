//! A running job's progress, and the change that waits for one.

use super::store::use_store;
use crate::browser::worker::{Job, Status, use_job};
use crate::state::{Action, solving};
use yew::prelude::*;

/// Nothing, unless `status` is running or has failed.
pub fn progress(status: &Status, what: &str, on_cancel: Callback<MouseEvent>) -> Html {
    match *status {
        Status::Running(done, total) => html! {
            <div class="working">
                <p>{if total == 0 { format!("{what}: starting") } else { format!("{what}: round {done} of at most {total}") }}</p>
                <progress aria-label={what.to_owned()} value={done.to_string()} max={total.max(1).to_string()} />
                <button type="button" onclick={on_cancel}>{"Cancel"}</button>
            </div>
        },
        Status::Failed(ref cause) => {
            html! { <p class="working fault" role="alert">{format!("{what} failed: {cause}.")}</p> }
        }
        Status::Idle | Status::Done(_) | Status::Filed(_) => Html::default(),
    }
}

#[component]
pub fn PendingChange() -> Html {
    let store = use_store();
    let status = use_job(
        store
            .pending
            .as_ref()
            .map(|change| Job::Solving { drawing: change.drawing.clone(), task: solving(&change.drawing) }),
    );
    let dispatch = store.on(|action| action);
    use_effect_with((store.pending.clone(), status.clone()), move |(change, status)| {
        match (change.clone(), status) {
            (Some(change), Status::Done(reply)) => {
                dispatch.emit(Action::Solved(change, Ok((**reply).clone())))
            }
            (Some(change), Status::Failed(cause)) => {
                dispatch.emit(Action::Solved(change, Err(cause.clone())))
            }
            _ => {}
        }
    });
    html! {
        if matches!(status, Status::Running(..)) {
            <div class="pending">{progress(&status, "Solving", store.on(|_| Action::Cancel))}</div>
        }
    }
}
