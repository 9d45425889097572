//! Each step in words for a screen reader, whichever panes are shown.

use super::store::use_store;
use matroscope::internal::instance::Document;
use matroscope::internal::narrate::{Span, explain_with};
use yew::prelude::*;

fn spoken(span: &Span, document: &Document) -> String {
    match span {
        Span::Text(text) | Span::Strong(text) | Span::Symbols(text) => text.clone(),
        Span::Variable(letter) => letter.to_string(),
        &Span::Ends(element) => document.ends(element).unwrap_or_default().join(" to "),
        &Span::Element(element) => document.elements[element].clone(),
    }
}

#[component]
pub fn Announcer() -> Html {
    let store = use_store();
    let shown = (store.frame.clone(), store.current_note().cloned());
    let text = use_memo(shown, |(frame, note)| {
        let explanation = explain_with(frame, note.as_ref());
        let mut text = explanation.title + ".";
        for paragraph in &explanation.paragraphs {
            text.push(' ');
            text.extend(paragraph.0.iter().map(|span| spoken(span, frame.document())));
        }
        text
    });
    html! { <p class="announcer" aria-live="polite" aria-atomic="true">{&*text}</p> }
}
