//! A laminar family as boxes within boxes, around a row of the elements.

use super::functions::Holder;
use super::{DISC, disc, disc_width, spread, words};
use crate::figure::geometry::{Rect, point};
use crate::figure::scene::{Anchor, Mark, Scene, Shape, Subject, text_width};
use crate::subset::Element;

/// A set, its label, and whether it is full.
pub type Group<'a> = (&'a [Element], String, bool);

/// An order of the elements in which each of `sets` is a run, if they are laminar.
pub fn laminar_order(size: usize, sets: &[&[Element]]) -> Vec<Element> {
    let mut by_size: Vec<&[Element]> = sets.to_vec();
    by_size.sort_by(|a, b| b.len().cmp(&a.len()));
    let mut order: Vec<Element> = (0..size).collect();
    let address = |element: &Element| {
        let around = by_size.iter().filter(|set| set.contains(element));
        around.filter_map(|set| set.iter().min()).copied().chain([*element]).collect::<Vec<Element>>()
    };
    order.sort_by(|a, b| address(a).cmp(&address(b)));
    order
}

pub fn nested(holder: &Holder, groups: &[Group], width: f64) -> Scene {
    let (names, mut groups) =
        (holder.names, groups.iter().filter(|(set, ..)| !set.is_empty()).collect::<Vec<&Group>>());
    groups.sort_by_key(|(set, ..)| set.len() as i128);
    // How many boxes lie within each, one inside the other.
    let mut heights: Vec<f64> = Vec::new();
    for (index, (set, ..)) in groups.iter().enumerate() {
        let inner = groups[..index].iter().zip(&heights).filter(|((other, ..), _)| set.contains(&other[0]));
        heights.push(inner.map(|(_, height)| height + 1.0).fold(0.0, f64::max));
    }
    let depth = heights.iter().map(|height| height + 1.0).fold(0.0, f64::max);
    let disc_width = names.iter().map(|name| disc_width(name)).fold(DISC, f64::max);
    let label_width = groups
        .iter()
        .map(|(set, label, _)| (text_width(label, 13.0) + 8.0) / set.len() as f64)
        .fold(disc_width, f64::max);
    let (columns, width) = spread(names.len(), label_width + 4.0 + 7.0 * depth, 2.0, width);
    let order = laminar_order(names.len(), &groups.iter().map(|(set, ..)| *set).collect::<Vec<&[Element]>>());
    let x = |element: Element| columns[order.iter().position(|&other| other == element).unwrap_or(0)];
    let row = 6.0 + 20.0 * depth + DISC / 2.0;
    let foot = row + DISC / 2.0 + if holder.has_captions() { 20.0 } else { 2.0 };

    let mut marks = Vec::new();
    for ((set, label, is_full), height) in groups.iter().zip(&heights).rev() {
        let (half, top) =
            (label_width / 2.0 + 3.5 * (height + 1.0), row - DISC / 2.0 - 20.0 * (height + 1.0) - 3.0);
        let corners = set.iter().flat_map(|&element| {
            [point(x(element) - half, top), point(x(element) + half, foot + 3.5 * (height + 1.0))]
        });
        let rect = Rect::around(corners).unwrap_or_default();
        let text = Shape::text("", point(rect.centre.x, top + 11.0), Anchor::Middle, 13.0, label);
        marks.push(Mark::new(
            if *is_full { "group full" } else { "group" },
            vec![Shape::Box { class: "frame", rect, rounding: 9.0 }, text],
        ));
    }
    for (element, name) in names.iter().enumerate() {
        let at = point(x(element), row);
        marks.push(
            disc(at, name, holder.style, holder.count(element) > 0, holder.featured.contains(element))
                .of(Subject::Element(element), name),
        );
        marks.extend(
            holder
                .caption(element)
                .map(|text| words(super::INKS[holder.style], at + point(0.0, 25.0), Anchor::Middle, text)),
        );
    }
    Scene { size: point(width, foot + 3.5 * depth + 4.0), marks }
}
