//! The user's own answer. It is kept as text, so that it outlives typos, edits and undo.

use matroscope::internal::{Bases, Drawing, Element, Subset, quoted};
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
        Ok([parse(&self.texts[0], drawing)?, parse(&self.texts[1], drawing)?])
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

/// Names, as a list in any usual punctuation. A name that has punctuation itself goes in double quotes.
fn parse(text: &str, drawing: &Drawing) -> Result<Subset, String> {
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
    let mut set = Subset::new(index.len(), []);
    for name in names {
        match index.get(name) {
            Some(&edge) if !set.contains(edge) => set.toggle(edge),
            Some(_) => {
                return Err(format!("{} comes twice. List the edges’ names, not their ends.", quoted(name)));
            }
            None => return Err(format!("No edge is called {}.", quoted(name))),
        }
    }
    Ok(set)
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
