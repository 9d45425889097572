//! Pictures of a frame, as scenes that know nothing of the browser.

mod auxiliary;
mod camera;
mod curve;
pub mod export;
mod functions;
mod geometry;
mod graph;
mod layout;
mod marking;
mod panes;
mod pieces;
mod scene;
mod slide;
mod stage;
mod text;

pub use auxiliary::{AuxiliaryFigure, Detail, element_name, node_name};
pub use camera::Camera;
pub use curve::curve_scene;
pub use functions::{FunctionFigure, function_figures};
pub use geometry::{Point, Rect};
pub use graph::{GraphFigure, captions};
pub use layout::{arrange, complete, free_position, is_complete};
pub use marking::Marking;
pub use panes::{Pane, Room, columns};
pub use pieces::Colour;
pub use scene::{Anchor, Mark, Scene, Shape, Subject, baseline};
pub use slide::Slide;
pub use stage::{Stage, stage};
