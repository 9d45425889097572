//! (P≥k) and (M≥k(w)), through the flow of Iwamasa and Takazawa, §5.

use super::solver::Solver;
use crate::algorithm::flow::{self, Flow, Push};
use crate::error::Error;
use crate::problem::objective::Choice;
use crate::problem::outcome::{Outcome, Proof, Share, names, numbers};
use crate::valuation::Decomposition;

impl Solver<'_> {
    pub(super) fn flow(&mut self) -> Result<Outcome, Error> {
        let (functions, weights, k) = self.model.flow_problem();
        let (elements, pushes) = (&self.document.elements, self.log.pushes.insert(Vec::new()));
        let phases = functions[0].rank().max(functions[1].rank()).max(1).ilog2() + 1;
        let keep = |push: Push| {
            self.settings.report((phases - 1 - push.delta.ilog2()).into(), phases.into());
            pushes.extend(self.settings.keeps_rounds.then_some(push));
        };
        Ok(
            match flow::solve(
                &functions,
                &weights,
                k,
                self.model.largest_potential() / 2,
                self.settings.keeps_flows,
                keep,
            )? {
                Flow::Infeasible(witness) => {
                    let nearest =
                        functions[0].rank_of(&witness) + functions[1].rank_of(&witness.complement());
                    Outcome::infeasible(
                        self.document,
                        Some(nearest),
                        Proof { witness: Some(names(elements, &witness)), ..Proof::default() },
                    )
                }
                Flow::Optimal { bases, decompositions, potentials } => {
                    let value = |side: usize| {
                        functions[side]
                            .value(&bases[side], decompositions[side].as_ref())
                            .expect("a flow gives bases")
                    };
                    let choice = Choice {
                        values: vec![value(0), value(1)],
                        bases: bases.into(),
                        matching: Vec::new(),
                    };
                    let shares = |parts: Decomposition| {
                        parts
                            .iter()
                            .map(|(base, times)| Share { base: names(elements, base), times: *times })
                            .collect()
                    };
                    let [potential, second_potential] =
                        potentials.map(|potential| Some(numbers(self.model.scale, &potential)));
                    let decompositions = if decompositions == [None, None] {
                        Vec::new()
                    } else {
                        decompositions.map(|parts| parts.map(shares)).into()
                    };
                    Outcome::optimal(
                        self.document,
                        self.model,
                        &choice,
                        Proof { potential, second_potential, decompositions, ..Proof::default() },
                    )
                }
            },
        )
    }
}
