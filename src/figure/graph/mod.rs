//! The user's graph, with the trees and the path on it.

mod labels;
mod routes;

use super::camera::Camera;
use super::geometry::{Point, Rect};
use super::scene::{Anchor, Mark, Scene, Shape, Subject};
use crate::problem::drawing::Drawing;
use crate::problem::graph::Graph;
use crate::subset::{Element, Subset};
use crate::trace::Frame;
use labels::Labeller;
use routes::Route;

/// With more edges than this, the whole graph is too fine to read a path on.
const LARGE: usize = 60;
const FULL_RADIUS: f64 = 13.0;

pub struct GraphFigure {
    pub scene: Scene,
    /// Where each vertex is, in the pane.
    pub vertices: Vec<Point>,
    /// Where each edge's label is, or would be.
    pub label_places: Vec<Point>,
    /// Whether edges are so short that they are drawn thin.
    pub is_dense: bool,
    /// Whether some edge in view has no room for its label.
    pub hides_labels: bool,
}

pub fn positions(graph: &Graph) -> Vec<Point> {
    graph.vertices.iter().map(|vertex| vertex.position.map(Point::from).unwrap_or_default()).collect()
}

/// The edges that this step is about.
fn featured(frame: &Frame) -> Subset {
    let on_path = frame.augmentation().into_iter().flat_map(|found| found.nodes());
    let settled = frame.pause.iter().map(|pause| pause.node);
    Subset::new(frame.potential.len(), on_path.chain(settled).filter_map(|node| node.element()))
}

impl GraphFigure {
    /// The camera that shows the whole of graph `side`, loops and bent edges included.
    pub fn overview(drawing: &Drawing, side: usize, size: Point) -> Camera {
        let graph = drawing.graph(side);
        // Two graphs share one pane's height, and their labels need its width.
        let stretch = if drawing.graphs.len() == 2 && graph.edges.len() <= LARGE { 2.4 } else { 1.0 };
        let mut camera = Camera::fitting(positions(graph), size, stretch);
        // A loop keeps its size on the screen, so making room for it takes a few tries.
        for _ in 0..3 {
            let places: Vec<Point> = positions(graph).iter().map(|&at| camera.to_pane(at, size)).collect();
            let routes = routes::route_edges(graph, &places, FULL_RADIUS);
            let apexes = routes.iter().map(|route| camera.to_drawing(route.at(0.5), size));
            camera = Camera::fitting(positions(graph).into_iter().chain(apexes), size, stretch);
        }
        camera
    }

    /// The overview or, once a large graph has a path, a closer look at that.
    pub fn automatic_camera(drawing: &Drawing, side: usize, frame: &Frame, size: Point) -> Camera {
        let (graph, overview) = (drawing.graph(side), Self::overview(drawing, side, size));
        if graph.edges.len() <= LARGE || frame.augmentation().is_none() {
            return overview;
        }
        let places = positions(graph);
        let ends: Vec<Point> =
            featured(frame).iter().flat_map(|edge| graph.edges[edge]).map(|vertex| places[vertex]).collect();
        Camera::fitting(ends, size * 0.7, 1.0).at_most((graph.edges.len() as f64).sqrt() / 1.8, overview)
    }

