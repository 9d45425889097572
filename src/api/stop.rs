//! Stopping a solve from outside.
//!
//! The algorithms know nothing of it. Their next report of progress unwinds the stack as far as the API.

use crate::error::Error;
use crate::problem::settings::Settings;
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;

/// Says whether to stop.
#[derive(Clone)]
pub(super) struct Stop(pub Arc<dyn Fn() -> bool + Send + Sync>);

/// What unwinds the stack. It is no panic, so nothing is printed.
struct Stopping;

impl Stop {
    pub fn watch<T>(
        &self,
        settings: &Settings,
        work: impl FnOnce(&Settings) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let (should_stop, plain) = (self.0.clone(), settings.clone());
        let report = move |done: u64, total: u64| {
            plain.report(done, total);
            if should_stop() {
                resume_unwind(Box::new(Stopping));
            }
        };
        let watched = Settings { progress: Some(Arc::new(report)), ..settings.clone() };
        // A solve changes nothing that outlives it, so no half-made state can be seen afterwards.
        match catch_unwind(AssertUnwindSafe(|| work(&watched))) {
            Ok(result) => result,
            Err(payload) if payload.is::<Stopping>() => Err(Error::stopped()),
            Err(payload) => resume_unwind(payload),
        }
    }
}

impl fmt::Debug for Stop {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Stop")
    }
}
