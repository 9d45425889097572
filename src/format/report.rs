//! A result, a curve and a trace as plain text for people.

use super::result_writer::Writer;
use crate::algorithm::digraph::Arc;
use crate::certificate::extremes;
use crate::phrase::counted;
use crate::problem::curve::CurvePoint;
use crate::problem::overlap::{Answer, Certificate};
use crate::subset::{Element, overlap};
use crate::trace::Recording;
use crate::valuation::Direction;
use std::fmt::{Formatter, Result};

pub fn result(out: &mut Formatter<'_>, writer: Writer<'_>, answer: &Answer) -> Result {
    let (document, shared) = (writer.document, overlap(&answer.bases));
    let constraint = document.constraint;
    if let Certificate::Witness(witness) = &answer.certificate {
        let (limit, dual) =
            if answer.direction == Direction::Up { ("most", "") } else { ("least", " in the dual of M₂") };
        writeln!(
            out,
            "Infeasible: any two bases share at {limit} {}, not {constraint}.",
            counted(shared, "element")
        )?;
        writeln!(out, "The nearest feasible k is {shared}, at cost {}.", writer.exact(answer.cost))?;
        let target = answer.direction.overlap(constraint.k, answer.bases[0].count());
        let reached = overlap(&answer.direction.bases(&answer.bases));
        writeln!(out, "Proof: rank₁(S) + rank₂(V ∖ S){dual} is {reached}, less than {target}, for")?;
        return writeln!(out, "S = {}", set(writer, witness.iter()));
    }
    writeln!(
        out,
        "Optimal cost {}, with {} shared ({constraint}).",
        writer.exact(answer.cost),
        counted(shared, "element")
    )?;
    let [first, second] = &answer.bases;
    for (heading, elements) in [
        ("In both", first.intersection(second).collect::<Vec<Element>>()),
        ("Only in X₁", first.difference(second).collect()),
        ("Only in X₂", second.difference(first).collect()),
    ] {
        writeln!(out, "\n{heading} ({}){}", elements.len(), if elements.is_empty() { "" } else { ":" })?;
        let rows = elements.iter().map(|&element| {
            let ends: Vec<String> =
                document.graphs.iter().map(|graph| graph.end_names(element).join(" – ")).collect();
            let [w1, w2] = document.weights.each_ref().map(|weights| &weights[element]);
            [
                format!("  {}", document.elements[element]),
                ends.join(", "),
                format!("w₁ = {w1}"),
                format!("w₂ = {w2}"),
            ]
        });
        table(out, &rows.collect::<Vec<[String; 4]>>())?;
    }
    Ok(())
}

pub fn curve(out: &mut Formatter<'_>, writer: Writer<'_>, points: &[CurvePoint]) -> Result {
    let mut rows = vec![["k", "cost", "change"].map(str::to_owned)];
    for (index, point) in points.iter().enumerate() {
        let change = index.checked_sub(1).map(|before| writer.exact(point.cost - points[before].cost));
        rows.push([point.k.to_string(), writer.exact(point.cost), change.unwrap_or_default()]);
    }
    table(out, &rows)
}

pub fn trace(out: &mut Formatter<'_>, writer: Writer<'_>, recording: &Recording) -> Result {
    let reduction = &recording.reduction;
    let standing = |rounds: usize| {
        let CurvePoint { k, cost } = recording.point_after(rounds);
        format!("{k} shared, cost {}", writer.exact(cost))
    };
    writeln!(out, "Greedy start: {}", standing(0))?;
    for (label, base) in ["X₁", "X₂"].iter().zip(reduction.direction.bases(&reduction.start.bases)) {
        writeln!(out, "  {label} = {}", set(writer, base.iter()))?;
    }
    if recording.goes_down() {
        writeln!(
            out,
            "\nGoing down: M₂ is now its dual, whose base V ∖ X₂ must share {} with X₁.",
            reduction.target
        )?;
    }
    for (index, (round, state)) in recording.rounds.iter().zip(recording.states().skip(1)).enumerate() {
        let augmentation = &round.augmentation;
        let path: Vec<String> = augmentation.nodes().map(|node| writer.node(node)).collect();
        writeln!(out, "\nRound {}: {}", index + 1, standing(index + 1))?;
        writeln!(out, "  path {}", path.join(" → "))?;
        let lambda = extremes(&state.potential)[1];
        writeln!(out, "  d(t) = {}, λ = {}", writer.exact(augmentation.length), writer.exact(lambda))?;
        for swap in augmentation.path.iter().filter_map(Arc::exchange).map(|arc| recording.true_exchange(arc))
        {
            let [leaving, entering] =
                [swap.leaving, swap.entering].map(|element| &writer.document.elements[element]);
            writeln!(out, "  {} swaps {leaving} for {entering}", ["X₁", "X₂"][swap.side])?;
        }
    }
    if !recording.answer.is_optimal() {
        writeln!(out, "\nRound {}: no path from s to t", recording.rounds.len() + 1)?;
    }
    writeln!(out)?;
    result(out, writer, &recording.answer)
}

fn set(writer: Writer<'_>, elements: impl Iterator<Item = Element>) -> String {
    let names: Vec<&str> = elements.map(|element| writer.document.elements[element].as_str()).collect();
    format!("{{{}}}", names.join(", "))
}

fn table<const COLUMNS: usize>(out: &mut Formatter<'_>, rows: &[[String; COLUMNS]]) -> Result {
    // One very long name should not push every other row off the screen.
    const WIDEST: usize = 60;
    let widths: [usize; COLUMNS] = std::array::from_fn(|column| {
        rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(WIDEST)
    });
    for row in rows {
        let cells: Vec<String> =
            row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        writeln!(out, "{}", cells.join("  ").trim_end())?;
    }
    Ok(())
}
