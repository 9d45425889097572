//! The instances in `static`. The page opens on the first example.

use matroscope::internal::{self, Drawing};

macro_rules! files {
    ($folder:literal: $($name:literal),* $(,)?) => {
        &[$(include_str!(concat!("../../../static/", $folder, "/", $name, ".json"))),*]
    };
}

const EXAMPLES: &[&str] =
    files!("examples": "wheel", "grid", "fewest-arcs", "going-down", "bridge", "two-graphs", "forest");
const LESSONS: &[&str] = files!("lessons":
    "1-bases", "2-greedy", "3-digraph", "4-potentials", "5-giving-back", "6-fewest-arcs", "7-infeasible", "8-dual",
    "9-convex",
);

fn read(files: &[&str]) -> impl Iterator<Item = Drawing> {
    files.iter().map(|text| internal::read_drawing(text).expect("the files in static are valid"))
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
