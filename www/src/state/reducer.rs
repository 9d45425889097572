//! Everything that can happen to the state.

use super::attempt::Attempt;
use super::data::{Draft, Notice, SPEEDS, State};
use super::edit::Edit;
use super::job::{Job, Purpose};
use super::place::{Debugging, Place, Tool};
use super::quiz::Response;
use super::selection::Selection;
use matroscope::internal::basics::Element;
use matroscope::internal::figure::{Detail, Pane};
use matroscope::internal::format::link::{Depth, Mode, View};
use matroscope::internal::format::{Limits, Posing, Reading, instance_reader};
use matroscope::internal::instance::{Document, Step};
use matroscope::internal::job::{Export, Reply};
use matroscope::internal::problem::Forcing;
use matroscope::internal::trace::Grain;
use std::rc::Rc;

pub enum Action {
    Edit(Edit),
    Replace(Document),
    /// Shows another's drawing, and leaves the user's own as it is.
    Visit(Document, View),
    GoHome,
    /// Makes the visited drawing the user's own.
    Keep,
    Open {
        name: String,
        bytes: Vec<u8>,
    },
    /// Opens a drawing from the list of recent work.
    Reopen(Document, Place),
    /// Previews the graph file again, read in this way.
    Reread(Reading),
    /// Opens the previewed graph file as this problem.
    Import(Posing),
    /// The file's name will have this ending.
    Export(Export, &'static str),
    WantCurve,
    /// It counts only if the state still waits for that job.
    Finish(Purpose, Job, Result<Reply, String>),
    Cancel(Purpose),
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
    /// Plays this step's motion again.
    Replay,
    /// Stops it at this beat.
    HoldBeat(usize),
    /// Stops it at the beat before or after the one that it is held at.
    NextBeat {
        is_forward: bool,
    },
    FinishMotion,
    SetDepth(Depth),
    LookAt(Option<Element>),
    NextDifference {
        is_forward: bool,
    },
    NextSpeed,
    SetGrain(Grain),
    SetQuiz(bool),
    Respond(Response),
    TogglePresenting,
    TogglePane(Pane),
    SetDetail(Detail),
    Inform(String),
    ToggleDebugging,
    SetTool(Tool),
    ResumeDebugging(Debugging),
    SetBuilding(bool),
    /// The instance's text, as it now stands in its editor.
    Type(String),
    DropDraft,
    SetAttempt(Attempt),
    SetChecking(bool),
    /// The bytes of the user's own run, or `None` to forget it.
    Compare(Option<Vec<u8>>),
    Force(Option<Forcing>),
    Fail(String),
    Dismiss,
}

impl Action {
    /// Whether it moves through the run or says how to, and so needs the steps to be shown.
    pub fn is_stepping(&self) -> bool {
        matches!(
            self,
            Self::GoTo(_)
                | Self::GoToNote(..)
                | Self::Jump { .. }
                | Self::Forward
                | Self::Back
                | Self::TogglePlay
                | Self::SetGrain(_)
                | Self::SetQuiz(true)
        )
    }

    /// Whether it changes only where the page is in the run, once the steps are shown.
    pub fn only_moves(&self) -> bool {
        matches!(
            self,
            Self::GoTo(_) | Self::Jump { .. } | Self::Forward | Self::Back | Self::Tick | Self::FinishMotion
        )
    }
}

impl yew::Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        // Every key sends this, and mostly there is nothing to draw again.
        if matches!(action, Action::FinishMotion) && self.motion.is_none() {
            return self;
        }
        let mut next = (*self).clone();
        if let Err(text) = next.apply(action) {
            next = (*self).clone();
            next.warn(text);
        }
        next.settle_answer();
        Rc::new(next)
    }
}

