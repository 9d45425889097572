//! The instances in `static`. The page opens on the first example.

use matroscope::Method;
use matroscope::internal::{self, Drawing};

macro_rules! files {
    ($folder:literal: $($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../../static/", $folder, "/", $name, ".json")))),*]
    };
}

/// Its name and its text.
type File = (&'static str, &'static str);

const EXAMPLES: &[File] =
    files!("examples": "wheel", "grid", "fewest-arcs", "going-down", "bridge", "two-graphs", "forest");
const LESSONS: &[File] = files!("lessons":
    "1-bases", "2-greedy", "3-digraph", "4-potentials", "5-giving-back", "6-fewest-arcs", "7-infeasible", "8-dual",
    "9-convex",
);

const PROBLEMS: &[File] = files!("problems":
    "penalty", "valuated-penalty", "valuated", "valuated-exactly", "valuated-at-most", "intersection", "assignment",
    "polymatroids", "m-convex", "three-trees", "independent", "interaction", "discounts", "recoverable", "min-max-min",
    "congestion", "vegh", "hard-three-matroids", "hard-vectors", "hard-common-base", "hard-congestion", "open-signs",
    "open-exactly",
);

/// An example of the first page's, or of another problem.
pub fn named(name: &str) -> Drawing {
    let file = PROBLEMS
        .iter()
        .chain(EXAMPLES)
        .find(|(own, _)| *own == name)
        .expect("the page names only its own files");
    let drawing = read(std::slice::from_ref(file)).next().expect("there is one file");
    // A file has no place for a method.
    Drawing { method: if name == "vegh" { Method::Vegh } else { Method::Auto }, ..drawing }
}

fn read(files: &[File]) -> impl Iterator<Item = Drawing> {
    files.iter().map(|(_, text)| internal::read_drawing(text).expect("the files in static are valid"))
}

pub fn examples() -> impl Iterator<Item = Drawing> {
    read(EXAMPLES)
}

pub fn first_example() -> Drawing {
    examples().next().expect("there are examples")
}

/// In the order of the course.
pub fn lessons() -> impl Iterator<Item = Drawing> {
    read(LESSONS)
}
