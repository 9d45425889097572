//! Tells a file's format from its content.

use super::json::Field;
use super::readers::{dot, gml};
use crate::error::Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    NodeLink,
    GraphMl,
    Gml,
    Dot,
    Dimacs,
    SteinLib,
    TspLib,
    EdgeList,
}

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
    pub fn name(self) -> &'static str {
        match self {
            Self::NodeLink => "node-link JSON",
            Self::GraphMl => "GraphML",
            Self::Gml => "GML",
            Self::Dot => "DOT",
            Self::Dimacs => "DIMACS",
            Self::SteinLib => "SteinLib",
            Self::TspLib => "TSPLIB",
            Self::EdgeList => "an edge list",
        }
    }

    pub(super) fn of(text: &str) -> Result<Self, Error> {
        let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty());
        let lowered = |line: &str| line.chars().take(80).collect::<String>().to_lowercase();
        let first = lines().next().map(lowered).unwrap_or_default();
        // These would pass for edge lists, and be misread.
        if let Some((_, name)) =
            [("%%matrixmarket", "Matrix Market"), ("*vertices", "Pajek"), ("*network", "Pajek")]
                .iter()
                .find(|(start, _)| first.starts_with(start))
        {
            return Err(Error::at(
                "line 1",
                format!("{name} files are not supported; save the graph as GraphML or an edge list"),
            ));
        }
        let is_comment =
            |line: &&str| line.split_whitespace().next().is_some_and(|word| word.eq_ignore_ascii_case("c"));
        let is_problem_line = |line: &str| match line.split_whitespace().collect::<Vec<&str>>()[..] {
            ["p" | "P", kind, vertices, edges, ..] => {
                kind.len() > 1
                    && [vertices, edges].iter().all(|count| count.bytes().all(|byte| byte.is_ascii_digit()))
            }
            _ => false,
        };
        let is_tsplib = |line: &str| {
            line.split_once(':').is_some_and(|(key, _)| TSPLIB_KEYWORDS.contains(&lowered(key).trim()))
        };
        Ok(if first.starts_with(['{', '[']) {
            Self::NodeLink
        } else if first.starts_with("<?xml") || first.starts_with("<graphml") || first.starts_with("<!") {
            Self::GraphMl
        } else if first.starts_with("33d32945")
            || matches!(
                first.split_whitespace().collect::<Vec<&str>>()[..],
                ["section", "graph" | "comment" | "comments"]
            )
        {
            Self::SteinLib
        } else if lines().take(2).all(is_tsplib) {
            Self::TspLib
        } else if lines().find(|line| !is_comment(line)).is_some_and(is_problem_line) {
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
