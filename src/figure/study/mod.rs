//! Pictures of any instance: its functions, its problem, its reduction and its answer.

mod bipartite;
mod family;
mod functions;
mod network;
mod plot;
mod problem;
mod roles;
mod table;

pub use functions::{FunctionFigure, function_figures};
pub use problem::{penalty_scene, stage_scene};
pub(super) use roles::roles;

use super::geometry::{Point, Rect, point};
use super::scene::{Anchor, Mark, Shape, shortened, text_width};

/// The classes of the ith base, and of its text.
pub(super) const BASES: [&str; 7] = ["x1", "x2", "x3", "x4", "x5", "x6", "x7"];
pub(super) const INKS: [&str; 7] = ["w1", "w2", "w3", "w4", "w5", "w6", "w7"];

const FONT: f64 = 14.0;
const DISC: f64 = 28.0;

fn disc_width(name: &str) -> f64 {
    (text_width(&shortened(name, 8), FONT) + 16.0).max(DISC)
}

/// A named disc in the colour of base `style`, filled if that holds it.
fn disc(at: Point, name: &str, style: usize, is_member: bool, is_featured: bool) -> Mark {
    let rect = Rect { centre: at, size: point(disc_width(name), DISC) };
    let class = format!(
        "node {}{}{}",
        BASES[style],
        if is_member { " member" } else { "" },
        if is_featured { " featured" } else { "" }
    );
    let glow = Shape::pill("glow", Rect { size: rect.size + point(9.0, 9.0), ..rect });
    Mark::new(
        class,
        vec![
            glow,
            Shape::pill("disc", rect),
            Shape::text("element", at, Anchor::Middle, FONT, shortened(name, 8)),
        ],
    )
}

fn words(class: &'static str, at: Point, anchor: Anchor, text: impl Into<String>) -> Mark {
    Mark::new("words", vec![Shape::text(class, at, anchor, 13.0, text)])
}

/// The middles of `count` columns that are at least `pitch` apart, and the width that they then take.
fn spread(count: usize, pitch: f64, margin: f64, width: f64) -> (Vec<f64>, f64) {
    let width = width.max(2.0 * margin + count as f64 * pitch);
    let pitch = ((width - 2.0 * margin) / count.max(1) as f64).min(2.6 * pitch);
    (
        (0..count).map(|column| width / 2.0 + (column as f64 + 0.5 - count as f64 / 2.0) * pitch).collect(),
        width,
    )
}
