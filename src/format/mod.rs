//! Reading and writing files: a module a format.

mod columns;
mod edge_list;
mod function_reader;
pub mod instance_reader;
pub mod instance_writer;
mod json;
pub mod report;
pub mod result_reader;
pub mod text;
pub mod trace_report;
pub mod trace_writer;

use crate::error::Error;
use crate::problem::document::Document;
use crate::problem::drawing::Drawing;
use crate::problem::model::Model;

/// The version of the instance format that this release writes.
const VERSION: u64 = 1;

/// The columns of a graph file that the user chose as w₁ and w₂.
pub type WeightChoice<'a> = [Option<&'a str>; 2];

/// A file's instance, and what had to be guessed to read it.
pub struct Parsed {
    pub document: Document,
    /// False for a graph file, whose constraint is only a placeholder.
    pub states_problem: bool,
    pub notes: Vec<String>,
}

/// Reads and checks an instance file or an edge list, telling which from the content.
pub fn read(bytes: &[u8], choice: WeightChoice<'_>) -> Result<Parsed, Error> {
    let mut notes = Vec::new();
    let text = text::decode(bytes, &mut notes)?;
    let is_json = text.trim_start().starts_with(['{', '[']);
    let document = if !is_json {
        let document = edge_list::read(&text, choice, &mut notes)?.into();
        Model::check(&document).map_err(|error| Error::new(error.cause()))?;
        document
    } else if choice == [None, None] {
        instance_reader::read(&text)?
    } else {
        return Err(Error::new("--w1 and --w2 choose a graph file's columns, but this is an instance file"));
    };
    Ok(Parsed { document, states_problem: is_json, notes })
}

/// Reads an instance that the page can draw, with the notes on reading it.
pub fn read_drawing(bytes: &[u8]) -> Result<(Drawing, Vec<String>), Error> {
    let Parsed { document, notes, .. } = read(bytes, [None, None])?;
    let drawing = Drawing::of(&document).ok_or_else(|| {
        Error::new("the page draws two graphs that share at least, at most or exactly k edges; the command line solves this instance")
    })?;
    Ok((drawing, notes))
}

pub fn write_drawing(drawing: &Drawing) -> String {
    instance_writer::write(&drawing.clone().into()).expect("a drawing has no function in code")
}
