//! Reading and writing files: a module a format.

mod columns;
mod edge_list;
pub mod instance_reader;
pub mod instance_writer;
mod json;
pub mod report;
pub mod result_reader;
pub mod result_writer;
pub mod text;

use crate::error::Error;
use crate::problem::document::Document;

/// The version of the instance format that this release writes.
const VERSION: usize = 1;

/// The columns of a graph file that the user chose as w₁ and w₂.
pub type WeightChoice<'a> = [Option<&'a str>; 2];

/// A file's instance, and what had to be guessed to read it.
pub struct Parsed {
    pub document: Document,
    /// False for a graph file, whose constraint is only a placeholder.
    pub states_problem: bool,
    pub notes: Vec<String>,
}

/// Reads an instance file or an edge list, telling which from the content.
pub fn read(bytes: &[u8], choice: WeightChoice<'_>) -> Result<Parsed, Error> {
    let mut notes = Vec::new();
    let text = text::decode(bytes, &mut notes)?;
    let is_json = text.trim_start().starts_with(['{', '[']);
    let document = if !is_json {
        edge_list::read(&text, choice, &mut notes)?
    } else if choice == [None, None] {
        instance_reader::read(&text)?
    } else {
        return Err(Error::new("--w1 and --w2 choose a graph file's columns, but this is an instance file"));
    };
    Ok(Parsed { document, states_problem: is_json, notes })
}
