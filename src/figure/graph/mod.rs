//! The user's graph, with the trees and the path on it.

mod crowd;
mod labels;
mod marking;
mod routes;

pub use marking::{Layer, Marking};

use super::camera::Camera;
use super::geometry::{Point, Rect};
use super::scene::{Anchor, Mark, Scene, Shape, Subject};
use super::study::BASES;
use crate::number::typeset;
use crate::problem::drawing::Drawing;
use crate::problem::graph::Graph;
use crate::subset::{Element, Subset};
use crowd::{Crowd, MOST_SINGLE};
use labels::{ALWAYS_LABELLED, Labeller};
use routes::Route;
use std::collections::BTreeMap;

/// With more edges than this, the whole graph is too fine to read a path on.
const LARGE: usize = 60;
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

pub fn positions(graph: &Graph) -> Vec<Point> {
    graph.vertices.iter().map(|vertex| vertex.position.map(Point::from).unwrap_or_default()).collect()
}

impl GraphFigure {
    /// The camera that shows the whole of graph `side`, loops and bent edges included.
    pub fn overview(drawing: &Drawing, side: usize, size: Point) -> Camera {
        let graph = drawing.graph(side);
        // Two graphs share one pane's height, and their labels need its width.
        let stretch = if drawing.graphs.len() >= 2 && graph.edges.len() <= LARGE { 2.4 } else { 1.0 };
        // A third number on a label, or a multiplicity, needs a wider margin.
        let more_labels = drawing.other.as_ref().map_or(0, |statement| statement.functions.len());
        let size = Point { x: size.x - 10.0 * more_labels as f64, ..size };
        let mut camera = Camera::fitting(positions(graph), size, stretch);
        // A loop keeps its size on the screen, so making room for it takes a few tries.
        let edges: Vec<Element> =
            (0..graph.edges.len()).filter(|_| graph.edges.len() <= MOST_SINGLE).collect();
        for _ in (0..3).filter(|_| !edges.is_empty()) {
            let places: Vec<Point> = positions(graph).iter().map(|&at| camera.to_pane(at, size)).collect();
            let routes = routes::route_edges(graph, &edges, &places, FULL_RADIUS);
            let apexes = routes.values().map(|route| camera.to_drawing(route.at(0.5), size));
            camera = Camera::fitting(positions(graph).into_iter().chain(apexes), size, stretch);
        }
        camera
    }

    /// The overview or, once a large graph has a path, a closer look at that.
    pub fn automatic_camera(drawing: &Drawing, side: usize, marking: &Marking, size: Point) -> Camera {
        let (graph, overview) = (drawing.graph(side), Self::overview(drawing, side, size));
        if graph.edges.len() <= LARGE || !marking.is_followed || marking.featured.count() == 0 {
            return overview;
        }
        let places = positions(graph);
        let ends = marking.featured.iter().flat_map(|edge| graph.edges[edge]).map(|vertex| places[vertex]);
        Camera::fitting(ends, size * 0.7, 1.0).at_most((graph.vertices.len() as f64).sqrt() / 1.7, overview)
    }

