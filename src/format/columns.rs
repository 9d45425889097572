//! Decides which columns of an edge list are the ends, the weights and the name.

use super::WeightChoice;
use crate::error::Error;
use crate::phrase::{counted, listed, quoted};

const END_HEADINGS: [[&str; 2]; 10] = [
    ["u", "v"],
    ["from", "to"],
    ["source", "target"],
    ["source", "destination"],
    ["src", "dst"],
    ["tail", "head"],
    ["start", "end"],
    ["origin", "destination"],
    ["node1", "node2"],
    ["vertex1", "vertex2"],
];
const NAME_HEADINGS: [&str; 6] = ["name", "edge", "element", "label", "id", "key"];
/// Numbers that identify a row and weigh nothing. Data frames leave their index's heading blank.
const INDEX_HEADINGS: [&str; 5] = ["id", "key", "", "index", "unnamed: 0"];

pub struct Row {
    pub line: usize,
    pub cells: Vec<String>,
}

impl Row {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    /// The number of cells, without blank ones at the end.
    fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }
}

pub struct Columns {
    headings: Vec<String>,
    pub ends: [usize; 2],
    /// `None` where every edge weighs 1.
    pub weights: [Option<usize>; 2],
    pub name: Option<usize>,
}

impl Columns {
    /// Returns the rows below the header too. `rows` must not be empty.
    pub fn detect<'a>(
        rows: &'a [Row],
        choice: WeightChoice<'_>,
        notes: &mut Vec<String>,
    ) -> Result<(Self, &'a [Row]), Error> {
        let first = &rows[0];
        let headings = first.cells[..first.width()].to_vec();
        let mut columns = Self { headings, ends: [0, 1], weights: [None, None], name: None };
        let body = if columns.is_header(choice) {
            &rows[1..]
        } else {
            columns.headings = implied_headings(first)?;
            notes.push(format!("there is no header, so the columns are {}", columns.headings.join(", ")));
            rows
        };
        columns.ends = columns.named_ends().unwrap_or_else(|| columns.guess_ends(notes));
        let is_weight = |&column: &usize| {
            ["w1", "w2", "weight"].contains(&columns.headings[column].to_lowercase().as_str())
        };
        if let Some(column) = columns.ends.into_iter().find(is_weight) {
            let cause = format!(
                "an edge needs two ends before {}; call their columns u and v",
                columns.describe(column)
            );
            return Err(Error::at(format!("line {}", first.line), cause));
        }
        columns.weights = columns
            .choose_weights(body, choice, notes)
            .map_err(|cause| Error::at(format!("line {}", first.line), cause))?;
        columns.name = (NAME_HEADINGS.iter().filter_map(|heading| columns.find(heading)))
            .find(|column| !columns.ends.contains(column) && !columns.weights.contains(&Some(*column)));
        Ok((columns, body))
    }

    pub fn describe(&self, column: usize) -> String {
        format!("column {}", quoted(&self.headings[column]))
    }

    pub fn check_width(&self, row: &Row) -> Result<(), Error> {
        if row.width() <= self.headings.len() {
            return Ok(());
        }
        let cause = format!(
            "{} where the first row has {}; put a name that holds the delimiter in quotes",
            counted(row.width(), "cell"),
            self.headings.len()
        );
        Err(Error::at(format!("line {}", row.line), cause))
    }

    fn find(&self, heading: &str) -> Option<usize> {
        let exact = self.headings.iter().position(|known| known == heading);
        exact
            .or_else(|| self.headings.iter().position(|known| known.to_lowercase() == heading.to_lowercase()))
    }

    fn is_header(&self, choice: WeightChoice<'_>) -> bool {
        let after_ends = &self.headings[2..];
        if after_ends.is_empty() {
            return self.named_ends().is_some();
        }
        // Headings such as 2024 look like weights, unless the user names them.
        let is_chosen = |cell: &String| choice.contains(&Some(cell.as_str()));
        after_ends.iter().any(is_chosen) || !after_ends.iter().any(|cell| looks_numeric(cell))
    }

    fn named_ends(&self) -> Option<[usize; 2]> {
        END_HEADINGS.iter().find_map(|[u, v]| Some([self.find(u)?, self.find(v)?]))
    }

    fn guess_ends(&self, notes: &mut Vec<String>) -> [usize; 2] {
        let labels_rows =
            self.is_index(0) || NAME_HEADINGS.contains(&self.headings[0].to_lowercase().as_str());
        let ends = if labels_rows { [1, 2] } else { [0, 1] };
        notes.push(format!(
            "the ends of each edge are {} and {}",
            self.describe(ends[0]),
            self.describe(ends[1])
        ));
        ends
    }

    fn is_index(&self, column: usize) -> bool {
        INDEX_HEADINGS.contains(&self.headings[column].to_lowercase().as_str())
    }

    fn choose_weights(
        &self,
        body: &[Row],
        choice: WeightChoice<'_>,
        notes: &mut Vec<String>,
    ) -> Result<[Option<usize>; 2], String> {
        // One number makes a column numeric, so that a typo in it is reported and not passed over.
        let numeric: Vec<usize> = (0..self.headings.len())
            .filter(|&column| !self.ends.contains(&column) && !self.is_index(column))
            .filter(|&column| body.iter().any(|row| looks_numeric(row.cell(column))))
            .collect();
        let candidates =
            match numeric.iter().map(|&column| quoted(&self.headings[column])).collect::<Vec<String>>() {
                names if names.is_empty() => "no column holds numbers".to_owned(),
                names => format!("the candidates are {}", listed(&names, "and")),
            };
        let chosen = |side: usize| match choice[side] {
            Some(name) => {
                self.find(name).map(Some).ok_or(format!("there is no column {}; {candidates}", quoted(name)))
            }
            None => Ok(self.find(["w1", "w2"][side])),
        };
        let weights = match ([chosen(0)?, chosen(1)?], self.find("weight"), numeric.as_slice()) {
            (both @ [Some(_), Some(_)], ..) => both,
            ([Some(only), None] | [None, Some(only)], ..) if choice != [None, None] => {
                self.for_both(only, notes)
            }
            (_, Some(only), _) | (_, _, &[only]) => self.for_both(only, notes),
            (_, _, []) => {
                notes.push("no column holds numbers, so every edge weighs 1".to_owned());
                [None, None]
            }
            _ => {
                return Err(format!(
                    "cannot tell which columns are the weights: {candidates}; call them w1 and w2, or choose with --w1 and --w2"
                ));
            }
        };
        let mut used = self.ends.iter().chain(weights.iter().flatten()).map(|&column| &self.headings[column]);
        match used.find(|used| self.headings.iter().filter(|heading| heading == used).count() > 1) {
            Some(heading) => Err(format!("two columns are called {}", quoted(heading))),
            None => Ok(weights),
        }
    }

    fn for_both(&self, column: usize, notes: &mut Vec<String>) -> [Option<usize>; 2] {
        notes.push(format!("{} gives the weights of both trees", self.describe(column)));
        [Some(column); 2]
    }
}

fn implied_headings(first: &Row) -> Result<Vec<String>, Error> {
    let headings: &[&str] = match first.width() {
        2 => &["u", "v"],
        3 => &["u", "v", "weight"],
        4 => &["u", "v", "w1", "w2"],
        width => {
            let cause = format!(
                "a file with no header has the columns u, v, w1, w2, but this one has {width}; add a header"
            );
            return Err(Error::at(format!("line {}", first.line), cause));
        }
    };
    Ok(headings.iter().map(|&heading| heading.to_owned()).collect())
}

/// Starts as a number does, whether or not the rest is right.
fn looks_numeric(cell: &str) -> bool {
    cell.trim_start_matches(['+', '-', '−', '.', ',', '$', '€', '£', '(', ' '])
        .starts_with(|c: char| c.is_ascii_digit())
}
