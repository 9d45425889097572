//! Two rows of vertices, and edges between them.

use super::marks::{DISC, Disc, disc_width, spread};
use crate::figure::geometry::{Point, Rect, point};
use crate::figure::scene::{Anchor, Mark, Scene, Shape, label_size};

pub struct Edge {
    /// In the upper row, and in the lower.
    pub ends: [usize; 2],
    pub label: Option<String>,
    pub is_matched: bool,
}

pub fn bipartite(rows: [Vec<Disc>; 2], edges: &[Edge], size: Point) -> Scene {
    let pitch = rows.iter().flatten().map(|vertex| disc_width(&vertex.name)).fold(DISC, f64::max) + 12.0;
    let (_, width) = spread(rows[0].len().max(rows[1].len()), pitch, 8.0, size.x);
    let places = [0, 1].map(|side| {
        let (columns, _) = spread(rows[side].len(), pitch, 8.0, width);
        columns.into_iter().map(|x| point(x, [22.0, size.y - 22.0][side])).collect::<Vec<Point>>()
    });
    let line = |edge: &Edge| [0, 1].map(|side| places[side][edge.ends[side]]);
    let class =
        |kind: &str, edge: &Edge| format!("{kind} {}", if edge.is_matched { "path" } else { "plain" });
    let mut marks: Vec<Mark> = edges
        .iter()
        .map(|edge| Mark::new(class("arc", edge), vec![Shape::line("shaft", line(edge))]))
        .collect();
    let mut taken: Vec<Rect> = Vec::new();
    for (edge, text) in edges.iter().filter_map(|edge| Some((edge, edge.label.as_ref()?))) {
        let [from, to] = line(edge);
        let spots = [0.5, 0.68, 0.32, 0.59, 0.41, 0.75, 0.25]
            .map(|share| Rect { centre: from.towards(to, share), size: label_size(text, 12.5) });
        // A label is clear of the others, and then of other edges.
        let is_crossed = |rect: Rect, other: &Edge| {
            let [a, b] = line(other);
            other.ends != edge.ends && rect.contains(a.towards(b, (rect.centre.y - a.y) / (b.y - a.y)))
        };
        let crowding = |&rect: &Rect| {
            (
                taken.iter().map(|&other| rect.shared_area(other)).sum::<f64>() as usize,
                edges.iter().filter(|other| is_crossed(rect, other)).count(),
            )
        };
        let rect = spots.into_iter().min_by_key(crowding).expect("there are spots");
        taken.push(rect);
        marks.push(Mark::new(
            class("length", edge),
            vec![Shape::pill("plate", rect), Shape::text("new", rect.centre, Anchor::Middle, 12.5, text)],
        ));
    }
    marks.extend(rows.iter().flatten().zip(places.iter().flatten()).map(|(disc, &at)| disc.at(at)));
    Scene { size: point(width, size.y), marks }
}