    pub fn new(drawing: &Drawing, side: usize, marking: &Marking, camera: Camera, size: Point) -> Self {
        let (graph, featured) = (drawing.graph(side), &marking.featured);
        let vertices: Vec<Point> = positions(graph).into_iter().map(|at| camera.to_pane(at, size)).collect();
        let radius = vertex_radius(graph, &vertices, &marking.bases[side.min(1)]);
        // One graph shows both trees; with two, each shows its own.
        let sides: &[usize] = if drawing.graphs.len() == 1 { &[0, 1] } else { &[side] };
        let layers = || marking.layers.iter().flatten().filter(|layer| layer.graph == side);
        let sides = if marking.layers.is_some() { &[] } else { sides };
        let held = |edge: Element| {
            let own = sides.iter().copied().filter(|&side| marking.bases[side].contains(edge));
            own.chain(layers().filter(|layer| layer.set.contains(edge)).map(|layer| layer.style))
                .collect::<Vec<usize>>()
        };
        let captions = |edge: Element| {
            let own = sides.iter().map(|&side| (side, typeset(&drawing.weights[side][edge])));
            own.chain(
                layers().filter_map(|layer| Some((layer.style, layer.captions.as_ref()?[edge].clone()))),
            )
            .collect::<Vec<(usize, String)>>()
        };
        let is_dense = radius < 6.0;
        // In a large graph a few edges stand out only if the rest recede.
        let is_spotlit = graph.edges.len() > LARGE && (1..=LARGE).contains(&featured.count());

        let crowd = Crowd::sort(graph, &vertices, size, marking, sides);
        let routes = routes::route_edges(graph, &crowd.single, &vertices, radius);
        let mut marks =
            crowd.marks(graph, &vertices, if is_spotlit { "edge crowd receded" } else { "edge crowd" });
        let [featured_class, other_class] =
            if is_spotlit { ["edge featured spotlit", "edge receded"] } else { ["edge featured", "edge"] };
        marks.extend(routes.iter().map(|(&edge, route)| {
            let class = if featured.contains(edge) { featured_class } else { other_class };
            edge_mark(route, &held(edge), class, is_dense).of(Subject::Element(edge), &drawing.elements[edge])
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
        labelled.clone().filter(|_| is_spotlit).for_each(|edge| labeller.keep_clear(edge));
        let mut label_places: BTreeMap<Element, Point> =
            routes.iter().map(|(&edge, route)| (edge, route.at(0.5))).collect();
        let (mut labels, mut hides_labels) = (Vec::new(), is_spotlit || !crowd.is_empty());
        // Where not every label has room, the path's go first. Otherwise they keep their places from step to step.
        let goes_first = |edge: &Element| graph.edges.len() > ALWAYS_LABELLED && featured.contains(*edge);
        for edge in labelled.clone().filter(goes_first).chain(labelled.filter(|edge| !goes_first(edge))) {
            let full = labeller.edge_label(
                &drawing.elements[edge],
                edge,
                &captions(edge),
                featured.contains(edge) && (is_spotlit || graph.edges.len() <= LARGE),
            );
            hides_labels |= full.is_none() && labeller.is_in_view(label_places[&edge]);
            let name_only = || {
                (graph.edges.len() <= LARGE)
                    .then(|| labeller.edge_label(&drawing.elements[edge], edge, &[], goes_first(&edge)))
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

        let path_ends: Vec<usize> =
            featured.iter().filter(|_| is_spotlit).flat_map(|edge| graph.edges[edge]).collect();
        let mut names = Vec::new();
        for vertex in shown {
            let (name, at) = (&graph.vertices[vertex].name, vertices[vertex]);
            let mut shapes = vec![
                Shape::pill("target", Rect::square(at, 3.0 * radius)),
                Shape::pill("disc", Rect::square(at, 2.0 * radius)),
            ];
            if radius >= 9.0 && name.chars().count() <= 2 {
                shapes.push(Shape::text("name", at, Anchor::Middle, radius, name));
            } else if !is_dense || path_ends.contains(&vertex) {
                names.push((!path_ends.contains(&vertex), vertex));
            }
            marks.push(Mark::new("vertex", shapes).of(Subject::Vertex(vertex), name));
        }
        names.sort();
        marks.extend(names.into_iter().filter_map(|(is_aside, vertex)| {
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
fn vertex_radius(graph: &Graph, places: &[Point], tree: &Subset) -> f64 {
    let typical = graph
        .edges
        .iter()
        .enumerate()
        .filter(|&(edge, [u, v])| u != v && (graph.edges.len() <= MOST_SINGLE || tree.contains(edge)));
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
        5.0
    } else {
        5.6
    };
    let aside = |place: usize| (place as f64 - (held.len() - 1) as f64 / 2.0) * apart;
    shapes.extend(held.is_empty().then(|| Shape::line("plain", route.offset(0.0))));
    shapes.extend(
        held.iter().enumerate().map(|(place, &style)| Shape::line(BASES[style], route.offset(aside(place)))),
    );
    Mark::new(class, shapes)
}
