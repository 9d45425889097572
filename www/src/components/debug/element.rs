//! One element: its numbers, its arcs, and its history over the rounds.

use super::why_not::WhyNot;
use crate::components::icon::{Icon, icon_button};
use crate::components::pointing::{Pointing, encode};
use crate::components::prose::prose;
use crate::components::store::use_store;
use crate::state::Action;
use matroscope::internal::{
    Element, Event, Happening, Node, Step, Subject, Subset, counted, describe_arc, describe_element, history,
};
use yew::prelude::*;

const SHOWN: usize = 40;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub element: Element,
}

#[component]
pub fn ElementDetails(&Props { element }: &Props) -> Html {
    let store = use_store();
    let (frame, drawing) = (&store.frame, &store.drawing);
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        node.cast::<web_sys::Element>()
            .and_then(|details| details.parent_element())
            .iter()
            .for_each(|pane| pane.set_scroll_top(0))
    });
    let own = use_memo((frame.clone(), element), |(frame, _)| {
        let alone = Subset::from_fn(frame.potential.len(), |other| other == element);
        let arcs: Vec<usize> = frame.round.iter().flat_map(|round| round.digraph.arcs_at(&alone)).collect();
        (arcs, history(&frame.recording, element))
    });
    // The parent may not have caught up with a drawing that has lost this element.
    if element >= drawing.elements.len() {
        return Html::default();
    }
    let (arcs, events) = &*own;
    let set = |text| prose(&text, drawing, &Pointing::default());
    let distances =
        [0, 1].map(|side| frame.distance_text(Node::Copy { side, element }).map(|(text, _)| text));
    let round_of = |event: &Event| if let Step::Round(round, _) = event.step { round + 1 } else { 0 };
    let rounds: Vec<&[Event]> = events.chunk_by(|a, b| round_of(a) == round_of(b)).collect();
    let round_line = |events: &&[Event]| {
        let describe = |event: &Event| match event.happening {
            Happening::PotentialRises => {
                format!("p rises to {}", frame.recording.model.scale.show(event.potential))
            }
            other => other.describe().to_owned(),
        };
        let step = events[0].step;
        html! {
            <li><button type="button" class="link" onclick={store.on(move |_| Action::GoTo(step))}>{format!("Round {}", round_of(&events[0]))}</button>
                {format!(": {}", events.iter().map(describe).collect::<Vec<String>>().join(", "))}</li>
        }
    };
    html! {
        <div ref={node} class="details">
            <div class="row">
                <h3>{format!("{}: {}", drawing.elements[element], drawing.graphs[0].end_names(element).join(" – "))}</h3>
                {icon_button(Icon::Close, "Close the details", true, store.on(|_| Action::Select(None)))}
            </div>
            <p>{set(describe_element(frame, element))}if let [Some(first), Some(second)] = &distances { {format!(", d¹\u{a0}=\u{a0}{first}, d²\u{a0}=\u{a0}{second}")} }</p>
            <WhyNot {element} />
            <details class="history">
                <summary>{format!("History: {}", counted(rounds.len(), "round"))}</summary>
                <ul>{rounds.iter().map(round_line).collect::<Html>()}</ul>
            </details>
            <details class="own-arcs">
                <summary>{format!("Arcs at this step: {}", arcs.len())}</summary>
                <ul>for &id in arcs.iter().take(SHOWN) { <li data-subject={encode(Subject::Arc(id))}>{describe_arc(frame, id).map(set)}</li> }</ul>
                if arcs.len() > SHOWN { <p class="aside">{"For the others, search the table of arcs."}</p> }
            </details>
        </div>
    }
}
