//! Reads an instance file.

use super::VERSION;
use super::json::{Field, Object};
use crate::error::Error;
use crate::number::Literal;
use crate::phrase::{counted, quoted};
use crate::problem::document::{Document, Graph, GraphBuilder};
use crate::problem::{Constraint, Relation};
use std::collections::HashSet;

/// Keeps every figure's arithmetic finite.
const LARGEST_COORDINATE: f64 = 1e9;

pub fn read(text: &str) -> Result<Document, Error> {
    let root = Field::root(text)?.object()?;
    // A later version may have fields unknown here, so its number is the more helpful complaint.
    root.read("version", check_version)?;
    let root = root.only(&["version", "title", "notes", "elements", "functions", "problem", "layout"])?;
    root.required("version")?;

    let elements = elements(root.required("elements")?)?;
    let constraint = constraint(root.required("problem")?)?;
    let [first, second] = root.required("functions")?.pair("functions")?;
    let (first, second) = (Function::read(&first, 0)?, Function::read(&second, 1)?);
    let edge_lists: Vec<&Field<'_>> = [&first.edges, &second.edges].into_iter().flatten().collect();
    let positions = root.read("layout", |layout| positions(layout, edge_lists.len()))?.unwrap_or_default();
    let graphs = (edge_lists.iter().enumerate())
        .map(|(side, edges)| graph(edges, positions.get(side), elements.len()))
        .collect::<Result<_, _>>()?;
    Ok(Document {
        title: root.read("title", Field::text)?.unwrap_or_default(),
        notes: root.read("notes", Field::text)?.unwrap_or_default(),
        graphs,
        weights: [first.weights(elements.len())?, second.weights(elements.len())?],
        elements,
        constraint,
    })
}

fn check_version(field: &Field<'_>) -> Result<(), Error> {
    match field.count()? {
        VERSION => Ok(()),
        other => Err(field.error(format!("this release reads version {VERSION}, not version {other}"))),
    }
}

fn elements(field: &Field<'_>) -> Result<Vec<String>, Error> {
    let mut seen = HashSet::new();
    field.list_of(|item| {
        let name = item.name()?;
        if seen.insert(name.clone()) {
            Ok(name)
        } else {
            Err(item.error(format!("{} is listed twice", quoted(&name))))
        }
    })
}

pub(super) fn constraint(field: &Field<'_>) -> Result<Constraint, Error> {
    let problem = field.object()?;
    let relations = Relation::ALL.map(|relation| (relation.keyword(), relation));
    problem.read("type", |keyword| keyword.one_of(&relations))?;
    let problem = problem.only(&["type", "k"])?;
    Ok(Constraint {
        relation: problem.required("type")?.one_of(&relations)?,
        k: problem.required("k")?.count()?,
    })
}

struct Function<'a> {
    object: Object<'a>,
    /// `None` for `same`.
    edges: Option<Field<'a>>,
}

impl<'a> Function<'a> {
    fn read(field: &Field<'a>, side: usize) -> Result<Self, Error> {
        let object = field.object()?;
        let is_same = object.read("type", |keyword| keyword.one_of(&[("graphic", false), ("same", true)]))?;
        let known: &[&str] =
            if is_same == Some(true) { &["type", "weights"] } else { &["type", "edges", "weights"] };
        let object = object.only(known)?;
        let keyword = object.required("type")?;
        let edges = match is_same {
            Some(true) if side == 0 => {
                return Err(keyword.error("\"same\" repeats the first function, so it cannot be first"));
            }
            Some(true) => None,
            _ => Some(object.required("edges")?.clone()),
        };
        Ok(Self { object, edges })
    }

    fn weights(&self, size: usize) -> Result<Vec<Literal>, Error> {
        match self.object.optional("weights") {
            Some(field) => per_element(field, size, "weight")?.iter().map(Field::number).collect(),
            None => Ok(vec![Literal::from(0); size]),
        }
    }
}

fn per_element<'a>(field: &Field<'a>, size: usize, noun: &str) -> Result<Vec<Field<'a>>, Error> {
    let items = field.list()?;
    if items.len() != size {
        return Err(field.error(format!("{} for {}", counted(items.len(), noun), counted(size, "element"))));
    }
    Ok(items)
}

fn positions<'a>(layout: &Field<'a>, graph_count: usize) -> Result<Vec<Object<'a>>, Error> {
    let layout = layout.object()?.only(&["positions"])?;
    let Some(field) = layout.optional("positions") else { return Ok(Vec::new()) };
    let positions = field.list_of(Field::object)?;
    if positions.len() > graph_count {
        return Err(field.error(format!(
            "{} for {}",
            counted(positions.len(), "layout"),
            counted(graph_count, "graph")
        )));
    }
    Ok(positions)
}

fn graph(edges: &Field<'_>, positions: Option<&Object<'_>>, size: usize) -> Result<Graph, Error> {
    let mut builder = GraphBuilder::default();
    for (name, position) in positions.iter().flat_map(|object| &object.entries) {
        let [x, y] = position.pair("coordinates")?;
        builder.place(name, [coordinate(&x)?, coordinate(&y)?]);
    }
    for edge in per_element(edges, size, "edge")? {
        let [u, v] = edge.pair("ends")?;
        builder.add_edge([&u.name()?, &v.name()?]);
    }
    Ok(builder.finish())
}

fn coordinate(field: &Field<'_>) -> Result<f64, Error> {
    let value = field.double()?;
    if value.abs() > LARGEST_COORDINATE {
        return Err(field.error(format!("a coordinate must lie within ±{LARGEST_COORDINATE:e}")));
    }
    Ok(value)
}
