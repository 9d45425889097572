//! What to do with more edges than a browser can hold an element each for.

use super::Marking;
use crate::figure::geometry::{Point, Rect};
use crate::figure::scene::{Mark, Shape};
use crate::problem::graph::Graph;
use crate::subset::Element;

/// Up to this many edges in view are drawn one by one, and can be pointed at.
pub const MOST_SINGLE: usize = 600;
/// Up to this many are drawn at all, besides those of the trees.
const MOST_PLAIN: usize = 60_000;

#[derive(Default)]
pub struct Crowd {
    pub single: Vec<Element>,
    /// The other edges in view: those in no tree, in X₁ and in X₂.
    batches: [Vec<Element>; 3],
    pub hides_edges: bool,
}

impl Crowd {
    pub fn sort(graph: &Graph, places: &[Point], size: Point, marking: &Marking, sides: &[usize]) -> Self {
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
        let mut crowd = Self::default();
        for edge in visible {
            let held = [0, 1].map(|side| sides.contains(&side) && marking.bases[side].contains(edge));
            if marking.featured.contains(edge) && crowd.single.len() < MOST_SINGLE {
                crowd.single.push(edge);
                continue;
            }
            for (batch, is_in_it) in crowd.batches.iter_mut().zip([held == [false; 2], held[0], held[1]]) {
                batch.extend(is_in_it.then_some(edge));
            }
        }
        crowd.hides_edges = crowd.batches[0].len() > MOST_PLAIN;
        crowd.batches[0].retain(|_| !crowd.hides_edges);
        crowd
    }

    pub fn is_empty(&self) -> bool {
        !self.hides_edges && self.batches.iter().all(Vec::is_empty)
    }

    pub fn marks(&self, graph: &Graph, places: &[Point], class: &str) -> Vec<Mark> {
        // The trees' lines run side by side where they share an edge.
        let line = |edge: Element, aside: f64| {
            let [from, to] = graph.edges[edge].map(|end| places[end]);
            let shift = if aside == 0.0 { Point::default() } else { (to - from).normal() * aside };
            [from + shift, to + shift]
        };
        let batch = |((class, aside), edges): ((&'static str, f64), &Vec<Element>)| Shape::Strokes {
            class,
            ends: edges.iter().map(|&edge| line(edge, aside)).collect(),
        };
        (!self.is_empty())
            .then(|| {
                Mark::new(
                    class,
                    [("plain", 0.0), ("x1", -0.8), ("x2", 0.8)]
                        .into_iter()
                        .zip(&self.batches)
                        .map(batch)
                        .collect(),
                )
            })
            .into_iter()
            .collect()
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
