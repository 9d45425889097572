//! The quiz accepts exactly the answers that brute force finds valid, ties included.

mod support;

use matroscope::internal::{Answer, Frame, Node, Question, Subset, questions, read_drawing};
use proptest::prelude::*;
use support::oracle::{Graphs, graphs, members, seeded};

fn mask(set: &Subset) -> u64 {
    set.iter().map(|element| 1 << element).sum()
}

/// Every simple path from `way`'s end to t, with its length.
fn paths(next: &Frame, way: &mut Vec<Node>, length: i128, found: &mut Vec<(i128, Vec<Node>)>) {
    let digraph = &next.round.as_ref().unwrap().digraph;
    for arc in digraph.arcs_from(way[way.len() - 1]).map(|id| digraph.arc(id)) {
        if arc.to == Node::Sink {
            found.push((length, way[1..].to_vec()));
        } else if !way.contains(&arc.to) {
            way.push(arc.to);
            paths(next, way, length + arc.length, found);
            way.pop();
        }
    }
}

/// Answers to try, each with whether it is valid.
fn answers(graphs: &Graphs, before: &Frame, next: &Frame, question: Question) -> Vec<(Answer, bool)> {
    let (blank, subset) = (Answer::blank(before), |set: u64| Subset::new(graphs.size(), members(set)));
    let sets = 0..=graphs.everything();
    match (question, question.swap(next)) {
        (Question::Arcs(_), Some(swap)) => {
            let base = mask(&before.bases[swap.side]);
            let can_leave = |&edge: &usize| graphs.is_base(swap.side, base ^ 1 << edge | 1 << swap.entering);
            let right: u64 = members(base).filter(can_leave).map(|edge| 1 << edge).sum();
            sets.map(|set| (Answer { edges: subset(set), ..blank.clone() }, set == right)).collect()
        }
        (Question::Length(_), Some(swap)) => {
            let shifted = |edge: usize| {
                i128::from(graphs.weights[swap.side][edge])
                    + next.potential_sign(swap.side) * before.potential[edge]
            };
            let right = shifted(swap.entering) - shifted(swap.leaving);
            let texts =
                [(format!(" {right}.0"), true), ((right + 1).to_string(), false), ("$*[9".to_owned(), false)];
            texts.map(|(length, is_right)| (Answer { length, ..blank.clone() }, is_right)).into()
        }
        (Question::Path, _) => {
            let mut found = vec![(i128::MAX, Vec::new())];
            paths(next, &mut vec![Node::Source], 0, &mut found);
            let best = found.iter().map(|(length, path)| (*length, path.len())).min().unwrap();
            found
                .into_iter()
                .map(|(length, path)| ((length, path.len()) == best, path))
                .map(|(is_right, path)| (Answer { path, ..blank.clone() }, is_right))
                .collect()
        }
        (Question::Potentials, _) => (0..=graphs.size())
            .map(|spoilt| {
                let typed = next
                    .potential
                    .iter()
                    .enumerate()
                    .map(|(edge, p)| (edge, (p + i128::from(edge == spoilt)).to_string()));
                (Answer { potentials: typed.collect(), ..blank.clone() }, spoilt == graphs.size())
            })
            .collect(),
        _ => {
            let (wanted, own) = (next.point(), next.bases.each_ref().map(mask));
            let pairs = sets.clone().flat_map(|first| sets.clone().map(move |second| [first, second]));
            let pairs = pairs.filter(|pair| {
                pair[0] == own[0]
                    || pair[1] == own[1]
                    || graphs.is_base(0, pair[0]) && graphs.is_base(1, pair[1])
            });
            let is_right = |pair: [u64; 2]| {
                (0..2).all(|side| graphs.is_base(side, pair[side]))
                    && ((pair[0] & pair[1]).count_ones() as usize, graphs.cost(pair).into())
                        == (wanted.k, wanted.cost)
            };
            pairs.map(|pair| (Answer { trees: pair.map(subset), ..blank.clone() }, is_right(pair))).collect()
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn an_answer_is_right_exactly_if_it_is_valid(graphs in graphs(7, 5), k in 0..5_usize) {
        let start = Frame::first(support::recording(&read_drawing(&graphs.file("exactly", k).to_string()).unwrap()));
        let frames: Vec<Frame> = start.recording.phases().map(|step| start.at(step)).collect();
        for (before, next) in frames.iter().zip(&frames[1..]) {
            for question in questions(next) {
                let answers = answers(&graphs, before, next, question);
                prop_assert!(answers.iter().any(|(_, is_valid)| *is_valid));
                for (answer, is_valid) in answers {
                    prop_assert_eq!(question.judge(next, &answer).is_ok(), is_valid, "{:?}: {:?}", question, answer);
                }
            }
        }
    }
}
