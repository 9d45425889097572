//! Runs the library's tasks: at once if they are small, and else in a web worker.

use crate::state::{Job, Shared};
use gloo::events::EventListener;
use matroscope::internal::job::Reply;
use matroscope_page::{Message, Request};
use wasm_bindgen::JsCast;
use web_sys::js_sys::Uint8Array;
use web_sys::{MessageEvent, Worker};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub enum Status {
    Idle,
    /// So many rounds are done, of at most so many.
    Running {
        done: u64,
        total: u64,
    },
    Done(Shared<Result<Reply, String>>),
}

/// How far `job` is; never how far an earlier one was. A change of job ends the worker of the last.
#[hook]
pub fn use_job(job: Option<Job>) -> Status {
    let at_once = use_memo(job.clone(), |job| match job {
        None => Some(Status::Idle),
        Some(job) => job.at_once().map(|reply| Status::Done(reply.into())),
    });
    let heard = use_state(|| None::<(Job, Status)>);
    let setter = heard.setter();
    use_effect_with(if at_once.is_none() { job.clone() } else { None }, move |job| {
        setter.set(None);
        let running = job.clone().and_then(|job| {
            Running::start(job.clone(), Callback::from(move |status| setter.set(Some((job.clone(), status)))))
        });
        move || drop(running)
    });
    let latest = heard.as_ref().filter(|(asked, _)| Some(asked) == job.as_ref()).map(|(_, status)| status);
    at_once.as_ref().as_ref().or(latest).cloned().unwrap_or(Status::Running { done: 0, total: 0 })
}

/// `scripts/package` fills it in.
fn solver_address() -> Option<String> {
    gloo::utils::document().query_selector("meta[name=solver]").ok()??.get_attribute("content")
}

struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Running {
    fn start(job: Job, report: Callback<Status>) -> Option<Self> {
        let failed =
            || Status::Done(Err("the solver could not start, or ran out of memory".to_owned()).into());
        let worker = solver_address().and_then(|address| Worker::new(&address).ok());
        let worker = worker.ok_or_else(|| report.emit(failed())).ok()?;
        let (target, on_failure) = (worker.clone(), report.clone());
        let request = match &job {
            Job::Solving { document, task } => Request::Solving(&**document, task.clone()),
            Job::File(task) => Request::File(&**task),
        };
        let request =
            Uint8Array::from(postcard::to_allocvec(&request).expect("a job is plain data").as_slice());
        let on_message = move |event: &Event| {
            let bytes = Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec();
            let last = match postcard::from_bytes(&bytes) {
                Ok(Message::Ready) if target.post_message(&request).is_ok() => return,
                Ok(Message::Progress { done, total }) => return report.emit(Status::Running { done, total }),
                Ok(Message::Done(reply)) => Status::Done((*reply).into()),
                Ok(Message::Ready) | Err(_) => failed(),
            };
            target.terminate();
            report.emit(last);
        };
        let _listeners = [
            EventListener::new(&worker, "message", on_message),
            EventListener::new(&worker, "error", move |_| on_failure.emit(failed())),
        ];
        Some(Self { worker, _listeners })
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
