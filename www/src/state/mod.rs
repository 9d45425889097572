//! One state, one action type and one reducer, none of which needs a browser.

mod edit;
pub mod examples;
mod history;
pub mod random;
#[cfg(test)]
mod tests;

pub use edit::Edit;

use history::History;
use matroscope::internal::{
    self, CurvePoint, Document, Element, Frame, Grain, Model, Recording, Step, arrange, cost_curve,
};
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
    fn is_in(self, document: &Document) -> bool {
        match self {
            Self::Vertex { side, vertex } => {
                document.graphs.get(side).is_some_and(|graph| vertex < graph.vertices.len())
            }
            Self::Edge(edge) => edge < document.elements.len(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub is_error: bool,
    pub text: String,
}

/// `curve` and `frame` are replaced in the same action as `document`, so no number is ever stale.
#[derive(Clone, PartialEq)]
pub struct State {
    /// Every vertex has a position.
    pub document: Shared<Document>,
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
    Replace(Document),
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
    pub fn new(document: Document) -> Result<Self, String> {
        let document = placed(document)?;
        let model = Model::new(&document).map_err(|error| error.to_string())?;
        Ok(Self {
            curve: cost_curve(&model.pair).into(),
            frame: Frame::first(Rc::new(Recording::new(model, document.constraint))).into(),
            document: document.into(),
            history: History::default(),
            grain: Grain::Phase,
            is_playing: false,
            speed: 0,
            selection: None,
            notice: None,
            drawing_number: 0,
        })
    }

    /// On an error, `self` is left half changed and must be dropped.
    fn apply(&mut self, action: Action) -> Result<(), String> {
        match action {
            Action::Edit(edit) => self.edit(&edit)?,
            Action::Replace(document) => self.replace(document)?,
            Action::Open { name, bytes } => {
                let refusal =
                    |cause: String| format!("{name} was not opened: {cause}. Your drawing is unchanged.");
                let mut parsed =
                    internal::read(&bytes, [None, None]).map_err(|error| refusal(error.to_string()))?;
                if parsed.document.title.is_empty() {
                    parsed.document.title =
                        name.rsplit_once('.').map_or(name.as_str(), |(stem, _)| stem).to_owned();
                }
                self.replace(parsed.document).map_err(refusal)?;
                if !parsed.notes.is_empty() {
                    self.notice = Some(Notice {
                        is_error: false,
                        text: format!("Opened {name}: {}.", parsed.notes.join("; ")),
                    });
                }
            }
            Action::Undo => {
                let earlier = self.history.undo(&self.document);
                self.restore(earlier)?;
            }
            Action::Redo => {
                let later = self.history.redo(&self.document);
                self.restore(later)?;
            }
            Action::Select(selection) => {
                self.selection = selection.filter(|selection| selection.is_in(&self.document))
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
        let mut document = (*self.document).clone();
        edit.apply(&mut document)?;
        check_size(&document)?;
        if *edit == Edit::Arrange {
            self.drawing_number += 1;
        }
        if edit.renumbers() {
            self.selection = None;
        }
        if document != *self.document {
            self.history.record(&self.document, Some(edit));
            self.adopt(document.into())?;
        }
        Ok(())
    }

    fn replace(&mut self, document: Document) -> Result<(), String> {
        let fresh = Self::new(document)?;
        self.history.record(&self.document, None);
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
        self.adopt(entry.document)
    }

    /// Solves again only as far as `document` differs.
    fn adopt(&mut self, document: Shared<Document>) -> Result<(), String> {
        let same_edges = (0..2).all(|side| document.graph(side).edges == self.document.graph(side).edges);
        let same_functions = same_edges && document.weights == self.document.weights;
        if !same_functions || document.constraint != self.document.constraint {
            let model = Model::new(&document).map_err(|error| error.to_string())?;
            if !same_functions {
                self.curve = cost_curve(&model.pair).into();
            }
            self.frame = self.frame.carried_to(Rc::new(Recording::new(model, document.constraint))).into();
        }
        self.document = document;
        self.notice = None;
        Ok(())
    }
}

fn check_size(document: &Document) -> Result<(), String> {
    let vertices = document.graphs.iter().map(|graph| graph.vertices.len()).max().unwrap_or(0);
    if document.elements.len() > MOST_EDGES || vertices > MOST_VERTICES {
        return Err(format!(
            "the page takes up to {MOST_EDGES} edges and {MOST_VERTICES} vertices, and this has {} and {vertices}; \
             the command line solves larger instances",
            document.elements.len()
        ));
    }
    Ok(())
}

/// Lays out a graph that has no positions, and finds a place for each vertex that a layout forgot.
fn placed(mut document: Document) -> Result<Document, String> {
    const FEW: usize = 20;
    check_size(&document)?;
    for graph in &mut document.graphs {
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
    Ok(document)
}
