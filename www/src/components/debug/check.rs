//! "Check my answer": the user's own X₁ and X₂, clicked or pasted, and what is wrong with them.

use crate::browser::worker::{Job, Status, use_job};
use crate::components::field::Field;
use crate::components::progress::progress;
use crate::components::segmented::segmented;
use crate::components::store::use_store;
use crate::state::{Action, Attempt};
use matroscope::internal::{Drawing, Element, Marking, Reply, Subset, Task, quoted};
use std::collections::HashMap;
use yew::prelude::*;

/// Names, as a list in any usual punctuation. A name that has punctuation itself goes in double quotes.
fn parse(text: &str, drawing: &Drawing) -> Result<Subset, String> {
    let index: HashMap<&str, Element> = drawing.elements.iter().map(String::as_str).zip(0..).collect();
    let mut names = Vec::new();
    for (position, part) in text.split('"').enumerate() {
        let pieces = part
            .split([',', ';', '\n', '\t', '[', ']', '{', '}', '(', ')'])
            .map(|piece| piece.trim().trim_matches('\''));
        let words = pieces.flat_map(|piece| {
            if index.contains_key(piece) { vec![piece] } else { piece.split_whitespace().collect() }
        });
        if position % 2 == 1 { names.push(part) } else { names.extend(words) }
    }
    let elements = names
        .into_iter()
        .map(|name| index.get(name).copied().ok_or_else(|| format!("No edge is called {}.", quoted(name))));
    Ok(Subset::new(index.len(), elements.collect::<Result<Vec<Element>, String>>()?))
}

fn listed(set: &Subset, drawing: &Drawing) -> String {
    let name = |name: &String| {
        if name.chars().all(|c| c.is_alphanumeric() || c == '_') {
            name.clone()
        } else {
            format!("\"{name}\"")
        }
    };
    set.iter().map(|element| name(&drawing.elements[element])).collect::<Vec<String>>().join(", ")
}

#[component]
pub fn Check() -> Html {
    let store = use_store();
    let size = store.drawing.elements.len();
    let empty = Attempt { bases: [(); 2].map(|()| Subset::new(size, [])), side: 0 };
    let attempt = store.attempt.clone().unwrap_or_else(|| empty.clone());
    let dispatch = store.on(|action| action);
    // While this tool is open there is always an attempt, which is what makes clicks on edges count.
    let set_attempt = store.on(Action::SetAttempt);
    use_effect_with(store.attempt.is_none(), move |&is_missing| {
        if is_missing {
            set_attempt.emit(Some(empty));
        }
    });
    use_effect_with((), move |()| {
        dispatch.emit(Action::Select(None));
        move || {
            [Action::SetAttempt(None), Action::SetOverlay(None)]
                .into_iter()
                .for_each(|action| dispatch.emit(action))
        }
    });

    let is_begun = attempt.bases.iter().any(|base| base.count() > 0);
    let cancelled = use_state(|| None::<Job>);
    let job = is_begun
        .then(|| Job { drawing: store.drawing.clone(), task: Task::Review(attempt.bases.clone()) })
        .filter(|job| Some(job) != cancelled.as_ref());
    let status = use_job(job.clone());
    let review = match &status {
        Status::Done(reply) => {
            if let Reply::Reviewed { is_optimal, text, marked } = &**reply {
                Some((*is_optimal, text, marked))
            } else {
                None
            }
        }
        _ => None,
    };
    let featured = Subset::new(size, review.into_iter().flat_map(|(_, _, marked)| marked.iter().copied()));
    let set_overlay = store.on(Action::SetOverlay);
    use_effect_with(
        (Marking { bases: attempt.bases.clone(), featured, is_followed: true }, store.overlay.is_none()),
        move |(marking, _)| set_overlay.emit(Some(marking.clone())),
    );

    let field = |side: usize| {
        let (attempt, drawing, label) = (attempt.clone(), store.drawing.clone(), ["X₁", "X₂"][side]);
        let value = listed(&attempt.bases[side], &drawing);
        let on_commit = store.on(move |text: String| {
            let mut changed = attempt.clone();
            parse(&text, &drawing)
                .map(|set| changed.bases[side] = set)
                .map_or_else(Action::Fail, |()| Action::SetAttempt(Some(changed)))
        });
        html! { <label class="row"><strong class={["w1", "w2"][side]}>{label}</strong><Field label={format!("My {label}")} placeholder="Type or paste its edges’ names" {value} {on_commit} /></label> }
    };
    let (bases, shown, side) = (attempt.bases.clone(), store.frame.bases.clone(), attempt.side);
    let choose_side = store.on(move |side| Action::SetAttempt(Some(Attempt { bases: bases.clone(), side })));
    html! {
        <div class="check">
            {field(0)}{field(1)}
            <div class="row">
                <span>{"Or click edges of"}</span>
                {segmented("The tree that clicks change", &[(0, "X₁"), (1, "X₂")], attempt.side, &choose_side)}
                <button type="button" onclick={store.on(move |_| Action::SetAttempt(Some(Attempt { bases: shown.clone(), side })))}>{"Copy this step’s"}</button>
            </div>
            {progress(&status, "Checking", Callback::from(move |_| cancelled.set(job.clone())))}
            if let Some((is_optimal, text, _)) = review {
                <p class={classes!("verdict", if is_optimal { "holds" } else { "fails" })} role="status">
                    <b>{if is_optimal { "Optimal: " } else { "Not optimal: " }}</b>{text}{"."}
                </p>
            }
        </div>
    }
}
