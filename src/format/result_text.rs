//! A result and a curve as plain text for people.

use crate::number::Scale;
use crate::phrase::{braced, counted, printable, subscripted};
use crate::problem::curve::CurvePoint;
use crate::problem::document::Document;
use crate::problem::drawing::Drawing;
use crate::problem::outcome::{Base, Heading, Outcome};
use crate::problem::settings::Settings;
use crate::problem::verify::judge;
use crate::subset::Subset;
use std::fmt::{Formatter, Result};

pub fn result(out: &mut Formatter<'_>, document: &Document, outcome: &Outcome) -> Result {
    let Some((cost, shared)) = outcome.exact.as_ref().zip(outcome.overlap) else {
        return infeasible(out, document, outcome);
    };
    let by = if outcome.bases.len() == 2 { "" } else { " by all" };
    writeln!(
        out,
        "Optimal cost {cost}, with {} shared{by} ({}).",
        counted(shared, "element"),
        Heading::of(document)
    )?;
    if let Some(drawing) = Drawing::of(document) {
        return edges(out, &drawing, &outcome.bases);
    }
    writeln!(out)?;
    for (index, base) in outcome.bases.iter().enumerate() {
        let (letter, entries): (char, Vec<String>) = match base {
            Base::Set(names) => ('X', names.clone()),
            Base::Vector(entries) => {
                ('x', entries.iter().map(|(name, count)| format!("{name}: {count}")).collect())
            }
        };
        let bill = outcome
            .player_costs
            .as_ref()
            .map(|costs| format!(", paying {}", costs[index]))
            .unwrap_or_default();
        writeln!(out, "{} = {}{bill}", subscripted(letter, index), set(&entries))?;
    }
    if let Some(matching) = &outcome.matching {
        writeln!(out, "F = {}", set(&matching.iter().map(|ends| ends.join(" – ")).collect::<Vec<String>>()))?;
    }
    Ok(())
}

fn infeasible(out: &mut Formatter<'_>, document: &Document, outcome: &Outcome) -> Result {
    let proof = &outcome.certificate;
    // The checker's reason is the clearest account of a witness.
    match (!proof.exhaustive).then(|| judge(document, outcome, &Settings::default())) {
        Some(Ok(Ok(reason))) => writeln!(
            out,
            "Infeasible: {}.",
            reason.split_once(", since ").map_or(reason.as_str(), |(_, why)| why)
        )?,
        _ => writeln!(out, "Infeasible: no choice of bases meets \"{}\".", Heading::of(document))?,
    }
    if let Some(k) = outcome.nearest_k {
        writeln!(out, "The nearest feasible k is {k}.")?;
    }
    [&proof.witness, &proof.second_witness]
        .into_iter()
        .flatten()
        .try_for_each(|witness| writeln!(out, "Witness: {}", set(witness)))
}

/// Two trees, as three lists of edges with their ends and weights.
fn edges(out: &mut Formatter<'_>, drawing: &Drawing, bases: &[Base]) -> Result {
    let trees: Vec<Subset> = bases.iter().map(|base| base.members(&drawing.elements)).collect();
    for (heading, wanted) in
        [("In both", [true, true]), ("Only in X₁", [true, false]), ("Only in X₂", [false, true])]
    {
        let chosen = drawing
            .elements
            .iter()
            .enumerate()
            .filter(|&(edge, _)| [0, 1].map(|side| trees[side].contains(edge)) == wanted);
        let rows: Vec<[String; 4]> = chosen
            .map(|(edge, name)| {
                let ends: Vec<String> =
                    drawing.graphs.iter().map(|graph| graph.end_names(edge).join(" – ")).collect();
                let [w1, w2] = drawing.weights.each_ref().map(|weights| &weights[edge]);
                [
                    format!("  {}", printable(name)),
                    printable(&ends.join(", ")),
                    format!("w₁ = {w1}"),
                    format!("w₂ = {w2}"),
                ]
            })
            .collect();
        writeln!(out, "\n{heading} ({}){}", rows.len(), if rows.is_empty() { "" } else { ":" })?;
        table(out, &rows)?;
    }
    Ok(())
}

pub fn curve(out: &mut Formatter<'_>, scale: Scale, points: &[CurvePoint]) -> Result {
    let mut rows = vec![["k", "cost", "change"].map(str::to_owned)];
    for (index, point) in points.iter().enumerate() {
        let change =
            index.checked_sub(1).map(|before| scale.number(point.cost - points[before].cost).to_string());
        rows.push([point.k.to_string(), scale.number(point.cost).to_string(), change.unwrap_or_default()]);
    }
    table(out, &rows)
}

fn set(names: &[String]) -> String {
    braced(names.iter().map(String::as_str), usize::MAX)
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
