//! A few short series against a whole number.

use super::words;
use crate::figure::geometry::{Point, Rect, point};
use crate::figure::scene::{Anchor, Mark, Scene, Shape, text_width};

pub struct Series {
    pub name: String,
    /// The class of its lines, and that of its text.
    pub classes: [&'static str; 2],
    /// Each is an argument, its value, and that as text. +∞ is left out.
    pub points: Vec<(u64, f64, String)>,
    pub chosen: Option<u64>,
}

/// With more points than this, only the chosen one has its value written.
const MOST_LABELLED: usize = 9;

pub fn plot(all: &[Series], size: Point) -> Scene {
    let corners = all.iter().flat_map(|series| &series.points).map(|&(at, value, _)| point(at as f64, value));
    let Rect { centre, size: extent } = Rect::around(corners).unwrap_or_default();
    let room = Rect { centre: point(size.x / 2.0, size.y / 2.0 + 8.0), size: size - point(44.0, 66.0) };
    let place = |at: u64, value: f64| {
        room.centre
            + point(
                (at as f64 - centre.x) / extent.x.max(1.0) * room.size.x,
                (centre.y - value) / extent.y.max(1e-9) * room.size.y,
            )
    };
    let (mut marks, mut key, mut ticks, mut written) =
        (Vec::new(), 8.0, Vec::<u64>::new(), Vec::<Point>::new());
    for Series { name, classes: [line, ink], points, chosen } in all.iter().rev() {
        marks.push(words(ink, point(key, 10.0), Anchor::Start, name));
        key += text_width(name, 13.0) + 16.0;
        let mut shapes = vec![Shape::line(
            "trend",
            points.iter().map(|&(at, value, _)| place(at, value)).collect::<Vec<Point>>(),
        )];
        let is_short = points.len() <= MOST_LABELLED && points.len() as f64 * 24.0 < size.x;
        for (index, (at, value, text)) in points.iter().enumerate() {
            let (is_chosen, centre) = (*chosen == Some(*at), place(*at, *value));
            shapes.extend((is_short || is_chosen).then(|| {
                Shape::pill(
                    if is_chosen { "dot chosen" } else { "dot" },
                    Rect::square(centre, if is_chosen { 12.0 } else { 7.0 }),
                )
            }));
            // In a low plot, only the series in front has room for its values.
            let has_room = size.y > 200.0 || name == &all[all.len() - 1].name;
            if (is_short || is_chosen)
                && has_room
                && written.iter().all(|&other| (other - centre).length() > 14.0)
            {
                shapes.push(Shape::Text {
                    at: centre - point(0.0, 13.0),
                    anchor: Anchor::Middle,
                    size: 12.5,
                    runs: vec![(ink, text.clone())],
                });
                written.push(centre);
            }
            ticks.extend((is_short || index == 0 || index + 1 == points.len()).then_some(*at));
        }
        marks.insert(0, Mark::new(format!("series {line}"), shapes));
    }
    ticks.sort();
    ticks.dedup();
    marks.extend(
        ticks
            .into_iter()
            .map(|at| words("quiet", point(place(at, 0.0).x, size.y - 9.0), Anchor::Middle, at.to_string())),
    );
    Scene { size, marks }
}
