//! Whatever the page asks of its worker, as plain data that can go there and back.

mod comparison;
mod file_task;
mod preview;
mod reply;
mod task;

pub use comparison::{Comparison, Contrast};
pub use file_task::{Export, FileTask};
pub use preview::{Preview, Sketch};
pub use reply::Reply;
pub use task::Task;
