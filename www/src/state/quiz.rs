//! The quiz: a step is asked about before it is shown.

use super::{Shared, State};
use matroscope::internal::{Answer, Element, Frame, Grain, Marking, Node, Prose, Question, questions};

/// In a larger graph, the picture does not show all that an answer needs.
const MOST_EDGES: usize = 24;

#[derive(Clone, Default, PartialEq)]
pub struct Quiz {
    pub right: usize,
    pub answered: usize,
    pub asked: Option<Asked>,
}

#[derive(Clone, PartialEq)]
pub struct Asked {
    /// The step that is held back.
    pub next: Shared<Frame>,
    pub question: Question,
    pub answer: Answer,
    /// The tree that a click on an edge changes.
    pub side: usize,
    pub verdict: Option<Result<Prose, Prose>>,
    /// Only the first try counts for the score.
    is_counted: bool,
}

pub enum Response {
    Edge(Element),
    /// Adds a vertex to the path, or cuts the path back to before it.
    Vertex(Node),
    Length(String),
    Potential(Element, String),
    ChooseTree(usize),
    Check,
}

impl Asked {
    pub fn marking(&self, frame: &Frame) -> Marking {
        match self.question {
            Question::Arcs(_) | Question::Length(_) => {
                Marking { featured: self.answer.edges.clone(), is_followed: false, ..Marking::of(frame) }
            }
            _ => Marking { bases: self.answer.trees.clone(), ..Marking::of(frame) },
        }
    }

    fn take(&mut self, response: Response) {
        let answer = &mut self.answer;
        self.verdict = None;
        match (response, self.question) {
            (Response::Edge(edge), Question::Arcs(_)) => answer.edges.toggle(edge),
            (Response::Edge(edge), Question::Trees) => answer.trees[self.side].toggle(edge),
            (Response::Vertex(node), Question::Path) => match answer.path.iter().position(|&own| own == node)
            {
                Some(position) => answer.path.truncate(position),
                None => answer.path.push(node),
            },
            (Response::Length(text), _) => answer.length = text,
            (Response::Potential(element, text), _) => drop(answer.potentials.insert(element, text)),
            (Response::ChooseTree(side), _) => self.side = side,
            (Response::Check, question) => self.verdict = Some(question.judge(&self.next, answer)),
            (Response::Edge(_) | Response::Vertex(_), _) => {}
        }
    }
}

impl State {
    pub fn asked(&self) -> Option<&Asked> {
        self.quiz.as_ref()?.asked.as_ref()
    }

    pub(super) fn set_quiz(&mut self, is_on: bool) -> Result<(), String> {
        if is_on && (self.drawing.elements.len() > MOST_EDGES || !self.drawing.is_plain()) {
            return Err(format!(
                "The quiz is for two spanning trees, of graphs with up to {MOST_EDGES} edges. Learn has exercises."
            ));
        }
        self.quiz = is_on.then(Quiz::default);
        self.grain = if is_on { Grain::Phase } else { self.grain };
        Ok(())
    }

    /// Asks the next question on the coming step. Once there is none, it takes that step.
    pub(super) fn forward(&mut self) {
        let stop = self.neighbour(true);
        if let Some(((step, _), quiz)) =
            stop.zip(self.quiz.as_mut()).filter(|_| self.drawing.elements.len() <= MOST_EDGES)
        {
            let next = self.frame.at(step);
            let all = questions(&next);
            let done =
                quiz.asked.as_ref().and_then(|asked| all.iter().position(|&own| own == asked.question));
            if let Some(&question) = all.get(done.map_or(0, |last| last + 1)) {
                let answer = Answer::blank(&self.frame);
                quiz.asked = Some(Asked {
                    next: next.into(),
                    question,
                    answer,
                    side: 0,
                    verdict: None,
                    is_counted: false,
                });
                self.is_playing = false;
                return;
            }
        }
        self.pause_at(stop);
    }

    pub(super) fn respond(&mut self, response: Response) {
        let Some(Quiz { right, answered, asked: Some(asked) }) = &mut self.quiz else { return };
        asked.take(response);
        if let Some(verdict) = &asked.verdict
            && !std::mem::replace(&mut asked.is_counted, true)
        {
            (*right, *answered) = (*right + usize::from(verdict.is_ok()), *answered + 1);
        }
    }
}
