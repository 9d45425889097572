//! Opening and saving files.

use crate::state::Action;
use gloo::file::{Blob, File, ObjectUrl};
use gloo::timers::callback::Timeout;
use matroscope::internal::{self, Drawing};
use wasm_bindgen::JsCast;
use web_sys::{FileList, HtmlAnchorElement};
use yew::Callback;

/// Far above any file within the page's limit on edges.
const MOST_MEGABYTES: u64 = 16;

/// Opens the first of `files`.
pub fn open(files: Option<FileList>, dispatch: Callback<Action>) {
    let Some(file) = files.and_then(|files| files.get(0)).map(File::from) else { return };
    let name = file.name();
    if file.size() > MOST_MEGABYTES << 20 {
        return dispatch.emit(Action::Fail(format!(
            "{name} was not opened: the page reads files of up to {MOST_MEGABYTES} MB."
        )));
    }
    yew::platform::spawn_local(async move {
        dispatch.emit(match gloo::file::futures::read_as_bytes(&file).await {
            Ok(bytes) => Action::Open { name, bytes },
            Err(error) => Action::Fail(format!("{name} could not be read: {error}")),
        });
    });
}

pub fn save(drawing: &Drawing) {
    const DOWNLOAD_START_MS: u32 = 60_000;
    let text = internal::write_drawing(drawing);
    let url = ObjectUrl::from(Blob::new_with_options(text.as_str(), Some("application/json")));
    let link: HtmlAnchorElement =
        gloo::utils::document().create_element("a").expect("<a> is an element").unchecked_into();
    let words: Vec<&str> =
        drawing.title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(8).collect();
    let stem = if words.is_empty() { "instance".to_owned() } else { words.join("-").to_lowercase() };
    link.set_href(&url);
    link.set_download(&format!("{stem}.json"));
    link.click();
    Timeout::new(DOWNLOAD_START_MS, move || drop(url)).forget();
}
