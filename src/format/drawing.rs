//! Instance files as the page holds them.

use super::{Limits, instance_reader, instance_writer};
use crate::error::Error;
use crate::problem::document::Document;
use crate::problem::drawing::Drawing;
use crate::trace::check_size;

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
