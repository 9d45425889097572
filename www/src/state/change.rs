//! How a new drawing takes the place of the old.
//!
//! A drawing and its run are swapped in together, so no number is ever stale. A change that needs
//! the worker waits in `pending` until then, and cancelling it leaves everything as it was.

use super::history::History;
use super::{Edit, Notice, Shared, State};
use matroscope::internal::{
    Drawing, Frame, Limits, Mode, Recording, Reply, Settings, Sweeps, Task, View, complete, is_complete,
};
use std::rc::Rc;

/// Whether solving is so quick that a worker would only add a delay.
pub fn is_small(drawing: &Drawing) -> bool {
    drawing.elements.len() <= 400
}

pub fn perform(drawing: &Drawing, task: &Task) -> Result<Reply, String> {
    task.perform(drawing, &Settings::default()).map_err(|error| error.to_string())
}

/// One solve serves every k, unless the graph is so large that the first picture should not wait for that.
pub fn solving(drawing: &Drawing) -> Task {
    Task::Solve { is_whole: drawing.elements.len() <= 10_000 }
}

/// Takes the reply to a `Task::Solve`. Returns the drawing with every vertex placed, and its sweeps.
pub(super) fn solved(
    drawing: &Shared<Drawing>,
    reply: Reply,
) -> Result<(Shared<Drawing>, Shared<Sweeps>), String> {
    let Reply::Solved(made, positions) = reply else {
        return Err("the solver answered another question".to_owned());
    };
    let sweeps = Sweeps::new(drawing, made).map_err(|error| error.to_string())?;
    let own = drawing.graphs.iter().flat_map(|graph| &graph.vertices).map(|vertex| &vertex.position);
    if own.eq(positions.iter().flatten()) {
        return Ok((drawing.clone(), sweeps.into()));
    }
    let mut placed = (**drawing).clone();
    let vertices = placed.graphs.iter_mut().flat_map(|graph| &mut graph.vertices);
    vertices.zip(positions.into_iter().flatten()).for_each(|(vertex, position)| vertex.position = position);
    Ok((placed.into(), sweeps.into()))
}

