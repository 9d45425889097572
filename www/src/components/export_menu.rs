//! Files for other tools.

use super::progress::progress;
use super::store::use_store;
use crate::browser::files;
use crate::browser::worker::{Job, Status, use_job};
use crate::state::{Action, Shared};
use matroscope::Format;
use matroscope::internal::{FileReply, FileTask, Reply, Study, Task, curve_csv};
use yew::prelude::*;

const FORMATS: [(Format, &str, &str); 4] = [
    (Format::Json, "Instance JSON", ".json"),
    (Format::Csv, "CSV", ".csv"),
    (Format::GraphMl, "GraphML", ".graphml"),
    (Format::Dot, "DOT", ".dot"),
];

#[component]
pub fn ExportMenu() -> Html {
    let store = use_store();
    let wants_curve = use_state_eq(|| false);
    let status =
        use_job(wants_curve.then(|| Job::Solving { drawing: store.functions.clone(), task: Task::Curve }));
    let (title, scale, setter) =
        (store.drawing.title.clone(), store.frame.recording.model.scale, wants_curve.setter());
    use_effect_with(status.clone(), move |status| {
        if let Status::Done(reply) = status
            && let Reply::Curve(points) = &**reply
        {
            files::save(&title, "-curve.csv", &curve_csv(scale, points));
            setter.set(false);
        }
    });

    let writing = use_state(|| None::<(Shared<FileTask>, &'static str)>);
    let written = use_job(writing.as_ref().map(|(task, _)| Job::File(task.clone())));
    let (title, ending) = (store.drawing.title.clone(), writing.as_ref().map_or("", |&(_, ending)| ending));
    let fail = store.on(|cause: String| Action::Fail(format!("Nothing was exported: {cause}.")));
    let setter = writing.setter();
    use_effect_with(written, move |written| {
        match written {
            Status::Filed(reply) => {
                if let FileReply::Written(text) = &**reply {
                    files::save(&title, ending, text);
                }
            }
            Status::Failed(cause) => fail.emit(cause.clone()),
            _ => return,
        }
        setter.set(None);
    });

    let write = |format: Format, ending: &'static str| {
        let (store, setter) = (store.clone(), writing.setter());
        move |_| {
            let run = &store.frame.recording.run;
            let bases = run.is_optimal().then(|| run.reduction.direction().bases(&run.ending.state.bases));
            setter
                .set(Some((FileTask::Write((*store.drawing).clone().into(), bases, format).into(), ending)));
        }
    };
    let want_curve = |is_wanted: bool| {
        let setter = wants_curve.setter();
        Callback::from(move |_| setter.set(is_wanted))
    };
    if let Some(study) = store.frame.recording.study.clone() {
        let save = |ending: &'static str, write: fn(&Study) -> Option<String>| {
            let (title, study) = (store.drawing.title.clone(), study.clone());
            move |_| write(&study).into_iter().for_each(|text| files::save(&title, ending, &text))
        };
        return html! {
            <div id="export" class="menu narrow" popover="auto">
                <p class="aside">{"Save writes the instance, and Share its figures."}</p>
                if study.outcome.is_some() { <button type="button" onclick={save("-result.json", Study::result_json)}>{"Result, with its certificate"}</button> }
                if study.curve.is_some() { <button type="button" onclick={save("-curve.csv", |study| Some(curve_csv(study.scale(), study.curve.as_ref()?)))}>{"Curve as CSV"}</button> }
            </div>
        };
    }
    html! {
        <div id="export" class="menu narrow" popover="auto">
            <p class="aside">{"With the optimal X₁ and X₂ marked"}</p>
            for (format, label, ending) in FORMATS {
                <button type="button" popovertarget="export" popovertargetaction="hide" onclick={write(format, ending)}>{label}</button>
            }
            <p class="aside">{"The cost for every k"}</p>
            <button type="button" onclick={want_curve(true)}>{"Curve as CSV"}</button>
            {progress(&status, "The curve", want_curve(false))}
        </div>
    }
}
