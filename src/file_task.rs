//! The file work that the page leaves to its worker. The page then stays responsive while a large file is
//! read, and its first download needs none of the graph formats.

use crate::error::Error;
use crate::format::writers::{self, Format};
use crate::format::{GraphFile, Limits, Perturbation, WeightSource, read_graph};
use crate::phrase::counted;
use crate::problem::drawing::Drawing;
use crate::subset::Bases;
use serde::{Deserialize, Serialize};

const PREVIEWED_ROWS: usize = 5;

#[derive(Clone, Serialize, Deserialize)]
pub enum FileTask {
    /// A graph file's text.
    Preview(String),
    Open(String, Weights),
    Write(Box<Drawing>, Option<Bases>, #[serde(with = "SentFormat")] Format),
}

/// Keeps serde out of `Format`'s public face.
#[derive(Serialize, Deserialize)]
#[serde(remote = "Format")]
enum SentFormat {
    Json,
    Csv,
    GraphMl,
    Dot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Weights {
    pub sources: [WeightSource; 2],
    pub perturbation: Option<Perturbation>,
}

/// Each has notes on what had to be guessed in its own step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum FileReply {
    Previewed(Preview),
    Opened(Box<Drawing>, Vec<String>),
    Written(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// The format and the size, as a sentence.
    pub summary: String,
    pub notes: Vec<String>,
    pub headings: Vec<String>,
    /// The first edges, each as its ends and then its attributes.
    pub rows: Vec<Vec<String>>,
    pub numeric_columns: Vec<usize>,
    /// What the command line would take as weights, unless it would have to ask.
    pub usual_sources: Option<[WeightSource; 2]>,
}

impl FileTask {
    pub fn perform(&self) -> Result<FileReply, Error> {
        let mut notes = Vec::new();
        Ok(match self {
            Self::Preview(text) => {
                let file = read_graph(text, Limits::PAGE, &mut notes)?;
                FileReply::Previewed(preview(&file, notes))
            }
            Self::Open(text, Weights { sources, perturbation }) => {
                let file = read_graph(text, Limits::PAGE, &mut Vec::new())?;
                FileReply::Opened(file.build(*sources, *perturbation, &mut notes)?.into(), notes)
            }
            Self::Write(drawing, bases, format) => {
                FileReply::Written(writers::write(drawing, bases.as_ref(), *format)?)
            }
        })
    }
}

fn preview(file: &GraphFile, notes: Vec<String>) -> Preview {
    let edges = counted(file.edge_count(), if file.is_directed() { "arc" } else { "edge" });
    let vertices = if file.vertex_count() == 1 { "vertex" } else { "vertices" };
    Preview {
        summary: format!(
            "Read as {}, with {edges} and {} {vertices}.",
            file.syntax.name(),
            file.vertex_count()
        ),
        notes,
        headings: file.headings().map(str::to_owned).collect(),
        rows: file.preview(PREVIEWED_ROWS),
        numeric_columns: file.numeric_columns(),
        usual_sources: file.choose_weights([None, None], &mut Vec::new()).ok(),
    }
}
