//! The form that makes a seeded random graph.

use super::store::Acting;
use crate::browser::dom::input_value;
use crate::state::Action;
use crate::state::random::Recipe;
use matroscope::internal::basics::quoted;
use yew::prelude::*;

const LABELS: [&str; 4] = ["Vertices", "Edges", "Largest weight", "Seed"];

fn recipe(texts: &[String; 4]) -> Result<Recipe, String> {
    let number = |index: usize| {
        texts[index].trim().parse().map_err(|_| {
            format!(
                "{}: {} is not a whole number from 0 to {}.",
                LABELS[index],
                quoted(&texts[index]),
                u32::MAX
            )
        })
    };
    Ok(Recipe { vertices: number(0)?, edges: number(1)?, heaviest: number(2)?, seed: number(3)? })
}

#[component]
pub fn RandomForm(Acting { dispatcher }: &Acting) -> Html {
    let texts = use_state(|| ["6", "9", "9", "1"].map(str::to_owned));
    let fault = use_state_eq(|| None::<String>);

    let generate = {
        let (texts, fault, replace) = (texts.clone(), fault.clone(), dispatcher.on(Action::Replace));
        Callback::from(move |seed_step: u32| {
            let made = recipe(&texts).and_then(|recipe| {
                let seed = recipe.seed.wrapping_add(seed_step);
                replace.emit(Recipe { seed, ..recipe }.generate()?);
                let [vertices, edges, heaviest, _] = (*texts).clone();
                texts.set([vertices, edges, heaviest, seed.to_string()]);
                Ok(())
            });
            fault.set(made.err());
        })
    };
    let onsubmit = generate.reform(|event: SubmitEvent| {
        event.prevent_default();
        0
    });
    let on_type = |index: usize| {
        let texts = texts.clone();
        move |event: InputEvent| {
            let mut changed = (*texts).clone();
            changed[index] = input_value(&event);
            texts.set(changed);
        }
    };
    html! {
        <form id="random" class="menu" popover="auto" {onsubmit}>
            for (index, label) in LABELS.into_iter().enumerate() {
                <label>
                    {label}
                    <input
                        class="field" inputmode="numeric" value={texts[index].clone()}
                        oninput={on_type(index)}
                    />
                </label>
            }
            if let Some(fault) = &*fault { <p class="fault" role="alert">{fault}</p> }
            <div class="buttons">
                <button type="button" onclick={generate.reform(|_| 1)}>{"Next seed"}</button>
                <button type="submit" class="primary">{"Generate"}</button>
            </div>
        </form>
    }
}
