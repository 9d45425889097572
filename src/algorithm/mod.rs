//! The augmenting path algorithm (Iwamasa and Takazawa, Appendix A), on any two valuated matroids.

pub mod augment;
pub mod digraph;
pub mod dijkstra;
