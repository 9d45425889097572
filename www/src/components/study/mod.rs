//! The parts of the page for every problem beyond two spanning trees.

mod builder;
mod functions_pane;
mod methods;
mod problem_map;
mod stage_pane;
mod text_editor;

pub use builder::Builder;
pub use functions_pane::FunctionsPane;
pub use methods::UpdateCounts;
pub use problem_map::ProblemMap;
pub use stage_pane::StagePane;

use super::pointing::Pointing;
use super::scene_view::SceneView;
use matroscope::internal::{Point, Scene};
use yew::prelude::*;

/// `scene` within `room`, enlarged by up to `most`. Rather than become too small to read, it overflows.
fn fitted(scene: &Scene, room: Point, most: f64, label: &'static str, pointing: &Pointing) -> Html {
    let zoom = (room.x / scene.size.x).min(room.y / scene.size.y).clamp(0.7, most);
    SceneView { zoom, ..SceneView::new(scene, label, pointing) }.html()
}
