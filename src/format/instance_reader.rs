//! Reads and checks an instance file.

use super::function_reader::{FunctionReader, numbers};
use super::json::{Field, Object};
use super::{Limits, VERSION};
use crate::error::Error;
use crate::phrase::quoted;
use crate::problem::Relation;
use crate::problem::document::{Document, Intervals, Problem};
use crate::problem::model::Model;
use std::collections::HashSet;

pub fn read(text: &str, limits: Limits) -> Result<Document, Error> {
    let file = Field::root(text)?;
    let root = file.object()?;
    // A later version may have fields unknown here, so its number is the more helpful complaint.
    root.read("version", check_version)?;
    // `bases` is a solution that was written with the instance, for other programs.
    let root =
        root.only(&["version", "title", "notes", "elements", "functions", "problem", "layout", "bases"])?;
    root.required("version")?;

    let elements = elements(root.required("elements")?)?;
    limits.check_edges(elements.len() as u128).map_err(|cause| file.nearest("elements").error(cause))?;
    let mut reader = FunctionReader::new(&elements, root.read("layout", positions)?.unwrap_or_default());
    let document = Document {
        title: root.read("title", Field::text)?.unwrap_or_default(),
        notes: root.read("notes", Field::text)?.unwrap_or_default(),
        functions: root
            .required("functions")?
            .list()?
            .iter()
            .map(|function| reader.function(function))
            .collect::<Result<_, _>>()?,
        problem: problem(root.required("problem")?, &mut reader)?,
        elements,
    };
    if !reader.positions.is_empty() {
        return Err(file.nearest("layout.positions").error("there are more layouts than graphs"));
    }
    Model::check(&document)
        .map_err(|error| file.nearest(error.place().unwrap_or_default()).error(error.cause()))?;
    Ok(document)
}

fn check_version(field: &Field<'_>) -> Result<(), Error> {
    match field.count()? {
        VERSION => Ok(()),
        other => Err(field.error(format!("this release reads version {VERSION}, not version {other}"))),
    }
}

fn elements(field: &Field<'_>) -> Result<Vec<String>, Error> {
    let mut seen = HashSet::new();
    field.list_of(|item| match item.name()? {
        name if seen.insert(name.clone()) => Ok(name),
        name => Err(item.error(format!("{} is listed twice", quoted(&name)))),
    })
}

fn positions<'a>(layout: &Field<'a>) -> Result<Vec<Object<'a>>, Error> {
    let layout = layout.object()?.only(&["positions"])?;
    Ok(layout.read("positions", |field| field.list_of(Field::object))?.unwrap_or_default())
}

type ReadProblem<'a> = fn(&mut FunctionReader<'a>, &Object<'a>) -> Result<Problem, Error>;

fn problem<'a>(field: &Field<'a>, reader: &mut FunctionReader<'a>) -> Result<Problem, Error> {
    let types: [(&str, &[&str], ReadProblem<'a>); 11] = [
        ("at-least", &["k", "weights"], |_, object| overlap(Relation::AtLeast, object)),
        ("at-most", &["k"], |_, object| overlap(Relation::AtMost, object)),
        ("exactly", &["k", "weights"], |_, object| overlap(Relation::Exactly, object)),
        ("penalty", &["values"], |_, object| {
            Ok(Problem::Penalty { values: object.required("values")?.list_of(Field::extended)? })
        }),
        ("intersection", &[], |_, _| Ok(Problem::Intersection)),
        ("assignment", &["k", "edges"], assignment),
        ("independent", &["matroid", "base"], |reader, object| {
            let matroid = Box::new(reader.function(object.required("matroid")?)?);
            Ok(Problem::Independent { matroid, base: object.read("base", Field::flag)?.unwrap_or(false) })
        }),
        ("overlap-cost", &["weights"], |_, object| {
            Ok(Problem::OverlapCost { weights: numbers(object.required("weights")?)? })
        }),
        ("recoverable", &["k", "lower", "upper"], |_, object| {
            Ok(Problem::Recoverable { k: object.required("k")?.count()?, intervals: intervals(object)? })
        }),
        ("congestion", &["delays"], |_, object| {
            Ok(Problem::Congestion { delays: object.required("delays")?.list_of(numbers)? })
        }),
        ("min-max-min", &["lower", "upper", "budget"], |_, object| {
            Ok(Problem::MinMaxMin {
                intervals: intervals(object)?,
                budget: object.required("budget")?.number()?,
            })
        }),
    ];
    let (read_problem, object) = field.object()?.typed(&types, &[])?;
    read_problem(reader, &object)
}

fn overlap(relation: Relation, object: &Object<'_>) -> Result<Problem, Error> {
    Ok(Problem::Overlap {
        relation,
        k: object.required("k")?.count()?,
        weights: object.read("weights", numbers)?,
    })
}

fn assignment(reader: &mut FunctionReader<'_>, object: &Object<'_>) -> Result<Problem, Error> {
    let edges = object.required("edges")?.list_of(|edge| {
        let [u, v, weight] = edge.tuple("entries (two elements and a weight)")?;
        Ok(([reader.element(&u)?, reader.element(&v)?], weight.number()?))
    })?;
    Ok(Problem::Assignment { k: object.required("k")?.count()?, edges })
}

fn intervals(object: &Object<'_>) -> Result<Intervals, Error> {
    Ok(Intervals { lower: numbers(object.required("lower")?)?, upper: numbers(object.required("upper")?)? })
}
