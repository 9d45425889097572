//! Checks a claimed result against an instance, without solving it.

use super::document::Document;
use super::model::Model;
use super::{Constraint, Relation};
use crate::certificate::{lower_bound, overlap_bound};
use crate::error::Error;
use crate::number::{Cost, Number, Scale};
use crate::phrase::{counted, quoted};
use crate::subset::{Element, Subset, overlap};
use crate::valuation::Direction;
use std::collections::HashMap;

/// A result as a file states it. Nothing in it is trusted.
pub struct Claim {
    /// The problem that it says it answers.
    pub constraint: Option<Constraint>,
    pub direction: Option<Direction>,
    pub status: Status,
}

pub enum Status {
    Optimal(OptimumClaim),
    Infeasible { witness: Option<Vec<String>>, nearest_k: Option<usize> },
}

pub struct OptimumClaim {
    pub bases: Vec<Vec<String>>,
    pub exact: Option<Number>,
    pub value: Option<f64>,
    pub overlap: Option<usize>,
    pub potential: Option<Vec<Number>>,
}

/// Why a claim is proven (`Ok`), or why it is not.
pub type Judgement = Result<String, String>;

pub fn judge(document: &Document, constraint: Constraint, claim: &Claim) -> Result<Judgement, Error> {
    let model = Model::new(document)?;
    let judgement = direction(constraint, claim.direction).and_then(|direction| {
        let checker = Checker { document, constraint, model, direction };
        match &claim.status {
            Status::Optimal(optimum) => checker.optimal(optimum),
            Status::Infeasible { witness, nearest_k } => checker.infeasible(witness.as_deref(), *nearest_k),
        }
    });
    Ok(judgement.map_err(|reason| match claim.constraint {
        Some(other) if other != constraint => {
            format!("{reason} (the result answers \"{other}\", but was checked against \"{constraint}\")")
        }
        _ => reason,
    }))
}

/// A certificate for going up bounds the pairs with overlap ≥ k, so it says nothing of "at most".
fn direction(constraint: Constraint, stated: Option<Direction>) -> Result<Direction, String> {
    match (constraint.relation, stated) {
        (Relation::AtLeast, Some(Direction::Down)) | (Relation::AtMost, Some(Direction::Up)) => {
            Err(format!("the certificate's direction proves nothing about \"{constraint}\""))
        }
        (Relation::AtMost, _) | (_, Some(Direction::Down)) => Ok(Direction::Down),
        _ => Ok(Direction::Up),
    }
}

struct Checker<'a> {
    document: &'a Document,
    constraint: Constraint,
    model: Model,
    direction: Direction,
}

impl Checker<'_> {
    fn optimal(&self, claim: &OptimumClaim) -> Judgement {
        let constraint = self.constraint;
        let [first, second] = claim.bases.as_slice() else {
            return Err(format!("it has {}, not 2", counted(claim.bases.len(), "base")));
        };
        let bases = [self.base(0, first)?, self.base(1, second)?];
        let shared = overlap(&bases);
        if !constraint.admits(shared) {
            return Err(format!("the bases share {}, not {constraint}", counted(shared, "element")));
        }
        if let Some(stated) = claim.overlap.filter(|&stated| stated != shared) {
            return Err(format!(
                "the bases share {}, but \"overlap\" is {stated}",
                counted(shared, "element")
            ));
        }
        let cost = self.model.scale.number(self.model.pair.costs(&bases).iter().sum());
        if let Some(stated) = claim.exact.as_ref().filter(|&stated| *stated != cost) {
            return Err(format!("the bases cost {cost}, but \"exact\" is {stated}"));
        }
        if let Some(stated) = claim.value.filter(|&stated| stated != cost.to_f64()) {
            return Err(format!("the bases cost {cost}, but \"value\" is {stated}"));
        }
        let potential =
            claim.potential.as_ref().ok_or("it has no certificate.potential to prove it optimal")?;
        let bound = self.bound(potential)?;
        if bound != cost {
            return Err(format!(
                "the bases cost {cost}, but the potential proves only a lower bound of {bound}"
            ));
        }
        Ok(format!(
            "the bases share {} and cost {cost}, and the potential proves that no pair sharing {constraint} costs less",
            counted(shared, "element")
        ))
    }

    fn bound(&self, potential: &[Number]) -> Result<Number, String> {
        const TOO_LONG: &str = "the potential has too many digits to check";
        let size = self.document.elements.len();
        if potential.len() != size {
            return Err(format!(
                "the potential has {} for {}",
                counted(potential.len(), "number"),
                counted(size, "element")
            ));
        }
        // Another solver's potential may have denominators that no weight has.
        let unit = potential.iter().try_fold(Scale::WHOLE, Scale::refined_for).ok_or(TOO_LONG)?;
        let Model { scale, pair, .. } = Model::refining(unit, self.document).map_err(|_| TOO_LONG)?;
        let in_range = |p: &Number| scale.cost(p).filter(|p| p.abs() <= Model::largest_potential(size));
        let potential: Vec<Cost> = potential.iter().map(in_range).collect::<Option<_>>().ok_or(TOO_LONG)?;
        let terms = lower_bound(&self.direction.pair(&pair), &potential, self.carry(self.constraint.k));
        Ok(scale.number(terms.iter().sum()))
    }

    fn infeasible(&self, witness: Option<&[String]>, nearest_k: Option<usize>) -> Judgement {
        let constraint = self.constraint;
        let witness = witness.ok_or("it has no certificate.witness to prove it infeasible")?;
        let witness = self.subset("the witness", witness)?;
        let most: usize = overlap_bound(&self.direction.pair(&self.model.pair), &witness).iter().sum();
        let limit = self.carry(most);
        let relation = if self.direction == Direction::Up { Relation::AtMost } else { Relation::AtLeast };
        let proven = format!("any two bases share {relation} {}", counted(limit, "element"));
        if most >= self.carry(constraint.k) {
            return Err(format!(
                "the witness proves only that {proven}, which leaves \"{constraint}\" possible"
            ));
        }
        if let Some(stated) = nearest_k.filter(|&stated| stated != limit) {
            return Err(format!("the witness proves that {proven}, but \"nearest_k\" is {stated}"));
        }
        Ok(format!("\"{constraint}\" is infeasible, since the witness proves that {proven}"))
    }

    fn carry(&self, overlap: usize) -> usize {
        self.direction.overlap(overlap, self.model.pair.0[0].rank())
    }

    fn base(&self, side: usize, names: &[String]) -> Result<Subset, String> {
        let label = ["X₁", "X₂"][side];
        let set = self.subset(label, names)?;
        let function = &self.model.pair.0[side];
        match function.value(&set) {
            Some(_) => Ok(set),
            None if set.count() == function.rank() => Err(format!("{label} is no base: it holds a cycle")),
            None => Err(format!(
                "{label} is no base: it has {}, and a base has {}",
                counted(set.count(), "element"),
                function.rank()
            )),
        }
    }

    fn subset(&self, label: &str, names: &[String]) -> Result<Subset, String> {
        let elements = &self.document.elements;
        let mut unused: HashMap<&String, Element> = elements.iter().zip(0..).collect();
        let members = names.iter().map(|name| {
            unused.remove(name).ok_or_else(|| {
                let fault = if elements.contains(name) { " twice" } else { ", which is no element" };
                format!("{label} names {}{fault}", quoted(name))
            })
        });
        Ok(Subset::new(elements.len(), members.collect::<Result<Vec<Element>, String>>()?))
    }
}
