//! A text field that commits on Enter or on leaving, and otherwise shows the state's value.

use crate::browser::dom::{input_value, pasted_text};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub value: AttrValue,
    pub on_commit: Callback<String>,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub node: NodeRef,
    /// Whether several lines or cells that are pasted into it are committed at once, as they are.
    #[prop_or_default]
    pub takes_columns: bool,
}

#[component]
pub fn Field(props: &Props) -> Html {
    // In a cell, so that a commit sees the latest keystroke even if no render came between.
    let draft = use_mut_ref(|| None::<String>);
    let redraw = use_force_update();

    let oninput = {
        let (draft, redraw) = (draft.clone(), redraw.clone());
        move |event: InputEvent| {
            draft.replace(Some(input_value(&event)));
            redraw.force_update();
        }
    };
    let finish = {
        let (draft, on_commit) = (draft.clone(), props.on_commit.clone());
        Callback::from(move |is_kept: bool| {
            if let Some(text) = draft.take()
                && is_kept
            {
                on_commit.emit(text);
            }
            redraw.force_update();
        })
    };
    let onblur = finish.reform(|_| true);
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "Enter" | "Tab" => finish.emit(true),
        "Escape" => finish.emit(false),
        _ => {}
    };
    // An input would run the lines of a pasted column together.
    let (on_commit, takes_columns, half_typed) =
        (props.on_commit.clone(), props.takes_columns, draft.clone());
    let onpaste = move |event: Event| {
        let text = pasted_text(&event).unwrap_or_default();
        if takes_columns && text.trim().contains(['\n', '\t']) {
            event.prevent_default();
            half_typed.take();
            on_commit.emit(text);
        }
    };
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    let typed = draft.borrow().clone();
    html! {
        <input
            ref={&props.node} type="text" class={classes!("field", props.class.clone())}
            autocomplete="off" spellcheck="false" autocapitalize="off"
            aria-label={&props.label} placeholder={&props.placeholder}
            data-typing={typed.is_some().then_some("")}
            value={typed.clone().map_or_else(|| props.value.clone(), AttrValue::from)}
            {oninput} {onkeydown} {onfocus} {onblur} {onpaste}
        />
    }
}
