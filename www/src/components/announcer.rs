//! Each step in words for a screen reader, whichever panes are shown.

use super::store::use_store;
use gloo::timers::callback::Timeout;
use matroscope::internal::basics::typeset;
use matroscope::internal::instance::Note;
use matroscope::internal::narrate::explain_with;
use matroscope::internal::trace::Frame;
use yew::prelude::*;

/// A screen reader queues all that it is told, so a step that is passed in less time is left out.
const PAUSE_MS: u32 = 150;

#[component]
pub fn Announcer() -> Html {
    let (store, text) = (use_store(), use_state_eq(String::new));
    let shown = (store.frame.clone(), store.current_note().cloned(), store.shows_answer());
    let setter = text.setter();
    use_effect_with(shown, |shown| {
        let (frame, note, shows_answer) = shown.clone();
        let timer = Timeout::new(PAUSE_MS, move || setter.set(words(&frame, note.as_ref(), shows_answer)));
        move || drop(timer)
    });
    html! { <p class="announcer" aria-live="polite" aria-atomic="true">{&*text}</p> }
}

fn words(frame: &Frame, note: Option<&Note>, shows_answer: bool) -> String {
    if let (true, Some(solution)) = (shows_answer, frame.recording.solution()) {
        return format!("The best plan costs {}.", typeset(&solution.value));
    }
    let explanation = explain_with(frame, note);
    let mut text = explanation.title + ".";
    for paragraph in &explanation.paragraphs {
        text.push(' ');
        text += &paragraph.text(frame.document());
    }
    text
}
