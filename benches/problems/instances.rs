//! The benchmark's seeded instances. Ranks grow with the ground set, at a fifth of it unless noted.

use matroscope::Method;
use oorandom::Rand32;
use serde_json::{Value, json};

pub struct Case {
    pub name: &'static str,
    pub sizes: [usize; 2],
    pub method: Method,
    /// The exponent of |V| in the bound on the time, when r grows with |V|.
    pub bound: &'static str,
    pub build: fn(&mut Maker) -> (Vec<Value>, Value),
}

const fn case(name: &'static str, build: fn(&mut Maker) -> (Vec<Value>, Value)) -> Case {
    Case { name, sizes: [200, 2000], method: Method::Auto, bound: "3", build }
}

pub const CASES: [Case; 26] = [
    case("at-least", |m| (m.trees(2, SPREAD), m.sharing("at-least", 3))),
    case("at-most", |m| (m.trees(2, CLOSE), m.sharing("at-most", 1))),
    case("exactly", |m| (m.trees(2, SPREAD), m.sharing("exactly", 3))),
    Case {
        method: Method::PrimalDual,
        bound: "4",
        ..case("exactly, primal-dual", |m| (m.trees(2, SPREAD), m.sharing("exactly", 3)))
    },
    Case { method: Method::Vegh, ..case("exactly, vegh", |m| (m.trees(2, SPREAD), m.sharing("exactly", 3))) },
    case("at-least with weights", |m| {
        (m.trees(2, SPREAD), json!({"type": "at-least", "k": m.rank() * 3 / 4, "weights": m.weights(-1)}))
    }),
    case("penalty", |m| {
        (m.trees(2, SPREAD), json!({"type": "penalty", "values": m.weights(10)[..m.rank()]}))
    }),
    case("intersection", |m| (m.trees(2, SPREAD), json!({"type": "intersection"}))),
    case("assignment", |m| {
        let edges: Vec<Value> =
            (0..3 * m.size).map(|_| json!([m.below(m.size), m.below(m.size), m.below(SPREAD)])).collect();
        (m.trees(2, SPREAD), json!({"type": "assignment", "k": m.rank() * 3 / 4, "edges": edges}))
    }),
    case("at-most, 3 functions", |m| (m.trees(3, CLOSE), m.sharing("at-most", 1))),
    case("independent, 3 functions", |m| {
        (m.trees(3, CLOSE), json!({"type": "independent", "matroid": m.graph(m.rank() / 4)}))
    }),
    case("overlap-cost ≥ 0", |m| {
        (m.trees(2, CLOSE), json!({"type": "overlap-cost", "weights": m.weights(1)}))
    }),
    case("overlap-cost ≤ 0", |m| {
        (m.trees(2, SPREAD), json!({"type": "overlap-cost", "weights": m.weights(-1)}))
    }),
    case("recoverable", |m| {
        (
            m.trees(2, SPREAD),
            json!({
                "type": "recoverable", "k": m.rank() * 3 / 4, "lower": m.weights(0), "upper": m.weights(1),
            }),
        )
    }),
    case("congestion, 3 players", |m| {
        let delays: Vec<[i64; 3]> =
            m.weights(1).into_iter().map(|slope| [1, 2, 3].map(|load| load * slope / 10)).collect();
        (m.trees(3, SPREAD), json!({"type": "congestion", "delays": delays}))
    }),
    Case {
        sizes: [20, 60],
        bound: "6",
        ..case("min-max-min", |m| {
            let (lower, spread) = (m.weights(1), m.weights(3));
            let upper: Vec<i64> = lower.iter().zip(spread).map(|(lower, spread)| lower + spread).collect();
            (
                vec![m.graph(m.size / 3)],
                json!({"type": "min-max-min", "lower": lower, "upper": upper, "budget": 3}),
            )
        })
    },
    case("min-max-min, 20 widths", |m| {
        let lower = m.weights(1);
        let upper: Vec<i64> = lower.iter().map(|lower| lower + 100_000 * m.below(20) as i64).collect();
        (vec![m.graph(m.rank())], json!({"type": "min-max-min", "lower": lower, "upper": upper, "budget": 3}))
    }),
    Case {
        bound: "–",
        ..case("vectors: laminar convex, rank 10⁹", |m| {
            (
                vec![m.convex(1_000_000_000), m.convex(1_000_000_000)],
                json!({"type": "at-least", "k": 950_000_000}),
            )
        })
    },
    Case {
        bound: "–",
        ..case("vectors: sums of 3 trees", |m| {
            let of = m.graph(m.rank());
            (m.twice(json!({"type": "sum-of-bases", "count": 3, "of": of})), m.sharing("at-least", 10))
        })
    },
    Case {
        sizes: [200, 600],
        bound: "–",
        ..case("vectors: 10⁶ trees and laminar convex", |m| {
            let sum = json!({
                "type": "sum-of-bases",
                "count": 1_000_000,
                "of": m.graph(m.size / 40),
                "weights": m.weights(1),
            });
            (vec![sum, m.convex(m.size * 25_000)], json!({"type": "at-least", "k": m.size * 20_000}))
        })
    },
    case("at-least: uniform", |m| {
        (m.twice(json!({"type": "uniform", "rank": m.rank()})), m.sharing("at-least", 3))
    }),
    case("at-least: laminar", |m| {
        let sets: Vec<Value> = m
            .nested()
            .into_iter()
            .map(|set| json!({"capacity": if set.len() == 10 { 3 } else { 20 }, "elements": set}))
            .collect();
        (m.twice(json!({"type": "laminar", "sets": sets})), m.sharing("at-least", 3))
    }),
    case("at-least: laminar convex", |m| {
        (vec![m.convex(m.rank()), m.convex(m.rank())], m.sharing("at-least", 3))
    }),
    // An exchange of these three costs more than a constant, so their bounds are higher.
    Case {
        bound: "4",
        ..case("at-least: transversal", |m| {
            let sets: Vec<Vec<usize>> =
                (0..m.rank()).map(|set| (0..8).map(|step| (5 * set + step) % m.size).collect()).collect();
            (m.twice(json!({"type": "transversal", "sets": sets})), m.sharing("at-least", 3))
        })
    },
    Case {
        bound: "4",
        ..case("intersection: linear, rank a 40th", |m| {
            let columns: Vec<Vec<usize>> =
                (0..m.size).map(|_| (0..m.size / 40).map(|_| m.below(101)).collect()).collect();
            (
                m.twice(json!({"type": "linear", "field": 101, "columns": columns})),
                json!({"type": "intersection"}),
            )
        })
    },
    Case {
        bound: "4",
        ..case("intersection: matching, rank a 40th", |m| {
            let costs: Vec<Vec<i64>> = (0..m.size / 40).map(|_| m.weights(1)).collect();
            (m.twice(json!({"type": "matching", "costs": costs})), json!({"type": "intersection"}))
        })
    },
];

