//! The SVG element that stands for a scene, a mark or a shape.

use super::element::{Attribute, Kind, Value};
use crate::components::pointing::encode;
use matroscope::internal::figure::export::svg::{isolated, outline, short};
use matroscope::internal::figure::{Mark, Point, Shape, baseline};

pub type Attributes = Vec<(Attribute, Value)>;

/// Tags of one kind list the same attributes, in the same order.
pub struct Tag {
    pub kind: Kind,
    pub attributes: Attributes,
    /// A tag has either text or children.
    pub text: String,
    pub children: Vec<Tag>,
}

fn tag(kind: Kind, attributes: Attributes) -> Tag {
    Tag { kind, attributes, text: String::new(), children: Vec::new() }
}

/// An empty text is left out.
fn words(text: &str) -> Value {
    if text.is_empty() { Value::Absent } else { Value::Text(text.to_owned()) }
}

fn tenths(number: f64) -> Value {
    Value::Number((number * 10.0).round() / 10.0)
}

pub fn of_scene(label: &str, size: Point, scale: f64) -> Tag {
    let attributes = vec![
        (Attribute::Class, words("scene")),
        (Attribute::Role, words("group")),
        (Attribute::Label, words(label)),
        (Attribute::ViewBox, Value::Text(format!("0 0 {} {}", short(size.x), short(size.y)))),
        (Attribute::Width, tenths(size.x * scale)),
        (Attribute::Height, tenths(size.y * scale)),
    ];
    tag(Kind::Svg, attributes)
}

pub fn of_mark(mark: &Mark, is_focusable: bool) -> Tag {
    let spoken = match &mark.name {
        Some(name) if is_focusable && mark.kind() == "round" => words(name),
        Some(name) if is_focusable => Value::Text(format!("{} {name}", mark.kind())),
        _ => Value::Absent,
    };
    let attributes = vec![
        (Attribute::Class, words(&mark.class)),
        (Attribute::Subject, mark.subject.map(encode).map_or(Value::Absent, Value::Text)),
        (Attribute::Name, mark.name.clone().map_or(Value::Absent, Value::Text)),
        (Attribute::TabIndex, if is_focusable { Value::Number(0.0) } else { Value::Absent }),
        (Attribute::Role, if is_focusable { words("button") } else { Value::Absent }),
        (Attribute::Label, spoken),
    ];
    Tag { children: mark.shapes.iter().map(of_shape).collect(), ..tag(Kind::Group, attributes) }
}

fn path(class: &str, data: String) -> Tag {
    let attributes = vec![
        (Attribute::Class, words(class)),
        (Attribute::Outline, Value::Text(data)),
        // With a length of 1, the style sheet can draw an arc from its tail to its head.
        (Attribute::PathLength, if class == "shaft" { Value::Number(1.0) } else { Value::Absent }),
    ];
    tag(Kind::Path, attributes)
}

fn of_shape(shape: &Shape) -> Tag {
    match shape {
        Shape::Line { class, points, rounding } => path(class, outline(points, *rounding)),
        Shape::Strokes { class, ends } => path(class, ends.iter().map(|ends| outline(ends, 0.0)).collect()),
        Shape::Polygon { class, points } => path(class, outline(points, 0.0) + "Z"),
        Shape::Box { class, rect, rounding } => {
            let corner = rect.centre - rect.size * 0.5;
            let attributes = vec![
                (Attribute::Class, words(class)),
                (Attribute::X, tenths(corner.x)),
                (Attribute::Y, tenths(corner.y)),
                (Attribute::Width, tenths(rect.size.x)),
                (Attribute::Height, tenths(rect.size.y)),
                (Attribute::Rounding, tenths(*rounding)),
            ];
            tag(Kind::Rect, attributes)
        }
        Shape::Text { at, anchor, size, runs } => {
            let line = |class: &str| {
                let attributes = vec![
                    (Attribute::Class, words(class)),
                    (Attribute::Anchor, words(anchor.keyword())),
                    (Attribute::X, tenths(at.x)),
                    (Attribute::Y, tenths(baseline(*at, *size).y)),
                    // A size that the browser has not met yet costs it about a millisecond.
                    (Attribute::FontSize, Value::Number((size * 2.0).floor() / 2.0)),
                ];
                tag(Kind::Text, attributes)
            };
            let run = |(class, text): &(&str, String)| Tag {
                text: isolated(text),
                ..tag(Kind::Run, vec![(Attribute::Class, words(class))])
            };
            match runs.as_slice() {
                [(class, text)] => Tag { text: isolated(text), ..line(class) },
                _ => Tag { children: runs.iter().map(run).collect(), ..line("") },
            }
        }
    }
}
