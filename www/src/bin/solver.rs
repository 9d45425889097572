//! The web worker. It does one task; the page cancels by ending it.

use gloo::events::EventListener;
use matroscope::internal::{Drawing, Settings, Task};
use matroscope_page::Message;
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
    let job: Result<(Drawing, Task), String> =
        postcard::from_bytes(request).map_err(|error| error.to_string());
    Message::Finished(
        job.and_then(|(drawing, task)| task.perform(&drawing, &settings).map_err(|error| error.to_string())),
    )
}

fn main() {
    let on_request = |event: &web_sys::Event| {
        send(&perform(&Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec()))
    };
    EventListener::new(&scope(), "message", on_request).forget();
    send(&Message::Ready);
}