/// Weights are drawn below this.
const SPREAD: usize = 1_000_000;
/// Functions whose weights differ by less than this share most of their cheapest bases.
const CLOSE: usize = 50_000;

pub struct Maker {
    size: usize,
    random: Rand32,
}

impl Case {
    pub fn file(&self, size: usize) -> String {
        let (functions, problem) = (self.build)(&mut Maker { size, random: Rand32::new(1) });
        json!({
            "version": 1,
            "elements": (0..size).collect::<Vec<usize>>(),
            "functions": functions,
            "problem": problem,
        })
        .to_string()
    }
}

impl Maker {
    fn rank(&self) -> usize {
        self.size / 5
    }

    fn below(&mut self, end: usize) -> usize {
        self.random.rand_range(0..end as u32) as usize
    }

    fn weights(&mut self, factor: i64) -> Vec<i64> {
        (0..self.size).map(|_| factor * self.below(SPREAD) as i64).collect()
    }

    fn sharing(&self, relation: &str, quarters: usize) -> Value {
        json!({"type": relation, "k": self.rank() * quarters / 4})
    }

    /// A random tree on `rank` + 1 vertices, and random edges besides.
    fn graph(&mut self, rank: usize) -> Value {
        let size = self.size;
        let ends = |edge: usize| {
            if edge < rank {
                [self.below(edge + 1), edge + 1]
            } else {
                [(); 2].map(|()| self.below(rank + 1))
            }
        };
        json!({"type": "graphic", "edges": (0..size).map(ends).collect::<Vec<[usize; 2]>>()})
    }

    /// One graph `count` times, with weights that are independent or that differ by less than `noise`.
    fn trees(&mut self, count: usize, noise: usize) -> Vec<Value> {
        let shared = self.weights(i64::from(noise < SPREAD));
        let mut functions = vec![self.graph(self.rank())];
        functions.resize(count, json!({"type": "same"}));
        for function in &mut functions {
            function["weights"] = shared.iter().map(|weight| weight + self.below(noise) as i64).collect();
        }
        functions
    }

    fn twice(&mut self, mut function: Value) -> Vec<Value> {
        function["weights"] = self.weights(1).into();
        vec![function, json!({"type": "same", "weights": self.weights(1)})]
    }

    /// Blocks of 10 within blocks of 100.
    fn nested(&self) -> Vec<Vec<usize>> {
        [10, 100]
            .into_iter()
            .flat_map(|width| {
                (0..self.size).step_by(width).map(move |start| (start..start + width).collect())
            })
            .collect()
    }

    /// Quadratic terms on the nested sets; on vectors, also on each element.
    fn convex(&mut self, rank: usize) -> Value {
        let on_vectors = rank > self.size;
        let singletons = (0..self.size).filter(|_| on_vectors).map(|element| vec![element]);
        let sets: Vec<Vec<usize>> = singletons.chain(self.nested()).collect();
        let terms: Vec<Value> = sets
            .into_iter()
            .map(|set| json!({"quadratic": [1 + self.below(1000 / set.len()), 0, 0], "elements": set}))
            .collect();
        json!({
            "type": "laminar-convex",
            "rank": rank,
            "terms": terms,
            "upper": vec![if on_vectors { rank } else { 1 }; self.size],
            "weights": self.weights(1),
        })
    }
}
