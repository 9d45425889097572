//! From the bytes of any file to an instance, or to a graph file whose columns are still to be chosen.

use super::graph_file::GraphFile;
use super::limits::Limits;
use super::syntax::Syntax;
use super::{detect, instance_reader, readers, text};
use crate::error::Error;
use crate::instance::Document;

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
