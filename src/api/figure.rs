//! Pictures of a run, the same as the page exports.

use super::Instance;
use crate::error::Error;
use crate::figure::export::{self, FigureFormat, Slide};
use crate::figure::{Detail, complete};
use crate::format::drawing_of;
use crate::phrase::{listed, quoted};
use crate::problem::lesson::Pane;
use crate::problem::settings::Method;
use crate::problem::step::Step;
use crate::trace::{Course, Frame, Recording, Sweeps, sweep};
use std::rc::Rc;

/// Choices for [`figure`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct FigureOptions {
    /// What to write.
    pub format: FigureFormat,
    /// A step's number, where 0 is the first, or its name, such as `2.path`. Without one, the last.
    pub step: Option<String>,
    /// Some of `graph`, `digraph`, `potentials`, `curve`, `explanation`, `algorithm`, `conditions` and `primal-dual`.
    /// Without any, the first three and the explanation.
    pub panes: Vec<String>,
}

/// Draws one step of the instance's run, or all of them, as a whole document.
///
/// ```
/// let mut instance: matroscope::Instance = "u,v,w1,w2\nx,y,1,9\nx,y,9,1".parse()?;
/// instance.set_problem(matroscope::Problem::at_least(1));
/// let mut options = matroscope::FigureOptions::default();
/// options.step = Some("1.path".to_owned());
/// assert!(matroscope::figure(&instance, &options)?.contains("Round 1 · the path"));
/// # Ok::<(), matroscope::Error>(())
/// ```
///
/// # Errors
/// If the instance cannot be drawn, the run has no such step, or the document would be too large to use.
pub fn figure(instance: &Instance, options: &FigureOptions) -> Result<String, Error> {
    let pane = |name: &String| {
        let known = listed(&Pane::ALL.map(|(keyword, _)| keyword), "or");
        Pane::named(name).ok_or_else(|| Error::new(format!("{} is no pane; use {known}", quoted(name))))
    };
    let panes = options.panes.iter().map(pane).collect::<Result<Vec<Pane>, Error>>()?;
    let mut drawing = drawing_of(&instance.document)?;
    match instance.settings.method {
        Method::Auto | Method::Augment => {}
        Method::PrimalDual => return Err(Error::new("a figure shows that method as its pane `primal-dual`")),
        method => drawing.method = method,
    }
    drawing.graphs.iter_mut().for_each(complete);
    let wants_curve = panes
        .iter()
        .chain(drawing.lesson.iter().flat_map(|note| &note.panes))
        .any(|&pane| pane == Pane::Curve);
    let (recording, curve) = if drawing.is_plain() {
        let sweeps = Sweeps::new(
            &drawing,
            sweep(&drawing.model()?, drawing.constraint, wants_curve, &instance.settings),
        )?;
        (sweeps.recording(drawing.constraint).expect("the sweep went as far as k"), sweeps.curve)
    } else {
        (Recording::of_study(&drawing)?, None)
    };
    if let Some(Course::Faulty(fault)) = recording.study.as_ref().map(|study| &study.course) {
        return Err(fault.clone());
    }
    let start = Frame::first(Rc::new(recording));
    let frame = options
        .step
        .as_deref()
        .map_or_else(|| Ok(start.near(Step::Answer)), |name| frame_named(&start, name))?;
    let note = drawing.notes_on(frame.step).next();
    let slide =
        Slide { drawing: &drawing, frame: &frame, note, curve: curve.as_deref(), detail: Detail::Auto };
    export::write(&slide, &panes, options.format)
}

fn frame_named(start: &Frame, name: &str) -> Result<Frame, Error> {
    let steps = || start.recording.phases();
    let step = match name.parse::<usize>() {
        Ok(number) => steps().nth(number),
        Err(_) => Some(name.parse::<Step>()?),
    };
    step.map(|step| (step, start.near(step)))
        .filter(|(step, frame)| frame.step == *step)
        .map(|(_, frame)| frame)
        .ok_or_else(|| {
            let (last, rounds) = (steps().count() - 1, start.recording.round_count());
            Error::new(format!(
                "this run has no step {}: its steps are 0 to {last}, in {rounds} rounds",
                quoted(name)
            ))
        })
}
