//! The JSON shapes of a result, a curve and a trace.

use crate::algorithm::augment::{Search, State};
use crate::algorithm::digraph::{ArcKind, Node};
use crate::number::{Cost, Scale};
use crate::problem::curve::CurvePoint;
use crate::problem::document::Document;
use crate::problem::overlap::{Answer, Certificate};
use crate::subset::{Bases, overlap};
use crate::trace::Recording;
use crate::valuation::Direction;
use serde::{Serialize, Serializer};

/// Puts names and exact numbers on what the algorithms return.
#[derive(Clone, Copy)]
pub struct Writer<'a> {
    pub document: &'a Document,
    pub scale: Scale,
}

#[derive(Serialize)]
struct Value {
    value: f64,
    exact: String,
}

#[derive(Serialize)]
struct Problem {
    r#type: &'static str,
    k: usize,
}

#[derive(Serialize)]
#[serde(tag = "status", rename_all = "lowercase")]
enum Outcome<'a> {
    Optimal {
        #[serde(flatten)]
        value: Value,
        bases: [Vec<&'a str>; 2],
        overlap: usize,
        problem: Problem,
        certificate: Potential,
    },
    Infeasible {
        nearest_k: usize,
        problem: Problem,
        certificate: Witness<'a>,
    },
}

#[derive(Serialize)]
struct Potential {
    direction: Direction,
    potential: Vec<String>,
}

#[derive(Serialize)]
struct Witness<'a> {
    direction: Direction,
    witness: Vec<&'a str>,
}

#[derive(Serialize)]
struct Curve {
    curve: Vec<Point>,
}

#[derive(Serialize)]
struct Point {
    k: usize,
    #[serde(flatten)]
    value: Value,
}

#[derive(Serialize)]
struct Trace<'a> {
    direction: Direction,
    rounds: Rounds<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    failed_round: Option<Round<'a>>,
    result: Outcome<'a>,
}

/// Derives each round's arcs as it is written, so that only one round's are in memory.
struct Rounds<'a>(Writer<'a>, &'a Recording);

#[derive(Serialize)]
struct Round<'a> {
    bases: [Vec<&'a str>; 2],
    potential: Vec<String>,
    arcs: Vec<Arc>,
    #[serde(skip_serializing_if = "Option::is_none")]
    path: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    length: Option<String>,
}

#[derive(Serialize)]
struct Arc {
    kind: ArcKind,
    from: String,
    to: String,
    length: String,
}

impl Serialize for Rounds<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(writer, recording) = self;
        let rounds = recording.states().take(recording.rounds.len()).enumerate();
        serializer.collect_seq(rounds.map(|(index, state)| writer.round(recording, index, &state)))
    }
}

impl<'a> Writer<'a> {
    pub fn result(self, answer: &Answer) -> impl Serialize + 'a {
        self.outcome(answer)
    }

    pub fn curve(self, points: &[CurvePoint]) -> impl Serialize {
        Curve {
            curve: points.iter().map(|point| Point { k: point.k, value: self.value(point.cost) }).collect(),
        }
    }

    pub fn trace(self, recording: &'a Recording) -> impl Serialize + 'a {
        let last = recording.rounds.len();
        Trace {
            direction: recording.reduction.direction,
            rounds: Rounds(self, recording),
            failed_round: (!recording.answer.is_optimal())
                .then(|| self.round(recording, last, &recording.state_after(last))),
            result: self.outcome(&recording.answer),
        }
    }

    fn outcome(self, answer: &Answer) -> Outcome<'a> {
        let constraint = self.document.constraint;
        let problem = Problem { r#type: constraint.relation.keyword(), k: constraint.k };
        let direction = answer.direction;
        match &answer.certificate {
            Certificate::Potential(potential) => Outcome::Optimal {
                value: self.value(answer.cost),
                bases: self.bases(&answer.bases),
                overlap: overlap(&answer.bases),
                problem,
                certificate: Potential { direction, potential: self.exact_list(potential) },
            },
            Certificate::Witness(witness) => Outcome::Infeasible {
                nearest_k: overlap(&answer.bases),
                problem,
                certificate: Witness { direction, witness: self.document.names(witness) },
            },
        }
    }

    fn round(self, recording: &Recording, index: usize, state: &State) -> Round<'a> {
        let augmentation = recording.rounds.get(index).map(|round| &round.augmentation);
        let arcs = Search::new(&recording.reduction.pair, state).digraph.arcs.into_iter().map(|arc| Arc {
            kind: arc.kind,
            from: self.node(arc.from),
            to: self.node(arc.to),
            length: self.exact(arc.length),
        });
        Round {
            bases: self.bases(&recording.reduction.direction.bases(&state.bases)),
            potential: self.exact_list(&state.potential),
            arcs: arcs.collect(),
            path: augmentation.map(|found| found.nodes().map(|node| self.node(node)).collect()),
            length: augmentation.map(|found| self.exact(found.length)),
        }
    }

    pub(super) fn node(self, node: Node) -> String {
        match node {
            Node::Source => "s".to_owned(),
            Node::Sink => "t".to_owned(),
            Node::Copy { side, element } => format!("{}:{}", side + 1, self.document.elements[element]),
        }
    }

    pub(super) fn exact(self, cost: Cost) -> String {
        self.scale.number(cost).to_string()
    }

    fn exact_list(self, costs: &[Cost]) -> Vec<String> {
        costs.iter().map(|&cost| self.exact(cost)).collect()
    }

    fn value(self, cost: Cost) -> Value {
        Value { value: self.scale.number(cost).to_f64(), exact: self.exact(cost) }
    }

    fn bases(self, bases: &Bases) -> [Vec<&'a str>; 2] {
        bases.each_ref().map(|base| self.document.names(base))
    }
}
