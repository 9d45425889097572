//! Reading and writing files: a module a format.

mod detect;
mod drawing;
mod function_reader;
mod graph_file;
mod instance_reader;
pub mod instance_writer;
mod json;
pub mod link;
mod readers;
pub mod result_reader;
pub mod result_text;
mod syntax;
pub mod text;
pub mod trace_json;
pub mod trace_text;
pub mod writers;

pub use drawing::{drawing_of, read_draft, read_drawing, write_drawing};
pub use graph_file::{GraphFile, Perturbation, WeightSource};
pub use syntax::Syntax;

use crate::error::Error;
use crate::problem::document::Document;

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
