//! Tells a file's format from its content.

use super::json::Field;
use super::readers::{dot, gml};
use super::syntax::Syntax;
use crate::error::Error;

/// How each starts, and its name. These would pass for edge lists, and be misread.
const UNSUPPORTED: [(&str, &str); 3] =
    [("%%matrixmarket", "Matrix Market"), ("*vertices", "Pajek"), ("*network", "Pajek")];
const TSPLIB_KEYWORDS: [&str; 7] =
    ["name", "type", "comment", "dimension", "capacity", "edge_weight_type", "edge_weight_format"];

/// Any JSON but node-link. If it is malformed, the instance reader says where.
pub(super) fn is_instance(text: &str) -> bool {
    let is_node_link = || {
        let root = Field::root(text).and_then(|root| root.object());
        root.is_ok_and(|root| root.optional("nodes").is_some() && root.optional("functions").is_none())
    };
    text.trim_start().starts_with(['{', '[']) && !is_node_link()
}

impl Syntax {
    pub(super) fn of(text: &str) -> Result<Self, Error> {
        let first = lines(text).next().map(lowered_start).unwrap_or_default();
        if let Some((_, name)) = UNSUPPORTED.iter().find(|(start, _)| first.starts_with(start)) {
            let cause = format!("{name} files are not supported; save the graph as GraphML or an edge list");
            return Err(Error::at("line 1", cause));
        }
        Ok(if first.starts_with(['{', '[']) {
            Self::NodeLink
        } else if first.starts_with("<?xml") || first.starts_with("<graphml") || first.starts_with("<!") {
            Self::GraphMl
        } else if opens_steinlib(&first) {
            Self::SteinLib
        } else if lines(text).take(2).all(is_tsplib_keyword) {
            Self::TspLib
        } else if starts_as_dimacs(text) {
            Self::Dimacs
        } else if dot::starts(text) {
            Self::Dot
        } else if gml::starts(text) {
            Self::Gml
        } else {
            refuse_wrapped(text)?;
            Self::EdgeList
        })
    }
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

/// Only the start, as one line may be the whole of a large file.
fn lowered_start(line: &str) -> String {
    line.chars().take(80).collect::<String>().to_lowercase()
}

fn opens_steinlib(line: &str) -> bool {
    let words: Vec<&str> = line.split_whitespace().collect();
    line.starts_with("33d32945") || matches!(words[..], ["section", "graph" | "comment" | "comments"])
}

fn is_tsplib_keyword(line: &str) -> bool {
    line.split_once(':').is_some_and(|(key, _)| TSPLIB_KEYWORDS.contains(&lowered_start(key).trim()))
}

/// Whether the first line that is no comment is a problem line, such as `p sp 4 5`.
fn starts_as_dimacs(text: &str) -> bool {
    let mut lines = lines(text).map(|line| line.split_whitespace().collect::<Vec<&str>>());
    let words = lines.find(|words| !words[0].eq_ignore_ascii_case("c")).unwrap_or_default();
    let ["p" | "P", kind, vertices, edges, ..] = words[..] else { return false };
    kind.len() > 1 && vertices.bytes().chain(edges.bytes()).all(|byte| byte.is_ascii_digit())
}

/// What was copied with its code fence, or JSON below a remark, would get an edge list's complaints.
fn refuse_wrapped(text: &str) -> Result<(), Error> {
    const MOST_LINES_BEFORE: usize = 10;
    let opens_object = |line: &str| line == "{" || (line.starts_with("{\"") && line.contains("\":"));
    for (line, number) in text.lines().map(str::trim).zip(1..).take(MOST_LINES_BEFORE + 1) {
        let cause = if line.starts_with("```") && !line.contains([',', ';', '\t', '|', ' ']) {
            "this is a Markdown code fence; keep only what is between the fences"
        } else if opens_object(line) {
            "JSON starts here, and nothing may come before it; a remark can go in an instance's \"notes\""
        } else {
            continue;
        };
        return Err(Error::at(format!("line {number}"), cause));
    }
    Ok(())
}
