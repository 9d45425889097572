//! The algorithms, on any valuated matroids or M-convex functions.

pub mod augment;
pub mod digraph;
pub mod dijkstra;
pub mod enumerate;
pub mod events;
pub mod flow;
mod primal_dual;
pub mod round;
pub mod walk;
