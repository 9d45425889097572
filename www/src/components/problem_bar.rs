//! The problem as a sentence whose relation and k can be changed, and its answer.

use super::field::Field;
use super::store::use_store;
use crate::browser::dom::{blur, input_value};
use crate::state::{Action, Edit};
use matroscope::internal::{Constraint, Relation, Step, quoted};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[component]
pub fn ProblemBar() -> Html {
    let store = use_store();
    let constraint @ Constraint { relation, k } = store.latest().constraint;
    let recording = &store.frame.recording;
    let rank = store.frame.bases[0].count();

    // `selected` only sets the initial choice, so undo has to reach the element itself.
    let select = use_node_ref();
    use_effect_with((select.clone(), relation), |(select, relation)| {
        select.cast::<HtmlSelectElement>().iter().for_each(|select| select.set_value(relation.keyword()));
    });
    let choose_relation = store.on_edit(move |event: Event| {
        let index = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        Edit::SetConstraint(Constraint { relation: Relation::ALL[index.max(0) as usize], k })
    });
    let type_k = store.on(move |text: String| match text.trim().parse::<u32>() {
        Ok(k) => Action::Edit(Edit::SetConstraint(Constraint { relation, k: k as usize })),
        Err(_) => Action::Fail(format!("k is unchanged: {} is not a whole number of edges.", quoted(&text))),
    });
    let slide_k =
        store.on_edit(move |event: InputEvent| Edit::SlideK(input_value(&event).parse().unwrap_or(k)));
    // A range input clamps its value to the `max` that it has at that moment.
    let slider = use_node_ref();
    use_effect_with((slider.clone(), k, rank), |(slider, k, _)| {
        slider.cast::<web_sys::HtmlInputElement>().iter().for_each(|slider| slider.set_value(&k.to_string()));
    });

    let changes = match relation {
        Relation::AtLeast => Relation::AtMost,
        Relation::AtMost => Relation::AtLeast,
        Relation::Exactly => Relation::Exactly,
    };
    let nearest = recording.run.last_point();
    html! {
        <section class="problem" aria-label="Problem">
            <p class="statement">
                <span class="lead">{"Find two spanning trees of least "}<span class="plain">{"cost"}</span>
                    <span class="formula">
                        {"cost "}<span class="w1"><var>{"w"}</var>{"₁("}<var>{"X"}</var>{"₁)"}</span>{" + "}
                        <span class="w2"><var>{"w"}</var>{"₂("}<var>{"X"}</var>{"₂)"}</span>
                    </span>
                    {" that share"}
                </span>
                <select ref={select} aria-label="Relation" onchange={choose_relation}>
                    for option in Relation::ALL { <option value={option.keyword()}>{option.to_string()}</option> }
                </select>
                <label class="k" onkeyup={|event: KeyboardEvent| if event.key() == "Enter" { blur() }}><var>{"k"}</var>{" = "}<Field label="k" value={k.to_string()} on_commit={type_k} /></label>
                <span>{"edges"}</span>
                <input ref={slider} type="range" aria-label="k slider" min="0" max={rank.to_string()} oninput={slide_k} />
                if k <= rank && store.pending.is_none() && recording.run.is_optimal() {
                    <span class="reading" title={format!("A tree has r = {rank} edges")}>{format!("change {changes} ")}<var>{"r"}</var>{" − "}<var>{"k"}</var>{format!(" = {}", rank - k)}</span>
                }
            </p>
            <p class="answer">
                if store.pending.is_some() {
                    <strong class="optimum">{"solving…"}</strong>
                } else if recording.run.is_optimal() {
                    {"optimum "}<strong class="optimum">{recording.model.scale.show(nearest.cost)}</strong>
                } else {
                    <strong class="optimum infeasible">{"infeasible"}</strong>
                    <button type="button" onclick={store.on(|_| Action::GoTo(Step::Proof))}>{"Why?"}</button>
                    <button type="button" onclick={store.on_edit(move |_| Edit::SetConstraint(Constraint { k: nearest.k, ..constraint }))}>
                        {format!("Nearest: k = {}", nearest.k)}
                    </button>
                }
            </p>
        </section>
    }
}
