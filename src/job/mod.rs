//! Whatever the page asks of its worker, as plain data that can go there and back.

mod file_task;
mod reply;
mod task;

pub use file_task::{Export, FileTask};
pub use reply::{Preview, Reply};
pub use task::Task;
