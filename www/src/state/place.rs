//! Where the user is in a drawing, so that a reload or the list of recent work can bring them back there.

use matroscope::internal::basics::Element;
use matroscope::internal::format::link::View;
use matroscope::internal::problem::Forcing;
use serde::{Deserialize, Serialize};

/// It is stored as JSON. A field that is missing takes its default, so later releases can add some.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Place {
    /// Which of the user's works the drawing is. An untouched example is none.
    pub work: Option<u64>,
    /// The step and the way of looking, as in a link.
    pub view: String,
    pub debugging: Debugging,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Debugging {
    pub is_open: bool,
    pub tool: Tool,
    /// What was typed or pasted for each base.
    pub answer: Vec<String>,
    pub inspected: Option<Element>,
    pub forcing: Option<Forcing>,
}

/// One of the debugger's tabs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Tool {
    #[default]
    Edges,
    Arcs,
    Breakpoint,
    Check,
    Compare,
}

impl Place {
    pub fn view(&self) -> Option<View> {
        View::of_query(&self.view).ok()
    }
}
