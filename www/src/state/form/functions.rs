//! The form of each kind of function.

use super::entry::Field;
use super::{Form, Section, Spot};
use crate::state::edit::vertex_named;
use matroscope::internal::document::{Function, Group, Kind, Term, TermShape};
use matroscope::internal::{Element, Graph, Literal, Vertex};

/// Those with no function inside come first, and `same` last.
const KINDS: [&str; 12] = [
    "graphic",
    "uniform",
    "partition",
    "laminar",
    "transversal",
    "linear",
    "table",
    "matching",
    "laminar-convex",
    "dual",
    "sum-of-bases",
    "same",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Top,
    /// The matroid of an `independent` problem.
    Constraint,
    Inside,
}

/// A small function of that kind, which has a base whatever `size` is.
pub fn example(keyword: &str, size: usize) -> Function {
    let (all, rank) = (|| (0..size).collect::<Vec<Element>>(), size.min(2) as u64);
    let kind = match keyword {
        "graphic" => {
            let count = (size * 2 / 3 + 1).max(2);
            let vertices =
                (1..=count).map(|number| Vertex { name: number.to_string(), position: None }).collect();
            Kind::Graphic(Graph {
                vertices,
                edges: (0..size).map(|edge| [edge % count, (edge + 1 + edge / count) % count]).collect(),
            })
        }
        "partition" => Kind::Partition(
            all()
                .chunks(size.div_ceil(2).max(1))
                .map(|block| Group { elements: block.to_vec(), capacity: 1 })
                .collect(),
        ),
        "laminar" => Kind::Laminar(vec![Group { elements: all(), capacity: rank }]),
        "transversal" => Kind::Transversal(vec![all(); 2]),
        "linear" => Kind::Linear {
            prime: None,
            columns: (0..size as i64).map(|element| vec![1.into(), element.into()]).collect(),
        },
        "table" if size == 0 => Kind::Table(vec![(Vec::new(), Some(0.into()))]),
        "table" => Kind::Table((0..size).map(|element| (vec![element], Some(0.into()))).collect()),
        "matching" => Kind::Matching(vec![vec![Some(0.into()); size]; rank as usize]),
        "laminar-convex" => Kind::LaminarConvex { rank, terms: Vec::new(), upper: None },
        "dual" => Kind::Dual(Box::new(example("uniform", size))),
        "sum-of-bases" => Kind::SumOfBases { of: Box::new(example("uniform", size)), count: 2 },
        "same" => Kind::Same,
        _ => Kind::Uniform { rank },
    };
    Function { kind, weights: None }
}

/// Those that were the same as the first keep its kind.
pub fn remove(functions: &mut Vec<Function>, index: usize) {
    let removed = functions.remove(index);
    if let Some(next) = functions.first_mut().filter(|next| index == 0 && next.kind == Kind::Same) {
        next.kind = removed.kind;
    } else if index == 0 {
        functions
            .iter_mut()
            .filter(|other| other.kind == Kind::Same)
            .for_each(|other| other.kind = removed.kind.clone());
    }
}

