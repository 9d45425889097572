//! Whether a menu is open, so that a closed one need not be drawn again at each step.

use gloo::events::EventListener;
use yew::prelude::*;

/// It changes just before the menu does, so the menu is never seen empty.
#[hook]
pub fn use_is_open(menu: &NodeRef) -> bool {
    let is_open = use_state_eq(|| false);
    let setter = is_open.setter();
    use_effect_with(menu.clone(), move |menu| {
        let listener = menu.cast::<web_sys::Element>().map(|menu| {
            EventListener::new(&menu.clone(), "beforetoggle", move |_| {
                setter.set(!menu.matches(":popover-open").unwrap_or(false))
            })
        });
        move || drop(listener)
    });
    *is_open
}
