//! The user's graph, with the trees and the path on it.

mod captions;
mod crowd;
mod labels;
mod routes;

pub use captions::captions;

use super::camera::Camera;
use super::geometry::{Point, Rect};
use super::marking::Marking;
use super::pieces::Colour;
use super::scene::{Anchor, Mark, Scene, Shape, Subject, text_width};
use crate::instance::{Document, Graph};
use crate::subset::Element;
use crowd::{Crowd, MOST_SINGLE};
use labels::{ALWAYS_LABELLED, LARGE, Labeller};
use routes::Route;
use std::collections::BTreeMap;

/// A label with more numbers than this would hide the graph. The table of edges has them all.
const MOST_CAPTIONS: usize = 7;
const FULL_RADIUS: f64 = 13.0;

pub struct GraphFigure {
    pub scene: Scene,
    /// Where each vertex is, in the pane.
    pub vertices: Vec<Point>,
    /// For each edge that is drawn singly, where its label is or would be.
    pub label_places: BTreeMap<Element, Point>,
    /// Whether edges are so short that they are drawn thin.
    pub is_dense: bool,
    /// Whether some edge in view has no room for its label.
    pub hides_labels: bool,
    /// Whether there are too many edges in view to draw those outside the trees.
    pub hides_edges: bool,
    radius: f64,
    routes: BTreeMap<Element, Route>,
}

fn graph_at(document: &Document, index: usize) -> &Graph {
    document.graphs().nth(index).expect("the document has that graph")
}

pub fn positions(graph: &Graph) -> Vec<Point> {
    graph.vertices.iter().map(|vertex| vertex.position.map(Point::from).unwrap_or_default()).collect()
}

impl GraphFigure {
    /// The camera that shows the whole of the document's graph `index`, loops and bent edges included.
    pub fn overview(document: &Document, index: usize, size: Point) -> Camera {
        let graph = graph_at(document, index);
        // Two graphs share one pane's height, and their labels need its width.
        let stretch = if document.graphs().count() >= 2 && graph.edges.len() <= LARGE { 2.4 } else { 1.0 };
        // Each number on a label after the second needs a wider margin.
        let more_numbers = document.columns().len().min(MOST_CAPTIONS).saturating_sub(2);
        let size = Point { x: size.x - 14.0 * more_numbers as f64, ..size };
        let mut camera = Camera::fitting(positions(graph), size, stretch);
        if graph.edges.is_empty() || graph.edges.len() > MOST_SINGLE {
            return camera;
        }
        // A loop keeps its size on the screen, so making room for it takes a few tries.
        let edges: Vec<Element> = (0..graph.edges.len()).collect();
        for _ in 0..3 {
            let places: Vec<Point> = positions(graph).iter().map(|&at| camera.to_pane(at, size)).collect();
            let routes = routes::route_edges(graph, &edges, &places, FULL_RADIUS);
            let apexes = routes.values().map(|route| camera.to_drawing(route.at(0.5), size));
            camera = Camera::fitting(positions(graph).into_iter().chain(apexes), size, stretch);
        }
        camera
    }

    /// The overview or, once a large graph has a path, a closer look at that.
    pub fn automatic_camera(document: &Document, index: usize, marking: &Marking, size: Point) -> Camera {
        let (graph, overview) = (graph_at(document, index), Self::overview(document, index, size));
        if graph.edges.len() <= LARGE || !marking.is_followed || marking.featured.count() == 0 {
            return overview;
        }
        let places = positions(graph);
        let ends = marking.featured.iter().flat_map(|edge| graph.edges[edge]).map(|vertex| places[vertex]);
        Camera::fitting(ends, size * 0.7, 1.0).at_most((graph.vertices.len() as f64).sqrt() / 1.7, overview)
    }

