//! What to do with more edges than a browser can hold an element each for.

use crate::figure::geometry::{Point, Rect};
use crate::figure::marking::Marking;
use crate::figure::pieces::Colour;
use crate::figure::scene::{Mark, Shape};
use crate::instance::Graph;
use crate::subset::Element;

/// Up to this many edges in view are drawn one by one, and can be pointed at.
pub const MOST_SINGLE: usize = 600;
/// Up to this many are drawn at all, besides those of the trees.
const MOST_PLAIN: usize = 60_000;

#[derive(Default)]
pub struct Crowd {
    pub single: Vec<Element>,
    /// The other edges in view that no base holds.
    plain: Vec<Element>,
    /// And those that each role on this graph holds.
    held: Vec<(usize, Vec<Element>)>,
    pub hides_edges: bool,
}

impl Crowd {
    pub fn sort(graph: &Graph, places: &[Point], size: Point, marking: &Marking, roles: &[usize]) -> Self {
        let is_in_view = |&edge: &Element| {
            let [u, v] = graph.edges[edge].map(|end| places[end]);
            u.x.max(v.x) >= 0.0 && u.y.max(v.y) >= 0.0 && u.x.min(v.x) <= size.x && u.y.min(v.y) <= size.y
        };
        let visible: Vec<Element> = (0..graph.edges.len())
            .filter(|edge| graph.edges.len() <= MOST_SINGLE || is_in_view(edge))
            .collect();
        if visible.len() <= MOST_SINGLE {
            return Self { single: visible, ..Self::default() };
        }
        let mut crowd =
            Self { held: roles.iter().map(|&role| (role, Vec::new())).collect(), ..Self::default() };
        for edge in visible {
            if marking.featured.contains(edge) && crowd.single.len() < MOST_SINGLE {
                crowd.single.push(edge);
                continue;
            }
            let mut is_held = false;
            for (role, batch) in &mut crowd.held {
                if marking.count(*role, edge) > 0 {
                    batch.push(edge);
                    is_held = true;
                }
            }
            if !is_held {
                crowd.plain.push(edge);
            }
        }
        if crowd.plain.len() > MOST_PLAIN {
            (crowd.hides_edges, crowd.plain) = (true, Vec::new());
        }
        crowd
    }

    pub fn is_empty(&self) -> bool {
        !self.hides_edges && self.plain.is_empty() && self.held.iter().all(|(_, batch)| batch.is_empty())
    }

    pub fn marks(&self, graph: &Graph, places: &[Point], class: &str) -> Vec<Mark> {
        if self.is_empty() {
            return Vec::new();
        }
        // The bases' lines run side by side where they share an edge.
        let batch = |class: &'static str, aside: f64, edges: &[Element]| {
            let line = |&edge: &Element| {
                let [from, to] = graph.edges[edge].map(|end| places[end]);
                let shift = if aside == 0.0 { Point::default() } else { (to - from).normal() * aside };
                [from + shift, to + shift]
            };
            Shape::Strokes { class, ends: edges.iter().map(line).collect() }
        };
        let mut shapes = vec![batch("plain", 0.0, &self.plain)];
        for (place, (role, edges)) in self.held.iter().enumerate() {
            let aside = 1.6 * (place as f64 - (self.held.len() - 1) as f64 / 2.0);
            shapes.push(batch(Colour::of(*role).shape, aside, edges));
        }
        vec![Mark::new(class, shapes)]
    }

    /// The vertices to draw: all in view if they are few, and else the ends of the single edges.
    pub fn vertices(&self, graph: &Graph, places: &[Point], size: Point) -> Vec<usize> {
        let pane = Rect { centre: size * 0.5, size: size * 1.1 };
        let mut shown: Vec<usize> = (0..places.len())
            .filter(|&vertex| places.len() <= MOST_SINGLE || pane.contains(places[vertex]))
            .collect();
        if shown.len() > MOST_SINGLE {
            shown = self.single.iter().flat_map(|&edge| graph.edges[edge]).collect();
            shown.sort_unstable();
            shown.dedup();
        }
        shown
    }
}
