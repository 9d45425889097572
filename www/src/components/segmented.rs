//! A row of buttons of which one is chosen.

use yew::prelude::*;

pub fn segmented<T: Copy + PartialEq + 'static>(
    label: &'static str,
    options: &[(T, impl AsRef<str>)],
    chosen: T,
    on_choose: &Callback<T>,
) -> Html {
    html! {
        <div class="segmented" role="group" aria-label={label}>
            for &(option, ref text) in options {
                <button
                    type="button" aria-pressed={(option == chosen).to_string()}
                    onclick={on_choose.reform(move |_| option)}
                >
                    {text.as_ref()}
                </button>
            }
        </div>
    }
}
