//! Light or dark: the system's choice, until the user makes one.

use super::storage;
use gloo::utils::{document_element, window};

const KEY: &str = "matroscope.theme";

pub fn restore() {
    if let Some(theme) = storage().and_then(|storage| storage.get_item(KEY).ok()?) {
        let _ = document_element().set_attribute("data-theme", &theme);
    }
}

pub fn toggle() {
    let system_is_dark = || {
        window()
            .match_media("(prefers-color-scheme: dark)")
            .ok()
            .flatten()
            .is_some_and(|query| query.matches())
    };
    let is_dark =
        document_element().get_attribute("data-theme").map_or_else(system_is_dark, |theme| theme == "dark");
    let theme = if is_dark { "light" } else { "dark" };
    let _ = document_element().set_attribute("data-theme", theme);
    // Without storage the choice lasts until a reload, which needs no warning.
    let _ = storage().map(|storage| storage.set_item(KEY, theme));
}
