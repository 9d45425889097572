//! CSV that a spreadsheet opens without running or converting anything.

use super::marked::{Attribute, Marked};
use crate::number::Scale;
use crate::problem::run::CurvePoint;

const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

pub(super) fn write(marked: &Marked<'_>) -> String {
    let attributes = marked.attributes();
    let mut header: Vec<String> = attributes.iter().map(|attribute| attribute.name()).collect();
    header.splice(1..1, ["u", "v"].map(str::to_owned));
    header.push("problem".to_owned());
    let row = |edge: usize| {
        let cell = |&attribute: &Attribute| match attribute {
            Attribute::IsIn(_) | Attribute::Repair => marked.value(attribute, edge),
            Attribute::Cost(_) => number(marked.value(attribute, edge)),
            Attribute::Name | Attribute::SecondEnd(_) => name(marked.value(attribute, edge)),
        };
        let mut cells: Vec<String> = attributes.iter().map(cell).collect();
        cells.splice(1..1, marked.graph.end_names(edge).map(|end| name(end.to_owned())));
        cells.push(if edge == 0 { marked.problem() } else { String::new() });
        cells
    };
    let text = table(std::iter::once(header).chain((0..marked.document.size()).map(row)));
    // Without the mark, spreadsheets assume a legacy code page.
    if text.is_ascii() { text } else { format!("\u{feff}{text}") }
}

pub fn curve(scale: Scale, points: &[CurvePoint]) -> String {
    let row = |point: &CurvePoint| {
        let exact = scale.number(point.cost);
        vec![point.k.to_string(), exact.to_f64().to_string(), number(exact.to_string())]
    };
    table(std::iter::once(["k", "value", "exact"].map(str::to_owned).to_vec()).chain(points.iter().map(row)))
}

fn table(rows: impl Iterator<Item = Vec<String>>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        writer.write_record(row).expect("the rows are of one length");
    }
    String::from_utf8(writer.into_inner().expect("memory can be written to")).expect("the cells are text")
}

/// A spreadsheet would turn a fraction into a date, and round a long number.
fn number(spelling: String) -> String {
    let is_decimal = spelling.bytes().all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte));
    if spelling.len() <= 15 && is_decimal { spelling } else { format!("'{spelling}") }
}

/// An apostrophe goes before whatever could be taken for a formula, a number, a date or a truth value.
fn name(name: String) -> String {
    let lower = name.to_lowercase();
    let is_date =
        MONTHS.iter().any(|month| lower.starts_with(month)) && name.contains(|c: char| c.is_ascii_digit());
    let is_word = name.starts_with(char::is_alphabetic) && !is_date && lower != "true" && lower != "false";
    let is_small_whole = name.parse::<u32>().is_ok_and(|whole| whole.to_string() == name);
    if (is_word || is_small_whole) && name.trim() == name && !name.contains(['\n', '\t', ';', '|']) {
        name
    } else {
        format!("'{name}")
    }
}
