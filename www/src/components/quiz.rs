//! A question, with the controls that answer it as clicks on the pictures do.

use super::pointing::{Pointing, use_pointing};
use super::prose::prose;
use super::segmented::segmented;
use super::store::{Store, use_store};
use crate::browser::dom::input_value;
use crate::state::{Action, Asked, Response};
use matroscope::internal::{Element, Node, Question, Subset, node_name};
use yew::prelude::*;

#[component]
pub fn QuestionPane() -> Html {
    let (store, pointing) = (use_store(), use_pointing());
    let Some((quiz, asked)) = store.quiz.as_ref().zip(store.asked()) else { return Html::default() };
    let onsubmit = store.on(|event: SubmitEvent| {
        event.prevent_default();
        Action::Respond(Response::Check)
    });
    let (is_right, why) = match &asked.verdict {
        Some(Ok(why)) => (true, Some(why)),
        other => (false, other.as_ref().and_then(|verdict| verdict.as_ref().err())),
    };
    html! {
        <section class="pane explanation question" aria-label="Question">
            <div class="pane-head">
                <h2>{"Your prediction"}</h2>
                if quiz.answered > 0 { <p class="aside score">{format!("{} of {} right", quiz.right, quiz.answered)}</p> }
            </div>
            <form id="answer" class="scroller" {onsubmit}>
                <p aria-live="polite">{prose(&asked.question.prompt(&asked.next), &store.drawing, &pointing)}</p>
                {controls(&store, asked)}
                <div class="buttons">
                    <button type="submit" class={classes!((!is_right).then_some("primary"))}>{"Check"}</button>
                    <button type="button" class={classes!(is_right.then_some("primary"))} onclick={store.on(|_| Action::Forward)}>
                        {if why.is_some() { "Go on" } else { "Skip" }}
                    </button>
                </div>
                <p class={classes!("verdict", if is_right { "holds" } else { "fails" })} role="status">
                    if let Some(why) = why {
                        <b>{if is_right { "✓ Right. " } else { "✗ No. " }}</b>{prose(why, &store.drawing, &Pointing::default())}
                    }
                </p>
            </form>
        </section>
    }
}

fn controls(store: &Store, Asked { question, answer, side, next, .. }: &Asked) -> Html {
    let drawing = &store.drawing;
    let chip = |label: String, is_pressed: bool, onclick: Callback<MouseEvent>| {
        html! { <button type="button" aria-pressed={is_pressed.to_string()} {onclick}>{label}</button> }
    };
    let edges = |offered: Vec<Element>, chosen: &Subset| {
        let edge = |edge: Element| {
            chip(
                drawing.elements[edge].clone(),
                chosen.contains(edge),
                store.on(move |_| Action::Respond(Response::Edge(edge))),
            )
        };
        html! { <div class="chips" role="group" aria-label="Edges">{offered.into_iter().map(edge).collect::<Html>()}</div> }
    };
    let all = 0..drawing.elements.len();
    match question {
        Question::Arcs(_) => {
            let tree = question.swap(next).map_or(0, |swap| swap.side);
            edges(
                all.filter(|&edge| next.bases[tree].contains(edge) || answer.edges.contains(edge)).collect(),
                &answer.edges,
            )
        }
        Question::Length(_) => html! {
            <label class="row"><var>{"ℓ"}</var>{" = "}
                <input class="field" aria-label="Length" value={answer.length.clone()}
                    oninput={store.on(|event: InputEvent| Action::Respond(Response::Length(input_value(&event))))} />
            </label>
        },
        Question::Path => {
            let last = answer.path.last().copied().unwrap_or(Node::Source);
            let digraph = next.round.as_ref().map(|round| &round.digraph);
            let heads =
                digraph.into_iter().flat_map(|digraph| digraph.arcs_from(last).map(|id| digraph.arc(id).to));
            let onward = heads.filter(|head| head.element().is_some() && !answer.path.contains(head));
            let vertex = |node: Node| {
                chip(
                    node_name(&drawing.elements, node),
                    answer.path.contains(&node),
                    store.on(move |_| Action::Respond(Response::Vertex(node))),
                )
            };
            html! {
                <div class="chips" role="group" aria-label="Vertices">
                    <var>{"s"}</var>{answer.path.iter().copied().map(vertex).collect::<Html>()}{"→"}{onward.map(vertex).collect::<Html>()}
                </div>
            }
        }
        Question::Potentials => Html::default(),
        Question::Trees => html! {
            <>
                {segmented("Tree", &[(0, "X₁"), (1, "X₂")], *side, &store.on(|side| Action::Respond(Response::ChooseTree(side))))}
                {edges(all.collect(), &answer.trees[*side])}
            </>
        },
    }
}

/// A field at the top of each potential's column. `columns` has their middles in pixels.
pub fn potential_fields(store: &Store, columns: impl Iterator<Item = (Element, f64)>) -> Html {
    let Some(asked) = store.asked().filter(|asked| asked.question == Question::Potentials) else {
        return Html::default();
    };
    let field = |(element, x): (Element, f64)| {
        html! {
            <input key={element} class="field guess" form="answer" style={format!("left: {x:.0}px")} aria-label={format!("New potential of {}", store.drawing.elements[element])}
                placeholder={store.frame.recording.model.scale.show(store.frame.potential[element])}
                value={asked.answer.potentials.get(&element).cloned().unwrap_or_default()}
                oninput={store.on(move |event: InputEvent| Action::Respond(Response::Potential(element, input_value(&event))))} />
        }
    };
    columns.map(field).collect()
}
