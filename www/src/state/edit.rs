//! The changes that a user can make to a drawing. `side` is an index into its graphs.

use super::{Selection, form, is_small};
use matroscope::Method;
use matroscope::internal::document::Problem;
use matroscope::internal::{
    Constraint, Document, Drawing, Element, Graph, Literal, Note, Relation, Step, Vertex, arrange,
    drawing_of, free_position, quoted,
};
use std::collections::HashSet;

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// With no position, it goes to a free place.
    AddVertex {
        side: usize,
        position: Option<[f64; 2]>,
    },
    MoveVertex {
        side: usize,
        vertex: usize,
        position: [f64; 2],
        is_nudge: bool,
    },
    RenameVertex {
        side: usize,
        vertex: usize,
        name: String,
    },
    /// Vertices are named, so that new ones can be made, in the other graph too.
    AddEdge {
        ends: [String; 2],
    },
    MoveEnd {
        side: usize,
        edge: Element,
        end: usize,
        vertex: String,
    },
    RenameEdge {
        edge: Element,
        name: String,
    },
    SetWeight {
        side: usize,
        edge: Element,
        text: String,
    },
    Delete(Selection),
    SetConstraint(Constraint),
    /// A run of these, as from a slider, is undone at once.
    SlideK(usize),
    SetTitle(String),
    /// The note with this number among the step's, or else a new one. No text deletes it.
    SetNote {
        step: Step,
        number: usize,
        text: String,
    },
    SetSecondGraph(bool),
    Arrange,
    /// In any graph, it joins the first two vertices.
    AddElement,
    /// What was entered into the form's widget with this label.
    Fill {
        label: String,
        text: String,
    },
    /// The whole instance, as its text was typed. A run of these is undone at once.
    Rewrite(Box<Drawing>),
    SetMethod(Method),
}

impl Edit {
    /// Whether this and `last` are one gesture.
    pub(super) fn continues(&self, last: &Self) -> bool {
        match (self, last) {
            (Self::SlideK(_), Self::SlideK(_)) | (Self::Rewrite(_), Self::Rewrite(_)) => true,
            (
                Self::MoveVertex { side, vertex, is_nudge: true, .. },
                Self::MoveVertex { side: last_side, vertex: last_vertex, is_nudge: true, .. },
            ) => (side, vertex) == (last_side, last_vertex),
            _ => false,
        }
    }

    /// Whether indices from before it may mean something else afterwards.
    pub(super) fn renumbers(&self) -> bool {
        matches!(self, Self::Delete(_) | Self::SetSecondGraph(_) | Self::Fill { .. } | Self::Rewrite(_))
    }

    /// A field can commit as it disappears, after its vertex or edge has gone.
    fn target_exists(&self, drawing: &Drawing) -> bool {
        match *self {
            Self::AddVertex { side, .. } => side < drawing.graphs.len(),
            Self::MoveVertex { side, vertex, .. } | Self::RenameVertex { side, vertex, .. } => {
                Selection::Vertex { side, vertex }.is_in(drawing)
            }
            Self::MoveEnd { side, edge, .. } => {
                side < drawing.graphs.len() && Selection::Edge(edge).is_in(drawing)
            }
            Self::RenameEdge { edge, .. } => Selection::Edge(edge).is_in(drawing),
            Self::SetWeight { side, edge, .. } => edge < drawing.weights[side].len(),
            Self::SetSecondGraph(_) => drawing.other.is_none(),
            Self::Delete(selection) => selection.is_in(drawing),
            _ => true,
        }
    }

