//! Shows what was read from a graph file, and asks which numbers are the weights.

use super::field::Field;
use super::store::use_store;
use super::working::Working;
use crate::browser::dom::focus;
use crate::state::{Action, Import, Purpose, Shared};
use matroscope::internal::format::{Perturbation, WeightSource};
use matroscope::internal::job::{Preview, Weights};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[component]
pub fn ImportView() -> Html {
    let store = use_store();
    let Some(import) = &store.import else { return Html::default() };
    match (import.preview.clone(), &import.task) {
        (Some((preview, weights)), None) => {
            html! { <ImportDialog import={import.clone()} {preview} {weights} /> }
        }
        _ => html! { <Working purpose={Purpose::Import} what="Reading" floats=true /> },
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    import: Shared<Import>,
    preview: Shared<Preview>,
    weights: Weights,
}

#[component]
fn ImportDialog(Props { import, preview, weights }: &Props) -> Html {
    let store = use_store();
    let chosen = use_state(|| *weights);
    let (weights, setter) = (*chosen, chosen.setter());
    let choose = Callback::from(move |weights: Weights| setter.set(weights));
    let open_button = use_node_ref();
    use_effect_with(open_button.clone(), focus);

    let Preview { summary, headings, rows, numeric_columns: numeric, .. } = &**preview;
    let mut sources: Vec<WeightSource> = (0..headings.len())
        .map(Some)
        .filter(|source| {
            weights.sources.contains(source) || source.is_some_and(|column| numeric.contains(&column))
        })
        .collect();
    sources.push(None);
    let source_select = |side: usize| {
        let (label, options) = (["w₁", "w₂"][side], sources.clone());
        let onchange = choose.reform(move |event: Event| {
            let mut changed = weights;
            changed.sources[side] =
                options[event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize];
            changed
        });
        html! {
            <label><strong class={["w1", "w2"][side]}>{label}</strong>
                <select aria-label={label} {onchange}>
                    for &source in &sources {
                        <option selected={source == weights.sources[side]}>{source.map_or("1 for every edge", |column| &headings[column])}</option>
                    }
                </select>
            </label>
        }
    };
    let perturbation =
        weights.perturbation.unwrap_or(Perturbation { seed: 1, percent: Perturbation::USUAL_PERCENT });
    let perturb = move |perturbation: Perturbation| Weights { perturbation: Some(perturbation), ..weights };
    let toggle = choose.reform(move |_: Event| {
        if weights.perturbation.is_some() {
            Weights { perturbation: None, ..weights }
        } else {
            perturb(perturbation)
        }
    });
    let set_percent = choose.reform(move |text: String| {
        perturb(Perturbation {
            percent: text.trim().parse().unwrap_or(perturbation.percent).min(100),
            ..perturbation
        })
    });
    let set_seed = choose.reform(move |text: String| {
        perturb(Perturbation { seed: text.trim().parse().unwrap_or(perturbation.seed), ..perturbation })
    });
    html! {
        <div class="backdrop">
            <section class="dialog" role="dialog" aria-modal="true" aria-label="Choose the weights">
                <h2>{&import.name}</h2>
                <p>{summary}{" These come first:"}</p>
                for note in import.notes.iter().chain(&preview.notes) { <p class="notes">{format!("Note: {note}.")}</p> }
                <div class="scroller">
                    <table class="data">
                        <thead><tr><th>{"From"}</th><th>{"To"}</th>for heading in headings { <th>{heading}</th> }</tr></thead>
                        <tbody>for row in rows { <tr>for cell in row { <td>{cell}</td> }</tr> }</tbody>
                    </table>
                </div>
                if preview.usual_sources.is_none() { <p class="notes">{"The file does not say which numbers are the weights. Choose them here."}</p> }
                <div class="row">{source_select(0)}{source_select(1)}</div>
                if weights.sources[0] == weights.sources[1] {
                    <p class="notes">{"With one weight, both trees are the same and there is nothing to step through. A perturbed copy makes a second."}</p>
                }
                <div class="row">
                    <label><input type="checkbox" checked={weights.perturbation.is_some()} onchange={toggle} />{"Perturb w₂"}</label>
                    <label>{"by up to"}<Field label="Percent" value={perturbation.percent.to_string()} on_commit={set_percent} />{"%"}</label>
                    <label>{"with seed"}<Field label="Perturbation seed" value={perturbation.seed.to_string()} on_commit={set_seed} /></label>
                </div>
                <div class="buttons">
                    <button type="button" onclick={store.on(|_| Action::Cancel(Purpose::Import))}>{"Cancel"}</button>
                    <button ref={open_button} type="button" class="primary" onclick={store.on(move |_| Action::Import(weights))}>{"Open graph"}</button>
                </div>
            </section>
        </div>
    }
}
