//! Instances that arrive without a file: in a link, or pasted.

use super::dom::closest;
use crate::state::Action;
use gloo::events::EventListener;
use gloo::utils::{document, window};
use matroscope::internal::read_fragment;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::ClipboardEvent;
use yew::prelude::*;

#[hook]
pub fn use_arrivals(dispatch: Callback<Action>) {
    use_effect_with((), move |()| {
        follow_link(&dispatch);
        let for_links = dispatch.clone();
        let links = EventListener::new(&window(), "hashchange", move |_| follow_link(&for_links));
        let pastes = EventListener::new(&document(), "paste", move |event| {
            let text = event
                .dyn_ref::<ClipboardEvent>()
                .and_then(|paste| paste.clipboard_data()?.get_data("text/plain").ok());
            if let Some(text) =
                text.filter(|text| !text.is_empty() && closest(event, "input, textarea").is_none())
            {
                dispatch.emit(Action::Open { name: "Pasted text".to_owned(), bytes: text.into_bytes() });
            }
        });
        move || drop((links, pastes))
    });
}

fn follow_link(dispatch: &Callback<Action>) {
    let location = window().location();
    let Some(linked) = location.hash().ok().and_then(|fragment| read_fragment(&fragment)) else { return };
    dispatch.emit(
        linked
            .map_or_else(|error| Action::Fail(format!("The link was not opened: {error}.")), Action::Replace),
    );
    // Otherwise a reload would put the link's instance back over later edits.
    let _ = window().history().and_then(|history| {
        history.replace_state_with_url(
            &JsValue::NULL,
            "",
            Some(&(location.pathname()? + &location.search()?)),
        )
    });
}
