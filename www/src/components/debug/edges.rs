//! The inspector's table of elements, and the chosen one.

use super::element::ElementDetails;
use super::table::{Key, Query, Row, table};
use crate::components::store::use_store;
use crate::state::{Action, Selection};
use matroscope::internal::{Element, Frame, Node, Subject};
use yew::prelude::*;

const HEADINGS: [&str; 7] = ["Edge", "w₁", "w₂", "p", "d¹", "d²", "In"];

fn trees(frame: &Frame, element: Element) -> &'static str {
    ["", "X₁", "X₂", "both"]
        [usize::from(frame.bases[0].contains(element)) + 2 * usize::from(frame.bases[1].contains(element))]
}

#[component]
pub fn Edges() -> Html {
    let store = use_store();
    let query = use_state(Query::default);
    let listed = use_memo(
        (store.drawing.clone(), store.frame.clone(), (*query).clone()),
        |(drawing, frame, query)| {
            let matches = |&edge: &Element| {
                query.matches(&drawing.elements[edge])
                    || drawing.graphs[0].end_names(edge).iter().any(|end| query.matches(end))
            };
            query.first((0..drawing.elements.len()).filter(matches).collect(), |element, column| match column
            {
                0 => Key::text(&drawing.elements[element]),
                1 | 2 => Key::Number(frame.recording.model.weights[column - 1][element]),
                3 => Key::Number(frame.potential[element]),
                4 | 5 => frame
                    .distances()
                    .and_then(|search| search.distance(Node::Copy { side: column - 4, element }))
                    .map_or(Key::Missing, Key::Number),
                _ => Key::text(trees(frame, element)),
            })
        },
    );
    let (frame, model) = (&store.frame, &store.frame.recording.model);
    let row = |&element: &Element| {
        let numbers = [model.weights[0][element], model.weights[1][element], frame.potential[element]]
            .map(|cost| model.scale.show(cost));
        let distances = [0, 1].map(|side| {
            frame.distance_text(Node::Copy { side, element }).map(|(text, _)| text).unwrap_or_default()
        });
        let cells = [store.drawing.elements[element].clone()]
            .into_iter()
            .chain(numbers)
            .chain(distances)
            .chain([trees(frame, element).to_owned()]);
        let selection = Some(Selection::Edge(element));
        Row {
            subject: Subject::Element(element),
            cells: cells.collect(),
            is_chosen: store.selection == selection,
            on_choose: store.on(move |_| Action::Select(selection)),
        }
    };
    html! {
        <>
            if let Some(Selection::Edge(element)) = store.selection { <ElementDetails key={element} {element} /> }
            {table("edges", &HEADINGS, &query, listed.0.iter().map(row).collect(), listed.1)}
        </>
    }
}
