//! Stepping and playback.

use super::icon::{Icon, icon, icon_button};
use super::segmented::segmented;
use super::store::use_store;
use super::timeline::Timeline;
use super::view_tools::ViewTools;
use crate::state::{Action, SPEEDS};
use gloo::timers::callback::Interval;
use matroscope::internal::format::link::Mode;
use matroscope::internal::instance::Phase;
use matroscope::internal::trace::Grain;
use yew::prelude::*;

const GRAINS: [(Grain, &str); 5] = [
    (Grain::Round, "Round"),
    (Grain::Phase, "Phase"),
    (Grain::Dijkstra, "Dijkstra"),
    (Grain::PrimalDual, "Primal-dual"),
    (Grain::Lesson, "Notes"),
];

#[component]
pub fn Transport() -> Html {
    let store = use_store();
    let step_ms = match store.grain {
        Grain::Lesson => 9000.0,
        _ if matches!(store.frame.step.phase(), Some(Phase::Settled(_))) => 900.0,
        _ => 2200.0,
    } / SPEEDS[store.speed];
    let tick = store.on(|()| Action::Tick);
    use_effect_with(store.is_playing.then_some(step_ms as u32), |period| {
        let timer = period.map(|period| Interval::new(period, move || tick.emit(())));
        move || drop(timer)
    });

    let (has_past, has_future) =
        (store.neighbour(false).is_some() || store.asked().is_some(), store.neighbour(true).is_some());
    let (play_icon, play_label) =
        if store.is_playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
    let is_offered = |&(grain, _): &(Grain, &str)| match grain {
        Grain::Lesson => !store.document.lesson.is_empty(),
        Grain::PrimalDual => store.grain == grain,
        _ => true,
    };
    let grains: Vec<(Grain, &str)> = GRAINS.into_iter().filter(is_offered).collect();
    html! {
        <footer class="transport">
            <div class="buttons">
                {icon_button(
                    Icon::First, "First step (Home)", has_past, store.on(|_| Action::Jump { to_end: false }),
                )}
                {icon_button(Icon::Back, "Back (←)", has_past, store.on(|_| Action::Back))}
                <button
                    type="button" class="primary play" title="Space"
                    onclick={store.on(|_| Action::TogglePlay)}
                >
                    {icon(play_icon)}{play_label}
                </button>
                {icon_button(Icon::Forward, "Forward (→)", has_future, store.on(|_| Action::Forward))}
                {icon_button(
                    Icon::Last, "Last step (End)", has_future, store.on(|_| Action::Jump { to_end: true }),
                )}
                <button
                    type="button" class="speed" title="Speed"
                    aria-label={format!("Speed {}×", SPEEDS[store.speed])}
                    onclick={store.on(|_| Action::NextSpeed)}
                >
                    {format!("{}×", SPEEDS[store.speed])}
                </button>
            </div>
            {segmented("Step by", &grains, store.grain, &store.on(Action::SetGrain))}
            <Timeline />
            if store.mode != Mode::Normal { <ViewTools /> }
        </footer>
    }
}
