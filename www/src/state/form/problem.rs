//! The form of each problem.

use super::functions::{Place, example};
use super::{Form, Section, Spot};
use matroscope::internal::document::{Extended, Function, Intervals, Problem};
use matroscope::internal::{Element, Literal, Relation};

const TYPES: [&str; 11] = [
    "at-least",
    "at-most",
    "exactly",
    "penalty",
    "intersection",
    "assignment",
    "independent",
    "overlap-cost",
    "recoverable",
    "congestion",
    "min-max-min",
];

/// A problem of that type, with the same k if it has one.
fn changed(keyword: &str, old: &Problem, size: usize) -> Problem {
    let (k, all) = (old.k().unwrap_or(1), |value: i64| vec![Literal::from(value); size]);
    let intervals = match old {
        Problem::Recoverable { intervals, .. } | Problem::MinMaxMin { intervals, .. } => intervals.clone(),
        _ => Intervals { lower: all(0), upper: all(1) },
    };
    match keyword {
        "penalty" => Problem::Penalty { values: vec![Some(0.into()); size + 1] },
        "intersection" => Problem::Intersection,
        "assignment" => {
            Problem::Assignment { k, edges: (0..size).map(|element| ([element; 2], 0.into())).collect() }
        }
        "independent" => Problem::Independent { matroid: Box::new(example("uniform", size)), base: false },
        "overlap-cost" => Problem::OverlapCost { weights: all(1) },
        "recoverable" => Problem::Recoverable { k, intervals },
        "congestion" => Problem::Congestion { delays: vec![Vec::new(); size] },
        "min-max-min" => Problem::MinMaxMin { intervals, budget: 1.into() },
        _ => Problem::overlap(
            Relation::ALL.into_iter().find(|own| own.keyword() == keyword).unwrap_or(Relation::AtLeast),
            k,
        ),
    }
}

/// Gives each element a delay for each number of players.
pub fn fit_players(problem: &mut Problem, players: usize) {
    if let Problem::Congestion { delays } = problem {
        for delays in delays {
            let last = delays.last().cloned();
            delays.truncate(players);
            delays.extend(
                (delays.len()..players).map(|load| last.clone().unwrap_or_else(|| (load as i64 + 1).into())),
            );
        }
    }
}

impl Form<'_> {
    pub(super) fn problem(&mut self, problem: &mut Problem, functions: &mut Vec<Function>) {
        self.sections.push(Section {
            title: "Problem".to_owned(),
            path: "problem".to_owned(),
            ..Section::default()
        });
        if let Some(keyword) = self.choice(Spot::Field, "type", &TYPES, problem.keyword()) {
            *problem = changed(keyword, problem, self.names.len());
        }
        problem.k_mut().into_iter().for_each(|k| self.value(Spot::Field, "k", k));
        if self.button(Spot::Foot, "add a function") {
            functions.push(example(if functions.is_empty() { "uniform" } else { "same" }, self.names.len()));
        }
        match problem {
            Problem::Overlap { relation: Relation::AtMost, .. } | Problem::Intersection => {}
            Problem::Overlap { weights, .. } => self.optional_row("if shared", weights, Literal::default()),
            Problem::OverlapCost { weights } => {
                self.row("if shared");
                self.cells(weights);
            }
            Problem::Penalty { values } => self.value(Spot::Field, "c(0), c(1), …", values),
            Problem::Assignment { edges, .. } => self.links(edges),
            Problem::Independent { matroid, base } => {
                *base = self.check(Spot::Field, "must be a base", *base);
                self.function(
                    "Constraint".to_owned(),
                    "problem.matroid".to_owned(),
                    matroid,
                    Place::Constraint,
                );
            }
            Problem::Recoverable { intervals, .. } => self.intervals(intervals),
            Problem::MinMaxMin { intervals, budget } => {
                self.value(Spot::Field, "budget", budget);
                self.intervals(intervals);
            }
            Problem::Congestion { delays } => {
                for load in 0..delays.iter().map(Vec::len).min().unwrap_or(0) {
                    self.row(format!("d({})", load + 1));
                    self.cells(delays.iter_mut().map(|delays| &mut delays[load]));
                }
            }
        }
    }

    fn intervals(&mut self, Intervals { lower, upper }: &mut Intervals) {
        for (head, ends) in [("lower", lower), ("upper", upper)] {
            self.row(head);
            self.cells(ends);
        }
    }

    /// A row for each element of V₁, and a column for each of V₂.
    fn links(&mut self, edges: &mut Vec<([Element; 2], Literal)>) {
        self.section().hint =
            "The weight of the edge from each row’s element to each column’s. ∞ is no edge.";
        for (u, name) in self.names.iter().enumerate() {
            let lightest = |v: Element| {
                edges
                    .iter()
                    .filter(|(ends, _)| *ends == [u, v])
                    .map(|(_, weight)| weight)
                    .min_by_key(|weight| weight.value())
                    .cloned()
            };
            let before: Vec<Extended> = (0..self.names.len()).map(lightest).collect();
            let mut after = before.clone();
            self.row(format!("{name}¹"));
            self.cells(&mut after);
            for (v, weight) in after.into_iter().enumerate().filter(|(v, weight)| before[*v] != *weight) {
                edges.retain(|(ends, _)| *ends != [u, v]);
                edges.extend(weight.map(|weight| ([u, v], weight)));
            }
        }
    }
}
