//! The inspector's table of this round's arcs, and the chosen one spelt out.

use super::table::{Key, Query, Row, table};
use crate::components::pointing::Pointing;
use crate::components::prose::prose;
use crate::components::store::use_store;
use matroscope::internal::{ArcId, Node, Subject, Subset, describe_arc, node_name};
use yew::prelude::*;

const HEADINGS: [&str; 5] = ["From", "To", "Kind", "Length", "After"];

#[component]
pub fn Arcs() -> Html {
    let store = use_store();
    let query = use_state(Query::default);
    // By its ends, which still name it in the next round, where its number has changed.
    let chosen = use_state_eq(|| None::<[Node; 2]>);
    let listed = use_memo(
        (store.drawing.clone(), store.frame.clone(), (*query).clone()),
        |(drawing, frame, query)| {
            let round = frame.round.as_ref()?;
            let digraph = &round.digraph;
            let name = |node: Node| {
                node.element().map_or(Key::Missing, |element| Key::text(&drawing.elements[element]))
            };
            let matching =
                Subset::from_fn(drawing.elements.len(), |element| query.matches(&drawing.elements[element]));
            Some(query.first(digraph.arcs_at(&matching).collect(), |id, column| match column {
                0 => name(digraph.arc(id).from),
                1 => name(digraph.arc(id).to),
                2 => Key::Number(digraph.arc(id).kind as i128),
                3 => Key::Number(digraph.arc(id).length),
                _ => Key::Number(round.new_length(&digraph.arc(id))),
            }))
        },
    );
    let (frame, drawing) = (&store.frame, &store.drawing);
    let Some((round, (ids, total))) = frame.round.as_ref().zip(listed.as_ref().as_ref()) else {
        return html! { <p>{"There is a digraph only during a round. Step forward, or choose a round on the timeline."}</p> };
    };
    let row = |&id: &ArcId| {
        let (arc, setter) = (round.digraph.arc(id), chosen.setter());
        let [length, after] =
            [arc.length, round.new_length(&arc)].map(|cost| frame.recording.model.scale.show(cost));
        Row {
            subject: Subject::Arc(id),
            cells: vec![
                node_name(&drawing.elements, arc.from),
                node_name(&drawing.elements, arc.to),
                format!("{:?}", arc.kind).replace('1', "₁").replace('2', "₂"),
                length,
                after,
            ],
            is_chosen: *chosen == Some([arc.from, arc.to]),
            on_choose: Callback::from(move |_| setter.set(Some([arc.from, arc.to]))),
        }
    };
    let spelt_out = chosen.and_then(|ends| round.digraph.find(ends)).and_then(|id| describe_arc(frame, id));
    html! {
        <>
            <p class="details spelt-out">{spelt_out.map_or_else(|| html! { {"Choose an arc to see its length spelt out."} }, |text| prose(&text, drawing, &Pointing::default()))}</p>
            {table("arcs", &HEADINGS, &query, ids.iter().map(row).collect(), *total)}
        </>
    }
}
