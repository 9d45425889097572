//! Graphs of the crate `petgraph`, behind the feature of that name.

use super::{Function, Instance, Problem};
use crate::error::Error;
use crate::number::Number;
use petgraph::visit::{EdgeRef, IntoEdgeReferences, NodeIndexable};

impl Function {
    /// The maximal forests of `graph`. The elements are its edges in the order of `edge_references`, and a
    /// vertex is called by its index. Only an arborescence heeds directions.
    pub fn from_petgraph(graph: impl IntoEdgeReferences + NodeIndexable) -> Self {
        let edges = graph.edge_references();
        Self::graphic(edges.map(|edge| (graph.to_index(edge.source()), graph.to_index(edge.target()))))
    }
}

impl Instance {
    /// A spanning tree of `graph` for each of the `N` weights that `weights` gives an edge.
    ///
    /// The elements are the edges in the order of `edge_references`, and each is called by its place there.
    /// For a `petgraph::Graph`, [`Solution::indices`](crate::Solution::indices) thus gives edge indices.
    ///
    /// ```
    /// use matroscope::{Instance, Problem};
    /// use petgraph::graph::UnGraph;
    ///
    /// let graph = UnGraph::<(), [i64; 2]>::from_edges([(0, 1, [1, 9]), (1, 2, [2, 2]), (0, 2, [4, 1])]);
    /// let instance = Instance::from_petgraph(&graph, |edge| *edge.weight(), Problem::at_least(2))?;
    /// assert_eq!(matroscope::solve(&instance)?.indices(), Some(vec![vec![1, 2]; 2]));
    /// # Ok::<(), matroscope::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`Instance::new`].
    pub fn from_petgraph<G: IntoEdgeReferences + NodeIndexable, W: Into<Number>, const N: usize>(
        graph: G,
        weights: impl FnMut(G::EdgeRef) -> [W; N],
        problem: Problem,
    ) -> Result<Self, Error> {
        let rows: Vec<[Number; N]> =
            graph.edge_references().map(weights).map(|row| row.map(Into::into)).collect();
        let forests = Function::from_petgraph(graph);
        let tree = |index: usize| forests.clone().with_weights(rows.iter().map(|row| row[index].clone()));
        Self::new((0..rows.len()).map(|edge| edge.to_string()), (0..N).map(tree), problem)
    }
}
