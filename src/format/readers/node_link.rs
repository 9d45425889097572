//! Node-link JSON, as NetworkX, D3 and graphology write it.

use super::{GraphFile, LineCounter};
use crate::error::Error;
use crate::format::json::{Field, Object};

pub fn read(text: &str, file: &mut GraphFile) -> Result<(), Error> {
    let root = Field::root(text)?.object()?;
    let mut lines = LineCounter::new(text);
    let options = root.optional("options").and_then(|options| options.object().ok());
    let kind = options.and_then(|options| options.optional("type")?.text().ok());
    let is_directed =
        root.read("directed", Field::flag)?.unwrap_or(kind.is_some_and(|kind| kind != "undirected"));
    if let Some(graph) = root.optional("graph").and_then(|graph| graph.object().ok()) {
        for (key, value) in attributes(&graph) {
            file.describe_graph(&key, &value);
        }
    }

    let nodes = root.required("nodes")?.list()?;
    let links = root.optional("links").map_or_else(|| root.required("edges"), Ok)?.list()?;
    file.expect_edges(links.len() as u128, 1)?;
    let mut ids = std::collections::HashMap::new();
    for (position, node) in nodes.iter().enumerate() {
        let object = node.is_object().then(|| node.object()).transpose()?;
        let id = match &object {
            Some(object) => object.optional("id").or(object.optional("key")),
            None => Some(node),
        };
        let id = id.map_or(Ok(position.to_string()), Field::scalar)?;
        let vertex = file.vertex(&id, lines.line_of(node.offset()))?;
        if ids.insert(id, vertex).is_some() {
            return Err(node.error("an earlier node has the same id"));
        }
        for (key, value) in object.iter().flat_map(attributes) {
            file.describe_vertex(vertex, &key, &value);
        }
    }

    // D3 and old NetworkX give an edge's ends as positions in the list of nodes.
    let ends = links.iter().map(ends_of).collect::<Result<Vec<[String; 2]>, Error>>()?;
    let position = |end: &String| end.parse::<usize>().ok().filter(|&position| position < nodes.len());
    let by_position = !ends.iter().flatten().any(|end| ids.contains_key(end))
        && ends.iter().flatten().all(|end| position(end).is_some());
    for (link, ends) in links.iter().zip(&ends) {
        let vertex = |end: &String| if by_position { position(end) } else { ids.get(end).copied() };
        let (Some(u), Some(v)) = (vertex(&ends[0]), vertex(&ends[1])) else {
            return Err(link.error("its source or target is not among the nodes"));
        };
        let object = link.object()?;
        let is_directed = is_directed && object.read("undirected", Field::flag)? != Some(true);
        file.add_edge([u, v], is_directed, lines.line_of(link.offset()))?;
        for (key, value) in attributes(&object) {
            if key != "source" && key != "target" {
                file.describe_edge(&key, &value)?;
            }
        }
    }
    Ok(())
}

fn ends_of(link: &Field<'_>) -> Result<[String; 2], Error> {
    let object = link.object()?;
    Ok([object.required("source")?.scalar()?, object.required("target")?.scalar()?])
}

/// The object's plain values, and those under its `attributes`.
fn attributes(object: &Object<'_>) -> Vec<(String, String)> {
    let nested = object.optional("attributes").and_then(|nested| nested.object().ok());
    let entries = object
        .entries
        .iter()
        .chain(nested.iter().flat_map(|nested| &nested.entries))
        .filter(|(_, value)| !value.is_object());
    entries.filter_map(|(key, value)| Some((key.clone(), value.unless_null(Field::scalar).ok()??))).collect()
}
