//! A graph that another program holds in memory. It fills in a `GraphFile` as a reader does, so weights,
//! names and directions are settled in the same way. An edge's "line" is its place in the list, from 1.

use super::graph_file::GraphFile;
use super::limits::Limits;
use super::syntax::{Reading, Syntax};
use crate::error::Error;

pub struct EdgeColumns(pub(crate) GraphFile);

impl EdgeColumns {
    /// A table's rows are read as those of an edge list, and any other graph as node-link JSON.
    pub(crate) fn new(is_table: bool, reading: Reading) -> Self {
        let syntax = if is_table { Syntax::EdgeList } else { Syntax::NodeLink };
        Self(GraphFile::new(syntax, reading, Limits::LIBRARY))
    }

    /// Each vertex needs a name of its own, and its index is the number of those before it.
    pub fn add_vertex(&mut self, name: &str) -> Result<(), Error> {
        self.0.declare_vertex(name, 0).map(drop).map_err(|error| Error::new(error.cause()))
    }

    /// Takes a coordinate from any attribute that is one.
    pub fn describe_vertex(&mut self, vertex: usize, key: &str, value: &str) {
        self.0.describe_vertex(vertex, key, value);
    }

    pub fn describe_graph(&mut self, key: &str, value: &str) {
        self.0.describe_graph(key, value);
    }

    pub fn add_edge(&mut self, ends: [usize; 2], is_directed: bool) -> Result<(), Error> {
        self.0.add_edge(ends, is_directed, self.0.edge_count() + 1)
    }

    /// `cells` has an entry for each edge. `position` is the column's place in its table, from 1.
    pub fn add_column(&mut self, name: &str, position: usize, cells: &[Option<String>]) -> Result<(), Error> {
        let column = self.0.column(name, 0).map_err(|error| Error::new(error.cause()))?;
        column.position = position;
        for (edge, cell) in cells.iter().enumerate() {
            if let Some(cell) = cell {
                column.set(edge, cell);
            }
        }
        Ok(())
    }
}
