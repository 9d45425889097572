//! What is wrong with an answer that comes with no certificate, if anything is.

use super::document::Document;
use super::model::{Functions, Goal, Model};
use super::objective::Choice;
use super::settings::Settings;
use super::solve::best_choice;
use crate::algorithm::digraph::ExchangeArc;
use crate::error::Error;
use crate::number::{Cost, Number};
use crate::phrase::{braced, counted, printable, subscripted};
use crate::subset::{Element, Subset};
use crate::valuation::{Dual, Exchange, Shifted, ValuatedMatroid};
use std::rc::Rc;

/// Why a set is no base.
pub enum Flaw {
    /// It holds this circuit: in a graph, a cycle.
    Cycle(Vec<Element>),
    /// It misses this cocircuit: in a graph, a cut.
    Cut(Vec<Element>),
}

impl Flaw {
    pub fn of(function: &Rc<dyn ValuatedMatroid>, set: &Subset) -> Option<Self> {
        let cut = || circuit(&Dual(function.clone()), &set.complement()).map(Self::Cut);
        circuit(&**function, set).map(Self::Cycle).or_else(cut)
    }

    pub fn elements(&self) -> &[Element] {
        let (Self::Cycle(elements) | Self::Cut(elements)) = self;
        elements
    }

    pub fn describe(&self, document: &Document) -> String {
        let set = braced(document.names(self.elements().iter().copied()), 30);
        match self {
            Self::Cycle(_) => format!("it holds the cycle {set}"),
            Self::Cut(_) => format!("it has nothing of the cut {set}"),
        }
    }
}

/// A minimal dependent subset of `set`. Bisection finds each of its elements with a few ranks.
fn circuit(function: &dyn ValuatedMatroid, set: &Subset) -> Option<Vec<Element>> {
    let is_independent = |found: &[Element], more: &[Element]| {
        function.rank_of(&Subset::new(set.ground_size(), found.iter().chain(more).copied()))
            == found.len() + more.len()
    };
    let (mut found, mut candidates) = (Vec::new(), set.iter().collect::<Vec<Element>>());
    if is_independent(&found, &candidates) {
        return None;
    }
    while is_independent(&found, &[]) {
        let lengths: Vec<usize> = (1..=candidates.len()).collect();
        let needed = lengths.partition_point(|&length| is_independent(&found, &candidates[..length]));
        found.push(candidates[needed]);
        candidates.truncate(needed);
    }
    found.sort_unstable();
    Some(found)
}

/// The optimum, seen from a feasible choice.
pub struct Improvement {
    pub optimum: Number,
    /// Exchanges that lead to it, each keeping its base a base. There are none for vectors.
    pub swaps: Vec<ExchangeArc>,
}

impl Improvement {
    /// Among the optimal choices, it takes one with as much in common with `choice` as it can.
    pub fn of(
        document: &Document,
        model: &Model,
        choice: &Choice,
        settings: &Settings,
    ) -> Result<Self, Error> {
        let own: Vec<Subset> = choice
            .bases
            .iter()
            .map(|base| Subset::from_fn(base.len(), |element| base[element] > 0))
            .collect();
        let leaning = leaning_towards(document, model, &own);
        let best = best_choice(document, leaning.as_ref().unwrap_or(model), settings)?;
        let bases = best.bases.iter().map(|base| base.members(&document.elements)).collect::<Vec<Subset>>();
        let mut swaps = Vec::new();
        for (side, function) in model.sets().iter().enumerate() {
            let mut base = own[side].clone();
            while let Some(Exchange { leaving, entering, .. }) =
                step_towards(&**function, &base, &bases[side])
            {
                base.exchange(leaving, entering);
                swaps.push(ExchangeArc { side, leaving, entering });
            }
        }
        let matching = best.matching.iter().flatten().map(|ends| {
            ends.each_ref().map(|end| document.elements.iter().position(|name| name == end).unwrap_or(0))
        });
        let optimum = match leaning {
            Some(_) => Choice { matching: matching.collect(), ..Choice::of_sets(model, &bases) }
                .cost(model)
                .map_err(Error::new)?,
            None => best
                .exact
                .ok_or_else(|| Error::new("the solver found no feasible choice, though this one is"))?,
        };
        Ok(Self { optimum, swaps })
    }

    /// Says how a choice that costs `cost` compares.
    pub fn describe(&self, document: &Document, cost: &Number) -> Result<String, String> {
        const MOST_NAMED: usize = 30;
        if self.optimum == *cost {
            return Ok(format!(
                "the bases are feasible and cost {cost}, and solving shows that to be optimal"
            ));
        }
        let swap = |&ExchangeArc { side, leaving, entering }: &ExchangeArc| {
            format!(
                "{} swaps {} for {}",
                subscripted('X', side),
                document.elements[leaving],
                document.elements[entering]
            )
        };
        let mut steps: Vec<String> = self.swaps.iter().take(MOST_NAMED).map(swap).collect();
        steps.extend(
            (self.swaps.len() > MOST_NAMED)
                .then(|| format!("and {} more", counted(self.swaps.len() - MOST_NAMED, "swap"))),
        );
        let how =
            if steps.is_empty() { String::new() } else { format!(": {}", printable(&steps.join("; "))) };
        Err(format!("the bases are feasible but cost {cost}, and the optimum is {}{how}", self.optimum))
    }
}

/// The model in a finer unit, in which keeping an element of `own` saves less than any true difference.
fn leaning_towards(document: &Document, model: &Model, own: &[Subset]) -> Option<Model> {
    if model.sets().is_empty() || matches!(model.goal, Goal::MinMaxMin(_)) {
        return None;
    }
    let kept: usize = own.iter().map(Subset::count).sum();
    let finer = Model::refining(model.scale.divided_by(kept as Cost + 1)?, document).ok()?;
    let rewarded = finer.sets().iter().zip(own).map(|(function, base)| -> Rc<dyn ValuatedMatroid> {
        Rc::new(Shifted {
            function: function.clone(),
            weights: base.counts().into_iter().map(|count| -Cost::from(count)).collect(),
        })
    });
    Some(Model { functions: Functions::Sets(rewarded.collect()), ..finer })
}

fn step_towards(function: &dyn ValuatedMatroid, base: &Subset, goal: &Subset) -> Option<Exchange> {
    let mut best: Option<Exchange> = None;
    if base != goal {
        function.exchanges(base, &mut |exchange| {
            if !goal.contains(exchange.leaving)
                && goal.contains(exchange.entering)
                && best.is_none_or(|best| exchange.change < best.change)
            {
                best = Some(exchange);
            }
        });
    }
    best
}
