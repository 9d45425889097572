//! Tables: CSV and its kin, a workbook's sheet, and lists as Python prints them.
//!
//! Nothing in such a file says how it is meant, so the readings are weighed in three stages. `weighing`
//! finds where the lines are cut into cells. `layout` finds whether the rows are edges, a matrix or points.
//! `headings` finds the header, and the columns of the ends.

mod cells;
mod comments;
mod counts;
mod edges;
mod headings;
mod layout;
mod matrix;
mod points;
mod python;
mod rows;
mod view;
mod weighing;

pub use headings::ends_by_headings;
pub use python::starts as starts_as_python;
pub use rows::{Row, split_line};

use super::GraphFile;
use crate::error::Error;
use view::{Source, Table};

pub fn read(text: &str, file: &mut GraphFile) -> Result<(), Error> {
    if python::starts(text) {
        return read_rows(&python::rows(text, file)?, file);
    }
    let table = weighing::best_reading(text, file)?;
    layout::read(&table, file)
}

/// Reads a table whose cells are already apart.
pub fn read_rows(rows: &[Row<'_>], file: &mut GraphFile) -> Result<(), Error> {
    layout::read(&Table::new(Source::Cells(rows)), file)
}
