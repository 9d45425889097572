//! What is drawn on the graphs.

use crate::figure::study::roles;
use crate::number::typeset;
use crate::problem::lesson::Note;
use crate::problem::model::{Functions, Model};
use crate::subset::{Bases, Element, Subset};
use crate::trace::{Frame, Study};

/// One base of a study, on its graph.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layer {
    pub style: usize,
    pub title: String,
    pub graph: usize,
    pub set: Subset,
    /// For each edge, its weight or its multiplicity.
    pub captions: Option<Vec<String>>,
}

impl Layer {
    fn all_of(study: &Study, frame: &Frame) -> Vec<Self> {
        let on_vectors = matches!(study.model, Some(Model { functions: Functions::Vectors(_), .. }));
        let layers = roles(study, frame).into_iter().filter_map(|role| {
            let counts = role
                .base
                .as_ref()
                .filter(|_| on_vectors)
                .map(|base| base.iter().map(|count| format!("×{count}")).collect());
            Some(Self {
                style: role.style,
                graph: role.graph?,
                set: Subset::from_fn(study.document.elements.len(), |edge| {
                    role.base.as_ref().is_some_and(|base| base[edge] > 0)
                }),
                captions: counts.or(role.weights.map(|weights| weights.iter().map(typeset).collect())),
                title: role.title,
            })
        });
        layers.collect()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Marking {
    pub bases: Bases,
    /// The edges that stand out.
    pub featured: Subset,
    /// Whether a large graph should be seen from close to them.
    pub is_followed: bool,
    /// For a study, these stand for `bases`.
    pub layers: Option<Vec<Layer>>,
}

impl Marking {
    /// The trees at this step, and its path, settled vertex or witness.
    pub fn of(frame: &Frame) -> Self {
        let on_path = frame.augmentation().into_iter().flat_map(|found| found.nodes());
        let elements =
            on_path.chain(frame.pause.iter().map(|pause| pause.node)).filter_map(|node| node.element());
        if let Some(study) = &frame.recording.study {
            let size = study.document.elements.len();
            let featured =
                Subset::new(size, elements.map(|copy| copy % size).chain(study.featured(frame.step)));
            let none = Subset::new(size, []);
            return Self {
                bases: [none.clone(), none],
                featured,
                is_followed: false,
                layers: Some(Layer::all_of(study, frame)),
            };
        }
        let featured =
            frame.marked().cloned().unwrap_or_else(|| Subset::new(frame.potential.len(), elements));
        Self {
            bases: frame.bases.clone(),
            featured,
            is_followed: frame.augmentation().is_some(),
            layers: None,
        }
    }

    /// The same, but for what `note` sets.
    pub fn with_note(frame: &Frame, note: Option<&Note>) -> Self {
        let mut marking = Self::of(frame);
        let size = marking.featured.ground_size();
        let set = |elements: &Vec<Element>| Subset::new(size, elements.iter().copied());
        if let Some(sets) = note.and_then(|note| note.sets.as_ref()) {
            marking.bases = sets.each_ref().map(set);
            marking
                .layers
                .iter_mut()
                .flatten()
                .filter(|layer| layer.style < 2)
                .for_each(|layer| layer.set = set(&sets[layer.style]));
        }
        if let Some(note) = note.filter(|note| !note.mark.is_empty()) {
            (marking.featured, marking.is_followed) = (set(&note.mark), true);
        }
        marking
    }
}
