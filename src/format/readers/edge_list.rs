//! A table with a row for each edge: CSV, TSV, or words between spaces.

use super::{GraphFile, at_line, networkx, word_lines};
use crate::error::Error;
use crate::format::graph_file::{IDENTIFIERS, looks_numeric};
use crate::phrase::{counted, quoted};

const END_HEADINGS: [[&str; 2]; 8] = [
    ["u", "v"],
    ["from", "to"],
    ["source", "target"],
    ["source", "destination"],
    ["src", "dst"],
    ["tail", "head"],
    ["start", "end"],
    ["origin", "destination"],
];
const VERTEX_WORDS: [&str; 6] = ["node", "vertex", "station", "city", "point", "id"];

struct Row {
    line: usize,
    /// At least one, and no blank ones at the end.
    cells: Vec<String>,
}

type Rows<'a> = Box<dyn Iterator<Item = Result<Row, Error>> + 'a>;

pub fn read(text: &str, file: &mut GraphFile) -> Result<(), Error> {
    if networkx::starts(text) {
        return networkx::read(text, file);
    }
    let (mut rows, delimiter) = split(text);
    file.allows_decimal_commas = delimiter != b',';
    let Row { line, cells: first } = first_of_table(&mut rows, file)?;
    let has_header = is_header(&first);
    let headings: Vec<String> = if has_header {
        first.iter().map(|cell| cell.trim().to_owned()).collect()
    } else if let Some(comment) = commented_header(text, delimiter, first.len()) {
        file.notes.push(format!("the comment on line {} was read as the header", comment.line));
        comment.cells
    } else {
        implied_headings(first.len(), line, file)?
    };
    let ends = end_columns(&headings, line, file)?;
    let attributes = attribute_columns(&headings, ends, line, file)?;

    // In a table that Matroscope wrote, a leading apostrophe keeps a spreadsheet from converting the cell.
    let is_our_export = headings.iter().any(|heading| heading == "in_x1");
    // Some files open with a line that counts their vertices and edges.
    let claimed_edges = match &first[..] {
        [_, edges] if !has_header => edges.trim().parse::<usize>().ok(),
        _ => None,
    };
    let rows = rows.filter(|row| !row.as_ref().is_ok_and(|row| row.cells[0].starts_with("# ")));
    let first_edge = (!has_header).then_some(Ok(Row { line, cells: first }));
    let mut has_marked_row = false;
    for row in first_edge.into_iter().chain(rows) {
        let Row { line, cells } = row?;
        if cells[0].starts_with(['#', '%']) && !has_marked_row {
            has_marked_row = true;
            file.notes
                .push(format!("line {line} was read as an edge; in a table, a comment starts with \"# \""));
        }
        if file.edge_count() == 0 && opens_matrix(&headings, &cells) {
            let cause = "this looks like an adjacency matrix; write a row for each edge, such as u,v,weight";
            return Err(at_line(line, cause));
        }
        if cells.len() > headings.len() {
            let cause = format!(
                "{} where the first row has {}; put a name that holds the delimiter in quotes",
                counted(cells.len(), "cell"),
                headings.len()
            );
            return Err(at_line(line, cause));
        }
        let cell = |column: usize| match cells.get(column) {
            Some(cell) if is_our_export && cell.starts_with('\'') => &cell[1..],
            Some(cell) => cell.trim(),
            None => "",
        };
        if let Some(column) = ends.into_iter().find(|&column| cell(column).is_empty()) {
            let place = format!("line {line}, column {}", quoted(&headings[column]));
            return Err(Error::at(place, "the vertex is missing"));
        }
        file.add_edge_between(ends.map(cell), false, line)?;
        for &column in &attributes {
            file.describe_edge(&headings[column], cell(column))?;
        }
    }
    if file.edge_count() == 0 {
        file.notes.push(format!("there is no edge below the header on line {line}"));
    }
    if claimed_edges.is_some_and(|edges| edges == file.edge_count() - 1) {
        file.notes
            .push(format!("line {line} was read as an edge; delete it if it counts the vertices and edges"));
    }
    if has_header
        && !is_our_export
        && let Some(end) = ends.into_iter().find(|&end| file.has_vertex(&headings[end]))
    {
        file.notes.push(format!(
            "line {line} was read as the header, though {} is also a vertex",
            quoted(&headings[end])
        ));
    }
    file.note_numbers_spelt_twice();
    Ok(())
}

