//! A lecturer's notes on the steps of a run.

use super::step::Step;
use crate::algorithm::digraph::Node;
use crate::subset::Element;

#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Note {
    pub step: Step,
    /// Paragraphs, with `*strong*`, `$formula$` and `[name]` for an element.
    pub text: String,
    /// The elements to point out.
    pub mark: Vec<Element>,
    /// Sets to draw in place of the step's bases. They need not be bases.
    pub sets: Option<[Vec<Element>; 2]>,
    /// A way through the digraph to point out.
    pub path: Vec<Node>,
    /// What to show. If there are none, the viewer's choice stands.
    pub panes: Vec<Pane>,
}

impl Note {
    /// For when `element` is deleted, and the later ones move down.
    pub fn forget(&mut self, element: Element) {
        for list in self.sets.iter_mut().flatten().chain([&mut self.mark]) {
            list.retain(|&other| other != element);
            list.iter_mut().for_each(|other| *other -= usize::from(*other > element));
        }
        self.path.retain(|node| node.element() != Some(element));
        for node in &mut self.path {
            if let Node::Copy { element: other, .. } = node {
                *other -= usize::from(*other > element);
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Pane {
    Graph,
    Digraph,
    Potentials,
    Curve,
    Explanation,
    Algorithm,
    Conditions,
    /// The digraph as the primal-dual algorithm sees it.
    PrimalDual,
}

impl Pane {
    /// With their names in files, links and flags.
    pub const ALL: [(&str, Self); 8] = [
        ("graph", Self::Graph),
        ("digraph", Self::Digraph),
        ("potentials", Self::Potentials),
        ("curve", Self::Curve),
        ("explanation", Self::Explanation),
        ("algorithm", Self::Algorithm),
        ("conditions", Self::Conditions),
        ("primal-dual", Self::PrimalDual),
    ];
    /// What a projector has room for.
    pub const USUAL: [Self; 4] = [Self::Graph, Self::Digraph, Self::Potentials, Self::Explanation];

    /// The two methods, side by side.
    pub const COMPARED: [Self; 3] = [Self::Digraph, Self::Explanation, Self::PrimalDual];

    pub fn keyword(self) -> &'static str {
        Self::ALL[self as usize].0
    }

    pub fn named(keyword: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|&(own, _)| own == keyword).map(|(_, pane)| pane)
    }
}

/// Panes in two columns: one large picture, with the potentials if it is the digraph, and beside it the rest.
pub fn columns(panes: &[Pane]) -> [Vec<Pane>; 2] {
    let order = [Pane::PrimalDual, Pane::Digraph, Pane::Potentials, Pane::Curve, Pane::Graph];
    let largest = order.into_iter().find(|pane| panes.contains(pane));
    let shown = Pane::ALL.into_iter().map(|(_, pane)| pane).filter(|pane| panes.contains(pane));
    shown
        .partition(|&pane| {
            Some(pane) != largest && (pane != Pane::Potentials || largest == Some(Pane::PrimalDual))
        })
        .into()
}
