//! What each function stands for in its problem.

use crate::number::Literal;
use crate::phrase::subscripted;
use crate::problem::document::{Function, Kind, Problem};
use crate::problem::model::{Functions, Model};
use crate::subset::{Counts, Element};
use crate::trace::{Frame, Study};

/// One base to be chosen, or the common part that a matroid constrains.
pub struct Role<'a> {
    pub style: usize,
    pub title: String,
    /// What `same` stands for, if that is what it is.
    pub kind: &'a Kind,
    pub weights: Option<&'a [Literal]>,
    pub base: Option<Counts>,
    /// The index of its graph, if it has one.
    pub graph: Option<usize>,
}

pub fn roles<'a>(study: &'a Study, frame: &Frame) -> Vec<Role<'a>> {
    let (document, mut choice) = (&study.document, study.choice(frame));
    let on_vectors = matches!(study.model, Some(Model { functions: Functions::Vectors(_), .. }));
    let title = |index: usize| match document.problem {
        Problem::Congestion { .. } => format!("Player {}", index + 1),
        Problem::Recoverable { .. } if index < 2 => ["built first", "used later"][index].to_owned(),
        Problem::MinMaxMin { .. } => format!("Plan {}", index + 1),
        _ => subscripted(if on_vectors { 'f' } else { 'ω' }, index),
    };
    let mut functions: Vec<(&Function, String)> = document.functions.iter().zip((0..).map(title)).collect();
    match (&document.problem, &document.functions[..]) {
        (Problem::MinMaxMin { .. }, [only]) => functions.push((only, title(1))),
        (Problem::Independent { matroid, .. }, _) => {
            functions.push((matroid, "Common part".to_owned()));
            let least = |element: Element| choice.iter().map(|base| base[element]).min();
            choice.extend((0..document.elements.len()).map(least).collect::<Option<Counts>>());
        }
        _ => {}
    }
    let role = |(style, (function, title)): (usize, (&'a Function, String))| {
        let resolved = |own: &'a Function| {
            if own.kind == Kind::Same { document.functions.first().unwrap_or(own) } else { own }
        };
        let innermost =
            std::iter::successors(Some(resolved(function)), |own| own.inner().map(resolved)).take(16).last();
        let graph = innermost.and_then(|own| match &own.kind {
            Kind::Graphic(graph) => document.graphs().position(|other| std::ptr::eq(other, graph)),
            _ => None,
        });
        let weights = function
            .weights
            .as_deref()
            .or(resolved(function).inner().and_then(|inner| inner.weights.as_deref()));
        Role {
            style,
            title,
            kind: &resolved(function).kind,
            weights,
            base: choice.get(style).cloned(),
            graph,
        }
    };
    functions.into_iter().enumerate().map(role).collect()
}
