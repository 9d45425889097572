//! The web worker. It does one task; the page cancels by ending it.

use gloo::events::EventListener;
use matroscope::internal::Settings;
use matroscope_page::{Message, Request};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use wasm_bindgen::JsCast;
use web_sys::js_sys::{self, Date, Uint8Array};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

const REPORT_EVERY_MS: u64 = 80;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(message: &Message) {
    let bytes = postcard::to_allocvec(message).expect("a message is plain data");
    scope().post_message(&Uint8Array::from(bytes.as_slice())).expect("bytes can be posted");
}

fn perform(request: &[u8]) -> Message {
    let last_slot = AtomicU64::new(0);
    let report = move |done: u64, total: u64| {
        let slot = Date::now() as u64 / REPORT_EVERY_MS;
        if last_slot.swap(slot, Ordering::Relaxed) != slot {
            send(&Message::Progress { done, total });
        }
    };
    let settings = Settings { progress: Some(Arc::new(report)), ..Settings::default() };
    let done = match postcard::from_bytes::<Request>(request) {
        Ok(Request::Solving(drawing, task)) => task.perform(&drawing, &settings).map(Message::Solved),
        Ok(Request::File(task)) => task.perform().map(Message::Filed),
        Err(error) => return Message::Failed(error.to_string()),
    };
    done.unwrap_or_else(|error| Message::Failed(error.to_string()))
}

fn main() {
    let on_request = |event: &web_sys::Event| {
        send(&perform(&Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec()))
    };
    EventListener::new(&scope(), "message", on_request).forget();
    send(&Message::Ready);
}
