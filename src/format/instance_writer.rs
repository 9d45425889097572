//! Writes an instance file, a list a line, so that people can read and edit it.

use super::VERSION;
use crate::number::Literal;
use crate::problem::document::{Document, Graph};
use serde_json::Value;

pub fn write(document: &Document) -> String {
    let mut fields = vec![format!("\"version\": {VERSION}")];
    for (key, text) in [("title", &document.title), ("notes", &document.notes)] {
        if !text.is_empty() {
            fields.push(format!("\"{key}\": {}", string(text)));
        }
    }
    fields.push(format!("\"elements\": [{}]", joined(document.elements.iter().map(|name| string(name)))));
    fields.push(format!("\"functions\": [\n{},\n{}\n  ]", function(document, 0), function(document, 1)));
    let constraint = document.constraint;
    fields.push(format!(
        "\"problem\": {{\"type\": \"{}\", \"k\": {}}}",
        constraint.relation.keyword(),
        constraint.k
    ));
    if document.graphs.iter().flat_map(|graph| &graph.vertices).any(|vertex| vertex.position.is_some()) {
        fields.push(format!(
            "\"layout\": {{\"positions\": [{}]}}",
            joined(document.graphs.iter().map(positions))
        ));
    }
    format!("{{\n  {}\n}}\n", fields.join(",\n  "))
}

fn function(document: &Document, side: usize) -> String {
    let kind = match document.graphs.get(side) {
        None => "\"type\": \"same\"".to_owned(),
        Some(graph) => {
            let edge = |edge| format!("[{}]", joined(graph.end_names(edge).into_iter().map(string)));
            format!("\"type\": \"graphic\",\n      \"edges\": [{}]", joined((0..graph.edges.len()).map(edge)))
        }
    };
    let weights = joined(document.weights[side].iter().map(number));
    format!("    {{\n      {kind},\n      \"weights\": [{weights}]\n    }}")
}

fn positions(graph: &Graph) -> String {
    let placed = graph.vertices.iter().filter_map(|vertex| {
        let [x, y] = vertex.position?;
        Some(format!("{}: [{x}, {y}]", string(&vertex.name)))
    });
    format!("{{{}}}", joined(placed))
}

/// A JSON number only where a reader that uses doubles would keep its value; else a string.
fn number(literal: &Literal) -> String {
    const DIGITS_IN_A_DOUBLE: usize = 15;
    let spelling = literal.to_string();
    let is_safe = spelling.len() <= DIGITS_IN_A_DOUBLE && spelling.parse::<serde_json::Number>().is_ok();
    if is_safe { spelling } else { string(&spelling) }
}

fn string(text: &str) -> String {
    Value::from(text).to_string()
}

fn joined(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<String>>().join(", ")
}
