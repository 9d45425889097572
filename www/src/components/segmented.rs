//! A row of buttons of which one is chosen.

use yew::prelude::*;

pub fn segmented<T: Copy + PartialEq + 'static>(
    label: &'static str,
    options: &[(T, &'static str)],
    chosen: T,
    on_choose: &Callback<T>,
) -> Html {
    html! {
        <div class="segmented" role="group" aria-label={label}>
            for &(option, text) in options {
                <button type="button" aria-pressed={(option == chosen).to_string()} onclick={on_choose.reform(move |_| option)}>{text}</button>
            }
        </div>
    }
}
