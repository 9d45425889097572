//! One state, one action type and one reducer, none of which needs a browser.

mod attempt;
mod change;
mod edit;
pub mod form;
mod history;
mod import;
#[cfg(test)]
mod lecture_tests;
pub mod library;
mod quiz;
pub mod random;
mod shared;
mod stepping;
#[cfg(test)]
pub mod tests;
mod view;

pub use attempt::Attempt;
pub use change::{Change, is_small, perform, solving};
pub use edit::Edit;
pub use import::Import;
pub use quiz::{Asked, Response};
pub use random::exercise;
pub use shared::Shared;

use history::History;
use matroscope::internal::{
    self, Bases, Detail, Drawing, Element, FileReply, Frame, Grain, Marking, Mode, Pane, Reply, Step, Sweeps,
    View, Weights,
};
use quiz::Quiz;
use std::rc::Rc;

/// Multiples of the normal speed of playback.
pub const SPEEDS: [f64; 4] = [1.0, 2.0, 4.0, 0.5];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    Vertex { side: usize, vertex: usize },
    Edge(Element),
}

impl Selection {
    fn is_in(self, drawing: &Drawing) -> bool {
        match self {
            Self::Vertex { side, vertex } => {
                drawing.graphs.get(side).is_some_and(|graph| vertex < graph.vertices.len())
            }
            Self::Edge(edge) => edge < drawing.elements.len(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub is_error: bool,
    pub text: String,
}

/// What was last typed as the instance's text. It outlives its editor, and is kept while it has a fault.
#[derive(Clone, PartialEq)]
pub struct Draft {
    pub text: Rc<str>,
    pub fault: Option<String>,
    /// The drawing just after it was typed.
    pub drawing: Shared<Drawing>,
}

#[derive(Clone, PartialEq)]
pub struct State {
    /// Every vertex has a position.
    pub drawing: Shared<Drawing>,
    /// The drawing as it was when its graphs or weights last changed, which is all that the curve depends on.
    pub functions: Shared<Drawing>,
    pub sweeps: Shared<Sweeps>,
    pub frame: Shared<Frame>,
    /// Which of the step's notes.
    pub note: usize,
    pub history: History,
    /// The user's own drawing, while a link's or a lesson's is shown. It stays the autosaved one.
    pub home: Option<Shared<Drawing>>,
    pub mode: Mode,
    /// Those chosen for presenting. If there are none, the usual ones.
    pub panes: Vec<Pane>,
    pub detail: Detail,
    pub quiz: Option<Quiz>,
    /// A change that waits for the worker.
    pub pending: Option<Shared<Change>>,
    pub import: Option<Shared<Import>>,
    pub grain: Grain,
    pub is_playing: bool,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    pub selection: Option<Selection>,
    pub is_debugging: bool,
    pub is_building: bool,
    pub draft: Option<Draft>,
    pub attempt: Attempt,
    /// What the graph shows in place of the run's trees.
    pub overlay: Option<Shared<Marking>>,
    pub notice: Option<Notice>,
    /// Rises when the drawing is replaced or rearranged, so that the views fit it again.
    pub drawing_number: u32,
}

pub enum Action {
    Edit(Edit),
    Replace(Drawing),
    /// Shows another's drawing, and leaves the user's own as it is.
    Visit(Drawing, View),
    GoHome,
    /// Makes the visited drawing the user's own.
    Keep,
    Open {
        name: String,
        bytes: Vec<u8>,
    },
    /// Opens the previewed graph file with these weights, or gives it up.
    Import(Option<Weights>),
    /// The worker's answer for an import.
    Read(Shared<Import>, Result<FileReply, String>),
    /// The worker's answer for a pending change.
    Solved(Shared<Change>, Result<Reply, String>),
    /// The worker's whole sweeps for these functions.
    Swept(Shared<Drawing>, Reply),
    Cancel,
    Undo,
    Redo,
    Select(Option<Selection>),
    GoTo(Step),
    GoToNote(Step, usize),
    Jump {
        to_end: bool,
    },
    Forward,
    Back,
    /// Playback's own step forward.
    Tick,
    TogglePlay,
    NextSpeed,
    SetGrain(Grain),
    SetQuiz(bool),
    Respond(Response),
    TogglePresenting,
    TogglePane(Pane),
    SetDetail(Detail),
    Inform(&'static str),
    ToggleDebugging,
    ToggleBuilding,
    /// The instance's text, as it now stands in its editor.
    Type(String),
    DropDraft,
    SetAttempt(Attempt),
    SetChecking(bool),
    SetOverlay(Option<Marking>),
    Fail(String),
    Dismiss,
}

impl yew::Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = (*self).clone();
        Rc::new(match next.apply(action) {
            Ok(()) => next,
            Err(text) => (*self).clone().warned(text),
        })
    }
}

impl State {
    /// Solves `drawing` at once, so it should be small.
    pub fn new(drawing: Drawing) -> Result<Self, String> {
        let reply = perform(&drawing, &solving(&drawing))?;
        let (drawing, sweeps) = change::solved(&drawing.into(), reply)?;
        let recording = change::recording(&sweeps, &drawing)?;
        Ok(Self {
            functions: drawing.clone(),
            sweeps,
            drawing,
            frame: Frame::first(recording).into(),
            note: 0,
            home: None,
            mode: Mode::Normal,
            panes: Vec::new(),
            detail: Detail::Auto,
            quiz: None,
            history: History::default(),
            pending: None,
            import: None,
            grain: Grain::Phase,
            is_playing: false,
            speed: 0,
            selection: None,
            is_debugging: false,
            is_building: false,
            draft: None,
            attempt: Attempt::default(),
            overlay: None,
            notice: None,
            drawing_number: 0,
        })
    }

    /// On `drawing`, of any size, with `replaced` one undo away.
    pub fn resumed(drawing: Drawing, replaced: Option<Drawing>) -> Result<Self, String> {
        let mut history = History::default();
        if let Some(replaced) = replaced {
            history.record(&replaced.into(), None);
        }
        let mut state = Self::new(Drawing::default())?;
        let drawing = Shared::from(drawing);
        // If the user cancels the wait, Undo still finds it.
        state.history.record(&drawing, None);
        state.propose(Change::restoring(drawing, history))?;
        Ok(state)
    }

    pub fn warned(self, text: String) -> Self {
        Self { notice: Some(Notice { is_error: true, text }), ..self }
    }

    /// On an error, `self` is left half changed and must be dropped.
    fn apply(&mut self, action: Action) -> Result<(), String> {
        let fits = |bases: &Bases| bases[0].ground_size() == self.drawing.elements.len();
        match action {
            Action::SetAttempt(attempt) => self.attempt = attempt,
            Action::SetChecking(is_open) => {
                (self.attempt.is_open, self.selection, self.overlay) = (is_open, None, None)
            }
            Action::SetOverlay(marking) => {
                self.overlay = marking.filter(|marking| fits(&marking.bases)).map(Shared::from)
            }
            Action::Edit(edit) => self.edit(&edit)?,
            Action::Replace(drawing) => self.replace(drawing, None)?,
            Action::Visit(drawing, view) => self.visit(drawing, view)?,
            Action::GoHome => self.go_home()?,
            Action::Keep => self.keep(),
            Action::Open { name, bytes } => self.open(name, &bytes)?,
            Action::Import(weights) => self.choose_weights(weights),
            Action::Read(import, reply) if self.import.as_ref() == Some(&import) => self.take_reading(reply),
            Action::Solved(change, reply) if self.pending.as_ref() == Some(&change) => {
                self.pending = None;
                let reply = reply.or_else(|cause| change.without_worker(cause));
                if let Err(cause) = reply.and_then(|reply| self.finish(&change, reply)) {
                    *self =
                        self.clone().warned(format!("Solving failed: {cause}. Your drawing is unchanged."));
                }
            }
            Action::Swept(functions, reply) if functions == self.functions => {
                self.sweeps = change::solved(&functions, reply)?.1
            }
            Action::Read(..) | Action::Solved(..) | Action::Swept(..) => {}
            Action::Cancel => self.pending = None,
            Action::Undo => self.travel(true)?,
            Action::Redo => self.travel(false)?,
            Action::Select(selection) => {
                self.selection = selection.filter(|selection| selection.is_in(&self.drawing))
            }
            Action::GoTo(step) => self.pause_at(Some((step, 0))),
            Action::GoToNote(step, number) => {
                self.set_grain(Grain::Lesson);
                self.pause_at(Some((step, number)));
            }
            Action::Jump { to_end } => self.pause_at(Some(self.end(to_end))),
            Action::Forward => self.forward(),
            Action::Back if self.asked().is_some() => self.pause_at(None),
            Action::Back => self.pause_at(self.neighbour(false)),
            Action::Tick if self.is_playing && self.pending.is_none() => self.play_on(),
            Action::Tick => {}
            Action::TogglePlay => self.toggle_play(),
            Action::SetQuiz(is_on) => self.set_quiz(is_on)?,
            Action::Respond(response) => self.respond(response),
            Action::TogglePresenting => {
                self.mode = match self.mode {
                    Mode::Normal => Mode::Present,
                    Mode::Present => Mode::Normal,
                    Mode::Embed => Mode::Embed,
                }
            }
            Action::TogglePane(pane) => self.toggle_pane(pane),
            Action::SetDetail(detail) => self.detail = detail,
            Action::Inform(text) => self.notice = Some(Notice { is_error: false, text: text.to_owned() }),
            Action::NextSpeed => self.speed = (self.speed + 1) % SPEEDS.len(),
            Action::SetGrain(grain) => self.set_grain(grain),
            Action::ToggleDebugging => {
                (self.is_debugging, self.is_building) = (!self.is_debugging && self.drawing.is_plain(), false)
            }
            Action::ToggleBuilding => (self.is_building, self.is_debugging) = (!self.is_building, false),
            Action::Type(text) => self.type_text(text),
            Action::DropDraft => self.draft = None,
            Action::Fail(text) => return Err(text),
            Action::Dismiss if self.mode == Mode::Present && self.notice.is_none() => {
                self.mode = Mode::Normal
            }
            Action::Dismiss => (self.notice, self.import) = (None, None),
        }
        Ok(())
    }

    fn type_text(&mut self, text: String) {
        let read = internal::read_drawing(&text).map_err(|error| error.to_string());
        let fault = read.and_then(|drawing| self.edit(&Edit::Rewrite(Box::new(drawing)))).err();
        self.draft = Some(Draft { text: text.into(), fault, drawing: self.drawing.clone() });
    }
}
