//! One step with all that its panes show, and the note on it if there is one.

use super::text;
use crate::error::Error;
use crate::figure::{
    AuxiliaryFigure, Detail, GraphFigure, Marking, Point, Scene, Subject, curve_of, function_figures,
};
use crate::problem::curve::CurvePoint;
use crate::problem::drawing::Drawing;
use crate::problem::lesson::{Note, Pane};
use crate::trace::{Explanation, Frame, Prose, checks, explain_with, pseudocode};

/// A handout of more would not be read, and TeX would take minutes over it.
const MOST_ROUNDS: usize = 60;

#[derive(Clone, Copy)]
pub struct Slide<'a> {
    pub drawing: &'a Drawing,
    pub frame: &'a Frame,
    pub note: Option<&'a Note>,
    pub curve: Option<&'a [CurvePoint]>,
    pub detail: Detail,
}

impl Slide<'_> {
    /// The note, or else the step's own explanation.
    pub fn explanation(&self) -> Explanation {
        explain_with(self.frame, self.note, &self.drawing.elements)
    }

    /// Calls `visit` for each step of the run, or for each note where a step has some.
    pub(super) fn each_of_run(&self, mut visit: impl FnMut(Slide) -> Result<(), Error>) -> Result<(), Error> {
        let rounds = self.frame.recording.round_count();
        if rounds > MOST_ROUNDS {
            return Err(Error::new(format!(
                "the run has {rounds} rounds, and a handout or slides hold {MOST_ROUNDS}"
            )));
        }
        for step in self.frame.recording.phases() {
            let frame = self.frame.at(step);
            let mut notes: Vec<Option<&Note>> = self.drawing.notes_on(step).map(Some).collect();
            notes.resize(notes.len().max(1), None);
            notes.into_iter().try_for_each(|note| visit(Slide { frame: &frame, note, ..*self }))?;
        }
        Ok(())
    }

    /// The functions' scenes, to go one above the other. The graphs share `size`.
    pub(super) fn functions(&self, size: Point) -> Vec<Scene> {
        let (drawing, marking) = (self.drawing, Marking::with_note(self.frame, self.note));
        let size = Point { y: size.y / drawing.graphs.len() as f64, ..size };
        let scene = |side: usize| {
            let camera = GraphFigure::automatic_camera(drawing, side, &marking, size);
            let GraphFigure { mut scene, is_dense, .. } =
                GraphFigure::new(drawing, side, &marking, camera, size);
            scene.marks.iter_mut().filter(|_| is_dense).for_each(|mark| mark.class += " dense");
            scene
        };
        let figures = self
            .frame
            .recording
            .study
            .iter()
            .flat_map(|study| function_figures(study, self.frame, &marking, size.x));
        let others = figures
            .flat_map(|figure| [text::caption(&figure.title, size.x)].into_iter().chain(figure.scenes));
        (0..drawing.graphs.len()).map(scene).chain(others).collect()
    }

    pub(super) fn auxiliary(&self, size: Point, potentials_height: f64) -> AuxiliaryFigure {
        let mut figure = AuxiliaryFigure::new(self.drawing, self.frame, self.detail, size, potentials_height);
        let lit = self
            .frame
            .round
            .iter()
            .zip(self.note)
            .flat_map(|(round, note)| round.digraph.arcs_along(&note.path));
        for subject in lit.map(Subject::Arc) {
            figure
                .digraph
                .marks
                .iter_mut()
                .filter(|mark| mark.subject == Some(subject))
                .for_each(|mark| mark.class += " lit");
        }
        figure
    }

    pub(super) fn curve(&self, size: Point) -> Result<Scene, Error> {
        curve_of(self.curve, self.frame, size)
            .ok_or_else(|| Error::new("there is no curve, or it has not been computed"))
    }

    /// As tall as it needs to be. `None` if `pane` is a picture.
    pub(super) fn text(&self, pane: Pane, width: f64) -> Option<Scene> {
        let mut page = text::Page::new(self.drawing, width);
        match pane {
            Pane::Explanation => {
                let Explanation { title, paragraphs, misprint } = self.explanation();
                page.heading(&title);
                paragraphs.iter().for_each(|paragraph| page.paragraph("prose", paragraph));
                misprint.iter().for_each(|misprint| page.paragraph("prose aside", misprint));
            }
            Pane::Algorithm => {
                page.heading("Algorithm");
                for line in pseudocode(&self.frame.recording, self.frame.step).1 {
                    page.line(
                        if line.is_current { "prose current" } else { "prose" },
                        usize::from(line.in_loop),
                        &line.text,
                    );
                }
            }
            Pane::Conditions => {
                page.heading("Optimal yet?");
                for check in checks(self.frame) {
                    let verdict = Prose::plain(if check.holds { "✓ " } else { "✗ " });
                    let evidence = Prose::plain(&format!(": {}", check.evidence));
                    page.line("prose", 0, &Prose([verdict.0, check.claim.0, evidence.0].concat()));
                }
            }
            Pane::Graph | Pane::Digraph | Pane::Potentials | Pane::Curve | Pane::PrimalDual => return None,
        }
        Some(page.finish())
    }
}
