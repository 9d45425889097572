//! Changing the problem, the number of functions, or a function's kind.

use super::constraint::Relation;
use super::document::Document;
use super::function::{Function, Kind};
use super::kinds::MatroidKind;
use super::problem::{Intervals, Problem};
use crate::number::Literal;

/// A function's place. The matroid that constrains the overlap comes after the last function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    pub function: usize,
    /// How many duals and sums it lies inside.
    pub depth: usize,
}

impl Problem {
    pub const KEYWORDS: [&str; 11] = [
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

    /// A problem of that type to start from.
    pub(super) fn example(keyword: &str, size: usize, k: u64, intervals: Intervals) -> Self {
        match keyword {
            "penalty" => Self::Penalty { values: vec![Some(0.into()); size + 1] },
            "intersection" => Self::Intersection,
            "assignment" => {
                Self::Assignment { k, edges: (0..size).map(|element| ([element; 2], 0.into())).collect() }
            }
            "independent" => {
                Self::Independent { matroid: Box::new(Kind::example("uniform", size).into()), base: false }
            }
            "overlap-cost" => Self::OverlapCost { weights: vec![1.into(); size] },
            "recoverable" => Self::Recoverable { k, intervals },
            "congestion" => Self::Congestion { delays: vec![Vec::new(); size] },
            "min-max-min" => Self::MinMaxMin { intervals, budget: 1.into() },
            _ => Self::overlap(Relation::named(keyword).unwrap_or(Relation::AtLeast), k),
        }
    }
}

impl Kind {
    /// The valuations that have no function inside.
    pub const VALUATIONS: [&str; 3] = ["table", "matching", "laminar-convex"];

    /// A small function of that kind, which has a base whatever `size` is.
    pub(super) fn example(keyword: &str, size: usize) -> Self {
        let rank = size.min(2);
        match keyword {
            "table" if size == 0 => Self::Table(vec![(Vec::new(), Some(0.into()))]),
            "table" => Self::Table((0..size).map(|element| (vec![element], Some(0.into()))).collect()),
            "matching" => Self::Matching(vec![vec![Some(0.into()); size]; rank]),
            "laminar-convex" => Self::LaminarConvex { rank: rank as u64, terms: Vec::new(), upper: None },
            "same" => Self::Same,
            _ => {
                let kind =
                    MatroidKind::all().find(|kind| kind.keyword() == keyword).unwrap_or(MatroidKind::UNIFORM);
                Self::Matroid(kind, kind.shapes().iter().map(|shape| shape.example(size)).collect())
            }
        }
    }
}

impl Document {
    pub(super) fn function_at(&mut self, slot: Slot) -> Option<&mut Function> {
        let mut function = self.functions.iter_mut().chain(self.problem.matroid_mut()).nth(slot.function)?;
        for _ in 0..slot.depth {
            function = function.kind.inner_mut()?;
        }
        Some(function)
    }

    pub fn set_problem_type(&mut self, keyword: &str) {
        let all = |value: i64| vec![Literal::from(value); self.size()];
        let intervals =
            self.problem.intervals().cloned().unwrap_or(Intervals { lower: all(0), upper: all(1) });
        self.problem = Problem::example(keyword, self.size(), self.problem.k().unwrap_or(1), intervals);
        self.fit_delays();
    }

    pub fn set_kind(&mut self, slot: Slot, keyword: &str) {
        let size = self.size();
        let Some(function) = self.function_at(slot) else { return };
        let of = Box::new(function.kind.innermost().clone().into());
        function.kind = match keyword {
            "dual" => Kind::Dual(of),
            "sum-of-bases" => Kind::SumOfBases { of, count: 2 },
            _ => Kind::example(keyword, size),
        };
    }

    pub fn add_function(&mut self) {
        self.functions.push(
            Kind::example(if self.functions.is_empty() { "uniform" } else { "same" }, self.size()).into(),
        );
        self.fit_delays();
    }

    /// If the first goes, those that were the same as it keep its kind.
    pub fn remove_function(&mut self, index: usize) {
        let removed = self.functions.remove(index);
        if index == 0 {
            let heirs = if self.functions.first().is_some_and(|next| next.kind == Kind::Same) {
                1
            } else {
                usize::MAX
            };
            for function in self.functions.iter_mut().take(heirs) {
                *function = function.spelt_out(&removed);
            }
        }
        self.fit_delays();
    }

    /// Gives each element a delay for each number of players.
    pub(super) fn fit_delays(&mut self) {
        let Problem::Congestion { delays } = &mut self.problem else { return };
        for delays in delays {
            delays.resize(self.functions.len(), delays.last().cloned().unwrap_or(1.into()));
        }
    }
}
