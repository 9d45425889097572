//! The closing argument of a run: the bound that its potentials give, or its witness.

use super::narrator::Narrator;
use super::prose::operand;
use crate::certificate::{Bound, matching_bound};
use crate::instance::Constraint;
use crate::number::Cost;
use crate::subset::Bases;

impl Narrator<'_> {
    pub(super) fn proof(&self) -> Vec<String> {
        let mut paragraphs = match (self.frame.witness(), self.frame.course.constraint) {
            (None, Some(constraint)) => self.sharing_is_optimal(constraint),
            (None, None) => self.matching_is_optimal(),
            (Some(witness), Some(constraint)) => return self.sharing_is_infeasible(witness, constraint.k),
            (Some(witness), None) => return self.matching_is_infeasible(witness),
        };
        if let Some(surcharge) = self.frame.course.surcharge {
            let cost = self.frame.point().cost;
            let (what, rivals) = match self.frame.course.scenario {
                Some(_) => ("The price of the adversary’s budget", "scenario"),
                None => ("The penalty", "$k$"),
            };
            paragraphs.push(format!(
                "{what} comes on top: ${} + {} =$ *{}*. No other {rivals} comes to less.",
                self.show(cost),
                operand(self.show(surcharge)),
                self.show(cost + surcharge)
            ));
        }
        paragraphs
    }

    /// Going down, the dual's value at Y plus p(Y) is (w₂ − p)(X₂) + p(V). The words are about the true X₂.
    pub(super) fn dual_offset(&self) -> Cost {
        if self.goes_up() { 0 } else { self.frame.potentials[0].iter().sum() }
    }

    /// The bound for `k`, term by term.
    fn bound(&self, k: usize) -> String {
        let frame = self.frame;
        let terms = Bound::new(&frame.assignment().pair, frame.potentials.each_ref().map(Vec::as_slice))
            .terms(k as u64);
        let mut second = operand(self.show(terms[1] - self.dual_offset()));
        if !self.goes_up() {
            second += &format!(" + {}", self.show(self.dual_offset()));
        }
        format!(
            "${} + {second} + {} − {} =$ *{}*",
            self.show(terms[0]),
            operand(self.show(terms[2])),
            operand(self.show(-terms[3])),
            self.show(terms.iter().sum())
        )
    }

    fn formula(&self) -> String {
        let [first, second] = [0, 1].map(|side| self.frame.shifted_name(side));
        let [lowest, highest] = [0, 1].map(|side| self.frame.potential_name(side));
        if self.goes_up() {
            format!("$min({first}) + min({second}) + (r₁ − k) min {lowest} − (r₂ − k) max {highest}$")
        } else {
            format!("$min({first}) + min({second}) + p(V) + k min p − (|V| − r₁ − r₂ + k) max p$")
        }
    }

    fn sharing_is_optimal(&self, constraint: Constraint) -> Vec<String> {
        let (point, words) = (self.frame.point(), self.words);
        let result = format!(
            "The {}s share {} and cost *{}*.",
            words.base,
            words.count(point.k),
            self.show(point.cost)
        );
        if self.frame.course.run.rounds.is_empty() {
            let reason = format!(
                "Each is cheapest by itself, so no pair costs less, and they share {constraint} as asked. \
                 The proof is $p = 0$."
            );
            return vec![result, reason];
        }
        vec![
            format!(
                "{result} For any $p$, no pair with {constraint} shared {}s can cost less than {}, where \
                 $r₁$ and $r₂$ are the {}s’ sizes.",
                words.element,
                self.formula(),
                words.base
            ),
            format!(
                "For this $p$ that is {}. The bound is met, so the pair is optimal.",
                self.bound(self.frame.assignment().k)
            ),
        ]
    }

    fn matching_is_optimal(&self) -> Vec<String> {
        let matched = self.frame.matching.len();
        let mut paragraphs = vec![
            format!(
                "If the potentials leave no arc of $E$ negative, then matching $k$ pairs costs at least {}.",
                self.formula()
            ),
            format!(
                "For these potentials and $k = {matched}$, that is {}. The bound is met.",
                self.bound(matched)
            ),
        ];
        if self.frame.assignment().or_more {
            paragraphs.push("As $λ ≥ 0$, matching more would not lower the cost.".to_owned());
        }
        paragraphs
    }

    fn sharing_is_infeasible(&self, witness: &Bases, k: usize) -> Vec<String> {
        let (frame, words) = (self.frame, self.words);
        let [inside, outside] = matching_bound(&frame.assignment().pair, witness);
        let (most, nearest) = (inside + outside, frame.point());
        let [first, second] = [0, 1].map(|side| self.base(side));
        let verb = if self.goes_up() { "has" } else { "leaves out" };
        let premise = if witness[0].count() == 0 {
            format!("Any ${second}$ {verb} only {}.", words.count(outside))
        } else if witness[1].count() == 0 {
            format!("Any ${first}$ has only {}.", words.count(inside))
        } else {
            format!(
                "Mark the {}s that $s$ cannot reach: {}. Any ${first}$ has at most {inside} of them, and any \
                 ${second}$ {verb} {} of the rest ({}).",
                words.element,
                self.elements(witness[0].iter()),
                if outside == 0 { "none".to_owned() } else { format!("at most {outside}") },
                self.elements(witness[1].iter())
            )
        };
        let conclusion = if self.goes_up() {
            format!("So the {}s share at most {most}, never {k}.", words.base)
        } else {
            format!(
                "So at most {most} of the {} in $X₁$ can avoid $X₂$: the {}s share at least {}, never {k}.",
                words.count(frame.bases[0].count()),
                words.base,
                nearest.k
            )
        };
        let mut paragraphs = vec![premise, conclusion];
        if self.document.problem.k().is_some() && frame.course.copies().is_none() {
            paragraphs.push(format!(
                "The nearest feasible $k$ is *{}*, at cost {}.",
                nearest.k,
                self.show(nearest.cost)
            ));
        }
        paragraphs
    }

    fn matching_is_infeasible(&self, witness: &Bases) -> Vec<String> {
        let [first, second] = matching_bound(&self.frame.assignment().pair, witness);
        vec![
            format!(
                "Every edge has an end that $s$ does not reach in $V₁$ ({}), or one that it reaches in $V₂$ \
                 ({}).",
                self.elements(witness[0].iter()),
                self.elements(witness[1].iter())
            ),
            format!(
                "A base holds at most {first} of the first, and {second} of the second. So at most *{}* can \
                 be matched, never {}.",
                first + second,
                self.document.problem.k().unwrap_or(self.frame.assignment().k as u64)
            ),
        ]
    }
}