    pub fn new(document: &Document, index: usize, marking: &Marking, camera: Camera, size: Point) -> Self {
        let (graph, featured, names) = (graph_at(document, index), &marking.featured, &document.elements);
        let vertices: Vec<Point> = positions(graph).into_iter().map(|at| camera.to_pane(at, size)).collect();
        let all_roles = document.roles();
        let roles: Vec<usize> =
            (0..all_roles.len()).filter(|&role| all_roles[role].graph == Some(index)).collect();
        let holds = |role: usize, edge: Element| marking.count(role, edge) > 0;
        let radius =
            vertex_radius(graph, &vertices, |edge| marking.bases.is_empty() || holds(roles[0], edge));
        let mut numbers = captions(document, index, !marking.bases.is_empty());
        let is_dense = radius < 6.0;
        // In a large graph a few edges stand out only if the rest recede.
        let is_spotlit = graph.edges.len() > LARGE && (1..=LARGE).contains(&featured.count());
        let width = |edge: Element| -> f64 {
            numbers.iter().map(|caption| text_width(&caption.text(document, marking, edge), 14.0)).sum()
        };
        let pane = Rect { centre: size * 0.5, size };
        let in_view = |&edge: &Element| graph.edges[edge].iter().any(|&end| pane.contains(vertices[end]));
        // Those edges are always labelled, so where their numbers would cover the graph they get only their
        // names.
        let is_covered = is_spotlit && featured.iter().filter(in_view).map(width).sum::<f64>() > 1.5 * size.x;
        if numbers.len() > MOST_CAPTIONS || is_covered {
            numbers.clear();
        }
        let captions = |edge: Element| -> Vec<(Colour, String)> {
            numbers.iter().map(|caption| (caption.colour, caption.text(document, marking, edge))).collect()
        };

        let crowd = Crowd::sort(graph, &vertices, size, marking, &roles);
        let routes = routes::route_edges(graph, &crowd.single, &vertices, radius);
        let mut marks =
            crowd.marks(graph, &vertices, if is_spotlit { "edge crowd receded" } else { "edge crowd" });
        let [featured_class, other_class] =
            if is_spotlit { ["edge featured spotlit", "edge receded"] } else { ["edge featured", "edge"] };
        marks.extend(routes.iter().map(|(&edge, route)| {
            let class = if featured.contains(edge) { featured_class } else { other_class };
            let held: Vec<usize> = roles.iter().copied().filter(|&role| holds(role, edge)).collect();
            edge_mark(route, &held, class, is_dense).of(Subject::Element(edge), &names[edge])
        }));

        let shown = crowd.vertices(graph, &vertices, size);
        let mut labeller = Labeller::new(
            size,
            shown.iter().map(|&vertex| vertices[vertex]),
            radius,
            &routes,
            graph.edges.len(),
        );
        let labelled = routes.keys().copied().filter(|&edge| !is_spotlit || featured.contains(edge));
        if is_spotlit {
            labelled.clone().for_each(|edge| labeller.keep_clear(edge));
        }
        let mut label_places: BTreeMap<Element, Point> =
            routes.iter().map(|(&edge, route)| (edge, route.at(0.5))).collect();
        let (mut labels, mut hides_labels) = (Vec::new(), is_spotlit || !crowd.is_empty());
        // Where not every label has room, the path's go first. Otherwise each keeps its place at every step.
        let goes_first = |edge: &Element| graph.edges.len() > ALWAYS_LABELLED && featured.contains(*edge);
        for edge in labelled.clone().filter(goes_first).chain(labelled.filter(|edge| !goes_first(edge))) {
            let full = labeller.edge_label(
                &names[edge],
                edge,
                &captions(edge),
                featured.contains(edge) && (is_spotlit || graph.edges.len() <= LARGE),
            );
            hides_labels |= full.is_none() && labeller.is_in_view(label_places[&edge]);
            let name_only = || {
                (graph.edges.len() <= LARGE)
                    .then(|| labeller.edge_label(&names[edge], edge, &[], goes_first(&edge)))
                    .flatten()
            };
            if let Some((mark, place)) = full.or_else(name_only) {
                label_places.insert(edge, place);
                labels.push(mark);
            }
            if goes_first(&edge) && graph.edges.len() <= LARGE {
                labeller.keep_clear(edge);
            }
        }

        let path_ends: Vec<usize> = if is_spotlit {
            featured.iter().flat_map(|edge| graph.edges[edge]).collect()
        } else {
            Vec::new()
        };
        let mut beside = Vec::new();
        for vertex in shown {
            let (name, at) = (&graph.vertices[vertex].name, vertices[vertex]);
            let mut shapes = vec![
                Shape::pill("target", Rect::square(at, 3.0 * radius)),
                Shape::pill("disc", Rect::square(at, 2.0 * radius)),
            ];
            if radius >= 9.0 && name.chars().count() <= 2 {
                shapes.push(Shape::text("name", at, Anchor::Middle, radius, name));
            } else if !is_dense || path_ends.contains(&vertex) {
                beside.push((!path_ends.contains(&vertex), vertex));
            }
            marks.push(Mark::new("vertex", shapes).of(Subject::Vertex(vertex), name));
        }
        beside.sort();
        marks.extend(beside.into_iter().filter_map(|(is_aside, vertex)| {
            labeller.vertex_name(&graph.vertices[vertex].name, vertices[vertex], !is_aside)
        }));
        marks.extend(labels);
        Self {
            scene: Scene { size, marks },
            vertices,
            label_places,
            is_dense,
            hides_labels,
            hides_edges: crowd.hides_edges,
            radius,
            routes,
        }
    }

