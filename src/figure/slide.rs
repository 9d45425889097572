//! One step with all that its panes show.

use super::auxiliary::Detail;
use crate::instance::Note;
use crate::trace::Frame;

#[derive(Clone, Copy)]
pub struct Slide<'a> {
    pub frame: &'a Frame,
    /// It stands in for the step's own explanation, and may mark other things.
    pub note: Option<&'a Note>,
    pub detail: Detail,
}
