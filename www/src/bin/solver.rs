//! The web worker. It does one task at a time; the page cancels by ending it.

use gloo::events::EventListener;
use matroscope::internal::job::Reply;
use matroscope::internal::problem::Settings;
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

fn perform(request: &[u8]) -> Result<Reply, String> {
    let last_slot = AtomicU64::new(0);
    let report = move |done: u64, total: u64| {
        let slot = Date::now() as u64 / REPORT_EVERY_MS;
        if last_slot.swap(slot, Ordering::Relaxed) != slot {
            send(&Message::Progress { done, total });
        }
    };
    let settings = Settings { progress: Some(Arc::new(report)), ..Settings::default() };
    let reply = match postcard::from_bytes::<Request>(request).map_err(|error| error.to_string())? {
        Request::Solving(document, task) => task.perform(&document, &settings),
        Request::File(task) => task.perform(&settings),
    };
    reply.map_err(|error| error.to_string())
}

fn main() {
    let on_request = |event: &web_sys::Event| {
        let request = Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec();
        send(&Message::Done(perform(&request).into()));
    };
    EventListener::new(&scope(), "message", on_request).forget();
    send(&Message::Ready);
}
