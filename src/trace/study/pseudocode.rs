//! The algorithm that a study follows, line by line.

use super::{Course, Study};
use crate::trace::step::{Line, loop_lines};
use crate::trace::{Phase, Step};

/// Where in the paper it is, and its lines.
pub fn pseudocode(study: &Study, step: Step) -> (&'static str, Vec<Line>) {
    let outside = |text: &str, own: Step| Line::outside(text, step == own);
    let inside =
        |text: &str, own: Phase| Line::inside(text, matches!(step, Step::Round(_, phase) if phase == own));
    let (source, mut lines) = match study.course {
        Course::Engine { .. } => {
            let start = [
                outside("reduce the problem to VIAP", Step::Reduction(0)),
                Line::outside("$X₁, X₂ ←$ cheapest bases", matches!(step, Step::Greedy | Step::Dual)),
                Line::outside("*while* too few are matched", false),
            ];
            (
                "Appendix A",
                start
                    .into_iter()
                    .chain(loop_lines(step))
                    .chain([outside("prove it by the potentials", Step::Proof)])
                    .collect(),
            )
        }
        Course::Flow(_) => (
            "§5",
            vec![
                outside("build the network", Step::Reduction(0)),
                Line::outside("*for* Δ = …, 4, 2, 1, *while* an excess ≥ Δ", false),
                inside("$P ←$ shortest path to a deficit", Phase::Path),
                inside("send flow along $P$", Phase::Exchange),
                outside("prove it by the potentials", Step::Proof),
            ],
        ),
        Course::Walk { .. } => (
            "Appendix B",
            vec![
                outside("solve “at most $k$”", Step::Reduction(0)),
                outside("solve “at least $k$”", Step::Reduction(1)),
                Line::outside("*while* $|X₁ ∩ X₂| ≠ k$", false),
                inside("swap towards the second pair", Phase::Exchange),
            ],
        ),
        Course::Faulty(_) => return ("", Vec::new()),
        Course::Refused(_) | Course::Searched { .. } => {
            ("", vec![outside("try every choice of bases", Step::Reduction(0))])
        }
    };
    lines.push(outside("*return* the problem’s own answer", Step::Answer));
    (source, lines)
}
