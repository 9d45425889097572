//! Runs on until something happens.

use crate::browser::dom::input_value;
use crate::components::store::use_store;
use crate::state::{Action, Selection};
use matroscope::internal::{Breakpoint, Drawing, Happening, quoted};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

/// The conditions after those on an element.
const OTHERS: [(&str, &str); 2] = [("round n starts", "n"), ("λ passes a value", "Value")];

fn breakpoint(condition: usize, text: &str, drawing: &Drawing) -> Result<Breakpoint, String> {
    match (Happening::ALL.get(condition), text.trim()) {
        (Some(&happening), name) => {
            let element = drawing.elements.iter().position(|other| other == text || other == name);
            element
                .map(|element| Breakpoint::Element(element, happening))
                .ok_or_else(|| format!("No edge is called {}.", quoted(name)))
        }
        (None, number) if condition == Happening::ALL.len() => number
            .parse()
            .map(Breakpoint::Round)
            .map_err(|_| format!("{} is not the number of a round.", quoted(number))),
        (None, number) => {
            number.parse().map(Breakpoint::LambdaAbove).map_err(|error| format!("For λ, {error}."))
        }
    }
}

#[component]
pub fn RunUntil() -> Html {
    let store = use_store();
    let condition = use_state_eq(|| 0);
    let text = use_state_eq(|| {
        if let Some(Selection::Edge(edge)) = store.selection {
            store.drawing.elements[edge].clone()
        } else {
            String::new()
        }
    });
    let outcome = use_state_eq(String::new);

    let onsubmit = {
        let (store, condition, text, outcome) =
            (store.clone(), *condition, (*text).clone(), outcome.setter());
        move |event: SubmitEvent| {
            event.prevent_default();
            let found = breakpoint(condition, &text, &store.drawing).and_then(|breakpoint| {
                breakpoint.next(&store.frame).ok_or_else(|| {
                    "That does not happen after this step. Home goes back to the start.".to_owned()
                })
            });
            outcome.set(found.clone().err().unwrap_or_default());
            found.into_iter().for_each(|step| store.dispatch(Action::GoTo(step)));
        }
    };
    let label = condition.checked_sub(Happening::ALL.len()).map_or("Edge", |other| OTHERS[other].1);
    let (set_condition, set_text) = (condition.setter(), text.setter());
    html! {
        <form class="run-until" {onsubmit}>
            <label>{"Run until"}
                <select aria-label="Condition" onchange={move |event: Event| set_condition.set(event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize)}>
                    for (index, happening) in Happening::ALL.into_iter().enumerate() { <option selected={index == 0}>{format!("an edge {}", happening.describe())}</option> }
                    for (description, _) in OTHERS { <option>{description}</option> }
                </select>
            </label>
            <label>{label}<input class="field" value={(*text).clone()} oninput={move |event: InputEvent| set_text.set(input_value(&event))} /></label>
            <button type="submit" class="primary">{"Run"}</button>
            <p class="verdict" role="status">{&*outcome}</p>
        </form>
    }
}
