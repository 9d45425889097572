//! The solving that the page asks for, of any instance.

use super::reply::Reply;
use crate::error::Error;
use crate::figure::Layout;
use crate::instance::{Document, Method, Problem};
use crate::problem::forcing::Forcing;
use crate::problem::model::Model;
use crate::problem::review::{Review, review};
use crate::problem::settings::Settings;
use crate::subset::Subset;
use crate::trace::{Solution, transcribe};

/// Up to this size, any problem's rounds are made in about a second.
const MOST_COPIES_FOR_ROUNDS: usize = 1000;

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Task {
    /// The transcript, and a position for each vertex that has none. See [`transcribe`] for `is_whole`.
    Solve {
        is_whole: bool,
    },
    /// The same, but with the answer alone where its rounds would keep it waiting.
    Answer {
        is_whole: bool,
    },
    Force(Forcing),
    /// What is wrong with these bases.
    Review(Vec<Subset>),
}

/// Whether the event-driven search solves `document` on graphs, which is by far the fastest case.
fn is_fastest(document: &Document) -> bool {
    let is_bound =
        matches!(document.problem, Problem::Overlap { weights: None, .. } | Problem::Recoverable { .. });
    is_bound && document.functions.len() == 2 && document.is_on_trees() && document.method == Method::Auto
}

impl Task {
    /// One solve serves every k, unless that would keep the first picture waiting.
    pub fn solving(document: &Document) -> Self {
        let is_quick = Self::Solve { is_whole: true }.is_quick(document);
        Self::Solve { is_whole: is_quick || (is_fastest(document) && document.size() <= 10_000) }
    }

    /// The same for someone who is only looking at the answer.
    pub fn answering(document: &Document) -> Self {
        match Self::solving(document) {
            Self::Solve { is_whole } if document.size() * document.base_count() > MOST_COPIES_FOR_ROUNDS => {
                Self::Answer { is_whole }
            }
            task => task,
        }
    }

    /// Whether it takes so little time that a worker would only add a delay.
    pub fn is_quick(&self, document: &Document) -> bool {
        if self.is_an_inquiry() && cfg!(feature = "internal-small") {
            return false;
        }
        // Anything but a polynomial solve may come to try every choice of bases, or every scenario.
        let is_polynomial = matches!(self, Self::Solve { .. })
            && document.method != Method::Exhaustive
            && !matches!(document.problem, Problem::MinMaxMin { .. });
        let most_copies = match (is_fastest(document), is_polynomial) {
            (true, _) => 800,
            (false, true) => 80,
            (false, false) => 16,
        };
        document.size() * document.base_count() <= most_copies
    }

    fn is_an_inquiry(&self) -> bool {
        matches!(self, Self::Force(_) | Self::Review(_))
    }

    pub fn perform(&self, document: &Document, settings: &Settings) -> Result<Reply, Error> {
        if document.is_on_vectors() && self.is_an_inquiry() {
            return Err(Error::new("this takes bases that are sets, and here they are vectors"));
        }
        Ok(match self {
            &(Self::Solve { is_whole } | Self::Answer { is_whole }) => {
                let settings =
                    &Settings { is_hasty: matches!(self, Self::Answer { .. }), ..settings.clone() };
                let mut positions = Vec::new();
                for mut graph in document.graphs().cloned() {
                    Layout::of(document).complete(&mut graph);
                    positions.extend(graph.vertices.iter().map(|vertex| vertex.position));
                }
                Reply::Solved { transcript: transcribe(document, is_whole, settings), positions }
            }
            // The page's first download has no room for their code.
            _ if cfg!(feature = "internal-small") => return Err(Error::new("this needs the worker")),
            Self::Force(forcing) => {
                let model = Model::new(document)?;
                let best = forcing.best(document, &model, settings)?;
                Reply::Forced(best.map(|(choice, value)| Solution::new(&model, choice, value)))
            }
            Self::Review(bases) => {
                let review = review(document, bases, settings)?;
                Reply::Reviewed(Review { text: document.with_labels(&review.text), ..review })
            }
        })
    }
}
