//! What is on show, in the terms of a link.

use super::State;
use matroscope::internal::{Grain, Marking, Mode, Pane, View};

impl State {
    /// `None` for all of them, in the editor's three columns.
    pub fn shown_panes(&self) -> Option<&[Pane]> {
        let of_note = self
            .current_note()
            .map(|note| &note.panes[..])
            .filter(|_| !self.is_debugging && !self.is_building);
        let is_compared = self.grain == Grain::PrimalDual
            && self.frame.is_on_engine()
            && !self.is_debugging
            && !self.is_building;
        let chosen = (self.mode != Mode::Normal).then_some(&self.panes[..]);
        let usual = (self.mode != Mode::Normal).then_some(&Pane::USUAL[..]);
        [is_compared.then_some(&Pane::COMPARED[..]), chosen, of_note, usual]
            .into_iter()
            .flatten()
            .find(|panes| !panes.is_empty())
    }

    /// The last pane stays.
    pub(super) fn toggle_pane(&mut self, pane: Pane) {
        let Some(shown) = self.shown_panes().filter(|&shown| self.mode != Mode::Normal && shown != [pane])
        else {
            return;
        };
        let all = Pane::ALL.into_iter().map(|(_, own)| own);
        self.panes = all.filter(|own| shown.contains(own) != (*own == pane)).collect();
    }

    pub fn has_curve(&self) -> bool {
        let recording = &self.frame.recording;
        recording.study.as_ref().is_none_or(|study| study.curve.is_some() && recording.has_engine())
    }

    /// What the graph shows.
    pub fn marking(&self) -> Marking {
        match (&self.overlay, self.asked()) {
            (_, Some(asked)) => asked.marking(&self.frame),
            (Some(overlay), _) => (**overlay).clone(),
            _ => Marking::with_note(&self.frame, self.current_note()),
        }
    }

    fn usual_grain(&self) -> Grain {
        if self.drawing.lesson.is_empty() { Grain::Phase } else { Grain::Lesson }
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
        let kept = if self.drawing.lesson.is_empty() { self.grain } else { Grain::Lesson };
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
