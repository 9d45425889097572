//! One state, one action type and one reducer, none of which needs a browser.

mod edit;
pub mod examples;
mod history;
pub mod random;
#[cfg(test)]
mod tests;

pub use edit::Edit;

use history::History;
use matroscope::internal::{self, CurvePoint, Drawing, Element, Frame, Grain, Recording, Step, arrange};
use std::ops::Deref;
use std::rc::Rc;

/// The page solves again at each edit, and stays responsive up to about this size.
pub const MOST_EDGES: usize = 2000;
const MOST_VERTICES: usize = 2 * MOST_EDGES;
/// Multiples of the normal speed of playback.
pub const SPEEDS: [f64; 4] = [1.0, 2.0, 4.0, 0.5];

/// An `Rc` that is equal only to its own clones, which makes it a cheap dependency for a hook.
#[derive(Debug)]
pub struct Shared<T>(Rc<T>);

impl<T> From<T> for Shared<T> {
    fn from(value: T) -> Self {
        Self(Rc::new(value))
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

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

/// `curve` and `frame` are replaced in the same action as `drawing`, so no number is ever stale.
#[derive(Clone, PartialEq)]
pub struct State {
    /// Every vertex has a position.
    pub drawing: Shared<Drawing>,
    pub curve: Shared<Vec<CurvePoint>>,
    pub frame: Shared<Frame>,
    pub history: History,
    pub grain: Grain,
    pub is_playing: bool,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    pub selection: Option<Selection>,
    pub notice: Option<Notice>,
    /// Rises when the drawing is replaced or rearranged, so that the views fit it again.
    pub drawing_number: u32,
}

pub enum Action {
    Edit(Edit),
    Replace(Drawing),
    Open {
        name: String,
        bytes: Vec<u8>,
    },
    Undo,
    Redo,
    Select(Option<Selection>),
    GoTo(Step),
    Forward,
    Back,
    /// Playback's own step forward.
    Tick,
    TogglePlay,
    NextSpeed,
    SetGrain(Grain),
    Fail(String),
    Dismiss,
}

impl yew::Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = (*self).clone();
        match next.apply(action) {
            Ok(()) => Rc::new(next),
            Err(text) => Rc::new(Self { notice: Some(Notice { is_error: true, text }), ..(*self).clone() }),
        }
    }
}

impl State {
    pub fn new(drawing: Drawing) -> Result<Self, String> {
        let drawing = placed(drawing)?;
        let recording = record(&drawing)?;
        Ok(Self {
            curve: recording.curve().into(),
            frame: Frame::first(recording).into(),
            drawing: drawing.into(),
            history: History::default(),
            grain: Grain::Phase,
            is_playing: false,
            speed: 0,
            selection: None,
            notice: None,
            drawing_number: 0,
        })
    }

    /// As [`Self::new`], with `replaced` one undo away.
    pub fn resumed(drawing: Drawing, replaced: Option<Drawing>) -> Result<Self, String> {
        let mut state = Self::new(drawing)?;
        if let Some(replaced) = replaced.and_then(|replaced| placed(replaced).ok()) {
            state.history.record(&replaced.into(), None);
        }
        Ok(state)
    }

    /// On an error, `self` is left half changed and must be dropped.
    fn apply(&mut self, action: Action) -> Result<(), String> {
        match action {
            Action::Edit(edit) => self.edit(&edit)?,
            Action::Replace(drawing) => self.replace(drawing)?,
            Action::Open { name, bytes } => {
                let refusal =
                    |cause: String| format!("{name} was not opened: {cause}. Your drawing is unchanged.");
                let (mut drawing, notes) =
                    internal::read_drawing(&bytes).map_err(|error| refusal(error.to_string()))?;
                if drawing.title.is_empty() {
                    drawing.title = name.rsplit_once('.').map_or(name.as_str(), |(stem, _)| stem).to_owned();
                }
                self.replace(drawing).map_err(refusal)?;
                if !notes.is_empty() {
                    self.notice = Some(Notice {
                        is_error: false,
                        text: format!("Opened {name}: {}.", notes.join("; ")),
                    });
                }
            }
            Action::Undo => {
                let earlier = self.history.undo(&self.drawing);
                self.restore(earlier)?;
            }
            Action::Redo => {
                let later = self.history.redo(&self.drawing);
                self.restore(later)?;
            }
            Action::Select(selection) => {
                self.selection = selection.filter(|selection| selection.is_in(&self.drawing))
            }
            Action::GoTo(step) => {
                let known = self.frame.recording.phases().find(|&known| known == step);
                self.pause_at(known);
            }
            Action::Forward => self.pause_at(self.frame.next_step(self.grain)),
            Action::Back => self.pause_at(self.frame.previous_step(self.grain)),
            Action::Tick if self.is_playing => self.play_on(),
            Action::Tick => {}
            Action::TogglePlay if self.is_playing => self.is_playing = false,
            Action::TogglePlay if self.frame.step == Step::Proof => {
                self.pause_at(Some(Step::Greedy));
                self.is_playing = true;
            }
            Action::TogglePlay => self.play_on(),
            Action::NextSpeed => self.speed = (self.speed + 1) % SPEEDS.len(),
            Action::SetGrain(grain) => self.grain = grain,
            Action::Fail(text) => return Err(text),
            Action::Dismiss => self.notice = None,
        }
        Ok(())
    }

