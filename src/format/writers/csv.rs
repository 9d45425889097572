//! CSV that a spreadsheet opens without running or converting anything.

use super::Marked;
use crate::number::Scale;
use crate::problem::curve::CurvePoint;

const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

pub(super) fn write(marked: &Marked<'_>) -> String {
    let mut headings = marked.headings();
    headings.splice(1..1, ["u", "v"]);
    let row = |edge: usize| {
        let mut cells = marked.values(edge);
        cells.splice(1..1, marked.drawing.graphs[0].end_names(edge).map(str::to_owned));
        let cell = |(cell, heading): (String, &&str)| match *heading {
            "in_x1" | "in_x2" => cell,
            "w1" | "w2" => number(cell),
            _ => name(cell),
        };
        cells
            .into_iter()
            .zip(&headings)
            .map(cell)
            .chain([if edge == 0 { marked.problem() } else { String::new() }])
            .collect()
    };
    let header = headings.iter().chain(&["problem"]).map(|&heading| heading.to_owned()).collect();
    let text = table(std::iter::once(header).chain((0..marked.drawing.elements.len()).map(row)));
    // Without the mark, spreadsheets assume a legacy code page.
    if text.is_ascii() { text } else { format!("\u{feff}{text}") }
}

/// No cell needs quotes, so the page's download can do without the CSV writer.
pub fn curve(scale: Scale, points: &[CurvePoint]) -> String {
    let row = |point: &CurvePoint| {
        let exact = scale.number(point.cost);
        format!("{},{},{}\n", point.k, exact.to_f64(), number(exact.to_string()))
    };
    std::iter::once("k,value,exact\n".to_owned()).chain(points.iter().map(row)).collect()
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
