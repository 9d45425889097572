//! The user's own answer. It is kept as text, so that it outlives typos, edits and undo.

use matroscope::internal::{Bases, Drawing, Element, Graph, Subset, quoted};
use std::collections::HashMap;
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Attempt {
    /// The names in X₁ and X₂.
    pub texts: [Rc<str>; 2],
    /// The base that a click on an edge changes.
    pub side: usize,
    /// Whether the tool is open, which is what makes clicks on edges count.
    pub is_open: bool,
}

impl Attempt {
    pub fn bases(&self, drawing: &Drawing) -> Result<Bases, String> {
        Ok([parse(&self.texts[0], drawing, 0)?, parse(&self.texts[1], drawing, 1)?])
    }

    pub fn with_bases(&self, bases: &Bases, drawing: &Drawing) -> Self {
        Self { texts: bases.each_ref().map(|base| listed(base, drawing).into()), ..self.clone() }
    }

    pub fn toggled(&self, side: usize, edge: Element, drawing: &Drawing) -> Result<Self, String> {
        let mut bases = self.bases(drawing)?;
        bases[side].toggle(edge);
        Ok(self.with_bases(&bases, drawing))
    }
}

/// The edges' names, or else their ends, as a list in any usual punctuation. A name that has punctuation itself goes in double quotes.
fn parse(text: &str, drawing: &Drawing, side: usize) -> Result<Subset, String> {
    let index: HashMap<&str, Element> = drawing.elements.iter().map(String::as_str).zip(0..).collect();
    let mut names = Vec::new();
    for (position, part) in text.split('"').enumerate() {
        let pieces = part
            .split([',', ';', '\n', '\t', '[', ']', '{', '}', '(', ')'])
            .map(|piece| piece.trim().trim_matches('\''));
        let words = pieces.flat_map(|piece| {
            if index.contains_key(piece) { vec![piece] } else { piece.split_whitespace().collect() }
        });
        if position % 2 == 1 { names.push(part) } else { names.extend(words) }
    }
    let edges: Vec<Element> = match names.iter().find(|name| !index.contains_key(**name)) {
        None => names.iter().map(|name| index[name]).collect(),
        Some(unknown) => by_ends(&names, drawing.graph(side)).ok_or_else(|| {
            format!(
                "No edge is called {}. List the edges’ names, as under Edges, or their ends, as in A-B.",
                quoted(unknown)
            )
        })??,
    };
    let mut set = Subset::new(index.len(), []);
    for edge in edges {
        if set.contains(edge) {
            return Err(format!("{} comes twice.", quoted(&drawing.elements[edge])));
        }
        set.toggle(edge);
    }
    Ok(set)
}

/// `None` unless `words` are vertices in pairs, each pair as two words or joined by a dash.
fn by_ends(words: &[&str], graph: &Graph) -> Option<Result<Vec<Element>, String>> {
    let index: HashMap<&str, usize> =
        graph.vertices.iter().map(|vertex| vertex.name.as_str()).zip(0..).collect();
    let mut ends = Vec::new();
    for word in words {
        let parts = if index.contains_key(word) { vec![*word] } else { word.split(['-', '–']).collect() };
        for part in parts.into_iter().filter(|part| !part.is_empty()) {
            ends.push(*index.get(part)?);
        }
    }
    let unordered = |u: usize, v: usize| [u.min(v), u.max(v)];
    let mut between: HashMap<[usize; 2], Option<Element>> = HashMap::new();
    for (edge, &[u, v]) in graph.edges.iter().enumerate() {
        between.entry(unordered(u, v)).and_modify(|only| *only = None).or_insert(Some(edge));
    }
    let edge = |pair: &[usize]| {
        let [u, v] = [0, 1].map(|end| quoted(&graph.vertices[pair[end]].name));
        match between.get(&unordered(pair[0], pair[1])) {
            Some(&Some(edge)) => Ok(edge),
            Some(None) => Err(format!("Several edges join {u} and {v}, so list the edges’ names.")),
            None => Err(format!("No edge joins {u} and {v}.")),
        }
    };
    (ends.len() % 2 == 0).then(|| ends.chunks(2).map(edge).collect())
}

fn listed(set: &Subset, drawing: &Drawing) -> String {
    let name = |name: &String| {
        if name.chars().all(|c| c.is_alphanumeric() || c == '_') {
            name.clone()
        } else {
            format!("\"{name}\"")
        }
    };
    set.iter().map(|element| name(&drawing.elements[element])).collect::<Vec<String>>().join(", ")
}