    fn pause_at(&mut self, step: Option<Step>) {
        self.is_playing = false;
        if let Some(step) = step {
            self.frame = self.frame.at(step).into();
        }
    }

    fn play_on(&mut self) {
        self.pause_at(self.frame.next_step(self.grain));
        self.is_playing = self.frame.step != Step::Proof;
    }

    fn edit(&mut self, edit: &Edit) -> Result<(), String> {
        let mut drawing = (*self.drawing).clone();
        edit.apply(&mut drawing)?;
        check_size(&drawing)?;
        if *edit == Edit::Arrange {
            self.drawing_number += 1;
        }
        if edit.renumbers() {
            self.selection = None;
        }
        if drawing != *self.drawing {
            self.history.record(&self.drawing, Some(edit));
            self.adopt(drawing.into())?;
        }
        Ok(())
    }

    fn replace(&mut self, drawing: Drawing) -> Result<(), String> {
        let fresh = Self::new(drawing)?;
        self.history.record(&self.drawing, None);
        let history = std::mem::take(&mut self.history);
        *self = Self {
            history,
            grain: self.grain,
            speed: self.speed,
            drawing_number: self.drawing_number + 1,
            ..fresh
        };
        Ok(())
    }

    fn restore(&mut self, entry: Option<history::Entry>) -> Result<(), String> {
        let Some(entry) = entry else { return Ok(()) };
        self.selection = None;
        self.drawing_number += u32::from(entry.redraws);
        self.adopt(entry.drawing)
    }

    /// Solves again only as far as `drawing` differs.
    fn adopt(&mut self, drawing: Shared<Drawing>) -> Result<(), String> {
        let same_edges = (0..2).all(|side| drawing.graph(side).edges == self.drawing.graph(side).edges);
        let same_functions = same_edges && drawing.weights == self.drawing.weights;
        if !same_functions || drawing.constraint != self.drawing.constraint {
            let recording = record(&drawing)?;
            if !same_functions {
                self.curve = recording.curve().into();
            }
            self.frame = self.frame.carried_to(recording).into();
        }
        self.drawing = drawing;
        self.notice = None;
        Ok(())
    }
}

fn record(drawing: &Drawing) -> Result<Rc<Recording>, String> {
    let model = drawing.model().map_err(|error| error.to_string())?;
    Ok(Rc::new(Recording::new(model, drawing.constraint)))
}

fn check_size(drawing: &Drawing) -> Result<(), String> {
    let vertices = drawing.graphs.iter().map(|graph| graph.vertices.len()).max().unwrap_or(0);
    if drawing.elements.len() > MOST_EDGES || vertices > MOST_VERTICES {
        return Err(format!(
            "the page takes up to {MOST_EDGES} edges and {MOST_VERTICES} vertices, and this has {} and {vertices}; \
             the command line solves larger instances",
            drawing.elements.len()
        ));
    }
    Ok(())
}

/// Lays out a graph that has no positions, and finds a place for each vertex that a layout forgot.
fn placed(mut drawing: Drawing) -> Result<Drawing, String> {
    const FEW: usize = 20;
    check_size(&drawing)?;
    for graph in &mut drawing.graphs {
        let unplaced: Vec<usize> =
            (0..graph.vertices.len()).filter(|&vertex| graph.vertices[vertex].position.is_none()).collect();
        if unplaced.len() > FEW || 2 * unplaced.len() > graph.vertices.len() {
            arrange(graph);
        } else {
            for vertex in unplaced {
                graph.vertices[vertex].position = Some(internal::free_position(graph));
            }
        }
    }
    Ok(drawing)
}
