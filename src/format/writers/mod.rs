//! Writes a drawing for other tools, with X₁ and X₂ marked. Each file reads back to the same instance.

mod csv;
mod dot;
mod graphml;

pub use csv::curve as curve_csv;

use super::instance_writer;
use crate::error::Error;
use crate::phrase::quoted;
use crate::problem::drawing::Drawing;
use crate::problem::outcome::{self, Base};
use crate::subset::{Bases, Element};

/// A format that an instance can be written in. All but JSON hold only two graphic matroids with a
/// bound on their overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// An instance file.
    Json,
    /// An edge list that is safe to open in a spreadsheet.
    Csv,
    /// GraphML.
    GraphMl,
    /// Graphviz's DOT.
    Dot,
}

/// With no `bases`, as for an infeasible instance, no edge is marked.
pub fn write(drawing: &Drawing, bases: Option<&Bases>, format: Format) -> Result<String, Error> {
    let write = match format {
        Format::Json => {
            let names = |bases: &Bases| {
                bases
                    .iter()
                    .map(|base| Base::Set(outcome::names(&drawing.elements, base)))
                    .collect::<Vec<Base>>()
            };
            return instance_writer::write(&drawing.clone().into(), bases.map(names).as_deref());
        }
        Format::Csv => csv::write,
        Format::GraphMl => graphml::write,
        Format::Dot => dot::write,
    };
    let vertices = drawing.graphs.iter().flat_map(|graph| &graph.vertices).map(|vertex| &vertex.name);
    let mut texts = drawing.elements.iter().chain(vertices).chain([&drawing.title, &drawing.notes]);
    match texts.find(|text| {
        text.contains(|c: char| {
            (c.is_control() && c != '\n' && c != '\t') || c == '\u{fffe}' || c == '\u{ffff}'
        })
    }) {
        Some(text) => {
            Err(Error::new(format!("{} has a control character, which only JSON can hold", quoted(text))))
        }
        None => Ok(write(&Marked { drawing, bases })),
    }
}

struct Marked<'a> {
    drawing: &'a Drawing,
    bases: Option<&'a Bases>,
}

impl Marked<'_> {
    fn holds(&self, edge: Element) -> [bool; 2] {
        [0, 1].map(|side| self.bases.is_some_and(|bases| bases[side].contains(edge)))
    }

    /// The names of an edge's attributes besides its ends.
    fn headings(&self) -> Vec<&'static str> {
        let second: &[&str] = if self.drawing.graphs.len() == 2 { &["u2", "v2"] } else { &[] };
        [&["name"], second, &["w1", "w2", "in_x1", "in_x2"]].concat()
    }

    /// In the order of [`Self::headings`].
    fn values(&self, edge: Element) -> Vec<String> {
        let second = self.drawing.graphs.get(1).into_iter().flat_map(|graph| graph.end_names(edge));
        let names = std::iter::once(self.drawing.elements[edge].as_str()).chain(second).map(str::to_owned);
        names
            .chain(self.drawing.weights.iter().map(|weights| weights[edge].to_string()))
            .chain(self.holds(edge).map(|held| held.to_string()))
            .collect()
    }

    fn problem(&self) -> String {
        format!("{} {}", self.drawing.constraint.relation.keyword(), self.drawing.constraint.k)
    }

    /// The attributes of the whole graph.
    fn properties(&self) -> impl Iterator<Item = (&'static str, String)> {
        let all = [
            ("title", self.drawing.title.clone()),
            ("notes", self.drawing.notes.clone()),
            ("problem", self.problem()),
        ];
        all.into_iter().filter(|(_, value)| !value.is_empty())
    }
}
