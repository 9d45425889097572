//! The readers of graph files. Each fills in a [`GraphFile`].

mod common;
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
use common::{LineCounter, check_depth, check_edge_count, count, numbered_vertex, word_lines};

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
