//! The changes that a user can make to a drawing. `side` is an index into its graphs.

use super::{Selection, is_small};
use matroscope::internal::{
    Constraint, Drawing, Element, Graph, Literal, Note, Step, Vertex, arrange, free_position, quoted,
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
}

impl Edit {
    /// Whether this and `last` are one gesture.
    pub(super) fn continues(&self, last: &Self) -> bool {
        match (self, last) {
            (Self::SlideK(_), Self::SlideK(_)) => true,
            (
                Self::MoveVertex { side, vertex, is_nudge: true, .. },
                Self::MoveVertex { side: last_side, vertex: last_vertex, is_nudge: true, .. },
            ) => (side, vertex) == (last_side, last_vertex),
            _ => false,
        }
    }

    /// Whether indices from before it may mean something else afterwards.
    pub(super) fn renumbers(&self) -> bool {
        matches!(self, Self::Delete(_) | Self::SetSecondGraph(_))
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
            Self::RenameEdge { edge, .. } | Self::SetWeight { edge, .. } => {
                Selection::Edge(edge).is_in(drawing)
            }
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
                let taken: HashSet<&String> = drawing.elements.iter().collect();
                let name = (0..).map(edge_name).find(|name| !taken.contains(name));
                drawing.elements.extend(name);
                drawing.weights.iter_mut().for_each(|weights| weights.push(Literal::from(1)));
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
        Ok(())
    }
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
fn vertex_named(graph: &mut Graph, name: &str) -> Result<usize, String> {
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
    for weights in &mut drawing.weights {
        weights.remove(edge);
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
