//! The debugger: why the answer is what it is.

mod arcs;
mod breakpoint;
mod check;
mod edges;
mod element;
mod table;
mod why_not;

use super::segmented::segmented;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tool {
    Edges,
    Arcs,
    Breakpoint,
    Check,
}

const TOOLS: [(Tool, &str); 4] = [
    (Tool::Edges, "Edges"),
    (Tool::Arcs, "Arcs"),
    (Tool::Breakpoint, "Run until"),
    (Tool::Check, "Check my answer"),
];

#[component]
pub fn DebugPane() -> Html {
    let tool = use_state_eq(|| Tool::Edges);
    let setter = tool.setter();
    html! {
        <section class="pane debug" aria-label="Debugger">
            <div class="pane-head">{segmented("Tool", &TOOLS, *tool, &Callback::from(move |tool| setter.set(tool)))}</div>
            <div class="scroller">
                {match *tool {
                    Tool::Edges => html! { <edges::Edges /> },
                    Tool::Arcs => html! { <arcs::Arcs /> },
                    Tool::Breakpoint => html! { <breakpoint::RunUntil /> },
                    Tool::Check => html! { <check::Check /> },
                }}
            </div>
        </section>
    }
}
