//! A drop-down list that always shows the state's choice.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    /// Each option's value, and its text.
    pub options: Vec<(String, String)>,
    pub chosen: AttrValue,
    pub on_choose: Callback<String>,
}

#[component]
pub fn Choice(Props { label, options, chosen, on_choose }: &Props) -> Html {
    // `selected` only sets the initial choice, so undo and a refusal have to reach the element itself.
    let node = use_node_ref();
    let (select, chosen) = (node.clone(), chosen.clone());
    use_effect(move || {
        select.cast::<HtmlSelectElement>().iter().for_each(|select| select.set_value(&chosen))
    });
    let onchange =
        on_choose.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    html! {
        <select ref={node} aria-label={label} {onchange}>
            for (value, text) in options { <option value={value.clone()}>{text}</option> }
        </select>
    }
}