impl Form<'_> {
    /// Returns whether it is to be removed.
    pub(super) fn function(
        &mut self,
        title: String,
        path: String,
        function: &mut Function,
        place: Place,
    ) -> bool {
        self.sections.push(Section {
            title: title.clone(),
            path: path.clone(),
            hint: hint(&function.kind),
            ..Section::default()
        });
        let options = match place {
            _ if place != Place::Top && !KINDS[..9].contains(&function.kind.keyword()) => &KINDS[..],
            Place::Top => &KINDS[..KINDS.len() - usize::from(path == "functions[0]")],
            Place::Constraint => &KINDS[..6],
            Place::Inside => &KINDS[..9],
        };
        if let Some(keyword) = self.choice(Spot::Field, "kind", options, function.kind.keyword()) {
            let inner = Box::new(Function { kind: function.kind.clone(), weights: None });
            let can_wrap = KINDS[..9].contains(&inner.kind.keyword());
            function.kind = match keyword {
                "dual" if can_wrap => Kind::Dual(inner),
                "sum-of-bases" if can_wrap => Kind::SumOfBases { of: inner, count: 2 },
                _ => example(keyword, self.names.len()).kind,
            };
        }
        if place == Place::Top || function.weights.is_some() {
            self.optional_row("weight", &mut function.weights, Literal::default());
        }
        self.kind(&mut function.kind);
        let is_removed = place == Place::Top && self.button(Spot::Foot, "remove this function");
        if let Kind::Dual(of) | Kind::SumOfBases { of, .. } = &mut function.kind {
            self.function(format!("Inside {}", title.to_ascii_lowercase()), path + ".of", of, Place::Inside);
        }
        is_removed
    }

    fn kind(&mut self, kind: &mut Kind) {
        let (size, group) = (self.names.len(), Group { elements: Vec::new(), capacity: 1 });
        match kind {
            Kind::Graphic(graph) => (0..2).for_each(|end| self.ends(graph, end)),
            Kind::Uniform { rank } => self.value(Spot::Field, "rank", rank),
            Kind::Partition(blocks) => {
                // An element is in one block, so to join one is to leave the others.
                let (mut moved, mut number) = (None, 0);
                self.rows("block", blocks, group, |form, block| {
                    moved = form.members(&mut block.elements).map(|element| (element, number)).or(moved);
                    form.value(Spot::Tail, "capacity", &mut block.capacity);
                    number += 1;
                });
                for (index, block) in blocks.iter_mut().enumerate() {
                    block
                        .elements
                        .retain(|&own| moved.is_none_or(|(element, to)| own != element || to == index));
                }
            }
            Kind::Laminar(sets) => self.rows("set", sets, group, |form, set| {
                form.members(&mut set.elements);
                form.value(Spot::Tail, "capacity", &mut set.capacity);
            }),
            Kind::Transversal(sets) => self.rows("set", sets, Vec::new(), |form, set| {
                form.members(set);
            }),
            Kind::Linear { prime, columns } => {
                let mut field = Field(*prime);
                self.value(Spot::Field, "field", &mut field);
                let entry = |column: &Vec<Literal>, row: usize| column.get(row).cloned().unwrap_or_default();
                let mut rows: Vec<Vec<Literal>> = (0..columns.iter().map(Vec::len).max().unwrap_or(0))
                    .map(|row| columns.iter().map(|column| entry(column, row)).collect())
                    .collect();
                self.rows("row", &mut rows, vec![Literal::default(); size], |form, row| form.cells(row));
                (*prime, *columns) = (
                    field.0,
                    (0..size).map(|element| rows.iter().map(|row| row[element].clone()).collect()).collect(),
                );
            }
            Kind::Table(bases) => self.rows("base", bases, (Vec::new(), None), |form, (base, value)| {
                form.members(base);
                form.value(Spot::Tail, "value", value);
            }),
            Kind::Matching(slots) => {
                self.rows("slot", slots, vec![Some(0.into()); size], |form, costs| form.cells(costs))
            }
            Kind::LaminarConvex { rank, terms, upper } => {
                self.value(Spot::Field, "rank", rank);
                self.optional_row("upper", upper, 1);
                self.rows("term", terms, Term { elements: Vec::new(), shape: square() }, Self::term);
            }
            Kind::SumOfBases { count, .. } => self.value(Spot::Field, "count", count),
            Kind::Same | Kind::Dual(_) | Kind::Custom(_) => {}
        }
    }

    fn ends(&mut self, graph: &mut Graph, end: usize) {
        let mut names: Vec<String> =
            (0..graph.edges.len()).map(|edge| graph.end_names(edge)[end].to_owned()).collect();
        self.row(["from", "to"][end]);
        self.cells(&mut names);
        for (edge, name) in names.iter().enumerate() {
            graph.edges[edge][end] = vertex_named(graph, name).unwrap_or(graph.edges[edge][end]);
        }
    }

    fn term(&mut self, term: &mut Term) {
        const SHAPES: [&str; 2] = ["quadratic", "values"];
        self.members(&mut term.elements);
        match self.choice(
            Spot::Tail,
            "shape",
            &SHAPES,
            SHAPES[usize::from(matches!(term.shape, TermShape::Values(_)))],
        ) {
            Some("values") => {
                term.shape = TermShape::Values(
                    (0..=term.elements.len() as i64).map(|t| Some((t * t).into())).collect(),
                )
            }
            Some(_) => term.shape = square(),
            None => {}
        }
        match &mut term.shape {
            TermShape::Values(values) => self.value(Spot::Tail, "g(0), g(1), …", values),
            TermShape::Quadratic { coefficients, capacity } => {
                let mut three = coefficients.clone().unwrap_or_default();
                three
                    .iter_mut()
                    .zip(["t²", "t", "1"])
                    .for_each(|(coefficient, power)| self.value(Spot::Tail, power, coefficient));
                *coefficients = Some(three)
                    .filter(|three| coefficients.is_some() || **three != <[Literal; 3]>::default());
                self.value(Spot::Tail, "capacity", capacity);
            }
        }
    }
}

fn square() -> TermShape {
    TermShape::Quadratic { coefficients: Some(Box::new([1.into(), 0.into(), 0.into()])), capacity: None }
}

fn hint(kind: &Kind) -> &'static str {
    match kind {
        Kind::Graphic(_) => "A base is a maximal forest. The graph can be drawn on, too.",
        Kind::Uniform { .. } => "Any so many elements are a base.",
        Kind::Partition(_) => "A base takes from each block as much as its capacity allows.",
        Kind::Laminar(_) => "No set may be filled past its capacity. Two sets are nested or apart.",
        Kind::Transversal(_) => "Each element of a base represents a different set.",
        Kind::Linear { .. } => "A base is a basis among the columns. The field is Q or a prime.",
        Kind::Same | Kind::Custom(_) => "The first function, with weights of its own.",
        Kind::Dual(_) => "A base is the complement of one of the function inside.",
        Kind::Table(_) => {
            "The bases, listed with their values. The exchange axiom is checked at each change."
        }
        Kind::Matching(_) => "A base costs the cheapest way to give each slot its own element. ∞ forbids.",
        Kind::LaminarConvex { .. } => {
            "Each term is a convex cost of how much a set holds. An upper bound above 1 makes it a vector."
        }
        Kind::SumOfBases { .. } => "A vector that is the sum of so many bases of the matroid inside.",
    }
}
