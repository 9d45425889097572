//! Buttons that turn the pages of a long list.

use super::icon::{Icon, icon_button};
use std::ops::Range;
use yew::prelude::*;

/// `shown` are the indices on `page`. A list that fits on one page needs no buttons.
pub fn pager(noun: &str, page: usize, shown: Range<usize>, count: usize, turn_to: &Callback<usize>) -> Html {
    html! {
        if shown.len() < count {
            <div class="pager">
                {icon_button(
                    Icon::Back,
                    &format!("Previous {noun}"),
                    shown.start > 0,
                    turn_to.reform(move |_| page.saturating_sub(1)),
                )}
                {format!("{}–{} of {count}", shown.start + 1, shown.end)}
                {icon_button(
                    Icon::Forward,
                    &format!("Next {noun}"),
                    shown.end < count,
                    turn_to.reform(move |_| page + 1),
                )}
            </div>
        }
    }
}
