//! What the page and its solver say to each other.

use matroscope::internal::Reply;
use serde::{Deserialize, Serialize};

/// The worker's file name carries no hash, so a cache could pair it with another release's page.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// From the worker. The page sends one message, a drawing and a task, once the worker is ready.
#[derive(Serialize, Deserialize)]
pub enum Message {
    Ready { version: String },
    Progress { done: u64, total: u64 },
    Finished(Result<Reply, String>),
}
