//! What the page and its solver say to each other.

use matroscope::internal::Reply;
use serde::{Deserialize, Serialize};

/// From the worker. The page sends one message, a drawing and a task, once the worker is ready.
#[derive(Serialize, Deserialize)]
pub enum Message {
    Ready,
    Progress { done: u64, total: u64 },
    Finished(Result<Reply, String>),
}
