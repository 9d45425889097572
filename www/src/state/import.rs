//! A graph file that has been read, while the user chooses its weights.

use matroscope::internal::{Drawing, GraphFile, Perturbation, WeightSource};

pub struct Import {
    pub name: String,
    pub file: GraphFile,
    /// What had to be guessed so far.
    pub notes: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Weights {
    pub sources: [WeightSource; 2],
    pub perturbation: Option<Perturbation>,
}

impl Import {
    /// What the command line would take or, where that would ask, the first two candidates.
    pub fn suggestion(&self) -> Weights {
        let first_two = || [0, 1].map(|side| self.file.numeric_columns().get(side).copied());
        Weights {
            sources: self.file.choose_weights([None, None], &mut Vec::new()).unwrap_or_else(|_| first_two()),
            perturbation: None,
        }
    }

    /// Whether the file leaves it open which numbers are the weights.
    pub fn is_ambiguous(&self) -> bool {
        self.file.choose_weights([None, None], &mut Vec::new()).is_err()
    }

    /// The drawing, and what had to be guessed in this last step.
    pub(super) fn build(&self, weights: Weights) -> Result<(Drawing, Vec<String>), String> {
        let mut notes = Vec::new();
        let drawing = self
            .file
            .build(weights.sources, weights.perturbation, &mut notes)
            .map_err(|error| error.to_string())?;
        Ok((drawing, notes))
    }
}
