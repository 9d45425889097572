//! From a graph file and a choice of weights to an instance.

use super::file::{GraphFile, Node, are_names, at_line};
use super::weights::{Perturbation, WeightSource};
use crate::error::Error;
use crate::instance::{Constraint, Document, Graph, GraphBuilder, Kind, Problem, Relation, Vertex};
use crate::number::{Literal, Number};
use crate::phrase::{counted, quoted};
use std::collections::{BTreeMap, HashSet};

impl GraphFile {
    /// The constraint, in a file that Matroscope wrote: a `problem` such as "at-least 4".
    pub fn constraint(&self) -> Option<Constraint> {
        let text = self
            .properties
            .get("problem")
            .map(String::as_str)
            .or_else(|| self.columns[self.find("problem")?].cell(0))?;
        let (keyword, k) = text.trim().split_once(' ')?;
        Some(Constraint {
            relation: Relation::ALL.into_iter().find(|relation| relation.keyword() == keyword)?,
            k: k.parse().ok()?,
        })
    }

    pub fn is_directed(&self) -> bool {
        self.edges.iter().any(|edge| edge.is_directed)
    }

    pub fn build(
        &self,
        sources: [WeightSource; 2],
        perturbation: Option<Perturbation>,
        notes: &mut Vec<String>,
    ) -> Result<Document, Error> {
        let weights = [self.weights(sources[0], notes)?, self.weights(sources[1], notes)?];
        let kept = self.without_reverse_arcs(&weights, notes);
        let mut weights = weights.map(|all| {
            if kept.len() == all.len() { all } else { kept.iter().map(|&edge| all[edge].clone()).collect() }
        });
        perturbation.map_or(Ok(()), |perturbation| perturbation.apply(&mut weights[1]))?;

        let vertex = |(node, name): (&Node, &str)| Vertex {
            name: name.to_owned(),
            position: node.coordinates[0].zip(node.coordinates[1]).map(Into::into),
        };
        let graph = Graph {
            vertices: self.nodes.iter().zip(self.vertex_names()).map(vertex).collect(),
            edges: kept.iter().map(|&edge| self.edges[edge].ends.map(|end| end as usize)).collect(),
        };
        let pairs: HashSet<[usize; 2]> = graph.edges.iter().map(|&[u, v]| [u.min(v), u.max(v)]).collect();
        if pairs.len() < kept.len() {
            notes.push(format!(
                "{} of vertices became parallel edges",
                counted(kept.len() - pairs.len(), "repeated pair")
            ));
        }
        let property = |keys: &[&str]| {
            keys.iter().find_map(|&key| self.properties.get(key)).cloned().unwrap_or_default()
        };
        let mut document = Document::of_trees(self.edge_names(&kept, sources, notes), graph, weights);
        (document.title, document.notes) = (property(&["title", "name", "label"]), property(&["notes"]));
        if let Some(second) = self.second_graph(&kept)? {
            document.functions[1].kind = Kind::graphic(second);
        }
        if let Some(Constraint { relation, k }) = self.constraint() {
            document.problem = Problem::overlap(relation, k as u64);
        }
        Ok(document)
    }

    /// The edges that remain once each arc has absorbed one opposite arc of equal weights.
    fn without_reverse_arcs(&self, weights: &[Vec<Literal>; 2], notes: &mut Vec<String>) -> Vec<usize> {
        let mut unpaired: BTreeMap<([u32; 2], [&Number; 2]), usize> = BTreeMap::new();
        let is_kept = |&edge: &usize| {
            let ([u, v], weights) = (self.edges[edge].ends, [0, 1].map(|side| weights[side][edge].value()));
            if !self.edges[edge].is_directed || u == v {
                return true;
            }
            if let Some(waiting) = unpaired.get_mut(&([v, u], weights)).filter(|waiting| **waiting > 0) {
                *waiting -= 1;
                return false;
            }
            *unpaired.entry(([u, v], weights)).or_default() += 1;
            true
        };
        let kept: Vec<usize> = (0..self.edges.len()).filter(is_kept).collect();
        if self.is_directed() {
            let merged = counted(self.edges.len() - kept.len(), "pair");
            notes.push(format!(
                "directions were dropped, and {merged} of opposite arcs of equal weight became one edge each"
            ));
        }
        kept
    }

    /// The file's own names if they tell the edges apart; else e1, e2, … by their place in the file.
    fn edge_names(&self, kept: &[usize], sources: [WeightSource; 2], notes: &mut Vec<String>) -> Vec<String> {
        for heading in ["name", "edge", "element", "label", "id", "key"] {
            let Some(column) = self
                .find(heading)
                .filter(|&index| !sources.contains(&Some(index)))
                .map(|index| &self.columns[index])
            else {
                continue;
            };
            let names: Vec<&str> = kept.iter().map(|&edge| column.cell(edge).unwrap_or_default()).collect();
            // A label that is a number shows a weight.
            if are_names(&names) && !(heading == "label" && column.is_numeric()) {
                return names.into_iter().map(str::to_owned).collect();
            }
            notes.extend((heading == "name").then(|| {
                format!("{} has blank or repeated names, so it names no edge", quoted(&column.name))
            }));
        }
        kept.iter().map(|edge| format!("e{}", edge + 1)).collect()
    }

    /// M₂'s own graph, if the edges have the ends `u2` and `v2` too.
    fn second_graph(&self, kept: &[usize]) -> Result<Option<Graph>, Error> {
        let Some((u, v)) = self.find("u2").zip(self.find("v2")) else { return Ok(None) };
        let mut builder = GraphBuilder::default();
        for &edge in kept {
            let ends = [u, v].map(|column| self.columns[column].cell(edge).unwrap_or_default());
            if ends.iter().any(|end| end.trim().is_empty()) {
                return Err(at_line(self.edges[edge].line as usize, "u2 or v2 is missing"));
            }
            builder.add_edge(ends);
        }
        Ok(Some(builder.finish()))
    }
}
