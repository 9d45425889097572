//! The readers of graph files. Each fills in a [`GraphFile`].

mod dimacs;
pub mod dot;
mod dot_lexer;
mod edge_list;
pub mod gml;
mod graphml;
mod networkx;
mod node_link;
mod steinlib;
mod tsplib;

use super::Syntax;
use super::graph_file::{GraphFile, at_line};
use crate::error::Error;
use crate::phrase::quoted;

/// Of brackets, subgraphs or elements.
const DEEPEST_NESTING: usize = 64;

pub fn read(text: &str, file: &mut GraphFile) -> Result<(), Error> {
    match file.syntax {
        Syntax::NodeLink => node_link::read(text, file),
        Syntax::GraphMl => graphml::read(text, file),
        Syntax::Gml => gml::read(text, file),
        Syntax::Dot => dot::read(text, file),
        Syntax::Dimacs => dimacs::read(text, file),
        Syntax::SteinLib => steinlib::read(text, file),
        Syntax::TspLib => tsplib::read(text, file),
        Syntax::EdgeList => edge_list::read(text, file),
    }
}

fn check_depth(depth: usize, line: usize) -> Result<(), Error> {
    if depth > DEEPEST_NESTING {
        Err(at_line(line, format!("the nesting is deeper than the limit of {DEEPEST_NESTING}")))
    } else {
        Ok(())
    }
}

/// Each line that is not blank, as its number and its words.
fn word_lines(text: &str) -> impl Iterator<Item = (usize, Vec<&str>)> {
    (1..)
        .zip(text.lines())
        .map(|(line, text)| (line, text.split_whitespace().collect::<Vec<&str>>()))
        .filter(|(_, words)| !words.is_empty())
}

fn count(word: &str, line: usize) -> Result<u64, Error> {
    word.parse().map_err(|_| at_line(line, format!("{} is not a whole number", quoted(word))))
}

/// The vertex that `word` numbers, in a format that numbers them from 1 to `declared`.
fn numbered_vertex(file: &mut GraphFile, word: &str, declared: u64, line: usize) -> Result<usize, Error> {
    match count(word, line)? {
        number if (1..=declared).contains(&number) => file.vertex(&number.to_string(), line),
        number => Err(at_line(line, format!("vertex {number} is not among the declared 1 to {declared}"))),
    }
}

/// A file that was cut short, or joined to another, has a different number of edges than it declares.
fn check_edge_count(file: &GraphFile, declared: u64, line: usize) -> Result<(), Error> {
    if file.edge_count() as u64 == declared {
        return Ok(());
    }
    Err(at_line(line, format!("this line declares {declared} edges, but the file has {}", file.edge_count())))
}

/// Turns offsets into line numbers, in linear time if they come in order.
struct LineCounter<'a> {
    text: &'a [u8],
    offset: usize,
    line: usize,
}

impl<'a> LineCounter<'a> {
    fn new(text: &'a str) -> Self {
        Self { text: text.as_bytes(), offset: 0, line: 1 }
    }

    fn line_of(&mut self, offset: usize) -> usize {
        let offset = offset.min(self.text.len());
        let between = self.text[offset.min(self.offset)..offset.max(self.offset)]
            .iter()
            .filter(|&&byte| byte == b'\n')
            .count();
        self.line = if offset < self.offset { self.line - between } else { self.line + between };
        self.offset = offset;
        self.line
    }
}
