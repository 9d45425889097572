//! The auxiliary digraph, with the potentials in the same columns below it.

use super::pointing::{Pointing, subject_of, use_pointing};
use super::prose::prose;
use super::quiz::potential_fields;
use super::scene_view::SceneView;
use super::segmented::segmented;
use super::store::use_store;
use crate::browser::dom::{closest, page_scale, use_size};
use crate::state::{Action, Response, State};
use matroscope::internal::{
    AuxiliaryFigure, Detail, Direction, Node, Pane, Phase, Subject, describe_arc, describe_element,
};
use yew::prelude::*;

const DETAILS: [(Detail, &str); 4] =
    [(Detail::Auto, "Auto"), (Detail::All, "All arcs"), (Detail::Tight, "Tight"), (Detail::Path, "Path")];

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The digraph, and the potentials.
    pub shows: [bool; 2],
    #[prop_or_default]
    pub is_primal_dual: bool,
}

#[component]
pub fn DigraphPane(&Props { shows, is_primal_dual }: &Props) -> Html {
    let (store, pointing) = (use_store(), use_pointing());
    let (digraph_node, potentials_node) = (use_node_ref(), use_node_ref());
    let (digraph_size, potentials_size) = (use_size(&digraph_node), use_size(&potentials_node));
    let sizes = digraph_size.or(potentials_size).zip(potentials_size.or(digraph_size));
    let figure = use_memo(
        (store.drawing.clone(), store.frame.clone(), store.detail, sizes),
        |(drawing, frame, detail, sizes)| {
            sizes.map(|(digraph, potentials)| {
                let lens = is_primal_dual.then(|| frame.as_primal_dual());
                AuxiliaryFigure::new(drawing, lens.as_ref().unwrap_or(frame), *detail, digraph, potentials.y)
            })
        },
    );
    let figure = figure.as_ref().as_ref();

    let focus = figure.map(|figure| figure.focus * (figure.zoom * page_scale()));
    use_effect_with((digraph_node.clone(), focus), |(node, focus)| {
        if let Some((pane, focus)) = node.cast::<web_sys::Element>().zip(*focus) {
            pane.scroll_to_with_x_and_y(
                focus.x - f64::from(pane.client_width()) / 2.0,
                focus.y - f64::from(pane.client_height()) / 2.0,
            );
        }
    });

    // The two panes scroll sideways as one, so that the columns stay aligned.
    let follow = |other: &NodeRef| {
        let other = other.clone();
        move |event: Event| {
            let left = event.target_unchecked_into::<web_sys::Element>().scroll_left();
            other
                .cast::<web_sys::Element>()
                .filter(|other| other.scroll_left() != left)
                .iter()
                .for_each(|other| other.set_scroll_left(left));
        }
    };
    // The caption's height must not depend on the figure, which depends on it.
    let may_omit =
        store.drawing.elements.len() > 8 || !store.drawing.is_plain() || store.detail != Detail::Auto;
    let frame = &store.frame;
    let show = |cost| frame.recording.model.scale.show(cost);
    let rise =
        frame.augmentation().filter(|found| frame.phase() == Some(Phase::Potentials) && found.length > 0);
    let lambda = rise.map(|found| format!("{} → ", show(frame.lambda() - found.length))).unwrap_or_default()
        + &show(frame.lambda());
    let title = match (&frame.round, &frame.recording.study) {
        _ if is_primal_dual => "Appendix C: primal-dual",
        _ if store.shown_panes().is_some_and(|panes| panes.contains(&Pane::PrimalDual)) => {
            "Appendix A: one search"
        }
        (Some(_), _) => "Auxiliary digraph",
        (None, None) => "Weights and trees",
        (None, Some(_)) => "The two bases",
    };
    let has_one_potential = frame.recording.run.reduction.assignment.has_one_potential();
    let respond = store.on(Action::Respond);
    let onclick = move |event: MouseEvent| {
        if let (Some(Subject::Element(element)), Some(_)) = (subject_of(&event), closest(&event, ".node")) {
            respond.emit(Response::Vertex(Node::Copy {
                side: usize::from(closest(&event, ".x2").is_some()),
                element,
            }));
        }
    };
    html! {
        <>
            <section class={classes!("pane", "digraph", (frame.direction() == Direction::Down).then_some("dual"))} aria-label={if is_primal_dual { title } else { "Auxiliary digraph" }} hidden={!shows[0]}>
                <div class="pane-head">
                    <h2>{title}</h2>
                    if frame.direction() == Direction::Down {
                        <p class="badge" title="The dual’s base Y = V ∖ X₂ is the hollow vertices of V₂. The filled ones are the true X₂.">{"M₂ is now its dual"}</p>
                    }
                    {segmented("Arcs shown", &DETAILS, store.detail, &store.on(Action::SetDetail))}
                </div>
                <div ref={&digraph_node} class="figure scroller" {onclick} onscroll={follow(&potentials_node)}>
                    if store.drawing.elements.is_empty() {
                        <p class="empty">{"In the graph pane, click to add vertices, and drag from one to another to join them."}</p>
                    } else if let Some(figure) = figure {
                        {SceneView { zoom: figure.zoom, ..SceneView::new(&figure.digraph, "Vertices and arcs", &pointing) }.html()}
                    }
                </div>
                <div class={classes!("caption", may_omit.then_some("tall"))}>
                    if is_primal_dual {
                        <p class="legend">{"R is ringed. Its shortest ways out are thick."}</p>
                    } else {
                        {caption(&store, &pointing, figure.and_then(|figure| figure.omitted.as_deref()))}
                    }
                </div>
            </section>
            <section class="pane potentials" aria-label="Potentials" hidden={!shows[1]}>
                <div class="pane-head">
                    <h2>{"Potentials "}<var>{"p"}</var></h2>
                    <p class="aside lambda"><var>{"λ"}</var>{" = max "}<var>{"p"}</var>{if has_one_potential { " − min " } else { "₂ − min " }}<var>{"p"}</var>{if has_one_potential { " = " } else { "₁ = " }}<strong>{lambda}</strong></p>
                </div>
                <div ref={&potentials_node} class="figure follower">
                    if let Some(figure) = figure {
                        {SceneView { zoom: figure.zoom, ..SceneView::new(&figure.potentials, "A bar for each edge", &pointing) }.html()}
                        {potential_fields(&store, figure.columns.iter().map(|&(element, x)| (element, x * figure.zoom * page_scale())))}
                    }
                </div>
            </section>
        </>
    }
}

