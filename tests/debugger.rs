//! "Check my answer", "why not this edge?" and breakpoints, against brute force.

mod support;

use matroscope::internal::{
    Breakpoint, Drawing, Frame, Happening, Phase, Reply, Settings, Step, Subset, Task, read_drawing,
};
use proptest::prelude::*;
use serde_json::json;
use support::oracle::{Graphs, admits, graphs, members, seeded};

fn relations() -> impl Strategy<Value = &'static str> {
    prop::sample::select(vec!["at-least", "at-most", "exactly"])
}

fn perform(drawing: &Drawing, task: Task) -> Reply {
    task.perform(drawing, &Settings::default()).unwrap()
}

fn feasible_pairs(graphs: &Graphs, relation: &str, k: usize) -> Vec<[u64; 2]> {
    let [first, second] = [0, 1]
        .map(|side| (0..=graphs.everything()).filter(|&set| graphs.is_base(side, set)).collect::<Vec<_>>());
    let pairs = first.iter().flat_map(|&x1| second.iter().map(move |&x2| [x1, x2]));
    pairs.filter(|[x1, x2]| admits(relation, k, (x1 & x2).count_ones() as usize)).collect()
}

fn mask(elements: impl IntoIterator<Item = usize>) -> u64 {
    elements.into_iter().map(|element| 1 << element).sum()
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn forcing_an_element_gives_the_best_pair_that_obeys(graphs in graphs(8, 5), relation in relations(), k in 0..4_usize) {
        let (drawing, pairs) = (read_drawing(&graphs.file(relation, k).to_string()).unwrap(), feasible_pairs(&graphs, relation, k));
        for (element, (side, is_in)) in (0..graphs.size()).flat_map(|element| [(0, true), (0, false), (1, true), (1, false)].map(|how| (element, how))) {
            let obeying = || pairs.iter().filter(|pair| (pair[side] >> element & 1 == 1) == is_in);
            let Reply::Forced(best) = perform(&drawing, Task::Force { side, element, is_in }) else { panic!() };
            prop_assert_eq!(best.as_ref().map(|(_, cost)| *cost as i64), obeying().map(|&pair| graphs.cost(pair)).min());
            prop_assert!(best.is_none_or(|(bases, _)| obeying().any(|pair| *pair == bases.each_ref().map(|base| mask(base.iter())))));
        }
    }

    #[test]
    fn a_set_that_is_no_base_is_shown_a_cycle_or_a_cut(graphs in graphs(9, 5), set in any::<u64>()) {
        let (all, set) = (graphs.everything(), set & graphs.everything());
        prop_assume!(!graphs.is_base(0, set));
        let drawing = read_drawing(&graphs.file("at-least", 0).to_string()).unwrap();
        let bases = [set, 0].map(|set| Subset::new(graphs.size(), members(set)));
        let Reply::Reviewed { is_optimal: false, text, marked } = perform(&drawing, Task::Review(bases)) else { panic!() };
        let marked = mask(marked);
        let is_cycle = |set: u64| graphs.rank(0, set) < set.count_ones();
        let is_cut = |set: u64| graphs.rank(0, all & !set) < graphs.rank(0, all);
        let (holds, is_placed): (&dyn Fn(u64) -> bool, bool) = if text.contains("cycle") { (&is_cycle, marked & !set == 0) } else { (&is_cut, marked & set == 0) };
        prop_assert!(is_placed && holds(marked) && members(marked).all(|element| !holds(marked ^ 1 << element)), "{}", text);
    }

    #[test]
    fn a_result_with_no_certificate_is_accepted_or_shown_the_fewest_swaps(graphs in graphs(8, 5), relation in relations(), k in 0..3_usize, pick in any::<prop::sample::Index>()) {
        let (instance, pairs) = (support::instance(&graphs.file(relation, k)), feasible_pairs(&graphs, relation, k));
        prop_assert_eq!(support::verify(&instance, &json!({"status": "infeasible"})).is_accepted(), pairs.is_empty());
        let Some(optimum) = pairs.iter().map(|&pair| graphs.cost(pair)).min() else { return Ok(()) };
        let mut own = *pick.get(&pairs);
        let distance = |pair: &[u64; 2]| (pair[0] & !own[0]).count_ones() + (pair[1] & !own[1]).count_ones();
        let fewest = pairs.iter().filter(|&&pair| graphs.cost(pair) == optimum).map(distance).min().unwrap();
        let verdict = support::verify(&instance, &json!({"status": "optimal", "bases": own.map(|set| members(set).collect::<Vec<_>>())}));
        prop_assert_eq!(verdict.is_accepted(), fewest == 0);

        let text = verdict.to_string();
        let words: Vec<&str> = text.split([' ', ';', '.', '\n']).collect();
        let swaps: Vec<&[&str]> = words.windows(5).filter(|words| words[1] == "swaps").collect();
        prop_assert_eq!(swaps.len(), fewest as usize);
        for swap in swaps {
            let side = usize::from(swap[0] == "X₂");
            own[side] ^= mask([swap[2], swap[4]].map(|name| name.parse().unwrap()));
            prop_assert!(graphs.is_base(side, own[side]));
        }
        prop_assert!(pairs.contains(&own) && graphs.cost(own) == optimum);
    }

    #[test]
    fn a_breakpoint_stops_where_stepping_first_sees_its_event(graphs in graphs(14, 7), k in 0..7_usize) {
        let drawing = read_drawing(&graphs.file("exactly", k).to_string()).unwrap();
        let start = Frame::first(support::recording(&drawing));
        let frames: Vec<Frame> = start.recording.phases().map(|step| start.at(step)).collect();
        let first = |is_it: &dyn Fn(&Frame, &Frame) -> bool| frames.windows(2).find(|pair| is_it(&pair[0], &pair[1])).map(|pair| pair[1].step);
        for (element, happening) in (0..graphs.size()).flat_map(|element| Happening::ALL.map(|happening| (element, happening))) {
            let seen = first(&|before, now| match happening {
                Happening::OnPath => now.augmentation().is_some_and(|found| found.nodes().any(|node| node.element() == Some(element))),
                Happening::PotentialRises => before.potential[element] != now.potential[element],
                Happening::Enters(side) => !before.bases[side].contains(element) && now.bases[side].contains(element),
                Happening::Leaves(side) => before.bases[side].contains(element) && !now.bases[side].contains(element),
            });
            prop_assert_eq!(Breakpoint::Element(element, happening).next(&start), seen);
        }
        prop_assert_eq!(Breakpoint::LambdaAbove(1.into()).next(&start), first(&|_, now| now.lambda() > 1));
        prop_assert_eq!(Breakpoint::Round(2).next(&start), first(&|_, now| now.step == Step::Round(1, Phase::Digraph)));
    }
}

#[test]
fn another_programs_value_may_be_rounded_but_its_nearest_k_must_be_right() {
    let mut instance: matroscope::Instance = "u,v,weight\nx,y,0.1\ny,z,0.2".parse().unwrap();
    let accepts = |instance: &matroscope::Instance, result: serde_json::Value| {
        support::verify(instance, &result).is_accepted()
    };
    let worth = |value: f64| serde_json::json!({"status": "optimal", "bases": [["e1", "e2"], ["e1", "e2"]], "value": value});
    assert!(accepts(&instance, worth(2.0 * (0.1 + 0.2))) && !accepts(&instance, worth(0.600001)));
    instance.set_problem(matroscope::Problem::at_least(3));
    let nearest = |k: u64| serde_json::json!({"status": "infeasible", "nearest_k": k});
    assert!(accepts(&instance, nearest(2)) && !accepts(&instance, nearest(1)));
}
