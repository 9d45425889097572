//! 2-min-max-min robustness: the best of the scenarios' overlap-cost problems.

use super::{LoggedRun, Solver};
use crate::number::Number;
use crate::problem::model::Uncertainty;
use crate::problem::objective::Choice;
use crate::problem::outcome::{Outcome, Proof};
use crate::problem::scenario::{Scenario, scenarios};

impl Solver<'_> {
    /// Takes the scenarios by their lower bounds, and stops when none left can do better.
    pub(super) fn min_max_min(&mut self, uncertainty: &Uncertainty) -> Outcome {
        let (scale, matroid) = (self.model.scale, &self.model.sets()[0]);
        let with_floor =
            |scenario: Scenario| (scenario.priced(scale, uncertainty).floor(&**matroid), scenario);
        let mut queue: Vec<(Number, Scenario)> =
            scenarios(uncertainty.spread.iter().copied()).into_iter().map(with_floor).collect();
        queue.sort();

        let (mut best, mut parts) = (None::<(Number, LoggedRun)>, Vec::new());
        for (floor, scenario) in queue {
            if best.as_ref().is_some_and(|(value, _)| floor >= *value) {
                break;
            }
            let priced = scenario.priced(scale, uncertainty);
            let run = self.start(self.copies(&priced.model(matroid)));
            let (value, [alpha, pi]) = (priced.value(run.ending.state.cost), scenario.coordinates(scale));
            let purpose = Some(format!(
                "the best scenario, α = {alpha} and π = {pi}, to which Cπ = {} is added",
                priced.value(0)
            ));
            parts.push(Proof {
                scenario: Some([alpha, pi]),
                ..Proof::by_potentials(&run.reduction, priced.scale, &run.ending.state.potentials)
            });
            if best.as_ref().is_none_or(|(known, _)| value < *known) {
                self.log.scenario = Some(scenario);
                best = Some((value, LoggedRun { purpose, scale: priced.scale, run }));
            }
        }
        let (_, winner) = best.expect("there is always a scenario");
        let choice = Choice::of_sets(self.model, &winner.run.bases());
        self.log.runs.push(winner);
        Outcome::optimal(self.document, self.model, &choice, Proof { parts, ..Proof::default() })
    }
}
