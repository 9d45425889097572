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
    pub stage: Stage,
}

#[derive(Clone)]
pub enum Stage {
    Reading(Shared<FileTask>),
    Choosing(Shared<Preview>),
}

/// What the command line would take or, where that would ask, the first two candidates.
pub fn suggestion(preview: &Preview) -> Weights {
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
                let stage = Stage::Reading(FileTask::Preview(text.clone()).into());
                self.import = Some(Import { name, text: text.into(), notes, stage }.into());
                self.notice = None;
                Ok(())
            }
        }
    }

    pub(super) fn choose_weights(&mut self, weights: Option<Weights>) {
        self.import = self.import.take().zip(weights).map(|(import, weights)| {
            let stage = Stage::Reading(FileTask::Open((*import.text).clone(), weights).into());
            Import { stage, ..(*import).clone() }.into()
        });
    }

    /// Takes the worker's reply to the import's task.
    pub(super) fn take_reading(&mut self, reply: Result<FileReply, String>) {
        let Some(import) = self.import.take() else { return };
        let mut next = self.clone();
        let taken = match reply {
            Ok(FileReply::Previewed(preview)) => {
                next.import =
                    Some(Import { stage: Stage::Choosing(preview.into()), ..(*import).clone() }.into());
                Ok(())
            }
            Ok(FileReply::Opened(drawing, notes)) => next.adopt(&import.name, *drawing, &notes),
            Ok(FileReply::Written(_)) => Ok(()),
            Err(cause) => Err(not_opened(&import.name, cause)),
        };
        *self = match taken {
            Ok(()) => next,
            Err(text) => self.clone().warned(text),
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
