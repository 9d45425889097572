//! (V_c): the least curve(k) + c(k) (Iwamasa and Takazawa, §7.1).

use super::Solver;
use crate::algorithm::augment::{self, State};
use crate::number::Cost;
use crate::problem::curve::{cost_curve, sweeps};
use crate::problem::outcome::{Outcome, Proof};
use crate::problem::reduction::Reduction;
use crate::problem::{Constraint, Relation};

impl Solver<'_> {
    pub(super) fn penalty(&mut self, penalties: &[Option<Cost>]) -> Outcome {
        let pair = self.model.pair();
        let penalty = |k: usize| *penalties.get(k)?;
        let best = cost_curve(&pair, self.settings)
            .into_iter()
            .filter_map(|point| Some((point.cost + penalty(point.k)?, point.k)))
            .min();
        let parts = sweeps(&pair)
            .iter()
            .flat_map(|sweep| self.tangents(sweep, penalties, best.map(|(total, _)| total)))
            .collect();
        let certificate = Proof { parts, ..Proof::default() };
        let Some((_, k)) = best else { return Outcome::infeasible(self.document, None, certificate) };
        let reduction = Reduction::sharing(&pair, Constraint { relation: Relation::Exactly, k }, None);
        Outcome {
            certificate,
            ..self.run(
                reduction,
                Some(format!(
                    "exactly {k}, the best overlap, to which c({k}) = {} is added",
                    self.model.scale.number(penalty(k).unwrap_or(0))
                )),
            )
        }
    }

    /// Proves that no overlap on this side of the greedy bases beats `best`.
    ///
    /// A potential bounds the curve from below by a line, of slope λ. It is kept only where the last
    /// one no longer suffices, so that the certificate is usually far smaller than the run.
    fn tangents(&self, sweep: &Reduction, penalties: &[Option<Cost>], best: Option<Cost>) -> Vec<Proof> {
        let start = State::greedy(&sweep.assignment, sweep.start.clone());
        let (mut parts, mut line) = (Vec::new(), None::<(Cost, Cost)>);
        let mut visit = |state: &State| {
            let shared = state.matching().count();
            let penalty =
                penalties.get(sweep.direction().overlap(shared, state.bases[0].count())).copied().flatten();
            let Some((penalty, best)) = penalty.zip(best) else { return };
            if line.is_none_or(|(height, slope)| height + slope * shared as Cost + penalty < best) {
                line = Some((state.cost - state.lambda * shared as Cost, state.lambda));
                parts.push(Proof::by_potentials(sweep, self.model.scale, &state.potentials));
            }
        };
        visit(&start);
        let ending = augment::run(&sweep.assignment, start, self.log.search, |_, state| visit(state));
        parts.extend(
            ending.witness.map(|witness| Proof::by_witness(sweep, &self.document.elements, &witness)),
        );
        parts
    }
}
