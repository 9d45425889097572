//! What the page and its solver say to each other.

use matroscope::internal::instance::Document;
use matroscope::internal::job::{FileTask, Reply, Task};
use serde::{Deserialize, Serialize};

/// The page's one message, which it sends once the worker is ready. It lends `D` and `F`, and the
/// worker owns them.
#[derive(Serialize, Deserialize)]
pub enum Request<D = Document, F = FileTask> {
    Solving(D, Task),
    File(F),
}

/// From the worker.
#[derive(Serialize, Deserialize)]
pub enum Message {
    Ready,
    Progress { done: u64, total: u64 },
    Done(Box<Result<Reply, String>>),
}
