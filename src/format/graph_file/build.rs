//! From a graph file and a posing to an instance.

use super::file::{GraphFile, Node, are_names, at_line};
use super::posing::{Posing, Source};
use crate::error::Error;
use crate::instance::{Column, Document, Function, Graph, GraphBuilder, Kind, Vertex};
use crate::number::{Literal, Number};
use crate::phrase::{counted, quoted};
use std::collections::{BTreeMap, HashSet};

impl GraphFile {
    pub fn is_directed(&self) -> bool {
        self.edges.iter().any(|edge| edge.is_directed)
    }

    pub fn build(&self, posing: &Posing, notes: &mut Vec<String>) -> Result<Document, Error> {
        let read = posing.sources.iter().map(|source| self.weights(source.attribute, notes));
        let costs: Vec<Vec<Literal>> = read.collect::<Result<_, _>>()?;
        self.check_intervals(&posing.sources, &costs)?;
        let kept = self.without_reverse_arcs(&costs, notes);

        let mut functions = vec![Function::from(Kind::graphic(self.graph(&kept, notes)))];
        functions.resize(posing.function_count(), Kind::Same.into());
        if let (Some(graph), [_, second]) = (self.second_graph(&kept)?, &mut functions[..]) {
            second.kind = Kind::graphic(graph);
        }
        let names = self.edge_names(&kept, &posing.sources, notes);
        let mut document = Document::new(names, functions, posing.blank_problem(kept.len()));
        for (source, mut numbers) in posing.sources.iter().zip(costs) {
            for (element, &edge) in kept.iter().enumerate() {
                let cell =
                    document.number_mut(source.column, element).expect("the application has that cost");
                *cell = std::mem::take(&mut numbers[edge]);
            }
        }
        let second_weights = document.functions.get_mut(1).and_then(|second| second.weights.as_mut());
        if let Some((perturbation, weights)) = posing.perturbation.zip(second_weights) {
            perturbation.apply(weights)?;
        }
        if let Some(bound) = posing.bound {
            let k = bound.k(&document)?;
            document.problem.set_k(k);
        }
        let property = |keys: &[&str]| {
            keys.iter().find_map(|&key| self.properties.get(key)).cloned().unwrap_or_default()
        };
        (document.title, document.notes) = (property(&["title", "name", "label"]), property(&["notes"]));
        Ok(document)
    }

    /// `costs` has a list for each of `sources`.
    fn check_intervals(&self, sources: &[Source], costs: &[Vec<Literal>]) -> Result<(), Error> {
        let list = |column: Column| Some(&costs[sources.iter().position(|source| source.column == column)?]);
        let Some((lower, upper)) = list(Column::Lower).zip(list(Column::Upper)) else { return Ok(()) };
        match (0..self.edges.len()).find(|&edge| lower[edge].value() > upper[edge].value()) {
            Some(edge) => {
                let cause = format!("the lower end {} is above the upper end {}", lower[edge], upper[edge]);
                Err(at_line(self.edges[edge].line as usize, cause))
            }
            None => Ok(()),
        }
    }

    fn graph(&self, kept: &[usize], notes: &mut Vec<String>) -> Graph {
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
        graph
    }

    /// The edges that remain once each arc has absorbed one opposite arc of equal weights.
    fn without_reverse_arcs(&self, costs: &[Vec<Literal>], notes: &mut Vec<String>) -> Vec<usize> {
        let mut unpaired: BTreeMap<([u32; 2], Vec<&Number>), usize> = BTreeMap::new();
        let is_kept = |&edge: &usize| {
            let [u, v] = self.edges[edge].ends;
            if !self.edges[edge].is_directed || u == v {
                return true;
            }
            let weights: Vec<&Number> = costs.iter().map(|list| list[edge].value()).collect();
            if let Some(waiting) =
                unpaired.get_mut(&([v, u], weights.clone())).filter(|waiting| **waiting > 0)
            {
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
    fn edge_names(&self, kept: &[usize], sources: &[Source], notes: &mut Vec<String>) -> Vec<String> {
        for heading in ["name", "edge", "element", "label", "id", "key"] {
            let Some(column) = self
                .find(heading)
                .filter(|&index| sources.iter().all(|source| source.attribute != Some(index)))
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
