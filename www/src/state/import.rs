//! Opening a file. An instance opens at once. The worker reads a graph file, and the user chooses its weights.

use super::{Notice, Shared, State};
use matroscope::internal::{
    Contents, Drawing, FileReply, FileTask, Limits, Preview, Weights, drawing_of, read_instance,
};

#[derive(Clone)]
pub struct Import {
    pub name: String,
    text: Shared<String>,
    /// On the text's encoding.
    pub notes: Vec<String>,
    /// What the worker is at, if anything.
    pub task: Option<Shared<FileTask>>,
    /// With the weights last chosen, or else suggested.
    pub preview: Option<(Shared<Preview>, Weights)>,
}

/// What the command line would take or, where that would ask, the first two candidates.
fn suggestion(preview: &Preview) -> Weights {
    let first_two = [0, 1].map(|side| preview.numeric_columns.get(side).copied());
    Weights { sources: preview.usual_sources.unwrap_or(first_two), perturbation: None }
}

impl State {
    pub(super) fn open(&mut self, name: String, bytes: &[u8]) -> Result<(), String> {
        let mut notes = Vec::new();
        self.import = None;
        match read_instance(bytes, Limits::PAGE, &mut notes).map_err(|error| not_opened(&name, error))? {
            Contents::Instance(document) => {
                let drawing = drawing_of(&document).map_err(|error| not_opened(&name, error))?;
                self.adopt(&name, drawing, &notes)
            }
            Contents::Graph(text) => {
                let task = Some(FileTask::Preview(text.clone()).into());
                self.import = Some(Import { name, text: text.into(), notes, task, preview: None }.into());
                self.notice = None;
                Ok(())
            }
        }
    }

    pub(super) fn choose_weights(&mut self, weights: Option<Weights>) {
        self.import = self.import.take().zip(weights).map(|(import, weights)| {
            let task = Some(FileTask::Open((*import.text).clone(), weights).into());
            let preview = import.preview.clone().map(|(preview, _)| (preview, weights));
            Import { task, preview, ..(*import).clone() }.into()
        });
    }

    /// Takes the worker's reply to the import's task.
    pub(super) fn take_reading(&mut self, reply: Result<FileReply, String>) {
        let Some(import) = self.import.take() else { return };
        let (mut import, mut next) = (Import { task: None, ..(*import).clone() }, self.clone());
        let taken = match reply {
            Ok(FileReply::Previewed(preview)) => {
                let weights = suggestion(&preview);
                import.preview = Some((preview.into(), weights));
                next.import = Some(import.clone().into());
                Ok(())
            }
            Ok(FileReply::Opened(drawing, notes)) => next.adopt(&import.name, *drawing, &notes),
            Ok(FileReply::Written(_)) => Ok(()),
            Err(cause) => Err(not_opened(&import.name, cause)),
        };
        *self = match taken {
            Ok(()) => next,
            // A preview stays, so that other weights can be chosen.
            Err(text) => {
                Self { import: import.preview.is_some().then(|| import.into()), ..self.clone() }.warned(text)
            }
        };
    }

    fn adopt(&mut self, name: &str, mut drawing: Drawing, notes: &[String]) -> Result<(), String> {
        if drawing.title.is_empty() {
            name.rsplit_once('.').map_or(name, |(stem, _)| stem).clone_into(&mut drawing.title);
        }
        let notice = Notice { is_error: false, text: format!("Opened {name}: {}.", notes.join("; ")) };
        self.replace(drawing, (!notes.is_empty()).then_some(notice)).map_err(|cause| not_opened(name, cause))
    }
}

fn not_opened(name: &str, cause: impl ToString) -> String {
    format!("{name} was not opened: {}. Your drawing is unchanged.", cause.to_string())
}
