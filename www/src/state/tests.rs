use super::random::Recipe;
use super::*;
use matroscope::internal::{
    AuxiliaryFigure, Constraint, Detail, GraphFigure, Phase, Point, Rect, Relation, Scene, Shape, checks,
    curve_scene, describe_arc, explain,
};
use oorandom::Rand32;
use yew::Reducible;

pub fn after(state: &State, actions: impl IntoIterator<Item = Action>) -> State {
    Rc::unwrap_or_clone(actions.into_iter().fold(Rc::new(state.clone()), Reducible::reduce))
}

pub fn wheel() -> State {
    State::new(library::first_example()).unwrap()
}

fn optimum(state: &State) -> String {
    let recording = &state.frame.recording;
    recording.model.scale.show(recording.run.last_point().cost)
}

fn walk(start: &State, action: fn() -> Action) -> Vec<State> {
    let next =
        |state: &State| Some(after(state, [action()])).filter(|next| next.frame.step != state.frame.step);
    std::iter::successors(Some(start.clone()), next).collect()
}

/// Everything that the panes would draw.
fn scenes(state: &State, pane: Point) -> [Scene; 4] {
    let (drawing, frame) = (&state.drawing, &state.frame);
    let auxiliary = AuxiliaryFigure::new(drawing, frame, Detail::Auto, pane, 100.0);
    let side = drawing.graphs.len() - 1;
    let marking = Marking::of(frame);
    let graph = GraphFigure::new(
        drawing,
        side,
        &marking,
        GraphFigure::automatic_camera(drawing, side, &marking, pane),
        pane,
    );
    [
        auxiliary.digraph,
        auxiliary.potentials,
        graph.scene,
        curve_scene(state.sweeps.curve.as_ref().unwrap(), frame, pane),
    ]
}

const PANE: Point = Point { x: 665.0, y: 440.0 };

#[test]
fn each_grain_walks_the_same_steps_both_ways() {
    for drawing in library::examples() {
        for grain in [Grain::Round, Grain::Phase, Grain::Dijkstra] {
            let forwards =
                walk(&after(&State::new(drawing.clone()).unwrap(), [Action::SetGrain(grain)]), || {
                    Action::Forward
                });
            let backwards = walk(forwards.last().unwrap(), || Action::Back);
            assert_eq!(backwards[0].frame.step, Step::Proof);
            assert_eq!(forwards.len(), backwards.len());
            for (there, back) in forwards.iter().zip(backwards.iter().rev()) {
                assert_eq!(scenes(there, PANE), scenes(back, PANE));
                assert_eq!(explain(&there.frame).paragraphs, explain(&back.frame).paragraphs);
            }
        }
    }
}

#[test]
fn lemma_6_holds_at_every_step_and_potentials_change_only_on_their_line() {
    for seed in 0..40 {
        let mut drawing = Recipe { vertices: 7, edges: 12, heaviest: 4, seed }.generate().unwrap();
        drawing.constraint = Constraint { relation: Relation::Exactly, k: [0, 6, 7][seed as usize % 3] };
        let states = walk(&State::new(drawing).unwrap(), || Action::Forward);
        for pair in states.windows(2) {
            let (before, now) = (&pair[0].frame, &pair[1].frame);
            assert!(checks(now)[..4].iter().all(|check| check.holds));
            assert!(before.potential == now.potential || now.phase() == Some(Phase::Potentials));
            assert!(before.bases == now.bases || now.phase() == Some(Phase::Exchange));
        }
    }
}

#[test]
fn no_two_labels_of_the_digraph_overlap() {
    let random = (0..12).map(|seed| {
        Recipe { vertices: 5 + seed, edges: 8 + 2 * seed, heaviest: 9 << seed, seed }.generate().unwrap()
    });
    for drawing in library::examples().chain(random) {
        for state in walk(&State::new(drawing).unwrap(), || Action::Forward) {
            for pane in [PANE, Point { x: 455.0, y: 430.0 }, Point { x: 358.0, y: 330.0 }] {
                let [digraph, ..] = scenes(&state, pane);
                let labels = digraph
                    .marks
                    .iter()
                    .filter(|mark| mark.class.starts_with("length") || mark.class.starts_with("terminal"));
                let plates: Vec<Rect> = labels
                    .filter_map(
                        |mark| if let Shape::Box { rect, .. } = mark.shapes[0] { Some(rect) } else { None },
                    )
                    .collect();
                let page = Rect { centre: digraph.size * 0.5, size: digraph.size };
                for (index, &plate) in plates.iter().enumerate() {
                    assert!(
                        plates[..index].iter().all(|&other| plate.shared_area(other) == 0.0),
                        "{}: {plate:?}",
                        state.drawing.title
                    );
                    assert!(
                        plate.shared_area(page) > plate.area() - 1e-6,
                        "{}: {plate:?} is cut",
                        state.drawing.title
                    );
                }
            }
        }
    }
}

