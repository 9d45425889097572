//! The mode, as the whole document sees it.

use crate::state::Action;
use gloo::events::EventListener;
use gloo::utils::{document, document_element};
use matroscope::internal::format::link::Mode;
use yew::prelude::*;

/// Presenting takes the full screen where the browser allows that, and ends with it.
#[hook]
pub fn use_mode(mode: Mode, dispatch: Callback<Action>) {
    use_effect_with(mode, move |&mode| {
        let _ = document_element().set_attribute("data-mode", &format!("{mode:?}").to_ascii_lowercase());
        let is_full = || document().fullscreen_element().is_some();
        // Without a click or a key just before, as after a link, asking would only log an error.
        if mode == Mode::Present && gloo::utils::window().navigator().user_activation().is_active() {
            let _ = document_element().request_fullscreen();
        } else if is_full() {
            document().exit_fullscreen();
        }
        let listener = EventListener::new(&document(), "fullscreenchange", move |_| {
            if mode == Mode::Present && !is_full() {
                dispatch.emit(Action::TogglePresenting);
            }
        });
        move || drop(listener)
    });
}
