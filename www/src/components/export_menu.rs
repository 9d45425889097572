//! Files for other tools.

use super::store::use_store;
use super::working::Working;
use crate::browser::files;
use crate::state::{Action, Purpose};
use matroscope::Format;
use matroscope::internal::format::writers::fits_a_graph_file;
use matroscope::internal::job::Export;
use yew::prelude::*;

const GRAPH_FORMATS: [(Format, &str, &str); 3] =
    [(Format::Csv, "CSV", ".csv"), (Format::GraphMl, "GraphML", ".graphml"), (Format::Dot, "DOT", ".dot")];

#[component]
pub fn ExportMenu() -> Html {
    let store = use_store();
    use_effect_with(store.download.clone(), |download| {
        if let Some(download) = download {
            files::save(&download.title, download.ending, &download.text);
        }
    });
    let button = |label: &'static str, export: Export, ending: &'static str| {
        let onclick = store.on(move |_| Action::Export(export, ending));
        html! {
            <button type="button" popovertarget="export" popovertargetaction="hide" {onclick}>{label}</button>
        }
    };
    let recording = &store.frame.recording;
    html! {
        <>
            <div id="export" class="menu narrow" popover="auto">
                <p class="aside">{"With the answer marked"}</p>
                {button("Instance JSON", Export::Instance(Format::Json), ".json")}
                if fits_a_graph_file(&store.document) {
                    for (format, label, ending) in GRAPH_FORMATS {
                        {button(label, Export::Instance(format), ending)}
                    }
                }
                if recording.answer.is_some() {
                    {button("Result, with its certificate", Export::Result, "-result.json")}
                }
                if recording.has_curve() {
                    <p class="aside">{"The cost for every k"}</p>
                    {button("Curve as CSV", Export::Curve, "-curve.csv")}
                }
            </div>
            <Working purpose={Purpose::Export} what="Exporting" floats=true />
        </>
    }
}