#[test]
fn a_refused_edit_or_file_changes_nothing_but_the_notice() {
    let start = after(&wheel(), [Action::Forward]);
    let weight = |text: &str| Action::Edit(Edit::SetWeight { side: 1, edge: 0, text: text.into() });
    let open = |text: String| Action::Open { name: "g.csv".into(), bytes: text.into_bytes() };
    for (action, message) in [
        (weight("x"), "w₂ of \"a\" is unchanged: \"x\" is not a number"),
        (weight("1e-37"), "too long for exact"),
        (Action::Edit(Edit::RenameEdge { edge: 0, name: " b ".into() }), "already called \"b\""),
        (Action::Edit(Edit::RenameVertex { side: 0, vertex: 0, name: " ".into() }), "needs a name"),
        (Action::Edit(Edit::AddEdge { ends: ["new".into(), String::new()] }), "a vertex at each end"),
        (open("u,v,w1,w2\nx,y,1,2,3".into()), "g.csv was not opened: line 2"),
        (open("p sp 5 600001".into()), "limit of 600000"),
    ] {
        let mut refused = after(&start, [action]);
        if let Some(import) = refused.import.clone()
            && let Some(task) = &import.task
        {
            let reply = task.perform().map_err(|error| error.to_string());
            refused = after(&refused, [Action::Read(import, reply)]);
        }
        assert!(
            refused.notice.as_ref().is_some_and(|notice| notice.is_error && notice.text.contains(message)),
            "{:?}",
            refused.notice
        );
        assert!(State { notice: None, ..refused } == start);
    }
}

#[test]
fn a_slide_of_k_is_one_undo() {
    let slid = after(&wheel(), [3, 2, 1].map(|k| Action::Edit(Edit::SlideK(k))));
    assert_eq!(optimum(&slid), "18");
    let undone = after(&slid, [Action::Undo]);
    assert!(optimum(&undone) == "27" && !undone.history.can_undo());
    assert_eq!(optimum(&after(&undone, [Action::Redo])), "18");
}

#[test]
fn a_random_graph_depends_on_its_seed_alone() {
    let recipe = Recipe { vertices: 9, edges: 14, heaviest: 20, seed: 7 };
    assert_eq!(recipe.generate(), recipe.generate());
    assert_ne!(recipe.generate().unwrap().weights, Recipe { seed: 8, ..recipe }.generate().unwrap().weights);
    let state = State::new(recipe.generate().unwrap()).unwrap();
    assert_eq!((state.drawing.elements.len(), state.frame.bases[0].count()), (14, 8));
    assert!(Recipe { edges: 37, ..recipe }.generate().unwrap_err().contains("8 to 36 edges"));
}

