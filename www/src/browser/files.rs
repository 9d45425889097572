//! Opening and saving files.

use crate::state::Action;
use gloo::file::{Blob, File, ObjectUrl};
use gloo::timers::callback::Timeout;
use matroscope::internal::Limits;
use wasm_bindgen::JsCast;
use web_sys::{FileList, HtmlAnchorElement};
use yew::Callback;

/// Opens the first of `files`.
pub fn open(files: Option<FileList>, dispatch: Callback<Action>) {
    let Some(file) = files.and_then(|files| files.get(0)).map(File::from) else { return };
    let name = file.name();
    if let Err(error) = Limits::PAGE.check_bytes(file.size()) {
        return dispatch.emit(Action::Fail(format!("{name} was not opened: {error}.")));
    }
    yew::platform::spawn_local(async move {
        dispatch.emit(match gloo::file::futures::read_as_bytes(&file).await {
            Ok(bytes) => Action::Open { name, bytes },
            Err(error) => Action::Fail(format!("{name} could not be read: {error}")),
        });
    });
}

/// Downloads `text` as a file named after `title`, with `ending`.
pub fn save(title: &str, ending: &str, text: &str) {
    const DOWNLOAD_START_MS: u32 = 60_000;
    let url = ObjectUrl::from(Blob::new(text));
    let link: HtmlAnchorElement =
        gloo::utils::document().create_element("a").expect("<a> is an element").unchecked_into();
    let words: Vec<&str> =
        title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(8).collect();
    let stem = if words.is_empty() { "instance".to_owned() } else { words.join("-").to_lowercase() };
    link.set_href(&url);
    link.set_download(&format!("{stem}{ending}"));
    link.click();
    Timeout::new(DOWNLOAD_START_MS, move || drop(url)).forget();
}
