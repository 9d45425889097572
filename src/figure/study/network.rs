//! The flow network of §5, with its flow, potentials and excesses.
//!
//! As in the auxiliary digraph, s and t are drawn beside each of their arcs.

use super::family::laminar_order;
use super::{DISC, INKS, disc, spread, words};
use crate::algorithm::flow::{Place, Shot};
use crate::figure::geometry::{Point, Rect, point};
use crate::figure::scene::{Anchor, Mark, Scene, Shape, Subject, label_size, text_width};
use crate::number::typeset;
use crate::phrase::subscripted;
use crate::subset::Element;
use crate::trace::Study;

const ROW_GAP: f64 = 150.0;
const LEVEL: f64 = 66.0;

/// `path` is the way of the flow that is being sent. Without `has_flow`, only the network is drawn.
pub fn network(study: &Study, shot: &Shot, path: &[Place], has_flow: bool, width: f64) -> Scene {
    let (names, places) = (&study.document.elements, &shot.places);
    // For each vertex of a function's tree, the elements below it and its height.
    let mut below: Vec<(Vec<Element>, f64)> = places
        .iter()
        .map(|place| (if let Place::Copy { element, .. } = *place { vec![element] } else { Vec::new() }, 0.0))
        .collect();
    for &([tail, head], _) in &shot.pipes {
        let [parent, child] = match [places[tail], places[head]] {
            [Place::Set { side: 0, .. }, _] => [tail, head],
            [_, Place::Set { side: 1, .. }] => [head, tail],
            _ => continue,
        };
        let (elements, height) = below[child].clone();
        below[parent].0.extend(elements);
        below[parent].1 = below[parent].1.max(height + 1.0);
    }
    let sets_of = |wanted: usize| {
        places
            .iter()
            .zip(&below)
            .filter(move |(place, _)| matches!(place, Place::Set { side, .. } if *side == wanted))
            .map(|(_, own)| own)
    };
    let order = laminar_order(
        names.len(),
        &sets_of(usize::from(sets_of(0).count() == 0)).map(|(set, _)| &set[..]).collect::<Vec<&[Element]>>(),
    );
    let room = [0, 1].map(|side| sets_of(side).map(|(_, height)| height * LEVEL + 26.0).fold(84.0, f64::max));
    let number = shot.pipes.iter().map(|(_, flow)| text_width(&flow.to_string(), 12.5)).fold(0.0, f64::max);
    let (columns, width) = spread(names.len() + 1, 66.0 + 2.0 * number, 6.0, width);
    let x = |element: Element| columns[1 + order.iter().position(|&other| other == element).unwrap_or(0)];
    let row = |side: usize| room[0] + side as f64 * ROW_GAP;
    let place = |vertex: usize, other: usize| match (places[vertex], places[other]) {
        (Place::Copy { side, element }, _) => point(x(element), row(side)),
        (Place::Set { side, .. }, _) => {
            let (set, height) = &below[vertex];
            let middle = if set.is_empty() {
                columns[0]
            } else {
                set.iter().map(|&element| x(element)).sum::<f64>() / set.len() as f64
            };
            point(middle, row(side) + [-LEVEL, LEVEL][side] * height.max(1.0))
        }
        (_, Place::Copy { side, element }) => {
            point(x(element), row(side)) + point(30.0 + number, 62.0) * [1.0, -1.0][side]
        }
        (own, _) => point(columns[0], row(usize::from(own == Place::Sink))),
    };
    let index_of = |wanted: &Place| places.iter().position(|place| place == wanted).unwrap_or(0);
    let hops: Vec<[usize; 2]> =
        path.windows(2).map(|ends| [index_of(&ends[0]), index_of(&ends[1])]).collect();

    let (mut lines, mut labels) = (Vec::new(), Vec::new());
    for &([tail, head], flow) in &shot.pipes {
        let is_on_path = hops.contains(&[tail, head]) || hops.contains(&[head, tail]);
        let style = if is_on_path {
            "path"
        } else if has_flow && flow > 0 {
            "tree"
        } else {
            "plain"
        };
        let (from, to) = (place(tail, head), place(head, tail));
        let along = (to - from).unit() * (DISC / 2.0 - 1.0);
        lines.push(Mark::new(
            format!("arc {style}"),
            Shape::arrow(vec![from + along, to - along], 0.0, 9.0).into(),
        ));
        if has_flow && (flow > 0 || is_on_path) {
            let rect = Rect { centre: from.towards(to, 0.47), size: label_size(&flow.to_string(), 12.5) };
            labels.push(Mark::new(
                format!("length {style}"),
                vec![
                    Shape::pill("plate", rect),
                    Shape::text("new", rect.centre, Anchor::Middle, 12.5, flow.to_string()),
                ],
            ));
        }
        for (end, at) in [(tail, from), (head, to)]
            .into_iter()
            .filter(|&(end, _)| matches!(places[end], Place::Source | Place::Sink))
        {
            let letter = Shape::text(
                "element",
                at,
                Anchor::Middle,
                14.0,
                if places[end] == Place::Source { "s" } else { "t" },
            );
            labels.push(Mark::new("terminal", vec![Shape::pill("disc", Rect::square(at, 22.0)), letter]));
        }
    }
    for &[tail, head] in &hops {
        if let [Place::Copy { side, .. }, Place::Copy { side: other, .. }] = [places[tail], places[head]]
            && side == other
        {
            let (from, to, out) = (place(tail, head), place(head, tail), point(0.0, [-1.0, 1.0][side]));
            let course = vec![from + out * 14.0, from + out * 66.0, to + out * 66.0, to + out * 15.0];
            lines.push(Mark::new("arc path", Shape::arrow(course, 14.0, 10.0).into()));
        }
    }
    for (vertex, &own) in places.iter().enumerate() {
        let at: Point = place(vertex, vertex);
        let is_featured = path.contains(&own);
        match own {
            Place::Copy { side, element } => {
                let count = shot.bases[side][element];
                labels.push(
                    disc(at, &names[element], side, has_flow && count > 0, is_featured)
                        .of(Subject::Element(element), &names[element]),
                );
                let is_stocked = has_flow && sets_of(side).count() == 0;
                labels.extend(is_stocked.then(|| {
                    words(
                        INKS[side],
                        at + point(6.0, [-26.0, 26.0][side]),
                        Anchor::Start,
                        format!("×{count}"),
                    )
                }));
            }
            Place::Set { side, term } => labels.push(disc(
                at,
                &term.map_or_else(|| subscripted('f', side), |term| subscripted('g', term)),
                side,
                false,
                is_featured,
            )),
            Place::Source | Place::Sink => {}
        }
        let excess = if has_flow { shot.excess[vertex] } else { shot.supply[vertex] };
        let badge = Shape::text(
            "haloed",
            at - point(DISC / 2.0 + 4.0 + text_width(&format!("{excess:+}"), 13.0) / 2.0, 0.0),
            Anchor::Middle,
            13.0,
            typeset(format!("{excess:+}")),
        );
        labels.extend((excess != 0).then(|| Mark::new("excess", vec![badge])));
        let potential = Shape::text(
            "haloed",
            at + point(DISC / 2.0 + 4.0, 0.0),
            Anchor::Start,
            12.5,
            study.scale().show(shot.potential[vertex]),
        );
        labels.extend(has_flow.then(|| Mark::new("distance", vec![potential])));
    }
    lines.extend(labels);
    Scene { size: point(width, row(1) + room[1]), marks: lines }
}
