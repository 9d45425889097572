//! The instances in `static/examples`. The page opens on the first.

use matroscope::internal::{self, Drawing};

const FILES: [&str; 7] = [
    include_str!("../../../static/examples/wheel.json"),
    include_str!("../../../static/examples/grid.json"),
    include_str!("../../../static/examples/fewest-arcs.json"),
    include_str!("../../../static/examples/going-down.json"),
    include_str!("../../../static/examples/bridge.json"),
    include_str!("../../../static/examples/two-graphs.json"),
    include_str!("../../../static/examples/forest.json"),
];

pub fn all() -> impl Iterator<Item = Drawing> {
    FILES.iter().map(|text| internal::read_drawing(text).expect("the examples are valid"))
}

pub fn first() -> Drawing {
    all().next().expect("there are examples")
}
