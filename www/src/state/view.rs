//! What is on show, in the terms of a link.

use super::data::State;
use matroscope::internal::figure::{Marking, Pane, Slide};
use matroscope::internal::format::link::{Mode, View};
use matroscope::internal::trace::Grain;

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
        } else {
            (self.mode != Mode::Normal).then(|| Pane::USUAL.to_vec())
        }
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

    /// What the graph shows.
    pub fn marking(&self) -> Marking {
        match (&self.overlay, self.asked()) {
            (_, Some(asked)) => asked.marking(&self.frame),
            (Some(overlay), _) => (**overlay).clone(),
            _ => Marking::of(&self.frame, self.current_note()),
        }
    }

    fn usual_grain(&self) -> Grain {
        if self.document.lesson.is_empty() { Grain::Phase } else { Grain::Lesson }
    }

    pub fn view(&self) -> View {
        View {
            step: self.frame.step,
            note: self.note,
            mode: self.mode,
            panes: if self.mode == Mode::Normal { Vec::new() } else { self.panes.clone() },
            detail: self.detail,
            grain: Some(self.grain).filter(|&grain| grain != self.usual_grain()),
            has_quiz: self.quiz.is_some(),
        }
    }

    /// For a drawing that has just come. Without a `view`, the way of looking stays.
    pub(super) fn begin(&mut self, view: Option<&View>) {
        let kept = if self.document.lesson.is_empty() { self.grain } else { Grain::Lesson };
        self.set_grain(view.map_or(kept, |view| view.grain.unwrap_or(self.usual_grain())));
        self.pause_at(Some(self.end(false)));
        let Some(view) = view else { return };
        self.is_building = false;
        (self.mode, self.panes, self.detail) = (view.mode, view.panes.clone(), view.detail);
        if self.set_quiz(view.has_quiz).is_err() {
            self.quiz = None;
        }
        if (view.step, view.note) != Default::default() {
            self.pause_at(Some((view.step, view.note)));
        }
    }
}
