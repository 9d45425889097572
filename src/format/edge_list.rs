//! Reads a CSV edge list: a row an edge.

use super::WeightChoice;
use super::columns::{Columns, Row};
use crate::error::Error;
use crate::number::Literal;
use crate::phrase::{counted, quoted};
use crate::problem::drawing::Drawing;
use crate::problem::graph::GraphBuilder;
use std::collections::HashSet;

pub fn read(text: &str, choice: WeightChoice<'_>, notes: &mut Vec<String>) -> Result<Drawing, Error> {
    let (rows, delimiter) = split(text)?;
    let rows = without_title(&rows, notes)?;
    let (columns, rows) = Columns::detect(rows, choice, notes)?;
    let decimal_commas = delimiter != b','
        && rows
            .iter()
            .any(|row| columns.weights.iter().flatten().any(|&column| row.cell(column).contains(',')));
    if decimal_commas {
        notes.push("commas in the weights were read as decimal points".to_owned());
    }

    let mut graph = GraphBuilder::default();
    let mut weights: [Vec<Literal>; 2] = Default::default();
    for row in rows {
        columns.check_width(row)?;
        let fault = |column: usize, cause: String| {
            Error::at(format!("line {}, {}", row.line, columns.describe(column)), cause)
        };
        if let Some(&column) = columns.ends.iter().find(|&&column| row.cell(column).is_empty()) {
            return Err(fault(column, "the vertex is missing".to_owned()));
        }
        graph.add_edge(columns.ends.map(|column| row.cell(column)));
        for (list, column) in weights.iter_mut().zip(columns.weights) {
            let read =
                |column| weight(row.cell(column), decimal_commas).map_err(|cause| fault(column, cause));
            list.push(column.map_or(Ok(Literal::from(1)), read)?);
        }
    }

    let graph = graph.finish();
    let pairs: HashSet<[usize; 2]> = graph.edges.iter().map(|&[u, v]| [u.min(v), u.max(v)]).collect();
    if pairs.len() < graph.edges.len() {
        let repeats = counted(graph.edges.len() - pairs.len(), "repeated pair");
        notes.push(format!("{repeats} of vertices became parallel edges"));
    }
    let elements = names(rows, &columns, notes);
    Ok(Drawing { elements, graphs: vec![graph], weights, ..Drawing::default() })
}

fn weight(cell: &str, decimal_commas: bool) -> Result<Literal, String> {
    if decimal_commas && cell.contains('.') {
        return Err(format!(
            "{} has a point, while other weights have a decimal comma; use one or the other",
            quoted(cell)
        ));
    }
    let with_point = decimal_commas.then(|| cell.replace(',', ".").parse().ok()).flatten();
    with_point.map_or_else(|| cell.parse().map_err(|error: Error| error.to_string()), Ok)
}

/// The file's own names if they tell the edges apart; else e1, e2, … in its order.
fn names(rows: &[Row], columns: &Columns, notes: &mut Vec<String>) -> Vec<String> {
    if let Some(column) = columns.name {
        let mut seen = HashSet::from([""]);
        if rows.iter().all(|row| seen.insert(row.cell(column))) {
            return rows.iter().map(|row| row.cell(column).to_owned()).collect();
        }
        notes.push(format!(
            "{} has blank or repeated names, so the edges are numbered",
            columns.describe(column)
        ));
    }
    (1..=rows.len()).map(|number| format!("e{number}")).collect()
}

/// The rows that hold anything, and the delimiter that cuts most lines into several cells.
fn split(text: &str) -> Result<(Vec<Row>, u8), Error> {
    const SAMPLE: usize = 50;
    // On a tie the last wins: a file with semicolons or tabs may have a comma in every number.
    let delimiter = [b',', b'|', b';', b'\t']
        .into_iter()
        .map(|delimiter| {
            (
                delimiter,
                rows(text, delimiter).take(SAMPLE).flatten().filter(|row| row.cells.len() > 1).count(),
            )
        })
        .filter(|&(_, lines_cut)| lines_cut > 0)
        .max_by_key(|&(_, lines_cut)| lines_cut);
    match delimiter {
        Some((delimiter, _)) => Ok((rows(text, delimiter).collect::<Result<_, _>>()?, delimiter)),
        None => {
            let row = |(line, text): (usize, &str)| Row {
                line,
                cells: text.split_whitespace().map(str::to_owned).collect(),
            };
            let is_data = |row: &Row| row.cells.first().is_some_and(|first| !first.starts_with('#'));
            Ok(((1..).zip(text.lines()).map(row).filter(is_data).collect(), b' '))
        }
    }
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Result<Row, Error>> + '_ {
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    let row = move |record: csv::Result<csv::StringRecord>| {
        let record = record.map_err(Error::new)?;
        let (offset, line) =
            record.position().map_or((0, 1), |start| (start.byte() as usize, start.line() as usize));
        // A record's position is before the empty lines that precede it.
        let line = line + text.as_bytes()[offset..].iter().take_while(|&&byte| byte == b'\n').count();
        let cells: Vec<String> = record.iter().map(|cell| cell.trim().to_owned()).collect();
        if cells.iter().any(|cell| cell.contains('\n') && cell.contains(char::from(delimiter))) {
            return Err(Error::at(
                format!("line {line}"),
                "a quotation mark opens here and is not closed on this line",
            ));
        }
        Ok(Row { line, cells })
    };
    reader.into_records().map(row).filter(|row| !row.as_ref().is_ok_and(|row| row.filled() == 0))
}

/// Skips lines of one cell above the table, such as a title.
fn without_title<'a>(rows: &'a [Row], notes: &mut Vec<String>) -> Result<&'a [Row], Error> {
    let Some(start) = rows.iter().position(|row| row.filled() > 1) else {
        return Err(Error::at(
            format!("line {}", rows.first().map_or(1, |row| row.line)),
            "expected an instance in JSON, or an edge list with rows such as u,v,w1,w2",
        ));
    };
    notes.extend(rows[..start].iter().map(|row| format!("line {} was skipped as a title", row.line)));
    Ok(&rows[start..])
}