#[test]
fn a_random_walk_of_edits_can_be_drawn_saved_and_undone() {
    for (seed, length) in (0..8).map(|seed| (seed, 400)).chain([(8, 4_000)]) {
        let mut random = Rand32::new(seed);
        let mut below = |end: usize| random.rand_range(0..end as u32) as usize;
        let mut state = wheel();
        for _ in 0..length {
            let (side, vertex, edge) = (below(2), below(7), below(10));
            let action = match below(18) {
                0 => Action::Edit(Edit::AddVertex { side, position: None }),
                1..=3 => {
                    Action::Edit(Edit::AddEdge { ends: [vertex, below(7)].map(|name| name.to_string()) })
                }
                4 => Action::Edit(Edit::Delete(Selection::Vertex { side, vertex })),
                5 => Action::Edit(Edit::Delete(Selection::Edge(edge))),
                6 | 7 => Action::Edit(Edit::SetWeight {
                    side,
                    edge,
                    text: ["-3", "0", "2.50", "1/3", "7", "?"][below(6)].into(),
                }),
                8 => Action::Edit(Edit::SetConstraint(Constraint {
                    relation: Relation::ALL[below(3)],
                    k: below(6),
                })),
                9 => Action::Edit(Edit::MoveEnd { side, edge, end: below(2), vertex: vertex.to_string() }),
                10 => Action::Edit(
                    [Edit::SetSecondGraph(true), Edit::SetSecondGraph(false), Edit::Arrange][below(3)]
                        .clone(),
                ),
                11 => Action::Undo,
                12 => Action::Redo,
                13 => Action::SetGrain([Grain::Round, Grain::Phase, Grain::Dijkstra][below(3)]),
                14 => Action::Back,
                _ => Action::Forward,
            };
            state = after(&state, [action]);
            assert!(!format!("{:?}", scenes(&state, PANE)).contains("NaN"));
            assert!(!explain(&state.frame).paragraphs.is_empty());
            assert_eq!(
                describe_arc(&state.frame, 0).is_some(),
                state.frame.round.is_some() && !state.drawing.elements.is_empty()
            );
            let saved = internal::write_drawing(&state.drawing);
            let reopened = internal::read_drawing(&saved).unwrap();
            assert_eq!(reopened, *state.drawing);
            assert_eq!(optimum(&State::new(reopened).unwrap()), optimum(&state));
        }
        while state.history.can_undo() {
            state = after(&state, [Action::Undo]);
        }
        assert_eq!(*state.drawing, *wheel().drawing);
    }
}

#[test]
fn a_large_change_waits_for_the_worker_and_can_be_given_up() {
    let start = wheel();
    let large = Recipe { vertices: 100, edges: 500, heaviest: 50, seed: 1 }.generate().unwrap();
    let waiting = after(&start, [Action::Replace(large)]);
    assert!(State { pending: None, ..waiting.clone() } == start && waiting.pending.is_some());
    assert!(after(&waiting, [Action::Cancel]) == start && after(&waiting, [Action::Undo]) == start);

    let answer = |state: &State| {
        let change = state.pending.clone().unwrap();
        Action::Solved(change.clone(), perform(&change.drawing, &solving(&change.drawing)))
    };
    let changed = after(&waiting, [Action::Edit(Edit::SlideK(80))]);
    assert!(after(&changed, [answer(&waiting)]) == changed, "an answer to an older question is ignored");
    let done = after(&changed, [answer(&changed)]);
    assert_eq!(optimum(&done), optimum(&State::new((*done.drawing).clone()).unwrap()));
    assert_eq!((done.drawing.constraint.k, done.frame.step), (80, Step::Greedy));

    let failed = after(&waiting, [Action::Solved(waiting.pending.clone().unwrap(), Err("no memory".into()))]);
    assert!(failed.notice.is_some() && State { notice: None, ..failed } == start);
}

#[test]
fn a_large_autosave_survives_a_failed_worker_and_a_cancel() {
    let large = Recipe { vertices: 100, edges: 500, heaviest: 50, seed: 1 }.generate().unwrap();
    let waiting = State::resumed(large.clone(), None).unwrap();
    let failed = after(&waiting, [Action::Solved(waiting.pending.clone().unwrap(), Err("no memory".into()))]);
    assert_eq!(failed.drawing.weights, large.weights);
    assert!(!failed.history.can_undo());
    assert_eq!(**after(&waiting, [Action::Cancel, Action::Undo]).latest(), large);
}

#[test]
fn an_answer_is_read_by_names_or_by_ends() {
    let state = after(&wheel(), [Action::Edit(Edit::AddEdge { ends: ["4".into(), "3".into()] })]);
    let read = |text: &str| {
        let attempt = Attempt { texts: [text.into(), "".into()], ..Attempt::default() };
        attempt.bases(&state.drawing).map(|[first, _]| first.iter().collect::<Vec<usize>>())
    };
    for text in ["a b", "2-1, 2–3", "1 -- 2; 3 -- 2", "[(1, 2), (2, 3)]", "1\t2\n2\t3"] {
        assert_eq!(read(text), Ok(vec![0, 1]), "{text}");
    }
    for (text, cause) in [
        ("1-3", "No edge joins"),
        ("3-4", "Several edges"),
        ("1-2 2-1", "twice"),
        ("1 2 3", "is called"),
        ("a 1-2", "is called"),
    ] {
        assert!(read(text).unwrap_err().contains(cause), "{text}");
    }
}
