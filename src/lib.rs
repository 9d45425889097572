//! Two bases of least total cost that share at least, at most or exactly k elements.
//!
//! Matroscope implements Iwamasa and Takazawa, *Optimal matroid bases with intersection
//! constraints*: every problem in it, on matroids, valuated matroids and M-convex functions.
//! Arithmetic is exact, and every answer carries a certificate. Implement [`Matroid`] or
//! [`Valuation`] to bring a function of your own.
//!
//! ```
//! use matroscope::{Instance, Problem};
//!
//! let mut instance: Instance = "name,u,v,w1,w2
//!                               a,x,y,1,3
//!                               b,y,z,2,1/2
//!                               c,x,z,3,0.1".parse()?;
//! instance.set_problem(Problem::at_least(2));
//!
//! let solution = matroscope::solve(&instance)?;
//! assert_eq!(solution.value(), Some("5.6".parse()?));
//! assert_eq!(solution.bases(), Some(vec![vec!["b", "c"], vec!["b", "c"]]));
//!
//! let result = serde_json::to_string(&solution)?;
//! assert!(matroscope::verify(&instance, result)?.is_accepted());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Each module imports only from those above it.
mod error;
mod phrase;

mod number;
mod subset;

mod matroid;

mod valuation;

mod algorithm;
mod certificate;

mod problem;

mod trace;

mod figure;

mod format;

mod file_task;
mod job;

#[deny(missing_docs)]
mod api;
#[cfg(feature = "wasm")]
#[deny(missing_docs)]
mod wasm;

pub use api::{
    Curve, FigureOptions, Function, Instance, Problem, ReadOptions, Solution, Trace, Verdict, curve, figure,
    solve, trace, verify,
};
pub use error::Error;
pub use figure::export::FigureFormat;
pub use format::writers::Format;
pub use matroid::Matroid;
pub use number::Number;
pub use problem::settings::Method;
pub use valuation::Valuation;

/// What the page's crate needs beyond the API. It is no part of the API, and changes without notice.
#[doc(hidden)]
pub mod internal {
    pub use crate::algorithm::digraph::{Arc, ArcId, Node};
    pub use crate::figure::*;
    pub use crate::file_task::{FileReply, FileTask, Preview, Weights};
    pub use crate::format::link::{Mode, View, fragment, read_fragment};
    pub use crate::format::writers::{curve_csv, write as write_graph};
    pub use crate::format::{
        Contents, Limits, Perturbation, WeightSource, drawing_of, read, read_draft, read_drawing,
        read_instance, write_drawing,
    };
    pub use crate::job::{Reply, Task};
    pub use crate::number::{Cost, Literal, typeset};
    pub use crate::phrase::{counted, quoted};
    pub use crate::problem::curve::CurvePoint;
    pub use crate::problem::document::{self, Document};
    pub use crate::problem::drawing::Drawing;
    pub use crate::problem::graph::{Graph, Vertex};
    pub use crate::problem::lesson::{Note, Pane, columns};
    pub use crate::problem::model::LARGEST_COUNT;
    pub use crate::problem::settings::Settings;
    pub use crate::problem::{Constraint, Relation};
    pub use crate::subset::{Bases, Element, Subset};
    pub use crate::trace::*;
    pub use crate::valuation::Direction;
}
