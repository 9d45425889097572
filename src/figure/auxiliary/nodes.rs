//! The two rows of vertices, with their distances and their order on the path.

use super::grid::{Grid, NAME_FONT, NODE_RADIUS, NUMBER_FONT, ROW_CLEARANCE};
use crate::algorithm::digraph::Node;
use crate::figure::geometry::{Rect, point};
use crate::figure::pieces::Colour;
use crate::figure::scene::{Anchor, Mark, Shape, Subject, text_width};
use crate::instance::Phase;
use crate::phrase::subscript;
use crate::subset::Element;
use crate::trace::{Recording, RunFrame};

const SUPERSCRIPTS: [&str; 2] = ["¹", "²"];

/// What one of the run's elements is called. A copy has its original's name and a subscript.
pub fn element_name(recording: &Recording, element: Element) -> String {
    let names = &recording.document.elements;
    match recording.run().and_then(|course| Some((course.original(element), course.copy_number(element)?))) {
        Some((original, copy)) => names[original].clone() + &subscript(copy),
        None => names[element].clone(),
    }
}

pub fn node_name(recording: &Recording, node: Node) -> String {
    named(node, |element| element_name(recording, element))
}

/// `names` are those of the run's elements.
pub fn name(names: &[String], node: Node) -> String {
    named(node, |element| names[element].clone())
}

fn named(node: Node, element_name: impl Fn(Element) -> String) -> String {
    match node {
        Node::Source => "s".to_owned(),
        Node::Sink => "t".to_owned(),
        Node::Copy { side, element } => element_name(element) + SUPERSCRIPTS[side],
    }
}

pub fn marks(names: &[String], frame: &RunFrame, grid: &Grid) -> Vec<Mark> {
    let mut marks = vec![headings(frame, grid)];
    let path: Vec<Node> = frame.augmentation().map(|found| found.nodes().collect()).unwrap_or_default();
    for (side, &element) in (0..2).flat_map(|side| grid.columns.iter().map(move |element| (side, element))) {
        let (node, rect) = (Node::Copy { side, element }, grid.node(names, side, element));
        let mark = |class: String, shapes: Vec<Shape>| {
            Mark::new(class, shapes).of(Subject::Element(element), name(names, node))
        };
        let is_current = frame.pause.as_ref().is_some_and(|pause| pause.node == node);
        let is_reached = frame
            .reach
            .zip(frame.round.as_ref())
            .is_some_and(|(reach, round)| frame.is_primal_dual && reach.holds(round, node));
        let is_featured =
            is_current || is_reached || frame.marked().is_some_and(|marked| marked.contains(element));
        let class = format!(
            "node {}{}{}",
            Colour::of(frame.course.copy_number(element).unwrap_or(side)).shape,
            if frame.bases[side].contains(element) { " member" } else { "" },
            if is_featured { " featured" } else { "" }
        );
        let runs = vec![("element", grid.name(names, element)), ("", SUPERSCRIPTS[side].to_owned())];
        let text = Shape::Text { at: rect.centre, anchor: Anchor::Middle, size: NAME_FONT, runs };
        let glow = Shape::pill("glow", Rect { size: rect.size + point(11.0, 11.0), ..rect });
        marks.push(mark(class, vec![glow, Shape::pill("disc", rect), text]));

        let corner = grid.outside(side, element, NODE_RADIUS + 7.0);
        if let Some((class, text)) = annotation(frame, side, element) {
            let room = (grid.pitch - 18.0).min(grid.size.x - corner.x - 12.0);
            let font = (room / text_width(&text, 1.0)).min(NUMBER_FONT);
            marks.push(mark(
                class.to_owned(),
                vec![Shape::text("haloed", corner + point(10.0, 0.0), Anchor::Start, font, text)],
            ));
        }
        if let Some(order) = path.iter().position(|&other| other == node) {
            let at = grid.outside(side, element, NODE_RADIUS) - point(rect.size.x / 2.0 + 1.5, 0.0);
            let badge = Shape::Box { class: "plate", rect: Rect::square(at, 16.0), rounding: 4.0 };
            marks.push(mark(
                "order".to_owned(),
                vec![badge, Shape::text("", at, Anchor::Middle, 11.5, order.to_string())],
            ));
        }
    }
    marks
}

/// The vertex's distance or, at the exchange, what happens to it.
fn annotation(frame: &RunFrame, side: usize, element: Element) -> Option<(&'static str, String)> {
    if frame.has_reached(Phase::Exchange) {
        let swap = frame
            .swaps()
            .into_iter()
            .find(|swap| swap.side == side && [swap.leaving, swap.entering].contains(&element))?;
        return Some(("move", if swap.leaving == element { "out" } else { "in" }.to_owned()));
    }
    let (text, is_final) = frame.distance_text(Node::Copy { side, element })?;
    Some((if is_final { "distance" } else { "distance open" }, text))
}

fn headings(frame: &RunFrame, grid: &Grid) -> Mark {
    let heading = Grid::heading;
    let [upper, lower] = [grid.row_y(0), grid.row_y(1)];
    let mut shapes =
        vec![Grid::side_heading(frame, 0, upper, "V₁"), Grid::side_heading(frame, 1, lower, "V₂")];
    if frame.round.is_some() {
        let middle = (upper + lower) / 2.0;
        shapes.extend([
            heading("quiet symbol", upper - ROW_CLEARANCE - grid.room[0] / 2.0, "A₁"),
            heading("quiet symbol", middle - 9.0, "E↓"),
            heading("quiet symbol", middle + 9.0, "F↑"),
            heading("quiet symbol", lower + ROW_CLEARANCE + grid.room[1] / 2.0, "A₂"),
        ]);
    }
    Mark::new("heading", shapes)
}