impl State {
    /// On an error, `self` is left half changed and must be dropped.
    fn apply(&mut self, action: Action) -> Result<(), String> {
        let comes_from_the_answer = self.shows_answer();
        match action {
            Action::ToggleDebugging | Action::SetBuilding(true) => self.set_depth(Depth::Everything),
            _ if action.is_stepping() => self.leave_answer(),
            _ => {}
        }
        match action {
            Action::Forward | Action::TogglePlay if comes_from_the_answer => {
                self.move_to(Some(self.end(false)));
                self.is_playing = matches!(action, Action::TogglePlay);
            }
            Action::Back if comes_from_the_answer => self.pause_at(Some(self.end(true))),
            Action::Replay => self.start_motion(None),
            Action::HoldBeat(index) => self.start_motion(Some(index)),
            Action::NextBeat { is_forward } => self.hold_next_beat(is_forward),
            Action::FinishMotion => self.motion = None,
            Action::SetDepth(depth) => self.set_depth(depth),
            Action::LookAt(element) => {
                self.looked_at = element.filter(|&element| element < self.document.size())
            }
            Action::NextDifference { is_forward } => self.look_at_next_difference(is_forward),
            Action::SetAttempt(attempt) => {
                self.attempt = attempt;
                self.inquire();
            }
            Action::SetChecking(is_open) => {
                (self.attempt.is_open, self.selection) = (is_open, None);
                self.inquire();
            }
            Action::Force(forcing) if forcing != self.forcing => {
                self.forcing = forcing;
                self.inquire();
            }
            Action::Edit(edit) => self.edit(&edit)?,
            Action::Replace(document) => self.replace(document)?,
            Action::Visit(document, view) => self.visit(document, view)?,
            Action::GoHome => self.go_home()?,
            Action::Keep => self.keep()?,
            Action::Reopen(document, place) => self.reopen(document, &place)?,
            Action::Reread(reading) => self.reread(reading),
            Action::SetTool(tool) => {
                self.tool = tool;
                self.inquire();
            }
            Action::Compare(run) => self.set_own_run(run),
            Action::ResumeDebugging(debugging) => self.resume_debugging(&debugging),
            Action::Open { name, bytes } => self.open(name, bytes)?,
            Action::Import(posing) => self.pose(posing),
            Action::Export(export, ending) => self.begin_export(export, ending),
            Action::WantCurve => self.wants_curve = Some(true),
            Action::Finish(purpose, job, reply) if self.job(purpose).as_ref() == Some(&job) => {
                self.finish(purpose, reply)
            }
            Action::Finish(..) | Action::Force(_) => {}
            Action::Cancel(purpose) => self.cancel(purpose),
            Action::Undo => self.travel(true)?,
            Action::Redo => self.travel(false)?,
            Action::Select(selection) => {
                self.selection = selection.filter(|selection| selection.is_in(&self.document))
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
            Action::Respond(response) => {
                if let Some(quiz) = &mut self.quiz {
                    quiz.respond(response);
                }
            }
            Action::TogglePresenting => {
                self.mode = match self.mode {
                    Mode::Normal => Mode::Present,
                    Mode::Present => Mode::Normal,
                    Mode::Embed => Mode::Embed,
                }
            }
            Action::TogglePane(pane) => self.toggle_pane(pane),
            Action::SetDetail(detail) => self.detail = detail,
            Action::Inform(text) => self.notice = Some(Notice { is_error: false, text }),
            Action::NextSpeed => self.speed = (self.speed + 1) % SPEEDS.len(),
            Action::SetGrain(grain) => self.set_grain(grain),
            Action::ToggleDebugging => {
                (self.is_debugging, self.is_building) = (!self.is_debugging, false);
                self.inquire();
            }
            Action::SetBuilding(is_open) => (self.is_building, self.is_debugging) = (is_open, false),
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
        let read =
            instance_reader::read(&text, Limits::PAGE, &mut Vec::new()).map_err(|error| error.to_string());
        let fault = read.and_then(|document| self.edit(&Edit::Rewrite(Box::new(document)))).err();
        self.draft = Some(Draft { text: text.into(), fault, document: self.latest().clone() });
    }
}
