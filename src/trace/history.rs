//! What happens to an element over the rounds, and the breakpoints that wait for it.

use super::{Frame, Phase, Recording, Step};
use crate::algorithm::digraph::Node;
use crate::number::{Cost, Number};
use crate::subset::Element;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Happening {
    OnPath,
    PotentialRises,
    /// It enters X₁ (side 0) or the true X₂.
    Enters(usize),
    Leaves(usize),
}

impl Happening {
    /// In the order in which they occur within a round.
    pub const ALL: [Self; 6] = [
        Self::OnPath,
        Self::PotentialRises,
        Self::Enters(0),
        Self::Leaves(0),
        Self::Enters(1),
        Self::Leaves(1),
    ];

    pub fn describe(self) -> &'static str {
        match self {
            Self::OnPath => "lies on the path",
            Self::PotentialRises => "changes its potential",
            Self::Enters(side) => ["enters X₁", "enters X₂"][side],
            Self::Leaves(side) => ["leaves X₁", "leaves X₂"][side],
        }
    }

    fn phase(self) -> Phase {
        match self {
            Self::OnPath => Phase::Path,
            Self::PotentialRises => Phase::Potentials,
            Self::Enters(_) | Self::Leaves(_) => Phase::Exchange,
        }
    }
}

/// A step at which something happens to an element.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    pub step: Step,
    pub happening: Happening,
    /// Its potential once the round has raised it.
    pub potential: Cost,
}

/// In the order of the run.
pub fn history(recording: &Recording, element: Element) -> Vec<Event> {
    let (mut events, mut potential, mut is_reached) = (Vec::new(), 0, false);
    for (index, round) in recording.run.rounds.iter().enumerate() {
        let swaps = || round.swaps().map(|arc| recording.true_exchange(arc));
        let rise = round.rise(Node::Copy { side: 0, element }, &mut is_reached);
        potential += rise;
        let occurs = |happening: &Happening| match *happening {
            Happening::OnPath => round.nodes().any(|node| node.element() == Some(element)),
            Happening::PotentialRises => rise > 0,
            Happening::Enters(side) => swaps().any(|swap| (swap.side, swap.entering) == (side, element)),
            Happening::Leaves(side) => swaps().any(|swap| (swap.side, swap.leaving) == (side, element)),
        };
        let event = |happening: Happening| Event {
            step: Step::Round(index, happening.phase()),
            happening,
            potential,
        };
        events.extend(Happening::ALL.into_iter().filter(occurs).map(event));
    }
    events
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Breakpoint {
    Element(Element, Happening),
    /// The start of this round, counted from 1.
    Round(usize),
    LambdaAbove(Number),
}

impl Breakpoint {
    /// The first step after `frame`'s at which it fires.
    pub fn next(&self, frame: &Frame) -> Option<Step> {
        let recording = &frame.recording;
        let mut steps: Box<dyn Iterator<Item = Step>> = match self {
            &Self::Element(element, wanted) => Box::new(
                history(recording, element)
                    .into_iter()
                    .filter(move |event| event.happening == wanted)
                    .map(|event| event.step),
            ),
            Self::Round(number) => Box::new(
                number
                    .checked_sub(1)
                    .filter(|&index| index < recording.search_count())
                    .map(|index| Step::Round(index, Phase::Digraph))
                    .into_iter(),
            ),
            Self::LambdaAbove(value) => {
                let first = recording
                    .run
                    .costs
                    .windows(2)
                    .position(|costs| recording.model.scale.number(costs[1] - costs[0]) > *value);
                Box::new(first.map(|index| Step::Round(index, Phase::Potentials)).into_iter())
            }
        };
        steps.find(|&step| step > frame.step)
    }
}
