//! An instance as the algorithms see it: valuated matroids with whole-number values.

use super::document::Document;
use crate::error::Error;
use crate::matroid::Graphic;
use crate::number::{Cost, Scale};
use crate::phrase::quoted;
use crate::subset::Element;
use crate::valuation::{Pair, Valuation, Weighted};
use std::rc::Rc;

#[derive(Clone)]
pub struct Model {
    pub scale: Scale,
    pub pair: Pair,
    /// w₁ and w₂ in the scale's unit.
    pub weights: [Vec<Cost>; 2],
}

impl Model {
    /// Refuses weights so long that a run could overflow.
    pub fn new(document: &Document) -> Result<Self, Error> {
        Self::refining(Scale::WHOLE, document)
    }

    /// As [`Self::new`], in a unit that also divides `scale`'s.
    pub fn refining(mut scale: Scale, document: &Document) -> Result<Self, Error> {
        let size = document.elements.len();
        let entries = || (0..2).flat_map(|side| (0..size).map(move |element| (side, element)));
        let weight = |side: usize, element: Element| document.weights[side][element].value();
        let refusal = |side: usize, element: Element| {
            Error::at(
                format!("w{} of {}", side + 1, quoted(&document.elements[element])),
                "over their common denominator, the weights are too long for exact 128-bit arithmetic; \
                 round them to fewer digits",
            )
        };

        for (side, element) in entries() {
            scale = scale.refined_for(weight(side, element)).ok_or_else(|| refusal(side, element))?;
        }
        // No potential exceeds the sum of all |weights|, since λ is a difference of two costs.
        let mut room = Self::largest_potential(size);
        let mut weights: [Vec<Cost>; 2] = Default::default();
        for (side, element) in entries() {
            let cost = scale.cost(weight(side, element)).filter(|cost| cost.abs() <= room);
            let cost = cost.ok_or_else(|| refusal(side, element))?;
            room -= cost.abs();
            weights[side].push(cost);
        }

        let pair = Pair([0, 1].map(|side| -> Rc<dyn Valuation> {
            let graph = document.graph(side);
            let matroid = Graphic::new(graph.vertices.len(), graph.edges.clone());
            Rc::new(Weighted::new(matroid, weights[side].clone()))
        }));
        Ok(Self { scale, pair, weights })
    }

    /// Up to this size, no distance or bound on `ground_size` elements can overflow.
    pub fn largest_potential(ground_size: usize) -> Cost {
        Cost::MAX / 8 / (ground_size as Cost + 1)
    }
}
