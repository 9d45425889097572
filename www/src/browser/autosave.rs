//! Keeps the drawing in the browser, as the text of an instance file.
//!
//! Local storage outlives the tab. Session storage is the tab's own, so that after a reload each of
//! two tabs gets its own drawing back.

use super::storage;
use crate::state::{State, library, text_of};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use matroscope::internal::format::instance_reader;
use matroscope::internal::format::link::Mode;
use matroscope::internal::instance::Document;
use std::cell::Cell;
use wasm_bindgen::JsCast;
use web_sys::{Storage, StorageEvent};
use yew::prelude::*;

const KEY: &str = "matroscope.autosave";
/// The drawing that New, Open or an example last replaced, so that Undo finds it after a reload.
const REPLACED_KEY: &str = "matroscope.autosave.replaced";
/// An autosave that cannot be read is kept here, since the next edit overwrites it.
const UNREADABLE_KEY: &str = "matroscope.autosave.unreadable";

/// More would not fit in the few megabytes that browsers allow.
const MOST_EDGES: usize = 50_000;
const MOST_EDGES_SAVED_AT_ONCE: usize = 400;

fn tab_storage() -> Option<Storage> {
    gloo::utils::window().session_storage().ok().flatten()
}

fn read(text: &str) -> Result<Document, String> {
    instance_reader::read_draft(text).map_err(|error| error.to_string())
}

/// The saved drawing, or else the first example.
pub fn restore() -> State {
    let example = || State::resumed(library::first_example(), None).expect("the first example is valid");
    let mut places = [tab_storage(), storage()].into_iter().flatten();
    let Some((text, place)) = places.find_map(|place| Some((place.get_item(KEY).ok()??, place))) else {
        return example();
    };
    let replaced = place.get_item(REPLACED_KEY).ok().flatten().and_then(|text| read(&text).ok());
    read(&text).and_then(|document| State::resumed(document, replaced)).unwrap_or_else(|cause| {
        let is_kept = storage().is_some_and(|storage| storage.set_item(UNREADABLE_KEY, &text).is_ok());
        let copy = if is_kept {
            format!(" A copy is in local storage under {UNREADABLE_KEY}.")
        } else {
            String::new()
        };
        let mut state = example();
        state.warn(format!("Your last drawing could not be restored: {cause}.{copy}"));
        state
    })
}

fn store(document: &Document, replaced: Option<&Document>) -> Result<(), String> {
    if document.size() > MOST_EDGES {
        return Err(
            "This graph is too large for the browser’s storage, so a reload would lose it. Use Save."
                .to_owned(),
        );
    }
    let replaced = replaced.filter(|replaced| replaced.size() <= MOST_EDGES);
    let (text, replaced) = (text_of(document), replaced.map(text_of));
    let stored = [tab_storage(), storage()].map(|place| {
        let place = place?;
        // The replaced drawing is a convenience, and must not take the room that the present one needs.
        let _ = place.remove_item(REPLACED_KEY);
        place.set_item(KEY, &text).ok()?;
        let _ = replaced.as_ref().map(|replaced| place.set_item(REPLACED_KEY, replaced));
        Some(())
    });
    if stored.contains(&None) {
        return Err(
            "This browser’s storage is full or turned off, so your work could be lost. Use Save.".to_owned()
        );
    }
    Ok(())
}

/// Stores each change, and warns when that starts to fail. A large drawing waits for a pause in the
/// editing, or for the page to be left.
#[hook]
pub fn use_autosave(state: &State, fail: Callback<String>) {
    const PAUSE_MS: u32 = 1000;
    let is_first_render = use_mut_ref(|| true);
    let replaced = state.history.last_replaced();
    let has_warned = use_mut_ref(|| false);
    // During a visit that is the user's own drawing, which stays the same.
    let kept = state.home.as_ref().unwrap_or(&state.document).clone();
    let is_allowed = state.mode != Mode::Embed;
    use_effect_with(kept, move |document| {
        let (is_due, kept) = (Cell::new(!is_first_render.replace(false) && is_allowed), document.clone());
        let save = Callback::from(move |()| {
            if is_due.take() {
                let stored = store(&kept, replaced.as_deref());
                if let (false, Err(warning)) = (has_warned.replace(stored.is_err()), stored) {
                    fail.emit(warning);
                }
            }
        });
        if document.size() <= MOST_EDGES_SAVED_AT_ONCE {
            save.emit(());
        }
        let on_leaving = save.clone();
        let waiting = (
            EventListener::new(&gloo::utils::document(), "visibilitychange", move |_| on_leaving.emit(())),
            Timeout::new(PAUSE_MS, move || save.emit(())),
        );
        move || drop(waiting)
    });
}

/// Says once that another tab has taken over the autosave.
#[hook]
pub fn use_other_tabs(state: &State, inform: Callback<&'static str>) {
    const ADVICE: &str = "Another tab has changed the autosave. This tab keeps its own document, but only \
                          until it is closed. Use Save to keep it for longer.";
    let has_told = use_memo((), |()| Cell::new(false));
    // An audience should not have to read it.
    use_effect_with(state.mode == Mode::Normal, move |&is_wanted| {
        let listener = EventListener::new(&gloo::utils::window(), "storage", move |event| {
            let key = event.unchecked_ref::<StorageEvent>().key();
            if is_wanted && key.as_deref() == Some(KEY) && !has_told.replace(true) {
                inform.emit(ADVICE);
            }
        });
        move || drop(listener)
    });
}
