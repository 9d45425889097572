use super::{Input, Widget, sections};
use crate::state::tests::{after, wheel};
use crate::state::{Action, Edit, Selection, State, library};
use matroscope::internal::export::{Slide, write};
use matroscope::internal::{Course, Document, Pane, read_draft, write_drawing};
use matroscope::{FigureFormat, Method};
use oorandom::Rand32;

fn widgets(state: &State) -> Vec<Widget> {
    let all = sections((*state.drawing).clone().into()).into_iter();
    let of_rows =
        |rows: Vec<super::Row>| rows.into_iter().flat_map(|row| row.cells.into_iter().chain(row.tail));
    all.flat_map(|section| section.fields.into_iter().chain(section.buttons).chain(of_rows(section.rows)))
        .collect()
}

fn fill(label: &str, text: &str) -> Action {
    Action::Edit(Edit::Fill { label: label.into(), text: text.into() })
}

fn fault(state: &State) -> Option<String> {
    if let Course::Faulty(fault) = &state.frame.recording.study.as_ref()?.course {
        Some(fault.to_string())
    } else {
        None
    }
}

#[test]
fn a_table_that_breaks_the_axiom_is_kept_and_can_be_mended() {
    let start = after(&wheel(), [Action::Replace(library::named("valuated-penalty"))]);
    let broken = after(&start, [fill("Function 1: base 1, value", "-5")]);
    assert!(fault(&broken).unwrap().contains("breaks the exchange axiom"));
    assert_eq!(read_draft(&write_drawing(&broken.drawing)).unwrap(), *broken.drawing);
    let mended = after(&broken, [fill("Function 1: base 1, value", "3")]);
    assert_eq!((fault(&mended), &*mended.drawing), (None, &*start.drawing));
    let refused = after(&start, [fill("Function 1: base 1, value", "x")]);
    assert!(
        refused.drawing == start.drawing
            && refused.notice.unwrap().text.starts_with("Function 1: base 1, value is unchanged")
    );
}

#[test]
fn a_random_walk_through_the_form_can_be_drawn_stored_and_undone() {
    const STARTS: [&str; 10] = [
        "wheel",
        "valuated",
        "valuated-exactly",
        "valuated-penalty",
        "assignment",
        "m-convex",
        "independent",
        "min-max-min",
        "congestion",
        "polymatroids",
    ];
    for (seed, name) in (0..30).zip(STARTS.into_iter().cycle()) {
        let mut random = Rand32::new(seed);
        let mut pick = |count: usize| random.rand_range(0..count as u32) as usize;
        let start = after(&wheel(), [Action::Replace(library::named(name))]);
        let mut state = start.clone();
        for _ in 0..100 {
            let (all, size) = (widgets(&state), state.drawing.elements.len());
            let choices: Vec<&Widget> = all
                .iter()
                .filter(|widget| matches!(widget.input, Input::Choice(..) | Input::Button))
                .collect();
            let Widget { label, input, .. } =
                if pick(3) == 0 { choices[pick(choices.len())] } else { &all[pick(all.len())] };
            let action = match (pick(16), input) {
                (0, _) if size < 7 => Action::Edit(Edit::AddElement),
                (1, _) if size > 0 => Action::Edit(Edit::Delete(Selection::Edge(pick(size)))),
                (2, _) if size < 6 => {
                    Action::Edit(Edit::SetMethod([Method::Auto, Method::Vegh, Method::Exhaustive][pick(3)]))
                }
                (3, _) => Action::Undo,
                (4 | 5, _) => Action::Jump { to_end: true },
                (6, _) => Action::Back,
                (_, Input::Text(_)) => {
                    fill(label, ["0", "1", "2", "3", "-1", "1/2", "", "0, 1, 5", "x"][pick(9)])
                }
                (_, Input::Check(is_on)) => fill(label, &(!is_on).to_string()),
                (_, Input::Choice(options, _)) => fill(label, options[pick(options.len())]),
                (_, Input::Button) => fill(label, ""),
            };
            if matches!(action, Action::Undo) && state.drawing == start.drawing {
                continue;
            }
            state = after(&state, [action]);
            let slide = Slide {
                drawing: &state.drawing,
                frame: &state.frame,
                note: None,
                curve: None,
                detail: state.detail,
            };
            assert!(!write(&slide, &Pane::USUAL, FigureFormat::Svg).unwrap().contains("NaN"), "seed {seed}");
            let stored = read_draft(&write_drawing(&state.drawing))
                .unwrap_or_else(|error| panic!("seed {seed}: {error}"));
            assert_eq!(Document::from(stored).problem, Document::from((*state.drawing).clone()).problem);
        }
        while state.drawing != start.drawing {
            assert!(state.history.can_undo());
            state = after(&state, [Action::Undo]);
        }
    }
}
