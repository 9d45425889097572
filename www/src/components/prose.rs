//! The library's sentences as HTML.

use super::pointing::{Pointing, encode};
use matroscope::internal::figure::Subject;
use matroscope::internal::instance::Document;
use matroscope::internal::narrate::{Prose, Span};
use yew::prelude::*;

pub fn prose(text: &Prose, document: &Document, pointing: &Pointing) -> Html {
    let span = |span: &Span| match span {
        Span::Text(text) => html! { {text} },
        Span::Strong(text) => html! { <strong>{text}</strong> },
        Span::Variable(letter) => html! { <var>{*letter}</var> },
        Span::Symbols(symbols) => html! { {unbroken(symbols)} },
        &Span::Ends(element) => html! { {document.ends(element).unwrap_or_default().join(" – ")} },
        &Span::Element(element) => {
            let subject = Subject::Element(element);
            let ends = document.ends(element).map(|ends| ends.join(" – "));
            html! {
                <i
                    class={classes!("mention", pointing.lights(subject).then_some("lit"))}
                    data-subject={encode(subject)} title={ends}
                >
                    {&document.elements[element]}
                </i>
            }
        }
    };
    text.0.iter().map(span).collect()
}

/// A formula breaks only before `=`, a bracket or a minimum.
fn unbroken(symbols: &str) -> String {
    symbols
        .replace(' ', "\u{a0}")
        .replace("\u{a0}=", " =")
        .replace("\u{a0}(", " (")
        .replace("\u{a0}min(", " min(")
}