pub(super) fn recording(sweeps: &Sweeps, drawing: &Drawing) -> Result<Rc<Recording>, String> {
    sweeps.recording(drawing.constraint).map(Rc::new).ok_or_else(|| "the solver stopped early".to_owned())
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Extent {
    Local,
    /// The views fit the drawing again.
    Redrawn,
    /// The run starts from its beginning, too.
    Replaced,
}

#[derive(Clone)]
pub struct Change {
    pub drawing: Shared<Drawing>,
    history: History,
    extent: Extent,
    notice: Option<Notice>,
    home: Option<Shared<Drawing>>,
    /// How to look at a drawing that replaces the last.
    view: Option<View>,
    /// It brings the autosave back, which must open even if no worker runs.
    is_restoring: bool,
}

impl Change {
    pub(super) fn replacing(drawing: Shared<Drawing>, history: History) -> Self {
        let extent = Extent::Replaced;
        Self { drawing, history, extent, notice: None, home: None, view: None, is_restoring: false }
    }

    pub(super) fn restoring(drawing: Shared<Drawing>, history: History) -> Self {
        Self { is_restoring: true, ..Self::replacing(drawing, history) }
    }

    /// The reply to go on with, once the worker has failed by `cause`.
    pub(super) fn without_worker(&self, cause: String) -> Result<Reply, String> {
        if self.is_restoring { perform(&self.drawing, &solving(&self.drawing)) } else { Err(cause) }
    }
}

impl State {
    /// The drawing that the next edit applies to.
    pub fn latest(&self) -> &Shared<Drawing> {
        self.pending.as_ref().map_or(&self.drawing, |change| &change.drawing)
    }

    pub(super) fn edit(&mut self, edit: &Edit) -> Result<(), String> {
        let mut drawing = (**self.latest()).clone();
        edit.apply(&mut drawing)?;
        Limits::PAGE.check_edges(drawing.elements.len() as u128)?;
        if edit.renumbers() {
            self.selection = None;
        }
        let extent = if *edit == Edit::Arrange { Extent::Redrawn } else { Extent::Local };
        if drawing == **self.latest() {
            self.drawing_number += u32::from(extent == Extent::Redrawn);
            return Ok(());
        }
        let mut change = self.pending.as_deref().cloned().unwrap_or_else(|| Change {
            extent,
            home: self.home.clone(),
            ..Change::replacing(self.drawing.clone(), self.history.clone())
        });
        change.history.record(self.latest(), Some(edit));
        self.propose(Change { drawing: drawing.into(), extent: extent.max(change.extent), ..change })
    }

    /// A visit ends with it, and the user's own drawing is then the first that Undo finds.
    pub(super) fn replace(&mut self, drawing: Drawing, notice: Option<Notice>) -> Result<(), String> {
        let mut history = self.history.clone();
        [&self.drawing].into_iter().chain(&self.home).for_each(|replaced| history.record(replaced, None));
        self.propose(Change { notice, ..Change::replacing(drawing.into(), history) })
    }

    pub(super) fn visit(&mut self, drawing: Drawing, view: View) -> Result<(), String> {
        let latest_home = self.pending.as_ref().map_or(&self.home, |change| &change.home);
        let home = Some(latest_home.clone().unwrap_or_else(|| self.latest().clone()));
        let mut history = self.history.clone();
        history.record(self.latest(), None);
        // A frame in someone else's page has nothing to do with the user's own drawing.
        let history = if view.mode == Mode::Embed { History::default() } else { history };
        self.propose(Change { home, view: Some(view), ..Change::replacing(drawing.into(), history) })
    }

    pub(super) fn go_home(&mut self) -> Result<(), String> {
        let Some(home) = self.home.clone() else { return Ok(()) };
        let mut history = self.history.clone();
        history.record(&self.drawing, None);
        self.propose(Change { view: Some(View::default()), ..Change::replacing(home, history) })
    }

    pub(super) fn keep(&mut self) {
        if let Some(home) = self.home.take() {
            self.history.record(&home, None);
        }
    }

    /// Undoes or redoes. While a change waits, that is the one to give up.
    pub(super) fn travel(&mut self, is_undo: bool) -> Result<(), String> {
        let mut history = self.history.clone();
        let entry = if is_undo { history.undo(&self.drawing) } else { history.redo(&self.drawing) };
        let Some(entry) = entry.filter(|_| self.pending.is_none()) else {
            self.pending = None;
            return Ok(());
        };
        self.selection = None;
        let extent = if entry.redraws { Extent::Redrawn } else { Extent::Local };
        let home = self.home.clone().filter(|home| *home != entry.drawing);
        self.propose(Change { extent, home, ..Change::replacing(entry.drawing, history) })
    }

    fn has_functions_of(&self, drawing: &Drawing) -> bool {
        drawing.is_plain()
            && self.drawing.is_plain()
            && (0..2).all(|side| drawing.graph(side).edges == self.drawing.graph(side).edges)
            && drawing.weights == self.drawing.weights
    }

    pub(super) fn propose(&mut self, change: Change) -> Result<(), String> {
        let drawing = &change.drawing;
        if !drawing.is_plain() {
            let refused = |error: matroscope::Error| format!("Nothing was changed: {error}.");
            let recording = Recording::of_study(drawing).map_err(refused)?;
            let mut placed = drawing.clone();
            if !drawing.graphs.iter().all(is_complete) {
                let mut own = (**drawing).clone();
                own.graphs.iter_mut().for_each(complete);
                placed = own.into();
            }
            (self.is_debugging, self.quiz) = (false, None);
            self.commit(&change, placed, Rc::new(recording));
            return Ok(());
        }
        let is_placed = drawing.graphs.iter().all(is_complete);
        let known = (is_placed && self.has_functions_of(drawing)).then(|| {
            if drawing.constraint == self.drawing.constraint {
                Some(self.frame.recording.clone())
            } else {
                recording(&self.sweeps, drawing).ok()
            }
        });
        if let Some(recording) = known.flatten() {
            self.commit(&change, drawing.clone(), recording);
        } else if is_small(drawing) {
            self.finish(&change, perform(drawing, &solving(drawing))?)?;
        } else {
            self.pending = Some(change.into());
        }
        Ok(())
    }

    pub(super) fn finish(&mut self, change: &Change, reply: Reply) -> Result<(), String> {
        let (drawing, sweeps) = solved(&change.drawing, reply)?;
        let recording = recording(&sweeps, &drawing)?;
        let is_new = !self.has_functions_of(&drawing);
        if is_new {
            self.functions = drawing.clone();
        }
        if is_new || self.sweeps.curve.is_none() {
            self.sweeps = sweeps;
        }
        self.commit(change, drawing, recording);
        Ok(())
    }

    /// `drawing` is the change's, with every vertex placed.
    fn commit(&mut self, change: &Change, drawing: Shared<Drawing>, recording: Rc<Recording>) {
        if change.extent == Extent::Replaced {
            (self.frame, self.is_playing, self.selection) = (Frame::first(recording).into(), false, None);
        } else if !Rc::ptr_eq(&recording, &self.frame.recording) {
            self.frame = self.frame.carried_to(recording).into();
        }
        if change.drawing.elements != self.drawing.elements || change.extent == Extent::Replaced {
            self.overlay = None;
        }
        self.drawing_number += u32::from(change.extent >= Extent::Redrawn);
        (self.drawing, self.history, self.notice, self.pending) =
            (drawing, change.history.clone(), change.notice.clone(), None);
        self.selection.take_if(|selection| !selection.is_in(&self.drawing));
        self.home.clone_from(&change.home);
        if change.extent == Extent::Replaced {
            self.draft = None;
            self.begin(change.view.as_ref());
        } else {
            self.set_grain(self.grain);
            self.note = self.note.min(self.drawing.notes_on(self.frame.step).count().saturating_sub(1));
            self.quiz.iter_mut().for_each(|quiz| quiz.asked = None);
        }
    }
}
