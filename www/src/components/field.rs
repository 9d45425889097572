//! A text field that commits on Enter or on leaving, and otherwise shows the state's value.

use crate::browser::dom::input_value;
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
            if let Some(text) = draft.take().filter(|_| is_kept) {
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
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    let typed = draft.borrow().clone();
    html! {
        <input
            ref={&props.node} type="text" class={classes!("field", props.class.clone())} autocomplete="off" spellcheck="false"
            autocapitalize="off" aria-label={&props.label} placeholder={&props.placeholder} data-typing={draft.borrow().is_some().then_some("")}
            value={typed.map_or_else(|| props.value.clone(), AttrValue::from)}
            {oninput} {onkeydown} {onfocus} {onblur}
        />
    }
}