    pub(super) fn apply(&self, drawing: &mut Drawing) -> Result<(), String> {
        if !self.target_exists(drawing) {
            return Ok(());
        }
        match *self {
            Self::AddVertex { side, position } => {
                let graph = &mut drawing.graphs[side];
                let taken: HashSet<&String> = graph.vertices.iter().map(|vertex| &vertex.name).collect();
                let name = (1..).map(|number: usize| number.to_string()).find(|name| !taken.contains(name));
                let position = position.or_else(|| Some(free_position(graph)));
                graph.vertices.extend(name.map(|name| Vertex { name, position }));
            }
            Self::MoveVertex { side, vertex, position, .. } => {
                drawing.graphs[side].vertices[vertex].position = Some(position)
            }
            Self::RenameVertex { side, vertex, ref name } => {
                let vertices = &mut drawing.graphs[side].vertices;
                vertices[vertex].name =
                    unused_name("vertex", name, vertex, vertices.iter().map(|vertex| &vertex.name))?;
            }
            Self::AddEdge { ends: [ref u, ref v] } => {
                for graph in &mut drawing.graphs {
                    let ends = [vertex_named(graph, u)?, vertex_named(graph, v)?];
                    graph.edges.push(ends);
                }
                add_element(drawing);
            }
            Self::AddElement => {
                for graph in &mut drawing.graphs {
                    let ends = if graph.vertices.len() < 2 {
                        [vertex_named(graph, "1")?, vertex_named(graph, "2")?]
                    } else {
                        [0, 1]
                    };
                    graph.edges.push(ends);
                }
                add_element(drawing);
            }
            Self::Fill { ref label, ref text } => {
                let mut document = Document::from(drawing.clone());
                form::fill(&mut document, label, text)?;
                let filled =
                    drawing_of(&document).map_err(|error| format!("Nothing was changed: {error}."))?;
                *drawing = Drawing { method: drawing.method, ..filled };
            }
            Self::Rewrite(ref new) => *drawing = Drawing { method: drawing.method, ..(**new).clone() },
            Self::SetMethod(method) => {
                drawing.method = method;
                match drawing.other.as_mut().map(|statement| &mut statement.problem) {
                    _ if method != Method::Vegh => {}
                    Some(Problem::Overlap { relation, .. }) => *relation = Relation::Exactly,
                    Some(_) => return Err("Végh’s method is for two bases that share exactly k.".to_owned()),
                    None => drawing.constraint.relation = Relation::Exactly,
                }
            }
            Self::MoveEnd { side, edge, end, ref vertex } => {
                let graph = &mut drawing.graphs[side];
                graph.edges[edge][end] = vertex_named(graph, vertex)?;
            }
            Self::RenameEdge { edge, ref name } => {
                let name = unused_name("edge", name, edge, drawing.elements.iter())?;
                let [old, new] = [&drawing.elements[edge], &name].map(|name| format!("[{name}]"));
                drawing.lesson.iter_mut().for_each(|note| note.text = note.text.replace(&old, &new));
                drawing.elements[edge] = name;
            }
            Self::SetWeight { side, edge, ref text } => {
                let place = format!("{} of {}", ["w₁", "w₂"][side], quoted(&drawing.elements[edge]));
                drawing.weights[side][edge] =
                    text.parse().map_err(|error| format!("{place} is unchanged: {error}."))?;
            }
            Self::Delete(Selection::Edge(edge)) => delete_edge(drawing, edge),
            Self::Delete(Selection::Vertex { side, vertex }) => delete_vertex(drawing, side, vertex),
            Self::SetConstraint(Constraint { k, .. }) | Self::SlideK(k) if drawing.other.is_some() => drawing
                .other
                .iter_mut()
                .filter_map(|statement| statement.problem.k_mut())
                .for_each(|own| *own = k as u64),
            Self::SetConstraint(constraint) => drawing.constraint = constraint,
            Self::SlideK(k) => drawing.constraint.k = k,
            Self::SetTitle(ref title) => title.trim().clone_into(&mut drawing.title),
            Self::SetNote { step, number, ref text } => {
                let first = drawing.lesson.partition_point(|note| note.step < step);
                let count = drawing.notes_on(step).count();
                let index = first + number.min(count);
                if number >= count {
                    drawing.lesson.insert(index, Note { step, ..Note::default() });
                }
                text.trim().clone_into(&mut drawing.lesson[index].text);
                if text.trim().is_empty() {
                    drawing.lesson.remove(index);
                }
            }
            Self::SetSecondGraph(is_wanted) => {
                drawing.graphs.resize(1 + usize::from(is_wanted), drawing.graphs[0].clone())
            }
            Self::Arrange if is_small(drawing) => drawing.graphs.iter_mut().for_each(arrange),
            // The worker places the vertices that have no position.
            Self::Arrange => drawing
                .graphs
                .iter_mut()
                .flat_map(|graph| &mut graph.vertices)
                .for_each(|vertex| vertex.position = None),
        }
        let relation = match drawing.other.as_ref().map(|statement| &statement.problem) {
            Some(Problem::Overlap { relation, .. }) => Some(*relation),
            other => other.is_none().then_some(drawing.constraint.relation),
        };
        // A method ends with the problem that it was chosen for.
        if (drawing.method == Method::Vegh && relation != Some(Relation::Exactly))
            || (drawing.method == Method::Exhaustive && drawing.other.is_none())
        {
            drawing.method = Method::Auto;
        }
        Ok(())
    }
}

