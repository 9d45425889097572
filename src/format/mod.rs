//! Reading and writing files: a module a format.

mod detect;
mod function_reader;
mod graph_file;
mod instance_reader;
pub mod instance_writer;
mod json;
pub mod link;
mod readers;
pub mod report;
pub mod result_reader;
pub mod text;
pub mod trace_report;
pub mod trace_writer;
pub mod writers;

pub use detect::Syntax;
pub use graph_file::{GraphFile, Perturbation, WeightSource};

use crate::error::Error;
use crate::problem::document::Document;
use crate::problem::drawing::Drawing;
use crate::trace::check_size;

/// The version of the instance format that this release writes.
const VERSION: u64 = 1;

/// How large a file may be.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub edges: usize,
    pub megabytes: usize,
}

impl Limits {
    pub const LIBRARY: Self = Self { edges: 5_000_000, megabytes: 1024 };
    pub const PAGE: Self = Self { edges: 600_000, megabytes: 128 };

    pub fn check_bytes(self, bytes: u64) -> Result<(), Error> {
        if bytes > (self.megabytes as u64) << 20 {
            return Err(Error::new(format!("the file is larger than the limit of {} MB", self.megabytes)));
        }
        Ok(())
    }

    /// `count` may be what a header claims.
    pub fn check_edges(self, count: u128) -> Result<(), String> {
        if count > self.edges as u128 {
            Err(format!("{count} edges are more than the limit of {}", self.edges))
        } else {
            Ok(())
        }
    }
}

pub enum Contents<G> {
    /// It has been checked.
    Instance(Box<Document>),
    Graph(G),
}

/// Reads any file, telling its format from its content. Notes on guesses go to `notes`.
pub fn read(bytes: &[u8], limits: Limits, notes: &mut Vec<String>) -> Result<Contents<GraphFile>, Error> {
    Ok(match read_instance(bytes, limits, notes)? {
        Contents::Instance(document) => Contents::Instance(document),
        Contents::Graph(text) => Contents::Graph(read_graph(&text, limits, notes)?),
    })
}

/// As [`read`], but a graph file is left as its text.
pub fn read_instance(
    bytes: &[u8],
    limits: Limits,
    notes: &mut Vec<String>,
) -> Result<Contents<String>, Error> {
    limits.check_bytes(bytes.len() as u64)?;
    let text = text::decode(bytes, notes)?;
    if detect::is_instance(&text) {
        return Ok(Contents::Instance(instance_reader::read(&text, limits)?.into()));
    }
    Ok(Contents::Graph(text))
}

/// The weights are still to be chosen.
pub fn read_graph(text: &str, limits: Limits, notes: &mut Vec<String>) -> Result<GraphFile, Error> {
    let mut file = GraphFile::new(Syntax::of(text)?, limits);
    readers::read(text, &mut file)?;
    notes.append(&mut file.notes);
    Ok(file)
}

pub fn drawing_of(document: &Document) -> Result<Drawing, Error> {
    let drawing =
        Drawing::of_any(document).ok_or_else(|| Error::new("a list has not one entry for each element"))?;
    if drawing.other.is_some() {
        check_size(document)?;
        instance_writer::write(document, None)?;
    }
    Ok(drawing)
}

/// Reads an instance file that the page can show.
pub fn read_drawing(text: &str) -> Result<Drawing, Error> {
    drawing_of(&instance_reader::read(text, Limits::PAGE)?)
}

/// The same for what the page itself has stored, which may be halfway through an edit and not yet solvable.
pub fn read_draft(text: &str) -> Result<Drawing, Error> {
    let (document, fault) = instance_reader::read_unchecked(text, Limits::PAGE)?;
    match (drawing_of(&document), fault) {
        (Ok(drawing), _) if drawing.other.is_some() => Ok(drawing),
        (_, Some(fault)) => Err(fault),
        (drawing, None) => drawing,
    }
}

pub fn write_drawing(drawing: &Drawing) -> String {
    instance_writer::write(&drawing.clone().into(), None).expect("a drawing has no function in code")
}
