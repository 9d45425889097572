//! Light or dark: the system's choice, until the user makes one.

use super::storage;
use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use web_sys::{EventTarget, MediaQueryList};
use yew::prelude::*;

const KEY: &str = "matroscope.theme";
const TOGGLED: &str = "matroscope-theme";

pub fn restore() {
    if let Some(theme) = storage().and_then(|storage| storage.get_item(KEY).ok()?) {
        let _ = document_element().set_attribute("data-theme", &theme);
    }
}

fn system_preference() -> Option<MediaQueryList> {
    window().match_media("(prefers-color-scheme: dark)").ok()?
}

fn is_dark() -> bool {
    let chosen = document_element().get_attribute("data-theme");
    chosen.map_or_else(|| system_preference().is_some_and(|query| query.matches()), |theme| theme == "dark")
}

/// For what the style sheet cannot recolour.
#[hook]
pub fn use_is_dark() -> bool {
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let listen = |target: &EventTarget, event: &'static str| {
            let redraw = redraw.clone();
            EventListener::new(target, event, move |_| redraw.force_update())
        };
        let listeners =
            (listen(&window(), TOGGLED), system_preference().map(|query| listen(&query, "change")));
        move || drop(listeners)
    });
    is_dark()
}

pub fn toggle() {
    let theme = if is_dark() { "light" } else { "dark" };
    let _ = document_element().set_attribute("data-theme", theme);
    let _ = Event::new(TOGGLED).and_then(|event| window().dispatch_event(&event));
    // Without storage the choice lasts until a reload, which needs no warning.
    let _ = storage().map(|storage| storage.set_item(KEY, theme));
}
