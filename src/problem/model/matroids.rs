//! Checks and builds the matroids that need more than their fields.

use super::compiler::Compiler;
use crate::error::Error;
use crate::matroid::{Laminar, LaminarFamily, Linear, Modular, Rationals};
use crate::number::{Cost, Literal, Number};
use crate::phrase::{counted, quoted};
use crate::problem::document::Group;
use crate::subset::Element;
use crate::valuation::{ValuatedMatroid, Weighted};
use std::rc::Rc;

impl Compiler<'_> {
    /// `path` is that of the list of sets.
    pub fn family(&self, sets: &[&[Element]], path: &str) -> Result<LaminarFamily, Error> {
        LaminarFamily::new(self.size(), sets).map_err(|[first, second]| {
            let cause = format!(
                "the sets are not laminar: {} and {} overlap, and neither holds the other",
                self.set(sets[first]),
                self.set(sets[second])
            );
            Error::at(format!("{path}[{second}]"), cause)
        })
    }

    pub fn laminar(&self, groups: &[Group], path: &str) -> Result<Laminar, Error> {
        let sets: Vec<&[Element]> = groups.iter().map(|group| group.elements.as_slice()).collect();
        Ok(Laminar::new(self.family(&sets, path)?, groups.iter().map(|group| group.capacity)))
    }

    pub fn partition(&self, blocks: &[Group], path: &str) -> Result<Laminar, Error> {
        let mut is_covered = vec![false; self.size()];
        for (index, block) in blocks.iter().enumerate() {
            if let Some(&again) =
                block.elements.iter().find(|&&element| std::mem::replace(&mut is_covered[element], true))
            {
                return Err(Error::at(
                    format!("{path}[{index}]"),
                    format!("{} is in an earlier block too", self.name(again)),
                ));
            }
        }
        match is_covered.iter().position(|&covered| !covered) {
            Some(element) => Err(Error::at(path, format!("{} is in no block", self.name(element)))),
            None => self.laminar(blocks, path),
        }
    }

    pub fn linear(
        &self,
        prime: Option<u64>,
        columns: &[Vec<Literal>],
        weights: Vec<Cost>,
        path: &str,
    ) -> Result<Rc<dyn ValuatedMatroid>, Error> {
        self.check_length(columns.len(), "column", &format!("{path}.columns"))?;
        if let Some(index) = columns.iter().position(|column| column.len() != columns[0].len()) {
            let cause = format!(
                "{}, but the first column has {}",
                counted(columns[index].len(), "number"),
                columns[0].len()
            );
            return Err(Error::at(format!("{path}.columns[{index}]"), cause));
        }
        let Some(prime) = prime else {
            let whole = |column: &Vec<Literal>| {
                Rationals::column(&column.iter().map(Literal::value).collect::<Vec<&Number>>())
            };
            return Ok(Rc::new(Weighted::new(
                Box::new(Linear::new(Rationals, columns.iter().map(whole).collect())),
                weights,
            )));
        };
        let field = Modular::new(prime).ok_or_else(|| {
            Error::at(format!("{path}.field"), format!("{prime} is not prime; use a prime or \"Q\""))
        })?;
        let reduced = columns.iter().enumerate().map(|(index, column)| {
            let undefined = |entry: &Literal| {
                Error::at(
                    format!("{path}.columns[{index}]"),
                    format!("{} divides by 0 modulo {prime}", quoted(&entry.to_string())),
                )
            };
            column.iter().map(|entry| field.entry(entry.value()).ok_or_else(|| undefined(entry))).collect()
        });
        Ok(Rc::new(Weighted::new(Box::new(Linear::new(field, reduced.collect::<Result<_, _>>()?)), weights)))
    }
}
