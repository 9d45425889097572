//! What is on show, in the terms of a link.

use super::data::State;
use matroscope::Method;
use matroscope::internal::basics::Subset;
use matroscope::internal::figure::{Marking, Pane, Slide};
use matroscope::internal::format::link::{Depth, Mode, View};
use matroscope::internal::trace::{Frame, Grain};

impl State {
    /// `None` for all of them, in the editor's three columns.
    pub fn shown_panes(&self) -> Option<Vec<Pane>> {
        let is_working = self.is_debugging || self.is_building;
        let of_note = self.current_note().map(Pane::of_note).unwrap_or_default();
        if self.grain == Grain::PrimalDual && self.frame.run.is_some() && !is_working {
            Some(Pane::COMPARED.to_vec())
        } else if self.mode != Mode::Normal && !self.panes.is_empty() {
            Some(self.panes.clone())
        } else if !of_note.is_empty() && !is_working {
            Some(of_note)
        } else if self.document.method == Method::Edmonds && !is_working {
            Some(Pane::BESIDE.to_vec())
        } else {
            (self.mode != Mode::Normal || self.depth != Depth::Everything).then(|| Pane::USUAL.to_vec())
        }
    }

    /// Whether the panes go without their tools, as they do everywhere but in the editor's three columns.
    pub fn is_plain(&self) -> bool {
        self.shown_panes().is_some()
    }

    /// A motion's caption is under the graph if that is shown, and else under the digraph.
    pub fn shows_graph(&self) -> bool {
        self.shown_panes().is_none_or(|panes| panes.contains(&Pane::GRAPH))
    }

    /// The last pane stays.
    pub(super) fn toggle_pane(&mut self, pane: Pane) {
        if let Some(shown) = self.shown_panes()
            && self.mode != Mode::Normal
            && shown != [pane]
        {
            self.panes = Pane::all().filter(|other| shown.contains(other) != (*other == pane)).collect();
        }
    }

    pub fn slide(&self) -> Slide<'_> {
        Slide { frame: &self.frame, note: self.current_note(), detail: self.detail }
    }

    /// What the graph shows. `staged` is this step with its note, perhaps at a beat of its motion.
    pub fn marking(&self, staged: &Frame) -> Marking {
        match (&self.overlay, self.asked()) {
            (_, Some(asked)) => asked.marking(&self.frame),
            (Some(overlay), _) => (**overlay).clone(),
            _ if self.shows_answer() => {
                Marking::new(staged.bases.clone(), Subset::new(staged.document().size(), []), false)
            }
            _ => Marking::of(staged, self.current_note()),
        }
    }

    fn usual_grain(&self) -> Grain {
        if self.document.lesson.is_empty() { Grain::Phase } else { Grain::Lesson }
    }

    pub fn view(&self) -> View {
        let (step, note) =
            if self.shows_answer() { Default::default() } else { (self.frame.step, self.note) };
        View {
            depth: self.depth,
            step,
            note,
            mode: self.mode,
            panes: if self.mode == Mode::Normal { Vec::new() } else { self.panes.clone() },
            detail: self.detail,
            grain: Some(self.grain).filter(|&grain| grain != self.usual_grain()),
            has_quiz: self.quiz.is_some(),
        }
    }

    /// For a drawing that has just come. Without a `view`, the way of looking stays.
    pub(super) fn begin(&mut self, view: Option<&View>, is_opened: bool) {
        self.left_at = Default::default();
        // Someone who is debugging, building or presenting goes on with that.
        let is_busy = self.is_debugging || self.is_building || self.mode != Mode::Normal;
        self.depth = match view {
            Some(view) => view.depth,
            None if !self.document.lesson.is_empty() && self.shows_answer() && is_opened => Depth::Steps,
            None if self.document.lesson.is_empty() && is_opened && !is_busy => Depth::Answer,
            // The steps have no room for drawing.
            None if self.document.size() == 0 && self.depth == Depth::Steps => Depth::Answer,
            None => self.depth,
        };
        let kept = if self.document.lesson.is_empty() { self.grain } else { Grain::Lesson };
        self.set_grain(view.map_or(kept, |view| view.grain.unwrap_or(self.usual_grain())));
        self.pause_at(Some(self.end(false)));
        let Some(view) = view else { return };
        self.is_building = false;
        self.is_debugging &= view.depth == Depth::Everything;
        (self.mode, self.panes, self.detail) = (view.mode, view.panes.clone(), view.detail);
        if self.set_quiz(view.has_quiz).is_err() {
            self.quiz = None;
        }
        if (view.step, view.note) != Default::default() {
            self.pause_at(Some((view.step, view.note)));
        }
    }
}
