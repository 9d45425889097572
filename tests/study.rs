//! Every problem as the page steps through it, on the instances whose answers were found by enumeration.

mod support;

use matroscope::internal::document::Problem;
use matroscope::internal::export::{Slide, write};
use matroscope::internal::{
    Course, Detail, Drawing, Frame, Grain, Pane, Phase, Recording, Relation, Step, checks, complete,
    describe_arc, read_drawing,
};
use matroscope::{FigureFormat, Method, Number};
use proptest::prelude::*;
use serde_json::Value;
use std::rc::Rc;
use support::oracle::{graphs, seeded};

fn frames(recording: Rc<Recording>, grain: Grain) -> Vec<Frame> {
    std::iter::successors(Some(Frame::first(recording)), |frame| Some(frame.at(frame.next_step(grain)?)))
        .collect()
}

fn check(drawing: &Drawing, expected: &Value, name: &str) {
    let recording = Rc::new(Recording::of_study(drawing).unwrap());
    let study = recording.study.clone().unwrap();
    if matches!(study.course, Course::Refused(_)) {
        return check(&Drawing { method: Method::Exhaustive, ..drawing.clone() }, expected, name);
    }
    let exact: Option<Number> = expected["exact"].as_str().map(|text| text.parse().unwrap());
    assert_eq!(study.outcome.as_ref().unwrap().exact, exact, "{name}");
    if matches!(study.document.problem, Problem::MinMaxMin { .. }) {
        assert_eq!(study.worst_case.as_ref().unwrap().1.iter().min(), exact.as_ref(), "{name}");
    }
    let all = frames(recording.clone(), Grain::PrimalDual);
    assert_eq!((all[0].step, all[all.len() - 1].step), (Step::Problem, Step::Answer));
    for frame in &all {
        let place = format!("{name} at {}", frame.step);
        let verdicts: Vec<bool> = checks(frame).iter().map(|check| check.holds).collect();
        let invariants = match frame.step {
            Step::Answer => verdicts.len(),
            Step::Proof if exact.is_some() => verdicts.len(),
            _ => verdicts.len().min(if frame.is_on_engine() { 4 } else { 1 }),
        };
        assert!(!verdicts[..invariants].contains(&false), "{place}: {verdicts:?}");
        let slide = Slide { drawing, frame, note: None, curve: None, detail: Detail::Auto };
        let has_curve = study.curve.is_some() && recording.has_engine();
        let panes: Vec<Pane> = Pane::ALL[..7]
            .iter()
            .map(|&(_, pane)| pane)
            .filter(|&pane| pane != Pane::Curve || has_curve)
            .collect();
        let svg = write(
            &slide,
            if matches!(frame.phase(), Some(Phase::Reach(_))) { &Pane::COMPARED } else { &panes },
            FigureFormat::Svg,
        )
        .unwrap();
        assert!(!svg.contains("NaN") && !svg.contains("inf\"") && !svg.contains('$'), "{place}");
        assert!(
            frame.round.iter().flat_map(|round| &round.path).all(|&arc| describe_arc(frame, arc).is_some())
        );
    }
    // The last round's bases, mapped back, are the answer.
    if let Some(proof) = all.iter().find(|frame| frame.step == Step::Proof && exact.is_some()) {
        assert_eq!(study.choice(proof), study.answer(), "{name}");
    }
}

#[test]
fn every_case_can_be_watched_to_its_answer() {
    let mut count = 0;
    for file in ["worked", "graphic", "valuated", "many", "vectors", "applications"] {
        let text =
            std::fs::read_to_string(support::project_file(&format!("tests/cases/{file}.jsonl"))).unwrap();
        for case in text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
            let mut drawing = read_drawing(&case["instance"].to_string()).unwrap();
            drawing.graphs.iter_mut().for_each(complete);
            check(&drawing, &case["expected"], &case["name"].to_string());
            if drawing.other.is_none() && drawing.constraint.relation == Relation::Exactly {
                check(
                    &Drawing { method: Method::Vegh, ..drawing },
                    &case["expected"],
                    &format!("{} by Végh", case["name"]),
                );
            }
            count += 1;
        }
    }
    assert_eq!(count, 590);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_updates_shown_are_those_that_the_primal_dual_method_makes(graphs in graphs(14, 7), k in 0..7_usize) {
        let file = graphs.file("exactly", k);
        let mut instance = support::instance(&file);
        instance.set_method(Method::PrimalDual);
        let trace = serde_json::to_value(matroscope::trace(&instance).unwrap()).unwrap();
        let deltas = |round: &Value| round["updates"].as_array().unwrap().iter().map(|update| support::oracle::whole(&update["delta"]).into()).collect();
        let made: Vec<Vec<i128>> = trace["rounds"].as_array().unwrap().iter().map(deltas).collect();

        let recording = support::recording(&read_drawing(&file.to_string()).unwrap());
        let mut shown = vec![Vec::new(); made.len()];
        for frame in frames(recording.clone(), Grain::PrimalDual).iter().filter(|frame| frame.rounds_done < made.len()) {
            shown[frame.rounds_done].extend(frame.reach.and_then(|reach| reach.delta));
        }
        prop_assert_eq!(&shown, &made);
        prop_assert!(recording.update_counts().iter().map(|counts| counts[1]).eq(made.iter().map(Vec::len)));
    }
}