/// What is pointed at, spelt out; or else the key to this step's picture.
fn caption(state: &State, pointing: &Pointing, omitted: Option<&str>) -> Html {
    let (frame, drawing) = (&state.frame, &state.drawing);
    let spelt_out = match pointing.subject {
        Some(Subject::Arc(arc)) => describe_arc(frame, arc).map(|text| (text, String::new())),
        Some(Subject::Element(edge)) if drawing.is_plain() => Some((
            describe_element(frame, edge),
            format!(". It joins {}.", drawing.graphs[0].end_names(edge).join(" and ")),
        )),
        _ => None,
    };
    if let Some((text, ends)) = spelt_out {
        return html! { <p class="inspected">{prose(&text, drawing, &Pointing::default())}{ends}</p> };
    }
    html! {
        <p class="legend">
            if let Some(omitted) = omitted { <span class="omitted">{omitted}</span> }
            if frame.round.is_none() {
                <span>{if drawing.is_plain() { "Filled vertices and bars are in their tree." } else { "Filled vertices are in their base." }}</span>
            } else {
                if frame.has_reached(Phase::Path) { <span><b class="key order">{"1"}</b>{"order on the path"}</span> }
                if frame.distances().is_some() && !frame.has_reached(Phase::Exchange) { <span><b class="key distance">{"2"}</b>{"distance"}</span> }
                <span><b class="key length">{"3"}</b>{if omitted.is_some() || !drawing.is_plain() { "length" } else { "length; 0 on E, F, S (from s), T (to t)" }}</span>
            }
        </p>
    }
}
