//! How a new document takes the place of the old.
//!
//! A document and its recording are swapped in together, so no number is ever stale. A change that needs the
//! worker waits in `pending` until then, and cancelling it leaves everything as it was.

use super::data::{Change, Extent, Notice, State};
use super::edit::Edit;
use super::history::History;
use super::job::Job;
use super::place::Place;
use super::shared::Shared;
use matroscope::internal::figure::is_complete;
use matroscope::internal::format::Limits;
use matroscope::internal::format::link::{Mode, View};
use matroscope::internal::instance::Document;
use matroscope::internal::job::Reply;
use matroscope::internal::trace::{Frame, Recording};

impl State {
    /// On `document`, of any size, with `replaced` one undo away.
    pub fn resumed(
        document: Document,
        replaced: Option<Document>,
        place: Option<&Place>,
    ) -> Result<Self, String> {
        let mut history = History::default();
        if let Some(replaced) = replaced {
            history.record(&replaced.into(), None);
        }
        let (mut state, document) = (Self::default(), Shared::from(document));
        // If the user cancels the wait, Undo still finds it.
        state.history.record(&document, None);
        let (view, debugging) = (place.and_then(Place::view), place.map(|place| place.debugging.clone()));
        state.propose(Change {
            is_restoring: true,
            view,
            debugging,
            ..Change::replacing(document, history)
        })?;
        Ok(state)
    }

    pub(super) fn edit(&mut self, edit: &Edit) -> Result<(), String> {
        let mut document = (**self.latest()).clone();
        edit.apply(&mut document)?;
        document.work = self.latest().work;
        Limits::PAGE.check_edges(document.size() as u128)?;
        if edit.renumbers() {
            self.selection = None;
        }
        let extent = if *edit == Edit::Arrange { Extent::Redrawn } else { Extent::Local };
        if document == **self.latest() {
            self.drawing_number += u32::from(extent == Extent::Redrawn);
            return Ok(());
        }
        document.work = document.work.or_else(|| Some(self.new_work()));
        let mut change = self.pending.as_deref().cloned().unwrap_or_else(|| Change {
            extent,
            home: self.home.clone(),
            ..Change::replacing(self.document.clone(), self.history.clone())
        });
        change.history.record(self.latest(), Some(edit));
        self.propose(Change { document: document.into(), extent: extent.max(change.extent), ..change })
    }

    /// A visit ends with it, and the user's own drawing is then the first that Undo finds.
    pub(super) fn replace(&mut self, document: Document) -> Result<(), String> {
        self.propose(self.replacement(document))
    }

    pub(super) fn replace_by_file(
        &mut self,
        document: Document,
        notice: Option<Notice>,
    ) -> Result<(), String> {
        let document = Document { work: Some(self.new_work()), ..document };
        self.propose(Change { notice, is_opened: true, ..self.replacement(document) })
    }

    pub(super) fn replacement(&self, document: Document) -> Change {
        let mut history = self.history.clone();
        [&self.document].into_iter().chain(&self.home).for_each(|replaced| history.record(replaced, None));
        Change::replacing(document.into(), history)
    }

    pub(super) fn visit(&mut self, document: Document, view: View) -> Result<(), String> {
        let latest_home = self.pending.as_ref().map_or(&self.home, |change| &change.home);
        let is_leaving_home = latest_home.is_none();
        let home = Some(latest_home.clone().unwrap_or_else(|| self.latest().clone()));
        let mut history = self.history.clone();
        history.record(self.latest(), None);
        if is_leaving_home {
            self.home_depth = self.depth;
        }
        // A frame in someone else's page has nothing to do with the user's own drawing.
        let history = if view.mode == Mode::Embed { History::default() } else { history };
        self.propose(Change { home, view: Some(view), ..Change::replacing(document.into(), history) })
    }

    pub(super) fn go_home(&mut self) -> Result<(), String> {
        let Some(home) = self.home.clone() else { return Ok(()) };
        let mut history = self.history.clone();
        history.record(&self.document, None);
        let view = Some(View { depth: self.home_depth, ..View::default() });
        self.propose(Change { view, ..Change::replacing(home, history) })
    }

