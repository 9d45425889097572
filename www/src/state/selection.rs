//! What the user has picked on the drawing.

use matroscope::internal::basics::Element;
use matroscope::internal::instance::Document;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    /// `graph` is an index into the document's graphs.
    Vertex {
        graph: usize,
        vertex: usize,
    },
    Edge(Element),
}

impl Selection {
    pub fn is_in(self, document: &Document) -> bool {
        match self {
            Self::Vertex { graph, vertex } => {
                document.graphs().nth(graph).is_some_and(|graph| vertex < graph.vertices.len())
            }
            Self::Edge(edge) => edge < document.size(),
        }
    }
}
