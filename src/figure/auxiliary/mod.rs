//! The auxiliary digraph, and the potentials below it. Each element has one column in both.
//!
//! V₁ and V₂ are two rows. The exchange arcs that leave a vertex share a lane, above V₁ or below
//! V₂, and each turns off on a ramp of its own that carries its length. Every label thus has a cell
//! to itself. s and t are drawn beside each of their arcs, so that none crosses the picture.

mod arcs;
mod bars;
mod grid;
mod nodes;
mod selection;

pub use nodes::{element_name, node_name};
pub use selection::Detail;

use super::geometry::{Point, point};
use super::scene::{Scene, Subject};
use crate::subset::Element;
use crate::trace::{Recording, RunFrame};
use grid::Grid;

pub struct AuxiliaryFigure {
    pub digraph: Scene,
    pub potentials: Scene,
    /// The factor by which both scenes are to be enlarged. They may then still overflow their panes.
    pub zoom: f64,
    /// Where in the digraph this step is about, for a pane that has to scroll.
    pub focus: Point,
    /// The elements shown, each with the middle of its column.
    pub columns: Vec<(Element, f64)>,
    /// What was left out, if anything was.
    pub omitted: Option<String>,
}

impl AuxiliaryFigure {
    /// For a digraph pane of `size`, above a potentials pane of the same width.
    pub fn new(
        recording: &Recording,
        frame: &RunFrame,
        detail: Detail,
        size: Point,
        potentials_height: f64,
    ) -> Self {
        let course = &frame.course;
        let copies: Option<Vec<String>> =
            course.copies().map(|_| (0..course.size()).map(|copy| element_name(recording, copy)).collect());
        let names = copies.as_deref().unwrap_or(&recording.document.elements);
        let selection = selection::select(names, recording.run_vocabulary().element, frame, detail, size);
        let Grid { zoom, size, .. } = selection.grid;
        let mut marks = match (&frame.round, &course.weights) {
            (Some(round), _) => arcs::marks(names, frame, round, &selection),
            (None, Some(weights)) => bars::weights(names, frame, weights, &selection.grid),
            (None, None) => Vec::new(),
        };
        if frame.round.is_none() {
            marks.extend(bars::ties(names, frame, &selection.grid));
        }
        marks.extend(nodes::marks(names, frame, &selection.grid));
        let essential = frame.round.iter().flat_map(|round| {
            selection::essential_arcs(frame, round).into_iter().map(|id| round.digraph.arc(id))
        });
        let first = essential.flat_map(|arc| arc.elements()).find(|&element| selection.grid.shows(element));
        let focus = point(
            first.map_or(0.0, |element| selection.grid.x(element)),
            (selection.grid.row_y(0) + selection.grid.row_y(1)) / 2.0,
        );
        let potentials_size = point(size.x, potentials_height / zoom);
        let mut potentials = if course.has_one_potential() {
            bars::potentials(names, frame, &selection.grid, potentials_size.y)
        } else {
            bars::two_potentials(names, frame, &selection.grid, potentials_size.y)
        };
        // A copy stands for its original.
        for mark in marks.iter_mut().chain(&mut potentials) {
            mark.subject =
                mark.element().map(|copy| Subject::Element(course.original(copy))).or(mark.subject);
        }
        Self {
            digraph: Scene { size, marks },
            potentials: Scene { size: potentials_size, marks: potentials },
            zoom,
            columns: selection
                .grid
                .columns
                .iter()
                .map(|&element| (element, selection.grid.x(element)))
                .collect(),
            focus,
            omitted: selection.omitted,
        }
    }
}
