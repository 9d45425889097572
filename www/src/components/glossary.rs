//! The meaning of the symbols: all in a list, and each where it is pointed at.

use super::pointing::Pointing;
use super::prose::prose;
use crate::browser::dom::closest;
use gloo::events::EventListener;
use matroscope::internal::instance::Document;
use matroscope::internal::narrate::{Term, glossary};
use yew::prelude::*;

fn parts(Term { symbols, meaning, .. }: &Term) -> [Html; 2] {
    [symbols, meaning].map(|text| prose(text, &Document::default(), &Pointing::default()))
}

#[component]
pub fn Glossary() -> Html {
    html! {
        <div id="glossary" class="menu glossary" popover="auto" tabindex="0">
            <section>
                <h2>{"Glossary"}</h2>
                <dl>
                    for [symbols, meaning] in glossary().map(|term| parts(&term)) {
                        <div><dt>{symbols}</dt><dd>{meaning}</dd></div>
                    }
                </dl>
            </section>
        </div>
    }
}

#[component]
pub fn SymbolTip() -> Html {
    // A letter, and the middle, top and bottom of where it stands.
    let pointed = use_state_eq(|| None::<(char, [f64; 3])>);
    use_effect_with(pointed.setter(), |setter| {
        let (on_point, on_key) = (setter.clone(), setter.clone());
        let document = gloo::utils::document();
        let pointer = EventListener::new(&document, "pointerover", move |event| {
            let symbol =
                if closest(event, ".menu").is_none() { closest(event, "var, .symbol") } else { None };
            on_point.set(symbol.and_then(|symbol| {
                let rect = symbol.get_bounding_client_rect();
                Some((
                    symbol.text_content()?.chars().next()?,
                    [rect.left() + rect.width() / 2.0, rect.top(), rect.bottom()],
                ))
            }));
        });
        let keys = EventListener::new(&document, "keydown", move |_| on_key.set(None));
        move || drop((pointer, keys))
    });
    let Some((letter, [x, top, bottom])) = *pointed else { return Html::default() };
    let term = glossary().find(|term| term.letter == letter);
    html! {
        if let Some([symbols, meaning]) = term.as_ref().map(parts) {
            <p
                class={classes!("tip", (top > 200.0).then_some("above"))} role="tooltip"
                style={format!("--x: {x:.0}px; top: {:.0}px", if top > 200.0 { top } else { bottom })}
            >
                <strong>{symbols}</strong>{" "}{meaning}
            </p>
        }
    }
}
