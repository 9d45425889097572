//! Reads a result for `verify`. Other solvers may add fields of their own, so none is rejected.

use super::instance_reader::constraint;
use super::json::{Field, Object};
use crate::error::Error;
use crate::number::Number;
use crate::problem::verify::{Claim, OptimumClaim, Status};
use crate::valuation::Direction;

pub fn read(text: &str) -> Result<Claim, Error> {
    let root = Field::root(text)?.object()?;
    let certificate = root.read("certificate", Field::object)?;
    let certified = |key: &str| certificate.as_ref().and_then(|object: &Object<'_>| object.optional(key));
    let is_optimal = root.required("status")?.one_of(&[("optimal", true), ("infeasible", false)])?;
    let status = if is_optimal {
        Status::Optimal(OptimumClaim {
            bases: root.required("bases")?.list_of(names)?,
            exact: root.read("exact", number)?,
            value: root.read("value", Field::double)?,
            overlap: root.read("overlap", Field::count)?,
            potential: certified("potential").map(|field| field.list_of(number)).transpose()?,
        })
    } else {
        Status::Infeasible {
            witness: certified("witness").map(names).transpose()?,
            nearest_k: root.read("nearest_k", Field::count)?,
        }
    };
    let directions = [("up", Direction::Up), ("down", Direction::Down)];
    Ok(Claim {
        constraint: root.read("problem", constraint)?,
        direction: certified("direction").map(|field| field.one_of(&directions)).transpose()?,
        status,
    })
}

fn names(field: &Field<'_>) -> Result<Vec<String>, Error> {
    field.list_of(Field::name)
}

fn number(field: &Field<'_>) -> Result<Number, Error> {
    Ok(field.number()?.value().clone())
}
