//! The problem as a sentence whose relation and k can be changed, and its answer.

use super::field::Field;
use super::pointing::Pointing;
use super::prose::prose;
use super::store::{Store, use_store};
use crate::browser::dom::{blur, input_value};
use crate::state::{Action, Edit};
use matroscope::Method;
use matroscope::internal::{Constraint, Course, Mode, Relation, Step, headline, quoted, typeset};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[component]
pub fn ProblemBar() -> Html {
    let store = use_store();
    html! { if store.frame.recording.study.is_some() { <StudyBar /> } else { <TreesBar /> } }
}

fn k_field(store: &Store, k: u64) -> Html {
    let (relation, is_general) = (store.latest().constraint.relation, store.drawing.other.is_some());
    let on_commit = store.on(move |text: String| match text.trim().parse::<u32>() {
        _ if is_general => Action::Edit(Edit::Fill { label: "Problem: k".to_owned(), text }),
        Ok(k) => Action::Edit(Edit::SetConstraint(Constraint { relation, k: k as usize })),
        Err(_) => Action::Fail(format!("k is unchanged: {} is not a whole number of edges.", quoted(&text))),
    });
    html! {
        <label class="k" onkeyup={|event: KeyboardEvent| if event.key() == "Enter" { blur() }}><var>{"k"}</var>{" = "}<Field label="k" value={k.to_string()} {on_commit} /></label>
    }
}

#[component]
fn StudyBar() -> Html {
    let store = use_store();
    let Some(study) = &store.frame.recording.study else { return Html::default() };
    let (answer, is_value) = match (&study.course, study.outcome.as_ref().map(|outcome| &outcome.exact)) {
        (_, Some(Some(value))) => (typeset(value), true),
        (_, Some(None)) => ("infeasible".to_owned(), false),
        (Course::Refused(reason), _) => {
            (if reason.contains("NP-hard") { "NP-hard" } else { "no algorithm" }.to_owned(), false)
        }
        _ => ("faulty".to_owned(), false),
    };
    html! {
        <section class="problem" aria-label="Problem">
            <p class="statement">
                <button type="button" class="chooser" popovertarget="problems">{"Problems"}</button>
                <span class="lead">{prose(&headline(&study.document), &store.drawing, &Pointing::default())}</span>
                if let Some(k) = study.document.problem.k() { {k_field(&store, k)} }
                if store.mode == Mode::Normal {
                    <button type="button" aria-pressed={store.is_building.to_string()} onclick={store.on(|_| Action::ToggleBuilding)}>{"Build"}</button>
                    if store.drawing.method == Method::Vegh {
                        <button type="button" onclick={store.on_edit(|_| Edit::SetMethod(Method::Auto))}>{"Back to Appendix A"}</button>
                    }
                }
            </p>
            <p class="answer">
                if is_value { {"optimum "} }
                <strong class={classes!("optimum", (!is_value).then_some("infeasible"))}>{answer}</strong>
                if matches!(study.course, Course::Refused(_)) {
                    <button type="button" onclick={store.on(|_| Action::Jump { to_end: true })}>{"Why?"}</button>
                }
            </p>
        </section>
    }
}

#[component]
fn TreesBar() -> Html {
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
                <span class="lead">{"Find "}<button type="button" class="chooser" title="Choose another problem" popovertarget="problems">{"two spanning trees"}</button>{" of least "}<span class="plain">{"cost"}</span>
                    <span class="formula">
                        {"cost "}<span class="w1"><var>{"w"}</var>{"₁("}<var>{"X"}</var>{"₁)"}</span>{" + "}
                        <span class="w2"><var>{"w"}</var>{"₂("}<var>{"X"}</var>{"₂)"}</span>
                    </span>
                    {" that share"}
                </span>
                <select ref={select} aria-label="Relation" onchange={choose_relation}>
                    for option in Relation::ALL { <option value={option.keyword()}>{option.to_string()}</option> }
                </select>
                {k_field(&store, k as u64)}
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
