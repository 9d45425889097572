//! An instance as the page holds it, with its graphs apart so that they can be drawn and edited.

use super::Constraint;
use super::document::{Document, Function, Kind, Problem};
use super::graph::Graph;
use super::lesson::Note;
use super::model::Model;
use super::settings::Method;
use super::statement::Statement;
use super::step::Step;
use crate::error::Error;
use crate::number::{Cost, Literal, Scale};
use crate::subset::Element;
use crate::valuation::Pair;

/// Usually two weighted graphs, and a bound on their overlap. Every per-element list has one entry for each of `elements`.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Drawing {
    pub title: String,
    pub notes: String,
    /// Distinct names.
    pub elements: Vec<String>,
    /// One graph for both matroids, or one for each; or those of `other`, in the order of a file.
    pub graphs: Vec<Graph>,
    pub weights: [Vec<Literal>; 2],
    pub constraint: Constraint,
    /// In the order of their steps.
    pub lesson: Vec<Note>,
    /// Any other instance, with empty graphs in place of its own. It then stands for `weights` and `constraint`.
    #[serde(skip)]
    pub other: Option<Statement>,
    /// It is no part of a file.
    #[serde(skip)]
    pub method: Method,
}

/// A drawing as the algorithms see it.
#[derive(Clone)]
pub struct DrawnModel {
    pub scale: Scale,
    pub pair: Pair,
    /// w₁ and w₂ in the scale's unit.
    pub weights: [Vec<Cost>; 2],
}

impl Default for Drawing {
    fn default() -> Self {
        Self {
            title: String::new(),
            notes: String::new(),
            elements: Vec::new(),
            graphs: vec![Graph::default()],
            weights: Default::default(),
            constraint: Constraint::NONE,
            lesson: Vec::new(),
            other: None,
            method: Method::Auto,
        }
    }
}

impl Drawing {
    /// `None` for an instance of another kind. `document` must be valid.
    pub fn of(document: &Document) -> Option<Self> {
        let ([first, second], &Problem::Overlap { relation, k, weights: None }) =
            (document.functions.as_slice(), &document.problem)
        else {
            return None;
        };
        let graphs = match (&first.kind, &second.kind) {
            (Kind::Graphic(graph), Kind::Same) => vec![graph.clone()],
            (Kind::Graphic(first), Kind::Graphic(second)) => vec![first.clone(), second.clone()],
            _ => return None,
        };
        let weights = |function: &Function| {
            function.weights.clone().unwrap_or_else(|| vec![0.into(); document.elements.len()])
        };
        Some(Self {
            title: document.title.clone(),
            notes: document.notes.clone(),
            elements: document.elements.clone(),
            graphs,
            weights: [first, second].map(weights),
            constraint: Constraint { relation, k: k.try_into().ok()? },
            lesson: document.lesson.clone(),
            ..Self::default()
        })
    }

    /// For an instance of any kind, even a faulty one. `None` if a list's length is wrong.
    pub fn of_any(document: &Document) -> Option<Self> {
        let Document { title, notes, elements, functions, problem, lesson } = document.clone();
        let mut statement = Statement { functions, problem };
        let graphs: Vec<Graph> = statement.graphs().map(std::mem::take).collect();
        let fits =
            statement.fits(elements.len()) && graphs.iter().all(|graph| graph.edges.len() == elements.len());
        let general =
            || Self { title, notes, elements, graphs, lesson, other: Some(statement), ..Self::default() };
        fits.then(|| Self::of(document).unwrap_or_else(general))
    }

    /// Whether it is two spanning trees by augmenting paths, which can be large, and has a quiz and a debugger.
    pub fn is_plain(&self) -> bool {
        self.other.is_none() && self.method == Method::Auto
    }

    /// Where it has a graph, the names of an element's ends in the first.
    pub fn ends(&self, element: Element) -> Option<[&str; 2]> {
        Some(self.graphs.first()?.end_names(element))
    }

    /// The graph of M₁ (side 0) or M₂ (side 1).
    pub fn graph(&self, side: usize) -> &Graph {
        self.graphs.get(side).unwrap_or(&self.graphs[0])
    }

    pub fn notes_on(&self, step: Step) -> impl Iterator<Item = &Note> {
        self.lesson.iter().filter(move |note| note.step == step)
    }

    /// Refuses weights so long that a run could overflow.
    pub fn model(&self) -> Result<DrawnModel, Error> {
        let model = Model::new(&self.clone().into()).map_err(|error| Error::new(error.cause()))?;
        let scaled =
            |weight: &Literal| model.scale.cost(weight.value()).expect("the model holds every weight");
        let weights = self.weights.each_ref().map(|weights| weights.iter().map(scaled).collect());
        Ok(DrawnModel { scale: model.scale, pair: model.pair(), weights })
    }
}

impl From<Drawing> for Document {
    fn from(
        Drawing { title, notes, elements, graphs, weights, constraint, lesson, other, .. }: Drawing,
    ) -> Self {
        if let Some(mut statement) = other {
            statement.graphs().zip(graphs).for_each(|(place, graph)| *place = graph);
            return Self {
                title,
                notes,
                elements,
                functions: statement.functions,
                problem: statement.problem,
                lesson,
            };
        }
        let kinds = graphs.into_iter().map(Kind::Graphic).chain([Kind::Same]);
        let functions =
            kinds.zip(weights).map(|(kind, weights)| Function { kind, weights: Some(weights) }).collect();
        Self {
            title,
            notes,
            elements,
            functions,
            problem: Problem::overlap(constraint.relation, constraint.k as u64),
            lesson,
        }
    }
}
