//! The space that a pane is drawn in.

use crate::figure::geometry::Point;

#[derive(Clone, Copy)]
pub struct Room {
    /// The pane's own share of its column.
    pub size: Point,
    /// The digraph and the potentials go by this instead, since they divide it between them.
    pub column_height: f64,
}
