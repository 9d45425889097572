//! GraphML.

use super::Marked;
use crate::number::Literal;

/// Line breaks and tabs go by number, so that no reader takes them for layout.
fn escaped(text: &str) -> String {
    quick_xml::escape::escape(text).replace('\n', "&#10;").replace('\t', "&#9;")
}

fn data(key: &str, value: &str) -> String {
    format!("<data key=\"{key}\">{}</data>", escaped(value))
}

pub(super) fn write(marked: &Marked<'_>) -> String {
    let (graph, headings) = (&marked.drawing.graphs[0], marked.headings());
    let is_decimal = |weight: &Literal| !weight.to_string().contains('/');
    let type_of = |name: &str| match name {
        "w1" | "w2" if marked.drawing.weights.iter().flatten().all(is_decimal) => "double",
        "x" | "y" => "double",
        "in_x1" | "in_x2" => "boolean",
        _ => "string",
    };
    let key = |owner: &str, name: &str| {
        format!("  <key id=\"{name}\" for=\"{owner}\" attr.name=\"{name}\" attr.type=\"{}\"/>", type_of(name))
    };

    let mut lines = vec![
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>".to_owned(),
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">".to_owned(),
    ];
    lines.extend(marked.properties().map(|(name, _)| key("graph", name)));
    lines.extend(["label", "x", "y"].map(|name| key("node", name)));
    lines.extend(headings.iter().map(|name| key("edge", name)));
    lines.push("  <graph edgedefault=\"undirected\">".to_owned());
    lines.extend(marked.properties().map(|(name, value)| format!("    {}", data(name, &value))));
    for (index, vertex) in graph.vertices.iter().enumerate() {
        let position = vertex
            .position
            .map(|[x, y]| data("x", &x.to_string()) + &data("y", &y.to_string()))
            .unwrap_or_default();
        lines.push(format!("    <node id=\"n{index}\">{}{position}</node>", data("label", &vertex.name)));
    }
    for (edge, [u, v]) in graph.edges.iter().enumerate() {
        let values: String =
            headings.iter().zip(marked.values(edge)).map(|(name, value)| data(name, &value)).collect();
        lines.push(format!("    <edge source=\"n{u}\" target=\"n{v}\">{values}</edge>"));
    }
    lines.join("\n") + "\n  </graph>\n</graphml>\n"
}
