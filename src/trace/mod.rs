//! A solve kept for replay, and how it stands at each of its steps.
//!
//! [`transcribe`] solves any document, in the page or in its worker. A [`Recording`] is made from the
//! transcript, and a [`Frame`] from the recording and a step.

mod answer;
mod beat;
mod followed;
mod frame;
mod growth;
mod history;
mod motion;
mod recording;
mod round_view;
mod run_course;
mod run_frame;
mod staging;
mod steps;
mod sweeps;
mod transcript;

pub use answer::{Answer, Solution};
pub use beat::{Beat, Moment, Wave};
pub use followed::Followed;
pub use frame::Frame;
pub use growth::{GrowthCourse, GrowthFrame};
pub use history::{Breakpoint, Event, Happening, history};
pub use recording::{Course, Recording};
pub use round_view::{Reach, RoundView};
pub use run_course::RunCourse;
pub use run_frame::{Pause, RunFrame};
pub use staging::Swapping;
pub use steps::Grain;
pub use transcript::{
    MOST_ELEMENTS_AS_IN_THE_PAPER, Transcript, Walk, shown_outcome, shown_trace, transcribe,
};