    pub(super) fn keep(&mut self) -> Result<(), String> {
        let Some(home) = self.home.clone() else { return Ok(()) };
        let mut history = self.history.clone();
        history.record(&home, None);
        let document = Document { work: Some(self.new_work()), ..(*self.document).clone() };
        self.propose(Change { extent: Extent::Local, ..Change::replacing(document.into(), history) })
    }

    /// Undoes or redoes. While a change waits, that is the one to give up.
    pub(super) fn travel(&mut self, is_undo: bool) -> Result<(), String> {
        let mut history = self.history.clone();
        let entry = if is_undo { history.undo(&self.document) } else { history.redo(&self.document) };
        let (Some(entry), None) = (entry, &self.pending) else {
            self.pending = None;
            return Ok(());
        };
        self.selection = None;
        let extent = if entry.redraws { Extent::Redrawn } else { Extent::Local };
        let home = self.home.clone().filter(|home| *home != entry.document);
        self.propose(Change { extent, home, ..Change::replacing(entry.document, history) })
    }

    pub(super) fn propose(&mut self, change: Change) -> Result<(), String> {
        let document = change.document.clone();
        let is_placed = document.graphs().all(is_complete);
        if let (true, Some(recording)) = (is_placed, self.frame.recording.carried_to(document.rc())) {
            self.commit(&change, document, recording);
        } else if let Some(reply) = Job::solving(&document).at_once() {
            self.take_solve(&change, reply?)?;
        } else {
            self.pending = Some(change.into());
        }
        Ok(())
    }

    /// Takes the worker's reply for the pending change.
    pub(super) fn finish_change(&mut self, mut reply: Result<Reply, String>) {
        let Some(change) = self.pending.take() else { return };
        if change.is_restoring && reply.is_err() {
            reply = Job::solving(&change.document).without_worker();
        }
        if let Err(cause) = reply.and_then(|reply| self.take_solve(&change, reply)) {
            self.warn(format!("Solving failed: {cause}. Your drawing is unchanged."));
        }
    }

    fn take_solve(&mut self, change: &Change, reply: Reply) -> Result<(), String> {
        let Reply::Solved { transcript, positions } = reply else {
            return Err("the solver answered another question".to_owned());
        };
        let mut document = change.document.clone();
        if !document.graphs().all(is_complete) {
            let mut placed = (*document).clone();
            let vertices = placed.graphs_mut().flat_map(|graph| &mut graph.vertices);
            vertices.zip(positions).for_each(|(vertex, position)| vertex.position = position);
            document = placed.into();
        }
        // The whole curve may have come in while this change was waiting, and is then the better one to keep.
        let known = self.frame.recording.carried_to(document.rc());
        let recording = known.unwrap_or_else(|| Recording::new(document.rc(), transcript));
        self.commit(change, document, recording);
        Ok(())
    }

    /// `document` is the change's, with every vertex placed.
    fn commit(&mut self, change: &Change, document: Shared<Document>, recording: Recording) {
        if !document.has_costs_of(&self.curve_source) {
            self.curve_source = document.clone();
        }
        let is_same_problem = document.has_costs_of(&self.document)
            && document.problem.constraint() == self.document.problem.constraint();
        if !is_same_problem || change.extent == Extent::Replaced {
            self.compared = None;
        }
        if !recording.has_questions() {
            self.quiz = None;
        }
        if change.extent == Extent::Replaced {
            (self.frame, self.is_playing, self.selection) = (Frame::first(recording).into(), false, None);
        } else {
            self.frame = self.frame.carried_to(recording).into();
        }
        if change.extent >= Extent::Redrawn {
            (self.drawing_number, self.wants_curve) = (self.drawing_number + 1, None);
        }
        self.selection.take_if(|selection| !selection.is_in(&document));
        self.document = document;
        (self.motion, self.looked_at) = (None, None);
        (self.history, self.notice, self.pending) = (change.history.clone(), change.notice.clone(), None);
        self.home.clone_from(&change.home);
        if change.extent == Extent::Replaced {
            self.draft = None;
            self.begin(change.view.as_ref(), change.is_opened);
        } else {
            self.set_grain(self.grain);
            self.note = self.note.min(self.document.notes_on(self.frame.step).count().saturating_sub(1));
            self.quiz.iter_mut().for_each(|quiz| quiz.asked = None);
        }
        match &change.debugging {
            Some(debugging) => self.resume_debugging(debugging),
            None => self.inquire(),
        }
    }
}