    pub fn new(drawing: &Drawing, side: usize, frame: &Frame, camera: Camera, size: Point) -> Self {
        let graph = drawing.graph(side);
        let vertices: Vec<Point> = positions(graph).into_iter().map(|at| camera.to_pane(at, size)).collect();
        let radius = vertex_radius(graph, &vertices);
        let routes = routes::route_edges(graph, &vertices, radius);
        let featured = featured(frame);
        // One graph shows both trees; with two, each shows its own.
        let sides: &[usize] = if drawing.graphs.len() == 1 { &[0, 1] } else { &[side] };
        let is_dense = radius < 6.0;

        // In a large graph a few edges stand out only if the rest recede.
        let is_spotlit = routes.len() > LARGE && featured.count() > 0;
        let [featured_class, other_class] =
            if is_spotlit { ["edge featured spotlit", "edge receded"] } else { ["edge featured", "edge"] };
        let mut marks: Vec<Mark> = (routes.iter().enumerate())
            .map(|(edge, route)| {
                let held: Vec<usize> =
                    sides.iter().copied().filter(|&side| frame.bases[side].contains(edge)).collect();
                let is_featured = featured.contains(edge) || frame.is_marked(edge);
                edge_mark(route, &held, if is_featured { featured_class } else { other_class }, is_dense)
                    .of(Subject::Element(edge), &drawing.elements[edge])
            })
            .collect();

        let mut labeller = Labeller::new(size, &vertices, radius, &routes);
        if is_spotlit {
            featured.iter().for_each(|edge| labeller.keep_clear(edge));
        }
        let mut label_places: Vec<Point> = routes.iter().map(|route| route.at(0.5)).collect();
        let mut hides_labels = is_spotlit;
        let mut labels = Vec::new();
        for edge in (0..routes.len()).filter(|&edge| !is_spotlit || featured.contains(edge)) {
            let full = labeller.edge_label(drawing, edge, sides, featured.contains(edge));
            hides_labels |= full.is_none() && labeller.is_in_view(label_places[edge]);
            let name_only =
                || (routes.len() <= LARGE).then(|| labeller.edge_label(drawing, edge, &[], false)).flatten();
            if let Some((mark, place)) = full.or_else(name_only) {
                label_places[edge] = place;
                labels.push(mark);
            }
        }

        let path_ends: Vec<usize> = featured.iter().flat_map(|edge| graph.edges[edge]).collect();
        let mut names = Vec::new();
        for (vertex, (record, &at)) in graph.vertices.iter().zip(&vertices).enumerate() {
            let mut shapes = vec![
                Shape::pill("target", Rect::square(at, 3.0 * radius)),
                Shape::pill("disc", Rect::square(at, 2.0 * radius)),
            ];
            if radius >= 9.0 && record.name.chars().count() <= 2 {
                shapes.push(Shape::text("name", at, Anchor::Middle, radius, &record.name));
            } else if !is_dense || path_ends.contains(&vertex) {
                names.push(vertex);
            }
            marks.push(Mark::new("vertex", shapes).of(Subject::Vertex(vertex), &record.name));
        }
        names.sort_by_key(|vertex| is_spotlit && !path_ends.contains(vertex));
        marks.extend(names.into_iter().filter_map(|vertex| {
            labeller.vertex_name(
                &graph.vertices[vertex].name,
                vertices[vertex],
                is_spotlit && path_ends.contains(&vertex),
            )
        }));
        marks.extend(labels);
        Self { scene: Scene { size, marks }, vertices, label_places, is_dense, hides_labels }
    }

    /// Handles near the two ends of `edge`, by which it can be moved to other vertices.
    pub fn handles(&self, graph: &Graph, edge: Element) -> [Mark; 2] {
        let radius = vertex_radius(graph, &self.vertices);
        let route = &routes::route_edges(graph, &self.vertices, radius)[edge];
        let share = ((1.5 * radius + 9.0) / route.length().max(1.0)).min(0.3);
        [0, 1].map(|end| {
            let at = route.at([share, 1.0 - share][end]);
            let shapes = vec![
                Shape::pill("target", Rect::square(at, 18.0)),
                Shape::pill("disc", Rect::square(at, 11.0)),
            ];
            Mark::new("handle", shapes).of(Subject::End(edge, end), graph.end_names(edge)[end])
        })
    }

    /// What a drag would make: a dashed line from `from` to a ring at `to`, or a loop if they are equal.
    pub fn preview(from: Point, to: Point) -> Mark {
        let route =
            if from == to { Route::looped(from, Point::polar(-1.2), 0) } else { Route::bent(from, to, 0.0) };
        let ring = Shape::pill("ring", Rect::square(to, 2.0 * FULL_RADIUS + 6.0));
        Mark::new("preview", vec![Shape::line("band", route.offset(0.0)), ring])
    }
}

/// Vertices shrink with the typical edge, so that a large graph stays a drawing of lines.
fn vertex_radius(graph: &Graph, places: &[Point]) -> f64 {
    let proper = graph.edges.iter().filter(|[u, v]| u != v);
    let mut lengths: Vec<f64> = proper.map(|&[u, v]| (places[u] - places[v]).length()).collect();
    lengths.sort_by(f64::total_cmp);
    lengths.get(lengths.len() / 2).map_or(FULL_RADIUS, |median| (median / 6.5).clamp(1.6, FULL_RADIUS))
}

fn edge_mark(route: &Route, held: &[usize], class: &str, is_dense: bool) -> Mark {
    let mut shapes = vec![Shape::line("halo", route.offset(0.0))];
    let apart = if is_dense { 1.1 } else { 2.8 };
    match *held {
        [] => shapes.push(Shape::line("plain", route.offset(0.0))),
        [side] => shapes.push(Shape::line(["x1", "x2"][side], route.offset(0.0))),
        _ => shapes.extend([Shape::line("x1", route.offset(-apart)), Shape::line("x2", route.offset(apart))]),
    }
    Mark::new(class, shapes)
}
