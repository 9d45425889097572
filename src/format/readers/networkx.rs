//! NetworkX's own edge list, whose lines end in a Python dictionary: `a b {'weight': 3}`.

use super::{GraphFile, at_line};
use crate::error::Error;

const MALFORMED: &str =
    "expected two vertices and a dictionary, such as a b {'weight': 3}; a name with a space is ambiguous";

/// Whether the first line that is no comment ends in a dictionary.
pub fn starts(text: &str) -> bool {
    lines(text)
        .next()
        .is_some_and(|(_, line)| line.ends_with("{}") || (line.ends_with('}') && line.contains("{'")))
}

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, text)| !text.is_empty() && !text.starts_with('#'))
}

pub fn read(text: &str, file: &mut GraphFile) -> Result<(), Error> {
    for (line, text) in lines(text) {
        let malformed = || at_line(line, MALFORMED);
        let (ends, dictionary) =
            text.strip_suffix('}').and_then(|text| text.split_once('{')).ok_or_else(malformed)?;
        let delimiter = ends.chars().last().ok_or_else(malformed)?;
        let [u, v] = ends.split(delimiter).filter(|name| !name.is_empty()).collect::<Vec<&str>>()[..] else {
            return Err(malformed());
        };
        file.add_edge_between([u, v], false, line)?;
        for entry in
            split_outside_brackets(dictionary, ',').into_iter().filter(|entry| !entry.trim().is_empty())
        {
            let [key, value] = split_outside_brackets(entry, ':')[..] else { return Err(malformed()) };
            file.describe_edge(plain(key), plain(value))?;
        }
    }
    Ok(())
}

/// Without its quotes, or NumPy's `np.float64(…)`.
fn plain(value: &str) -> &str {
    let value = value.trim();
    let wrapped = value.strip_prefix("np.").and_then(|call| call.strip_suffix(')')?.split_once('('));
    wrapped.map_or(value, |(_, inner)| inner).trim_matches(['\'', '"'])
}

/// Splits at `separator`, but not within quotes or brackets.
fn split_outside_brackets(text: &str, separator: char) -> Vec<&str> {
    let (mut depth, mut quote, mut is_escaped) = (0_usize, None, false);
    let is_cut = |character: char| {
        match (quote, character) {
            _ if std::mem::take(&mut is_escaped) => {}
            (Some(_), '\\') => is_escaped = true,
            (Some(open), _) => quote = (character != open).then_some(open),
            (None, '\'' | '"') => quote = Some(character),
            (None, '(' | '[' | '{') => depth += 1,
            (None, ')' | ']' | '}') => depth = depth.saturating_sub(1),
            (None, _) => return depth == 0 && character == separator,
        }
        false
    };
    text.split(is_cut).collect()
}
