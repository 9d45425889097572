//! The parts from which a matroid is defined: a graph, a rank, sets, vectors.
//!
//! Files, forms, pictures and edits deal with parts, and never ask which kind of matroid they belong to.

use super::graph::{Graph, Vertex};
use crate::error::Error;
use crate::matroid::LaminarFamily;
use crate::number::Literal;
use crate::phrase::{braced, counted, quoted};
use crate::subset::Element;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Part {
    /// Each element is an edge.
    Graph(Graph),
    Rank(u64),
    /// Groups that hold each element once.
    Blocks(Vec<Group>),
    /// Groups that are nested or apart.
    Groups(Vec<Group>),
    Sets(Vec<Vec<Element>>),
    /// A column for each element. With no prime, they are over the rationals.
    Vectors {
        prime: Option<u64>,
        columns: Vec<Vec<Literal>>,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Group {
    pub elements: Vec<Element>,
    pub capacity: u64,
}

/// A [`Part`] without its content.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Graph,
    Rank,
    Blocks,
    Groups,
    Sets,
    Vectors,
}

impl Part {
    pub fn shape(&self) -> Shape {
        match self {
            Self::Graph(_) => Shape::Graph,
            Self::Rank(_) => Shape::Rank,
            Self::Blocks(_) => Shape::Blocks,
            Self::Groups(_) => Shape::Groups,
            Self::Sets(_) => Shape::Sets,
            Self::Vectors { .. } => Shape::Vectors,
        }
    }
}

impl Shape {
    /// The fields that hold it in a file.
    pub fn fields(self) -> &'static [&'static str] {
        match self {
            Self::Graph => &["edges"],
            Self::Rank => &["rank"],
            Self::Blocks => &["blocks"],
            Self::Groups | Self::Sets => &["sets"],
            Self::Vectors => &["field", "columns"],
        }
    }

    /// A small part on `size` elements, for an editor to start from.
    pub fn example(self, size: usize) -> Part {
        let all: Vec<Element> = (0..size).collect();
        let rank = size.min(2) as u64;
        match self {
            Self::Graph => {
                let count = (size * 2 / 3 + 1).max(2);
                let vertex = |number: usize| Vertex { name: number.to_string(), position: None };
                let edges = (0..size).map(|edge| [edge % count, (edge + 1 + edge / count) % count]);
                Part::Graph(Graph { vertices: (1..=count).map(vertex).collect(), edges: edges.collect() })
            }
            Self::Rank => Part::Rank(rank),
            Self::Blocks => {
                let halves = all.chunks(size.div_ceil(2).max(1));
                Part::Blocks(halves.map(|half| Group { elements: half.to_vec(), capacity: 1 }).collect())
            }
            Self::Groups => Part::Groups(vec![Group { elements: all, capacity: rank }]),
            Self::Sets => Part::Sets(vec![all; 2]),
            Self::Vectors => {
                let columns = (0..size as i64).map(|element| vec![1.into(), element.into()]);
                Part::Vectors { prime: None, columns: columns.collect() }
            }
        }
    }
}

/// What a matroid is built from. Each method checks a part and hands it over, and places a fault within the
/// function.
///
/// # Panics
/// If a kind asks for a part that it has not declared.
pub struct Given<'a> {
    pub names: &'a [String],
    pub parts: &'a [Part],
}

impl<'a> Given<'a> {
    pub fn size(&self) -> usize {
        self.names.len()
    }

    fn find<T>(&self, pick: impl Fn(&'a Part) -> Option<T>) -> T {
        self.parts.iter().find_map(pick).expect("a kind declares the parts that it is built from")
    }

    pub fn check_length(&self, length: usize, noun: &str, place: &str) -> Result<(), Error> {
        if length == self.size() {
            return Ok(());
        }
        Err(Error::at(place, format!("{} for {}", counted(length, noun), counted(self.size(), "element"))))
    }

    pub fn graph(&self) -> Result<&'a Graph, Error> {
        let graph = self.find(|part| if let Part::Graph(graph) = part { Some(graph) } else { None });
        self.check_length(graph.edges.len(), "edge", "edges")?;
        Ok(graph)
    }

    pub fn rank(&self) -> Result<u64, Error> {
        let rank = self.find(|part| if let &Part::Rank(rank) = part { Some(rank) } else { None });
        if rank > self.size() as u64 {
            let size = self.size();
            let cause =
                format!("the function has no base: its rank is {rank}, and there are only {size} elements");
            return Err(Error::at("rank", cause));
        }
        Ok(rank)
    }

    pub fn blocks(&self) -> Result<&'a [Group], Error> {
        let blocks = self.find(|part| if let Part::Blocks(blocks) = part { Some(blocks) } else { None });
        let mut is_covered = vec![false; self.size()];
        for (index, block) in blocks.iter().enumerate() {
            for &element in &block.elements {
                if std::mem::replace(&mut is_covered[element], true) {
                    let cause = format!("{} is in an earlier block too", quoted(&self.names[element]));
                    return Err(Error::at(format!("blocks[{index}]"), cause));
                }
            }
        }
        match is_covered.iter().position(|&covered| !covered) {
            Some(element) => {
                Err(Error::at("blocks", format!("{} is in no block", quoted(&self.names[element]))))
            }
            None => Ok(blocks),
        }
    }

    pub fn groups(&self) -> &'a [Group] {
        self.find(|part| if let Part::Groups(groups) = part { Some(groups) } else { None })
    }

    pub fn sets(&self) -> &'a [Vec<Element>] {
        self.find(|part| if let Part::Sets(sets) = part { Some(sets) } else { None })
    }

    /// The prime, if there is one, and the columns.
    pub fn vectors(&self) -> Result<(Option<u64>, &'a [Vec<Literal>]), Error> {
        let (prime, columns) = self.find(|part| match part {
            Part::Vectors { prime, columns } => Some((*prime, columns)),
            _ => None,
        });
        self.check_length(columns.len(), "column", "columns")?;
        if let Some(index) = columns.iter().position(|column| column.len() != columns[0].len()) {
            let numbers = counted(columns[index].len(), "number");
            let cause = format!("{numbers}, but the first column has {}", columns[0].len());
            return Err(Error::at(format!("columns[{index}]"), cause));
        }
        Ok((prime, columns))
    }

    /// `place` is that of the list of sets.
    pub fn family(&self, sets: &[&[Element]], place: &str) -> Result<LaminarFamily, Error> {
        LaminarFamily::new(self.size(), sets).map_err(|crossing| {
            let [first, second] = crossing.map(|set| self.describe(sets[set]));
            let cause = format!(
                "the sets are not laminar: {first} and {second} overlap, and neither holds the other"
            );
            Error::at(format!("{place}[{}]", crossing[1]), cause)
        })
    }

    pub fn describe(&self, set: &[Element]) -> String {
        braced(set.iter().map(|&element| self.names[element].as_str()), 12)
    }
}
