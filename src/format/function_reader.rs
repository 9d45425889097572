//! Reads the functions of an instance file. Only their shape is checked here.

use super::graph_file::LARGEST_COORDINATE;
use super::json::{Field, Object};
use super::limits::Limits;
use crate::error::Error;
use crate::instance::{
    Extended, Function, Graph, GraphBuilder, Group, Kind, MatroidKind, Part, Shape, Term, TermShape,
};
use crate::number::Literal;
use crate::phrase::{counted, quoted};
use crate::subset::Element;
use std::collections::{HashMap, HashSet, VecDeque};

const DEEPEST_NESTING: usize = 8;

pub struct FunctionReader<'a> {
    index: HashMap<String, Element>,
    /// The layouts that no graph has taken yet.
    pub positions: VecDeque<Object<'a>>,
    /// Functions that are code. Where there are some, the type `given` names one by its `index`.
    pub given: Vec<Kind>,
    depth: usize,
    limits: Limits,
}

type ReadKind<'a> = fn(&mut FunctionReader<'a>, &Object<'a>) -> Result<Kind, Error>;

/// How a type of function is read.
#[derive(Clone, Copy)]
enum Way<'a> {
    ByParts(MatroidKind),
    Other(ReadKind<'a>),
}

pub fn numbers(field: &Field<'_>) -> Result<Vec<Literal>, Error> {
    field.list_of(Field::number)
}

impl<'a> FunctionReader<'a> {
    pub fn new(elements: &[String], limits: Limits, positions: Vec<Object<'a>>) -> Self {
        Self {
            index: elements.iter().cloned().zip(0..).collect(),
            positions: positions.into(),
            given: Vec::new(),
            depth: 0,
            limits,
        }
    }

