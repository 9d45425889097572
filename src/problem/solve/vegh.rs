//! Végh's method for (V=k) (Iwamasa and Takazawa, Appendix B).

use super::solver::{LoggedRun, Solver};
use crate::algorithm::walk::{draw_together, walk};
use crate::problem::objective::Choice;
use crate::problem::outcome::{Outcome, Proof};
use crate::problem::reduction::Reduction;
use crate::problem::run::Run;
use crate::subset::{Bases, overlap};
use crate::valuation::Direction;

impl Solver<'_> {
    /// Solves (V≤k) by §4 and (V≥k) by §3. If neither shares exactly k, all four bases are minimisers.
    pub(super) fn vegh(&mut self, k: u64) -> Outcome {
        let bases = |run: &Run| -> Bases { run.bases().try_into().expect("there are two functions") };
        let mut at_least = Reduction::direct(self.model, Some(Direction::Up));
        draw_together(&at_least.assignment.pair, &mut at_least.start);
        let halves = [("at most", Reduction::copies(self.model)), ("at least", at_least)];
        self.log.walk = Some(Vec::new());
        for (relation, reduction) in halves {
            let run = self.start(reduction);
            let outcome =
                (!run.is_optimal() || overlap(&bases(&run)) as u64 == k).then(|| self.outcome_of(&run));
            self.log.runs.push(LoggedRun {
                purpose: Some(format!("{relation} {k}")),
                scale: self.model.scale,
                run,
            });
            if let Some(outcome) = outcome {
                return outcome;
            }
        }

        let [few, many] = [0, 1].map(|half| &self.log.runs[half].run);
        let mut walked = bases(few);
        self.log.walk = Some(walk(&self.model.pair(), &mut walked, &bases(many), k as usize));
        // (V≥k) needed no round, so its potential is 0, which proves any two minimisers optimal.
        let proof = Proof::by_potentials(&many.reduction, self.model.scale, &many.ending.state.potentials);
        Outcome::optimal(self.document, self.model, &Choice::of_sets(self.model, &walked), proof)
    }
}
