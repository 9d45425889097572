//! Pictures of a run, as scenes that know nothing of the browser.

mod auxiliary;
mod camera;
mod curve;
pub mod export;
mod geometry;
mod graph;
mod layout;
mod scene;
mod study;

pub use auxiliary::{AuxiliaryFigure, Detail, node_name};
pub use camera::Camera;
pub use curve::{curve_of, curve_scene};
pub use geometry::{Point, Rect};
pub use graph::{GraphFigure, Layer, Marking, positions};
pub use layout::{arrange, complete, free_position, is_complete};
pub use scene::{Anchor, Mark, Scene, Shape, Subject, baseline};
pub use study::{FunctionFigure, function_figures, stage_scene};