/// The graphs must have its edge already.
fn add_element(drawing: &mut Drawing) {
    let taken: HashSet<&String> = drawing.elements.iter().collect();
    let name = (0..).map(edge_name).find(|name| !taken.contains(name));
    match &mut drawing.other {
        Some(statement) => statement.add_element(drawing.elements.len()),
        None => drawing.weights.iter_mut().for_each(|weights| weights.push(Literal::from(1))),
    }
    drawing.elements.extend(name);
}

/// Letters, then e25, e26, …. The digraph has its own s and t.
pub(super) fn edge_name(index: usize) -> String {
    let letter = ('a'..='z').filter(|letter| !matches!(letter, 's' | 't')).nth(index);
    letter.map_or_else(|| format!("e{}", index + 1), String::from)
}

fn unused_name<'a>(
    kind: &str,
    name: &str,
    own: usize,
    mut names: impl Iterator<Item = &'a String>,
) -> Result<String, String> {
    match (name.trim(), names.position(|other| other == name.trim())) {
        ("", _) => Err(format!("The {kind} needs a name.")),
        (name, Some(other)) if other != own => {
            Err(format!("Another {kind} is already called {}.", quoted(name)))
        }
        (name, _) => Ok(name.to_owned()),
    }
}

fn find_vertex(graph: &Graph, name: &str) -> Option<usize> {
    graph.vertices.iter().position(|vertex| vertex.name == name)
}

/// Makes the vertex if there is none of that name.
pub(super) fn vertex_named(graph: &mut Graph, name: &str) -> Result<usize, String> {
    if let Some(vertex) = find_vertex(graph, name).or_else(|| find_vertex(graph, name.trim())) {
        return Ok(vertex);
    }
    if name.trim().is_empty() {
        return Err("An edge needs a vertex at each end.".to_owned());
    }
    graph.vertices.push(Vertex { name: name.trim().to_owned(), position: Some(free_position(graph)) });
    Ok(graph.vertices.len() - 1)
}

fn delete_edge(drawing: &mut Drawing, edge: Element) {
    drawing.elements.remove(edge);
    drawing.lesson.iter_mut().for_each(|note| note.forget(edge));
    match &mut drawing.other {
        Some(statement) => statement.delete_element(edge),
        None => drawing.weights.iter_mut().for_each(|weights| drop(weights.remove(edge))),
    }
    for graph in &mut drawing.graphs {
        graph.edges.remove(edge);
    }
}

fn delete_vertex(drawing: &mut Drawing, side: usize, vertex: usize) {
    while let Some(edge) = drawing.graphs[side].edges.iter().rposition(|ends| ends.contains(&vertex)) {
        delete_edge(drawing, edge);
    }
    let graph = &mut drawing.graphs[side];
    graph.vertices.remove(vertex);
    graph.edges.iter_mut().flatten().filter(|end| **end > vertex).for_each(|end| *end -= 1);
}
