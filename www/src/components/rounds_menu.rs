//! The strip of all rounds: a small picture of each, to choose from and to export.

use super::pointing::{Pointing, subject_of};
use super::popover::use_is_open;
use super::scene_view::SceneView;
use super::share_menu::{STEP_FORMATS, export};
use super::store::use_store;
use crate::browser::dom::use_size;
use crate::state::Action;
use matroscope::internal::figure::{Pane, Point, Room, Subject};
use matroscope::internal::instance::{Phase, Step};
use yew::prelude::*;

/// It draws nothing while it is closed, so it costs a step nothing.
#[component]
pub fn RoundsMenu() -> Html {
    let node = use_node_ref();
    let is_open = use_is_open(&node);
    html! { <div ref={node} id="rounds" class="menu low" popover="auto">if is_open { <Strip /> }</div> }
}

#[component]
fn Strip() -> Html {
    let store = use_store();
    let button = |(format, label, ending)| {
        let store = store.clone();
        html! {
            <button type="button" onclick={move |_| export(&store, Some(Pane::ROUNDS), format, ending)}>
                {label}
            </button>
        }
    };
    html! {
        <>
            <div class="pane-head">
                <h2>{"All rounds"}</h2>
                <div class="buttons">
                    <span class="aside">{"Save as"}</span>
                    {STEP_FORMATS.into_iter().map(button).collect::<Html>()}
                </div>
            </div>
            <RoundPictures />
        </>
    }
}

/// A click on a picture goes to the end of its round.
#[component]
pub fn RoundPictures() -> Html {
    let (store, node) = (use_store(), use_node_ref());
    let width = use_size(&node).map(|size| size.x - 2.0);
    let scenes = use_memo((store.frame.clone(), width), |&(_, width)| {
        let size = Point { x: width?, y: 0.0 };
        Pane::ROUNDS.draw(&store.slide(), Room { size, column_height: 0.0 }).ok()
    });
    let go = store.on(|rounds: usize| {
        Action::GoTo(rounds.checked_sub(1).map_or(Step::Greedy, |last| Step::Round(last, Phase::Exchange)))
    });
    let choose = move |event: &Event| {
        if let Some(Subject::Round(rounds)) = subject_of(event) {
            go.emit(rounds);
        }
    };
    let (by_click, pointing) = (choose.clone(), Pointing::default());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            choose(&event);
        }
    };
    html! {
        <div ref={node} class="flowing strip" onclick={move |event: MouseEvent| by_click(&event)} {onkeydown}>
            for scene in scenes.iter().flatten() {
                {SceneView { focusable: &["round"], ..SceneView::new(scene, "Rounds", &pointing) }.html()}
            }
        </div>
    }
}
