//! Moving through the run, and through a lesson's notes on it.

use super::data::State;
use super::quiz::{Asked, Quiz};
use matroscope::internal::instance::{Note, Step};
use matroscope::internal::trace::Grain;

/// With more elements, the pictures do not show all that a question needs.
const MOST_QUIZZED: usize = 24;

impl State {
    /// The note that is shown in place of the step's explanation. Other grains than the lesson's show none.
    pub fn current_note(&self) -> Option<&Note> {
        if self.grain == Grain::Lesson {
            self.document.notes_on(self.frame.step).nth(self.note)
        } else {
            None
        }
    }

    /// Each note that this run has a step for: that step, and its number there.
    pub fn stops(&self) -> Vec<(Step, usize)> {
        let by_step = self.document.lesson.chunk_by(|a, b| a.step == b.step);
        let present = by_step.filter(|notes| self.frame.near(notes[0].step).step == notes[0].step);
        present.flat_map(|notes| (0..notes.len()).map(|number| (notes[0].step, number))).collect()
    }

    /// Where a step forwards or backwards leads.
    pub fn neighbour(&self, is_forward: bool) -> Option<(Step, usize)> {
        let here = (self.frame.step, self.note);
        match (self.grain, is_forward) {
            (Grain::Lesson, true) => self.stops().into_iter().find(|&stop| stop > here),
            (Grain::Lesson, false) => self.stops().into_iter().rfind(|&stop| stop < here),
            (grain, true) => self.frame.next_step(grain).map(|step| (step, 0)),
            (grain, false) => self.frame.previous_step(grain).map(|step| (step, 0)),
        }
    }

    /// The first stop or the last, at this grain.
    pub fn end(&self, is_last: bool) -> (Step, usize) {
        let stops = if self.grain == Grain::Lesson { self.stops() } else { Vec::new() };
        if is_last {
            stops.last().copied().unwrap_or((Step::Answer, 0))
        } else {
            stops.first().copied().unwrap_or_default()
        }
    }

    pub(super) fn pause_at(&mut self, stop: Option<(Step, usize)>) {
        self.is_playing = false;
        self.quiz.iter_mut().for_each(|quiz| quiz.asked = None);
        if let Some((step, note)) = stop {
            self.frame = self.frame.near(step).into();
            self.note = note.min(self.document.notes_on(self.frame.step).count().saturating_sub(1));
        }
    }

    pub fn asked(&self) -> Option<&Asked> {
        self.quiz.as_ref()?.asked.as_ref()
    }

    pub(super) fn set_quiz(&mut self, is_on: bool) -> Result<(), String> {
        if is_on && (self.document.size() > MOST_QUIZZED || self.frame.recording.run().is_none()) {
            return Err(format!(
                "The quiz is for runs of Appendix A’s algorithm, on up to {MOST_QUIZZED} {}s. Learn has \
                 exercises.",
                self.document.vocabulary().element
            ));
        }
        self.quiz = is_on.then(Quiz::default);
        self.grain = if is_on { Grain::Phase } else { self.grain };
        Ok(())
    }

    /// In a quiz, it takes the step only once there is no question left on it.
    pub(super) fn forward(&mut self) {
        let stop = self.neighbour(true);
        if let Some(((step, _), quiz)) = stop.zip(self.quiz.as_mut())
            && self.document.size() <= MOST_QUIZZED
            && quiz.ask(&self.frame, self.frame.at(step))
        {
            self.is_playing = false;
        } else {
            self.pause_at(stop);
        }
    }

    pub(super) fn play_on(&mut self) {
        self.pause_at(self.neighbour(true));
        self.is_playing = self.neighbour(true).is_some();
    }

    pub(super) fn toggle_play(&mut self) {
        if self.is_playing {
            self.is_playing = false;
        } else if self.neighbour(true).is_none() {
            self.pause_at(Some(self.end(false)));
            self.is_playing = true;
        } else {
            self.play_on();
        }
    }

    pub(super) fn set_grain(&mut self, grain: Grain) {
        self.grain =
            if grain == Grain::Lesson && self.document.lesson.is_empty() { Grain::Phase } else { grain };
        // Its questions are about phases.
        self.quiz.take_if(|_| grain != Grain::Phase);
    }
}