/// Whether `cells` look like the first row of an adjacency matrix whose rows and columns have names.
fn opens_matrix(headings: &[String], cells: &[String]) -> bool {
    headings[0].is_empty()
        && cells.len() > 3
        && cells[0].trim() == headings[1]
        && cells[1..].iter().all(|cell| looks_numeric(cell))
}

fn is_comment(line: &str) -> bool {
    line.trim_start()
        .strip_prefix(['#', '%'])
        .is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit() || ",;\t|".contains(c)))
}

/// How well a delimiter fits a file. The fields are in order of importance.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Evidence {
    finds_header: bool,
    rows_cut: usize,
    /// On a tie the comma loses: with semicolons or tabs, every number may have one.
    is_no_comma: bool,
    delimiter: u8,
}

/// The rows, by the delimiter that cuts most lines; with none, by spaces.
fn split(text: &str) -> (Rows<'_>, u8) {
    const SAMPLE: usize = 50;
    let preamble: Vec<&str> =
        text.split_inclusive('\n').take_while(|line| line.trim().is_empty() || is_comment(line)).collect();
    let body = &text[preamble.iter().map(|line| line.len()).sum()..];
    let skipped = preamble.len();
    let evidence = |delimiter: u8| {
        let sample = delimited(body, delimiter, 0).take(SAMPLE).flatten();
        let cut: Vec<Row> = sample.filter(|row| row.cells.len() > 1).collect();
        let finds_header = cut.first().is_some_and(|row| named_ends(&row.cells).is_some());
        Evidence { finds_header, rows_cut: cut.len(), is_no_comma: delimiter != b',', delimiter }
    };
    let Evidence { rows_cut, delimiter, .. } =
        b",|;\t".map(evidence).into_iter().max().expect("there are four");
    let words = move || word_lines(text).filter(|(_, words)| !is_comment(words[0]));
    // "a b 1,5" is three words, not two cells.
    let is_plain = |(column, word): (usize, &&str)| {
        !word.contains(',') || (column > 1 && word.replacen(',', ".", 1).parse::<f64>().is_ok())
    };
    let has_decimal_commas =
        delimiter == b',' && words().take(SAMPLE).all(|(_, words)| words.iter().enumerate().all(is_plain));
    if rows_cut > 0 && !has_decimal_commas {
        return (Box::new(delimited(body, delimiter, skipped)), delimiter);
    }
    let rows =
        words().map(|(line, words)| Row { line, cells: words.into_iter().map(str::to_owned).collect() });
    (Box::new(rows.map(Ok)), b' ')
}

fn delimited(
    text: &str,
    delimiter: u8,
    lines_before: usize,
) -> impl Iterator<Item = Result<Row, Error>> + '_ {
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
        let line =
            lines_before + line + text.as_bytes()[offset..].iter().take_while(|&&byte| byte == b'\n').count();
        if record.iter().any(|cell| {
            cell.contains('\n') && cell.contains(char::from(delimiter)) && !cell.starts_with('\'')
        }) {
            return Err(at_line(line, "a quotation mark opens here and is not closed on this line"));
        }
        let mut cells: Vec<String> = record.iter().map(str::to_owned).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1));
        Ok(Row { line, cells })
    };
    reader.into_records().map(row).filter(|row| !row.as_ref().is_ok_and(|row| row.cells.is_empty()))
}

/// The first row of several cells. Lines of one cell above it, such as a title, are skipped.
fn first_of_table(rows: &mut Rows<'_>, file: &mut GraphFile) -> Result<Row, Error> {
    const MOST_TITLES: usize = 10;
    for row in rows.take(MOST_TITLES + 1) {
        let row = row?;
        if row.cells.iter().filter(|cell| !cell.trim().is_empty()).count() > 1 {
            return Ok(row);
        }
        file.notes.push(format!("line {} was skipped as a title", row.line));
    }
    Err(at_line(1, "expected an instance in JSON, a graph file, or an edge list with rows such as u,v,w1,w2"))
}

fn plainly_named_ends(headings: &[String]) -> Option<[usize; 2]> {
    let find = |wanted: &str| headings.iter().position(|heading| heading.trim().eq_ignore_ascii_case(wanted));
    END_HEADINGS.iter().find_map(|[u, v]| Some([find(u)?, find(v)?]))
}

