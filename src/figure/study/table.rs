//! Rows of numbers, bases and intervals under the elements' names.

use super::{BASES, FONT, INKS};
use crate::figure::geometry::{Rect, point};
use crate::figure::scene::{Anchor, Mark, Scene, Shape, Subject, shortened, text_width};
use crate::subset::Counts;

const ROW: f64 = 29.0;
const SPAN_ROW: f64 = 130.0;

#[derive(Default)]
pub struct Row {
    pub label: String,
    /// The base whose colour it takes.
    pub style: Option<usize>,
    /// Each cell's text, and whether it is filled.
    pub cells: Vec<(String, bool)>,
    pub total: String,
    /// In place of cells: each interval's ends and a point on it, as numbers and as text.
    pub spans: Vec<[Option<(f64, String)>; 3]>,
}

impl Row {
    pub fn of(
        label: impl Into<String>,
        style: Option<usize>,
        texts: impl IntoIterator<Item = String>,
    ) -> Self {
        Self {
            label: label.into(),
            style,
            cells: texts.into_iter().map(|text| (text, false)).collect(),
            ..Self::default()
        }
    }

    /// Fills the cells that `base` holds.
    pub fn holding(mut self, base: Option<&Counts>) -> Self {
        self.cells.iter_mut().zip(base.into_iter().flatten()).for_each(|(cell, &count)| cell.1 = count > 0);
        self
    }

    pub fn with_total(self, total: impl Into<String>) -> Self {
        Self { total: total.into(), ..self }
    }
}

/// At least `width` wide. With `frames_columns`, so many of the first rows have a frame around each column.
pub fn table(names: &[String], rows: &[Row], frames_columns: usize, width: f64) -> Scene {
    let widest = |texts: &mut dyn Iterator<Item = &String>| {
        texts.map(|text| text_width(&shortened(text, 24), FONT)).fold(0.0, f64::max)
    };
    let left = widest(&mut rows.iter().map(|row| &row.label)) + 18.0;
    let right = widest(&mut rows.iter().map(|row| &row.total)) + 14.0;
    let spans = rows.iter().flat_map(|row| row.spans.iter().flatten().flatten().map(|(_, text)| text));
    let cells = rows.iter().flat_map(|row| row.cells.iter().map(|(text, _)| text));
    let least = (widest(&mut cells.chain(spans).chain(names)) + 15.0).max(32.0);
    let pitch = ((width - left - right) / names.len().max(1) as f64).clamp(least, least.max(76.0));
    let used = left + right + pitch * names.len() as f64;
    let start = ((width - used) / 2.0).max(0.0);
    let x = |column: usize| start + left + (column as f64 + 0.5) * pitch;

    let mut marks = Vec::new();
    for (element, name) in names.iter().enumerate() {
        let mut shapes = vec![Shape::text(
            "element",
            point(x(element), ROW / 2.0),
            Anchor::Middle,
            FONT + 1.0,
            shortened(name, 24),
        )];
        let size = point(pitch - 4.0, frames_columns as f64 * ROW + 4.0);
        let rect = Rect { centre: point(x(element), ROW + size.y / 2.0 - 2.0), size };
        shapes.extend((frames_columns > 0).then_some(Shape::Box { class: "frame", rect, rounding: 8.0 }));
        marks.push(Mark::new("column", shapes).of(Subject::Element(element), name));
    }
    let mut top = ROW;
    for (index, row) in rows.iter().enumerate() {
        let (height, ink) = (
            if row.spans.is_empty() { ROW } else { SPAN_ROW },
            row.style.map_or("quiet", |style| INKS[style]),
        );
        let middle = top + height / 2.0;
        let mut shapes = vec![
            Shape::text(ink, point(start + 8.0, middle), Anchor::Start, FONT, shortened(&row.label, 24)),
            Shape::text(ink, point(start + used - right + 6.0, middle), Anchor::Start, FONT, &row.total),
        ];
        shapes.extend(
            (index >= frames_columns + usize::from(frames_columns > 0))
                .then(|| Shape::line("faint", [point(start + 6.0, top), point(start + used - 6.0, top)])),
        );
        marks.push(Mark::new("row", shapes));
        for (element, (text, is_filled)) in row.cells.iter().enumerate() {
            let rect = Rect {
                centre: point(x(element), middle),
                size: point((pitch - 9.0).min(least + 6.0), ROW - 6.0),
            };
            let class =
                format!("cell {}{}", BASES[row.style.unwrap_or(0)], if *is_filled { " member" } else { "" });
            let shapes = vec![
                Shape::Box { class: "tile", rect, rounding: 6.0 },
                Shape::text("", rect.centre, Anchor::Middle, FONT, shortened(text, 24)),
            ];
            marks.push(Mark::new(class, shapes).of(Subject::Element(element), &names[element]));
        }
        let values = || row.spans.iter().flatten().flatten().map(|&(value, _)| value);
        let (lowest, highest) = (values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max));
        let y = |value: f64| {
            top + height - 24.0 - (height - 48.0) * (value - lowest) / (highest - lowest).max(1e-9)
        };
        for (element, span) in row.spans.iter().enumerate() {
            let [Some((low, low_text)), Some((high, high_text)), chosen] = span else { continue };
            let [foot, head] = [low, high].map(|&value| point(x(element), y(value)));
            let mut shapes = vec![
                Shape::Box {
                    class: "span",
                    rect: Rect { centre: foot.towards(head, 0.5), size: point(10.0, foot.y - head.y + 3.0) },
                    rounding: 3.0,
                },
                Shape::text("", head - point(0.0, 13.0), Anchor::Middle, 13.0, high_text),
            ];
            shapes.extend(
                (low < high)
                    .then(|| Shape::text("", foot + point(0.0, 13.0), Anchor::Middle, 13.0, low_text)),
            );
            shapes.extend(
                chosen
                    .iter()
                    .map(|&(value, _)| Shape::pill("dot", Rect::square(point(x(element), y(value)), 13.0))),
            );
            marks.push(Mark::new("interval", shapes).of(Subject::Element(element), &names[element]));
        }
        top += height;
    }
    Scene { size: point(width.max(used), top + 4.0), marks }
}
