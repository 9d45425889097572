//! Graphviz's DOT, styled as the page draws the trees.

use super::Marked;

fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

pub(super) fn write(marked: &Marked<'_>) -> String {
    let (drawing, headings) = (marked.drawing, marked.headings());
    let graph = &drawing.graphs[0];
    let mut lines: Vec<String> =
        marked.properties().map(|(name, value)| format!("{name}={}", string(&value))).collect();
    for vertex in &graph.vertices {
        // Graphviz's y runs upwards.
        let position =
            vertex.position.map(|[x, y]| format!(" [pos=\"{x},{}\"]", 0.0 - y)).unwrap_or_default();
        lines.push(format!("{}{position}", string(&vertex.name)));
    }
    for edge in 0..graph.edges.len() {
        let style = match marked.holds(edge) {
            [true, true] => "color=\"#1560bd:#e07400\", style=bold",
            [true, false] => "color=\"#1560bd\", style=bold",
            [false, true] => "color=\"#e07400\", style=\"bold,dashed\"",
            [false, false] => "color=\"#8e99aa\"",
        };
        let label = string(&format!(
            "{} {} {}",
            drawing.elements[edge], drawing.weights[0][edge], drawing.weights[1][edge]
        ));
        let values: Vec<String> = headings
            .iter()
            .zip(marked.values(edge))
            .map(|(name, value)| format!("{name}={}", string(&value)))
            .collect();
        lines.push(format!(
            "{} [{}, label={label}, {style}]",
            graph.end_names(edge).map(string).join(" -- "),
            values.join(", ")
        ));
    }
    format!("graph {{\n  {};\n}}\n", lines.join(";\n  "))
}
