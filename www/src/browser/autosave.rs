//! Keeps the drawing in local storage, as the text of an instance file.

use super::storage;
use crate::state::{Notice, State, examples};
use matroscope::internal::{self, Drawing};

const KEY: &str = "matroscope.autosave";
/// An autosave that cannot be read is kept here, since the next edit overwrites it.
const UNREADABLE_KEY: &str = "matroscope.autosave.unreadable";

/// The saved drawing, or else the first example.
pub fn restore() -> State {
    let example = || State::new(examples::first()).expect("the first example is valid");
    let Some((storage, text)) =
        storage().and_then(|storage| Some((storage.clone(), storage.get_item(KEY).ok()??)))
    else {
        return example();
    };
    let parsed = internal::read_drawing(text.as_bytes()).map_err(|error| error.to_string());
    parsed.and_then(|(drawing, _)| State::new(drawing)).unwrap_or_else(|cause| {
        let is_kept = storage.set_item(UNREADABLE_KEY, &text).is_ok();
        let copy = if is_kept {
            format!(" A copy is in local storage under {UNREADABLE_KEY}.")
        } else {
            String::new()
        };
        let text = format!("Your last drawing could not be restored: {cause}.{copy}");
        State { notice: Some(Notice { is_error: true, text }), ..example() }
    })
}

pub fn store(drawing: &Drawing) -> Result<(), String> {
    let stored = storage().and_then(|storage| storage.set_item(KEY, &internal::write_drawing(drawing)).ok());
    stored.ok_or_else(|| {
        "This browser’s storage is full or turned off, so a reload would lose your work. Use Save.".to_owned()
    })
}