    /// The edges that are not drawn singly.
    pub fn crowd(&self) -> Option<&Mark> {
        self.scene.marks.first().filter(|mark| mark.class.contains("crowd"))
    }

    /// Handles near the two ends of `edge`, by which it can be moved to other vertices.
    pub fn handles(&self, graph: &Graph, edge: Element) -> Option<[Mark; 2]> {
        let route = self.routes.get(&edge)?;
        let share = ((1.5 * self.radius + 9.0) / route.length().max(1.0)).min(0.3);
        Some([0, 1].map(|end| {
            let at = route.at([share, 1.0 - share][end]);
            let shapes = vec![
                Shape::pill("target", Rect::square(at, 18.0)),
                Shape::pill("disc", Rect::square(at, 11.0)),
            ];
            Mark::new("handle", shapes).of(Subject::End(edge, end), graph.end_names(edge)[end])
        }))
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
/// There, only the tree's edges count: most edges of a dense graph are long.
fn vertex_radius(graph: &Graph, places: &[Point], is_in_tree: impl Fn(Element) -> bool) -> f64 {
    let typical = graph
        .edges
        .iter()
        .enumerate()
        .filter(|&(edge, [u, v])| u != v && (graph.edges.len() <= MOST_SINGLE || is_in_tree(edge)));
    let sample = typical.step_by(graph.edges.len() / MOST_SINGLE + 1);
    let mut lengths: Vec<f64> = sample.map(|(_, &[u, v])| (places[u] - places[v]).length()).collect();
    lengths.sort_by(f64::total_cmp);
    lengths.get(lengths.len() / 2).map_or(FULL_RADIUS, |median| (median / 6.5).clamp(1.6, FULL_RADIUS))
}

fn edge_mark(route: &Route, held: &[usize], class: &str, is_dense: bool) -> Mark {
    let mut shapes = vec![Shape::line("halo", route.offset(0.0))];
    let apart = if is_dense {
        2.2
    } else if held.len() > 2 {
        (25.0 / held.len() as f64).min(5.0)
    } else {
        5.6
    };
    let aside = |place: usize| (place as f64 - (held.len() - 1) as f64 / 2.0) * apart;
    shapes.extend(held.is_empty().then(|| Shape::line("plain", route.offset(0.0))));
    shapes.extend(
        held.iter()
            .enumerate()
            .map(|(place, &role)| Shape::line(Colour::of(role).shape, route.offset(aside(place)))),
    );
    Mark::new(class, shapes)
}
