//! Runs the library's tasks: at once if they are small, and else in a web worker.

use crate::state::{Job, Shared};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use matroscope::internal::job::Reply;
use matroscope_page::{Message, Request};
use std::cell::Cell;
use wasm_bindgen::JsCast;
use web_sys::js_sys::Uint8Array;
use web_sys::{MessageEvent, Worker};
use yew::prelude::*;

/// WebAssembly never gives memory back, so a worker that gets no job for this long is ended.
const LONGEST_REST_MS: u32 = 20_000;

thread_local! {
    /// The worker that last finished a job. It spares the next job the wait for a new one.
    static RESTING: Cell<Option<Resting>> = const { Cell::new(None) };
}

#[derive(Clone, PartialEq)]
pub enum Status {
    Idle,
    /// So many rounds are done, of at most so many.
    Running {
        done: u64,
        total: u64,
    },
    /// A reply can take megabytes, so it is taken out and not copied.
    Done(Shared<Cell<Option<Result<Reply, String>>>>),
}

impl Status {
    fn done(reply: Result<Reply, String>) -> Self {
        Self::Done(Cell::new(Some(reply)).into())
    }

    fn failed() -> Self {
        Self::done(Err("the solver could not start, or ran out of memory".to_owned()))
    }
}

/// How far `job` is; never how far an earlier one was. A change of job ends the worker that is at the last.
#[hook]
pub fn use_job(job: Option<Job>) -> Status {
    let at_once = use_memo(job.clone(), |job| match job {
        None => Some(Status::Idle),
        Some(job) => job.at_once().map(Status::done),
    });
    let heard = use_state_eq(|| None::<(Job, Status)>);
    let setter = heard.setter();
    use_effect_with(if at_once.is_none() { job.clone() } else { None }, move |job| {
        setter.set(None);
        let running = job.as_ref().and_then(|job| {
            let asked = job.clone();
            let report = Callback::from(move |status| setter.set(Some((asked.clone(), status))));
            let running = Running::start(job, report.clone());
            if running.is_none() {
                report.emit(Status::failed());
            }
            running
        });
        move || drop(running)
    });
    let latest = heard.as_ref().filter(|(asked, _)| Some(asked) == job.as_ref()).map(|(_, status)| status);
    at_once.as_ref().as_ref().or(latest).cloned().unwrap_or(Status::Running { done: 0, total: 0 })
}

/// A worker that ends when it is dropped.
struct Solver(Worker);

impl Solver {
    fn new() -> Option<Self> {
        // `scripts/package` fills the address in.
        let meta = gloo::utils::document().query_selector("meta[name=solver]").ok()??;
        Worker::new(&meta.get_attribute("content")?).ok().map(Self)
    }

    fn rest(self) {
        let _alarm = Timeout::new(LONGEST_REST_MS, || drop(RESTING.take()));
        RESTING.set(Some(Resting { solver: self, _alarm }));
    }
}

impl Drop for Solver {
    fn drop(&mut self) {
        self.0.terminate();
    }
}

struct Resting {
    solver: Solver,
    _alarm: Timeout,
}

/// A job in a worker. To drop it before the reply is to cancel it.
struct Running {
    _listeners: [EventListener; 2],
    _sending: Option<Timeout>,
}

impl Running {
    fn start(job: &Job, report: Callback<Status>) -> Option<Self> {
        let rested = RESTING.take().map(|resting| resting.solver);
        let is_ready = rested.is_some();
        let solver = rested.or_else(Solver::new)?;
        let (worker, on_failure) = (solver.0.clone(), report.clone());
        let send = {
            let (worker, job, report) = (worker.clone(), job.clone(), report.clone());
            move || {
                if worker.post_message(&request_for(&job)).is_err() {
                    report.emit(Status::failed());
                }
            }
        };
        // A large request takes long to write, so the page is drawn first. A new worker asks for it.
        let _sending = is_ready.then(|| Timeout::new(0, send.clone()));
        let mut busy = Some(solver);
        let on_message = move |event: &Event| {
            // After its reply the worker may be at another job.
            let Some(solver) = busy.take() else { return };
            let bytes = Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec();
            match postcard::from_bytes(&bytes) {
                Ok(Message::Ready) => {
                    busy = Some(solver);
                    send();
                }
                Ok(Message::Progress { done, total }) => {
                    busy = Some(solver);
                    report.emit(Status::Running { done, total });
                }
                Ok(Message::Done(reply)) => {
                    solver.rest();
                    report.emit(Status::done(*reply));
                }
                Err(_) => report.emit(Status::failed()),
            }
        };
        let _listeners = [
            EventListener::new(&worker, "message", on_message),
            EventListener::new(&worker, "error", move |_| on_failure.emit(Status::failed())),
        ];
        Some(Self { _listeners, _sending })
    }
}

fn request_for(job: &Job) -> Uint8Array {
    let request = match job {
        Job::Solving { document, task } => Request::Solving(&**document, task.clone()),
        Job::File(task) => Request::File(&**task),
    };
    Uint8Array::from(postcard::to_allocvec(&request).expect("a job is plain data").as_slice())
}
