//! The SVG element that stands for a scene, a mark or a shape.

use crate::components::pointing::encode;
use matroscope::internal::figure::export::svg::{isolated, outline, short};
use matroscope::internal::figure::{Mark, Point, Shape, baseline};

pub type Attributes = Vec<(&'static str, Option<String>)>;

/// Tags of one name list the same attributes, in the same order.
#[derive(Default)]
pub struct Tag {
    pub name: &'static str,
    pub attributes: Attributes,
    pub text: String,
    pub children: Vec<Tag>,
}

fn tag(name: &'static str, words: &[(&'static str, &str)], numbers: &[(&'static str, f64)]) -> Tag {
    let words = words.iter().map(|&(name, word)| (name, Some(word.to_owned())));
    let numbers = numbers.iter().map(|&(name, number)| (name, Some(short(number))));
    Tag { name, attributes: words.chain(numbers).collect(), ..Tag::default() }
}

pub fn of_scene(label: &str, size: Point, scale: f64) -> Tag {
    let view = format!("0 0 {} {}", short(size.x), short(size.y));
    let words = [("class", "scene"), ("role", "group"), ("aria-label", label), ("viewBox", &view)];
    tag("svg", &words, &[("width", size.x * scale), ("height", size.y * scale)])
}

pub fn of_mark(mark: &Mark, is_focusable: bool) -> Tag {
    let spoken = match &mark.name {
        Some(name) if is_focusable && mark.kind() == "round" => Some(name.clone()),
        Some(name) if is_focusable => Some(format!("{} {name}", mark.kind())),
        _ => None,
    };
    let attributes = vec![
        ("class", Some(mark.class.clone())),
        ("data-subject", mark.subject.map(encode)),
        ("data-name", mark.name.clone()),
        ("tabindex", is_focusable.then(|| "0".to_owned())),
        ("role", is_focusable.then(|| "button".to_owned())),
        ("aria-label", spoken),
    ];
    Tag { name: "g", attributes, children: mark.shapes.iter().map(of_shape).collect(), ..Tag::default() }
}

fn of_shape(shape: &Shape) -> Tag {
    let path = |class: &str, data: String| {
        let mut path = tag("path", &[("class", class), ("d", &data)], &[]);
        // With a length of 1, the style sheet can draw an arc from its tail to its head.
        path.attributes.push(("pathLength", (class == "shaft").then(|| "1".to_owned())));
        path
    };
    match shape {
        Shape::Line { class, points, rounding } => path(class, outline(points, *rounding)),
        Shape::Strokes { class, ends } => path(class, ends.iter().map(|ends| outline(ends, 0.0)).collect()),
        Shape::Polygon { class, points } => path(class, outline(points, 0.0) + "Z"),
        Shape::Box { class, rect, rounding } => {
            let (corner, size) = (rect.centre - rect.size * 0.5, rect.size);
            let numbers =
                [("x", corner.x), ("y", corner.y), ("width", size.x), ("height", size.y), ("rx", *rounding)];
            tag("rect", &[("class", class)], &numbers)
        }
        Shape::Text { at, anchor, size, runs } => {
            let run = |(class, text): &(&str, String)| Tag {
                text: isolated(text),
                ..tag("tspan", &[("class", class)], &[])
            };
            // A size that the browser has not met yet costs it about a millisecond.
            let font = (size * 2.0).floor() / 2.0;
            let numbers = [("x", at.x), ("y", baseline(*at, *size).y), ("font-size", font)];
            Tag {
                children: runs.iter().map(run).collect(),
                ..tag("text", &[("text-anchor", anchor.keyword())], &numbers)
            }
        }
    }
}
