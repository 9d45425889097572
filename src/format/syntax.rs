//! The kinds of graph file.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    NodeLink,
    GraphMl,
    Gml,
    Dot,
    Dimacs,
    SteinLib,
    TspLib,
    EdgeList,
}

impl Syntax {
    pub fn name(self) -> &'static str {
        match self {
            Self::NodeLink => "node-link JSON",
            Self::GraphMl => "GraphML",
            Self::Gml => "GML",
            Self::Dot => "DOT",
            Self::Dimacs => "DIMACS",
            Self::SteinLib => "SteinLib",
            Self::TspLib => "TSPLIB",
            Self::EdgeList => "an edge list",
        }
    }
}
