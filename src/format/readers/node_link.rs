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
        attributes(&graph).iter().for_each(|(key, value)| file.describe_graph(key, value));
    }

    let nodes = root.required("nodes")?.list()?;
    let links = root.optional("links").map_or_else(|| root.required("edges"), Ok)?.list()?;
    file.expect_edges(links.len() as u128, 1)?;
    let mut ids = std::collections::HashMap::new();
    for (position, node) in nodes.iter().enumerate() {
        let object = node.is_object().then(|| node.object()).transpose()?;
        let own =
            object.as_ref().map_or(Some(node), |object| object.optional("id").or(object.optional("key")));
        let id = own.map_or(Ok(position.to_string()), Field::scalar)?;
        let vertex = file.vertex(&id, lines.line_of(node.offset()))?;
        if ids.insert(id, vertex).is_some() {
            return Err(node.error("an earlier node has the same id"));
        }
        object
            .iter()
            .flat_map(attributes)
            .for_each(|(key, value)| file.describe_vertex(vertex, &key, &value));
    }

    // D3 and old NetworkX give an edge's ends as positions in the list of nodes.
    let ends_of = |link: &Field<'_>| {
        let object = link.object()?;
        Ok::<[String; 2], Error>([object.required("source")?.scalar()?, object.required("target")?.scalar()?])
    };
    let ends = links.iter().map(ends_of).collect::<Result<Vec<[String; 2]>, Error>>()?;
    let position = |end: &String| end.parse::<usize>().ok().filter(|&position| position < nodes.len());
    let by_position = !ends.iter().flatten().any(|end| ids.contains_key(end))
        && ends.iter().flatten().all(|end| position(end).is_some());
    for (link, ends) in links.iter().zip(&ends) {
        let vertex = |end: &String| if by_position { position(end) } else { ids.get(end).copied() };
        let (u, v) = vertex(&ends[0])
            .zip(vertex(&ends[1]))
            .ok_or_else(|| link.error("its source or target is not among the nodes"))?;
        let object = link.object()?;
        file.add_edge(
            [u, v],
            is_directed && object.read("undirected", Field::flag)? != Some(true),
            lines.line_of(link.offset()),
        )?;
        let mut own = attributes(&object).into_iter().filter(|(key, _)| key != "source" && key != "target");
        own.try_for_each(|(key, value)| file.describe_edge(&key, &value))?;
    }
    Ok(())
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
