//! An instance's functions and problem apart from its elements, and how they follow a change to those.

use super::document::{Function, Intervals, Kind, Problem};
use super::graph::Graph;
use crate::number::Literal;
use crate::subset::Element;

#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    pub functions: Vec<Function>,
    pub problem: Problem,
}

/// A list with an entry for each element.
trait PerElement {
    fn length(&self) -> usize;
    /// Repeats the last entry.
    fn extend_by_one(&mut self);
    fn delete(&mut self, element: Element);
}

impl<T: Clone + Default> PerElement for Vec<T> {
    fn length(&self) -> usize {
        self.len()
    }

    fn extend_by_one(&mut self) {
        self.push(self.last().cloned().unwrap_or_default());
    }

    fn delete(&mut self, element: Element) {
        self.remove(element);
    }
}

impl Statement {
    /// Each function's innermost kind, and the constraining matroid's, in the order of a file.
    fn kinds(&mut self) -> impl Iterator<Item = &mut Kind> {
        fn innermost(function: &mut Function) -> &mut Kind {
            match &mut function.kind {
                Kind::Dual(of) | Kind::SumOfBases { of, .. } => innermost(of),
                kind => kind,
            }
        }
        let matroid = if let Problem::Independent { matroid, .. } = &mut self.problem {
            Some(&mut **matroid)
        } else {
            None
        };
        self.functions.iter_mut().chain(matroid).map(innermost)
    }

    pub fn graphs(&mut self) -> impl Iterator<Item = &mut Graph> {
        self.kinds().filter_map(|kind| if let Kind::Graphic(graph) = kind { Some(graph) } else { None })
    }

    /// All but the graphs' edges.
    fn each_list(&mut self, visit: &mut dyn FnMut(&mut dyn PerElement)) {
        fn in_function(function: &mut Function, visit: &mut dyn FnMut(&mut dyn PerElement)) {
            function.weights.iter_mut().for_each(|weights| visit(weights));
            match &mut function.kind {
                Kind::Dual(of) | Kind::SumOfBases { of, .. } => in_function(of, visit),
                Kind::Linear { columns, .. } => visit(columns),
                Kind::Matching(rows) => rows.iter_mut().for_each(|row| visit(row)),
                Kind::LaminarConvex { upper: Some(upper), .. } => visit(upper),
                _ => {}
            }
        }
        self.functions.iter_mut().for_each(|function| in_function(function, visit));
        match &mut self.problem {
            Problem::Overlap { weights: Some(weights), .. } | Problem::OverlapCost { weights } => {
                visit(weights)
            }
            Problem::Recoverable { intervals: Intervals { lower, upper }, .. }
            | Problem::MinMaxMin { intervals: Intervals { lower, upper }, .. } => {
                [lower, upper].into_iter().for_each(|ends: &mut Vec<Literal>| visit(ends))
            }
            Problem::Congestion { delays } => visit(delays),
            Problem::Independent { matroid, .. } => in_function(matroid, visit),
            _ => {}
        }
    }

    /// Whether every list has an entry for each of `size` elements. It may still be faulty in other ways.
    pub fn fits(&mut self, size: usize) -> bool {
        let mut fits = true;
        self.each_list(&mut |list| fits &= list.length() == size);
        fits
    }

    /// For a new last `element`. A partition's last block takes it.
    pub fn add_element(&mut self, element: Element) {
        self.each_list(&mut |list| list.extend_by_one());
        for kind in self.kinds() {
            if let Kind::Partition(blocks) = kind {
                blocks.last_mut().into_iter().for_each(|block| block.elements.push(element));
            }
        }
    }

    /// A table loses the bases that hold it.
    pub fn delete_element(&mut self, element: Element) {
        let renumber = |other: &mut Element| *other -= usize::from(*other > element);
        let from_set = |set: &mut Vec<Element>| {
            set.retain(|&other| other != element);
            set.iter_mut().for_each(renumber);
        };
        self.each_list(&mut |list| list.delete(element));
        for kind in self.kinds() {
            match kind {
                Kind::Partition(groups) | Kind::Laminar(groups) => {
                    groups.iter_mut().for_each(|group| from_set(&mut group.elements))
                }
                Kind::Transversal(sets) => sets.iter_mut().for_each(from_set),
                Kind::LaminarConvex { terms, .. } => {
                    terms.iter_mut().for_each(|term| from_set(&mut term.elements))
                }
                Kind::Table(bases) => {
                    bases.retain(|(base, _)| !base.contains(&element));
                    bases.iter_mut().for_each(|(base, _)| from_set(base));
                }
                _ => {}
            }
        }
        if let Problem::Assignment { edges, .. } = &mut self.problem {
            edges.retain(|(ends, _)| !ends.contains(&element));
            edges.iter_mut().flat_map(|(ends, _)| ends).for_each(renumber);
        }
    }
}