    /// Refuses a list that is too long before its items take any memory. The model finds one that is too
    /// short.
    pub fn for_each_element<'f>(&self, list: &'f Field<'a>, noun: &str) -> Result<&'f Field<'a>, Error> {
        let (length, size) = (list.length()?, self.index.len());
        if length > size {
            return Err(list.error(format!("{} for {}", counted(length, noun), counted(size, "element"))));
        }
        Ok(list)
    }

    pub fn weights(&self, list: &Field<'a>) -> Result<Vec<Literal>, Error> {
        numbers(self.for_each_element(list, "weight")?)
    }

    /// A function's values at 0, 1, 2, ….
    pub fn values(&self, list: &Field<'_>) -> Result<Vec<Extended>, Error> {
        let (length, most) = (list.length()?, self.limits.edges + 1);
        if length > most {
            return Err(list.error(format!("{length} values are more than the limit of {most}")));
        }
        list.list_of(Field::extended)
    }

    pub fn function(&mut self, field: &Field<'a>) -> Result<Function, Error> {
        let others: [(&str, &[&str], ReadKind<'a>); 6] = [
            ("same", &[], |_, _| Ok(Kind::Same)),
            ("dual", &["of"], |reader, object| Ok(Kind::Dual(reader.inner(object)?))),
            ("table", &["bases"], Self::table),
            ("matching", &["costs"], |reader, object| {
                let row = |row: &Field<'a>| reader.for_each_element(row, "cost")?.list_of(Field::extended);
                Ok(Kind::Matching(object.required("costs")?.list_of(row)?))
            }),
            ("laminar-convex", &["rank", "terms", "upper"], Self::laminar_convex),
            ("sum-of-bases", &["of", "count"], |reader, object| {
                Ok(Kind::SumOfBases { of: reader.inner(object)?, count: object.required("count")?.count()? })
            }),
        ];
        let fields =
            |kind: MatroidKind| kind.shapes().iter().flat_map(|shape| shape.fields()).copied().collect();
        let matroids: Vec<(MatroidKind, Vec<&str>)> =
            MatroidKind::all().map(|kind| (kind, fields(kind))).collect();
        let mut types: Vec<(&str, &[&str], Way)> = Vec::new();
        types
            .extend(matroids.iter().map(|(kind, fields)| (kind.keyword(), &fields[..], Way::ByParts(*kind))));
        types.extend(others.map(|(keyword, fields, read)| (keyword, fields, Way::Other(read))));
        if !self.given.is_empty() {
            types.push(("given", &["index"], Way::Other(Self::given)));
        }

        let (way, object) = field.object()?.typed(&types, &["weights"])?;
        let kind = match way {
            Way::ByParts(kind) => {
                let parts = kind.shapes().iter().map(|&shape| self.part(shape, &object));
                Kind::Matroid(kind, parts.collect::<Result<_, _>>()?)
            }
            Way::Other(read) => read(self, &object)?,
        };
        Ok(Function { kind, weights: object.read("weights", |list| self.weights(list))? })
    }

    fn given(&mut self, object: &Object<'a>) -> Result<Kind, Error> {
        let index = object.required("index")?;
        let kind = usize::try_from(index.count()?).ok().and_then(|index| self.given.get(index));
        kind.cloned().ok_or_else(|| index.error("there is no such function"))
    }

    fn part(&mut self, shape: Shape, object: &Object<'a>) -> Result<Part, Error> {
        let field = object.required(shape.fields()[0])?;
        Ok(match shape {
            Shape::Graph => Part::Graph(self.graph(field)?),
            Shape::Rank => Part::Rank(field.count()?),
            Shape::Blocks => Part::Blocks(self.groups(field)?),
            Shape::Groups => Part::Groups(self.groups(field)?),
            Shape::Sets => Part::Sets(field.list_of(|set| self.set(set))?),
            Shape::Vectors => Part::Vectors {
                prime: prime(field)?,
                columns: self.for_each_element(object.required("columns")?, "column")?.list_of(numbers)?,
            },
        })
    }

    pub fn named(&self, name: &str) -> Option<Element> {
        self.index.get(name).copied()
    }

    pub fn element(&self, field: &Field<'_>) -> Result<Element, Error> {
        let name = field.name()?;
        self.named(&name).ok_or_else(|| field.error(format!("{} is not in \"elements\"", quoted(&name))))
    }

    fn set(&self, field: &Field<'_>) -> Result<Vec<Element>, Error> {
        let mut seen = HashSet::new();
        field.list_of(|item| match self.element(item)? {
            element if seen.insert(element) => Ok(element),
            _ => Err(item.error(format!("{} is listed twice", quoted(&item.name()?)))),
        })
    }

    fn inner(&mut self, object: &Object<'a>) -> Result<Box<Function>, Error> {
        let field = object.required("of")?;
        if self.depth == DEEPEST_NESTING {
            return Err(field.error(format!("functions may be nested {DEEPEST_NESTING} deep")));
        }
        self.depth += 1;
        let function = self.function(field)?;
        self.depth -= 1;
        Ok(Box::new(function))
    }

    fn graph(&mut self, edges: &Field<'a>) -> Result<Graph, Error> {
        let mut builder = GraphBuilder::default();
        for (name, position) in self.positions.pop_front().iter().flat_map(|object| &object.entries) {
            let [x, y] = position.tuple("coordinates")?;
            if name.trim().is_empty() {
                return Err(position.error("a name cannot be blank"));
            }
            builder.place(name, [coordinate(&x)?, coordinate(&y)?]);
        }
        for edge in self.for_each_element(edges, "edge")?.list()? {
            let [u, v] = edge.tuple("ends")?;
            builder.add_edge([&u.name()?, &v.name()?]);
        }
        Ok(builder.finish())
    }

    fn groups(&self, field: &Field<'_>) -> Result<Vec<Group>, Error> {
        field.list_of(|item| {
            let group = item.object()?.only(&["elements", "capacity"])?;
            Ok(Group {
                elements: self.set(group.required("elements")?)?,
                capacity: group.required("capacity")?.count()?,
            })
        })
    }

    fn table(&mut self, object: &Object<'a>) -> Result<Kind, Error> {
        let rows = object.required("bases")?.list_of(|item| {
            let row = item.object()?.only(&["elements", "value"])?;
            Ok((self.set(row.required("elements")?)?, row.required("value")?.extended()?))
        });
        rows.map(Kind::Table)
    }

    fn laminar_convex(&mut self, object: &Object<'a>) -> Result<Kind, Error> {
        Ok(Kind::LaminarConvex {
            rank: object.required("rank")?.count()?,
            terms: object.required("terms")?.list_of(|term| self.term(term))?,
            upper: object.read("upper", |upper| upper.list_of(Field::count))?,
        })
    }

    fn term(&self, field: &Field<'_>) -> Result<Term, Error> {
        let term = field.object()?.only(&["elements", "values", "quadratic", "capacity"])?;
        let coefficients = term.read("quadratic", |field| {
            let [a, b, c] = field.tuple("coefficients")?;
            Ok(Box::new([a.number()?, b.number()?, c.number()?]))
        })?;
        let capacity = term.read("capacity", |field| field.unless_null(Field::count))?.flatten();
        let shape = match term.optional("values") {
            None => TermShape::Quadratic { coefficients, capacity },
            Some(values) if coefficients.is_none() && capacity.is_none() => {
                TermShape::Values(self.values(values)?)
            }
            Some(values) => {
                return Err(values.error("a term has either \"values\", or \"quadratic\" and \"capacity\""));
            }
        };
        Ok(Term { elements: self.set(term.required("elements")?)?, shape })
    }
}

/// `None` for the rationals.
fn prime(field: &Field<'_>) -> Result<Option<u64>, Error> {
    match field.text() {
        Ok(name) if name == "Q" => Ok(None),
        _ => field.whole().map(Some).ok_or_else(|| field.expected("\"Q\" or a prime below 2⁶⁴")),
    }
}

fn coordinate(field: &Field<'_>) -> Result<f64, Error> {
    let value = field.double()?;
    if value.abs() > LARGEST_COORDINATE {
        return Err(field.error(format!("a coordinate must lie within ±{LARGEST_COORDINATE:e}")));
    }
    Ok(value)
}