fn named_ends(headings: &[String]) -> Option<[usize; 2]> {
    plainly_named_ends(headings).or_else(|| {
        let roles: Vec<Option<String>> = headings.iter().map(|heading| role(heading)).collect();
        let find = |wanted: &str| roles.iter().position(|role| role.as_deref() == Some(wanted));
        END_HEADINGS.iter().chain(&[["1", "2"], ["a", "b"]]).find_map(|[u, v]| Some([find(u)?, find(v)?]))
    })
}

/// What a heading such as `start_node` or "Station B" says besides that it holds a vertex.
fn role(heading: &str) -> Option<String> {
    let word: String = heading.to_lowercase().chars().filter(|c| c.is_alphanumeric()).collect();
    let rest = VERTEX_WORDS.iter().fold(word.clone(), |rest, noun| rest.replace(noun, ""));
    (rest != word).then_some(rest)
}

fn is_header(cells: &[String]) -> bool {
    if cells.len() == 2 {
        return named_ends(cells).is_some();
    }
    // Headings such as 2024 look like weights, but u and v, or node1 and node2, could be vertices.
    plainly_named_ends(cells).is_some_and(|[from, _]| cells[from].trim().len() > 1)
        || !cells[2..].iter().any(|cell| looks_numeric(cell))
}

/// NumPy, among others, writes the header as a comment.
fn commented_header(text: &str, delimiter: u8, width: usize) -> Option<Row> {
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
    let (line, comment) = lines.take_while(|(_, line)| is_comment(line)).last()?;
    let is_gap = |c: char| c == char::from(delimiter) || (delimiter == b' ' && c.is_whitespace());
    let cells = comment.trim_start()[1..].split(is_gap).map(str::trim).filter(|cell| !cell.is_empty());
    let headings: Vec<String> = cells.map(str::to_owned).collect();
    (headings.len() == width && named_ends(&headings).is_some()).then_some(Row { line, cells: headings })
}

fn implied_headings(width: usize, line: usize, file: &mut GraphFile) -> Result<Vec<String>, Error> {
    let headings: &[&str] = match width {
        2 => &["u", "v"],
        3 => &["u", "v", "weight"],
        4 => &["u", "v", "w1", "w2"],
        _ => {
            let cause = format!(
                "a file with no header has the columns u, v, w1, w2, but this one has {width}; \
                 add a header"
            );
            return Err(at_line(line, cause));
        }
    };
    file.notes.push(format!("there is no header, so the columns are {}", headings.join(", ")));
    Ok(headings.iter().map(|&heading| heading.to_owned()).collect())
}

fn end_columns(headings: &[String], line: usize, file: &mut GraphFile) -> Result<[usize; 2], Error> {
    if let Some(ends) = named_ends(headings) {
        return Ok(ends);
    }
    let is_one_of = |column: usize, names: &[&str]| names.contains(&headings[column].to_lowercase().as_str());
    let first =
        usize::from(is_one_of(0, &IDENTIFIERS) || is_one_of(0, &["#", "name", "edge", "element", "label"]));
    let [u, v] = [first, first + 1].map(|column| quoted(&headings[column]));
    if (first..first + 2).any(|column| is_one_of(column, &["w1", "w2", "weight"])) {
        return Err(at_line(
            line,
            format!("{u} and {v} cannot be the ends of an edge; call those columns u and v"),
        ));
    }
    file.notes.push(format!("the ends of each edge are the columns {u} and {v}"));
    Ok([first, first + 1])
}

/// The named columns other than the `ends`, which become the edges' attributes.
fn attribute_columns(
    headings: &[String],
    ends: [usize; 2],
    line: usize,
    file: &mut GraphFile,
) -> Result<Vec<usize>, Error> {
    file.heading_line = Some(line);
    let mut attributes: Vec<usize> = Vec::new();
    for (column, heading) in headings.iter().enumerate() {
        if ends.contains(&column) || heading.is_empty() {
            continue;
        }
        file.column(heading, line)?.position = column + 1;
        if attributes.iter().any(|&earlier| headings[earlier] == *heading) {
            return Err(at_line(line, format!("two columns are called {}", quoted(heading))));
        }
        attributes.push(column);
    }
    Ok(attributes)
}
