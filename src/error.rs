//! The one error type: bad or refused input, with its place and cause.

use std::fmt::Display;

/// Input that is malformed, or beyond a stated limit.
///
/// It displays as one line, such as `line 4, column w2: "x" is not a number`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{cause}", place.as_ref().map_or_else(String::new, |place| format!("{place}: ")))]
pub struct Error {
    place: Option<String>,
    cause: String,
}

impl Error {
    pub(crate) fn new(cause: impl Display) -> Self {
        Self { place: None, cause: cause.to_string() }
    }

    /// Where the fault is: a line, or a path of fields.
    pub fn place(&self) -> Option<&str> {
        self.place.as_deref()
    }

    /// What is wrong, without the place.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// Whether it only says that the caller stopped the work, through
    /// [`Instance::set_stop`](crate::Instance::set_stop).
    pub fn is_stopped(&self) -> bool {
        *self == Self::stopped()
    }

    pub(crate) fn stopped() -> Self {
        Self::new("the work was stopped before it had an answer")
    }

    pub(crate) fn at(place: impl Display, cause: impl Display) -> Self {
        Self { place: Some(place.to_string()), cause: cause.to_string() }
    }
}
