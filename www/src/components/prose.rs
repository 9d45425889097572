//! The library's sentences as HTML.

use super::pointing::{Pointing, encode};
use crate::state::Shared;
use matroscope::internal::basics::subscript;
use matroscope::internal::figure::{Colour, Subject};
use matroscope::internal::instance::Document;
use matroscope::internal::narrate::{Prose, Span};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub text: Prose,
    pub document: Shared<Document>,
}

/// For a line that seldom changes, since it is set again only when it does.
#[component]
pub fn Line(Props { text, document }: &Props) -> Html {
    prose(text, document, &Pointing::default())
}

pub fn prose(text: &Prose, document: &Document, pointing: &Pointing) -> Html {
    let span = |span: &Span| match span {
        Span::Text(text) => html! { {text} },
        Span::Strong(text) => html! { <strong>{text}</strong> },
        Span::Variable(letter) => html! { <var>{*letter}</var> },
        Span::Symbols(symbols) => html! { {unbroken(symbols)} },
        &Span::Base(base) => {
            html! { <span class={Colour::of(base).ink}><var>{"X"}</var>{subscript(base)}</span> }
        }
        Span::Ends(_) => html! { <bdi>{span.text(document)}</bdi> },
        &Span::Element(element) => {
            let subject = Subject::Element(element);
            let is_unnamed = document.unnamed_ends(element).is_some();
            let class =
                classes!("mention", is_unnamed.then_some("ends"), pointing.lights(subject).then_some("lit"));
            let ends = document.ends(element).map(|ends| ends.join(" – "));
            html! {
                <i
                    {class}
                    data-subject={encode(subject)} title={ends}
                >
                    {span.text(document)}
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
