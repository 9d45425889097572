//! The arcs of the auxiliary digraph, with their lengths.

use super::grid::{Grid, NODE_RADIUS, NUMBER_FONT, ROW_CLEARANCE};
use super::selection::Selection;
use crate::algorithm::digraph::{Arc, ArcId, ArcKind, Node};
use crate::figure::geometry::{Point, Rect, point};
use crate::figure::scene::{Anchor, Mark, Shape, Subject, label_size, text_width};
use crate::instance::Phase;
use crate::trace::{RoundView, RunFrame};

const ROUNDING: f64 = 14.0;
const TERMINAL_RADIUS: f64 = 10.5;

/// In the order in which they are drawn.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Emphasis {
    /// An arc of a digraph that the exchange has outdated.
    Faded,
    Plain,
    /// The best way to its head so far.
    Tree,
    /// On the path, or just followed by Dijkstra's algorithm.
    Path,
}

pub fn marks(names: &[String], frame: &RunFrame, round: &RoundView, selection: &Selection) -> Vec<Mark> {
    let mut arcs: Vec<(Emphasis, ArcId)> =
        selection.arcs.iter().map(|&id| (emphasis(frame, round, id), id)).collect();
    arcs.sort();
    let (mut lines, mut labels) = (Vec::new(), Vec::new());
    for (emphasis, id) in arcs {
        let arc = &round.digraph.arc(id);
        let name = format!("{} → {}", super::nodes::name(names, arc.from), super::nodes::name(names, arc.to));
        let style = ["faded", "plain", "tree", "path"][emphasis as usize];
        let (points, label_place) = course(arc, frame, selection);
        let mut shapes = vec![Shape::Line { class: "target", points: points.clone(), rounding: ROUNDING }];
        shapes.extend(Shape::arrow(points, ROUNDING, if emphasis == Emphasis::Path { 11.0 } else { 8.5 }));
        lines.push(Mark::new(format!("arc {:?} {style}", arc.kind), shapes).of(Subject::Arc(id), &name));

        let label = match (arc.kind, label_place) {
            (ArcKind::S | ArcKind::T, Some(at)) => Mark::new(format!("terminal {style}"), terminal(arc, at)),
            (_, Some(at)) => length_label(frame, round, arc, at, style, &selection.grid),
            (_, None) => continue,
        };
        labels.push(label.of(Subject::Arc(id), name));
    }
    lines.extend(labels);
    lines
}

fn emphasis(frame: &RunFrame, round: &RoundView, id: ArcId) -> Emphasis {
    let arc = &round.digraph.arc(id);
    let is_best_way =
        frame.distances().and_then(|search| search.label(arc.to)).is_some_and(|head| head.via == Some(id));
    if let Some(reach) = frame.reach
        && frame.is_primal_dual
    {
        return match reach.holds(round, arc.from) {
            true if reach.is_way_out(round, arc) => Emphasis::Path,
            true if reach.length(round, arc) == 0 => Emphasis::Tree,
            _ => Emphasis::Plain,
        };
    }
    match &frame.pause {
        Some(pause) if is_best_way && arc.from == pause.node => Emphasis::Path,
        _ if frame.has_reached(Phase::Path) && round.path.contains(&id) => Emphasis::Path,
        _ if frame.has_reached(Phase::Exchange) => Emphasis::Faded,
        _ if is_best_way && !frame.has_reached(Phase::Path) => Emphasis::Tree,
        _ => Emphasis::Plain,
    }
}

/// The arc's corners, and the place of its length or of its s or t.
fn course(
    arc: &Arc,
    frame: &RunFrame,
    Selection { grid, lanes, .. }: &Selection,
) -> (Vec<Point>, Option<Point>) {
    match (arc.from, arc.to) {
        (Node::Copy { side, element: tail }, Node::Copy { side: other, element: head }) if side == other => {
            let height = grid.lane_height(side, &lanes[side]);
            let lane = ROW_CLEARANCE + height * (lanes[side].level[&tail] + 1) as f64;
            let (corner, foot) = (grid.outside(side, tail, lane), grid.outside(side, head, lane - height));
            let backwards = (corner.x - foot.x).signum();
            let fork = point(foot.x + backwards * grid.ramp_width(), corner.y);
            let (start, end) =
                (grid.outside(side, tail, NODE_RADIUS), grid.outside(side, head, NODE_RADIUS + 1.0));
            if (corner.x - foot.x).abs() > 1.5 * grid.pitch {
                return (vec![start, corner, fork, foot, end], Some(fork.towards(foot, 0.5)));
            }
            // To the next column there is no lane to leave, and the arc crosses its cell directly.
            let [over, down] = [tail, head].map(|element| grid.outside(side, element, lane - height / 2.0));
            (vec![start, over, down, end], Some(over.towards(down, 0.5)))
        }
        (Node::Copy { side, element: tail }, Node::Copy { element: head, .. }) => {
            let ends = if side == 0 { [tail, head] } else { [head, tail] };
            let has_both = frame
                .round
                .as_ref()
                .is_some_and(|round| round.start.matching().any(|matched| matched == ends));
            let (from, to) = (grid.outside(side, tail, 0.0), grid.outside(1 - side, head, 0.0));
            let (along, aside) =
                ((to - from).unit(), if has_both { (to - from).normal() * 6.0 } else { Point::default() });
            let (from, to) = (from + along * (NODE_RADIUS - 1.0) + aside, to - along * NODE_RADIUS + aside);
            // Off the middle, where arcs that cross would meet.
            let share = if tail == head {
                0.5
            } else if tail < head {
                0.36
            } else {
                0.64
            };
            let has_length = side == 0 && !frame.course.has_one_potential();
            (vec![from, to], has_length.then(|| from.towards(to, share)))
        }
        (Node::Copy { side, element }, _) | (_, Node::Copy { side, element }) => {
            let node = grid.outside(side, element, 0.0);
            let offset = point((grid.pitch * 0.46).min(42.0), -35.0) * [-1.0, 1.0][side];
            let mut points = vec![
                node + offset - offset.unit() * (TERMINAL_RADIUS + 0.5),
                node + offset.unit() * (NODE_RADIUS + 1.5),
            ];
            if arc.kind == ArcKind::T {
                points.reverse();
            }
            (points, Some(node + offset))
        }
        _ => unreachable!("no arc joins s and t"),
    }
}

fn terminal(arc: &Arc, at: Point) -> Vec<Shape> {
    let letter = if arc.kind == ArcKind::S { "s" } else { "t" };
    vec![
        Shape::pill("disc", Rect::square(at, 2.0 * TERMINAL_RADIUS)),
        Shape::text("element", at - point(0.0, 0.5), Anchor::Middle, 14.0, letter),
    ]
}

/// The length; while the potentials rise, the old length and the new.
fn length_label(frame: &RunFrame, round: &RoundView, arc: &Arc, at: Point, style: &str, grid: &Grid) -> Mark {
    let show = |cost| frame.show(cost);
    let length = frame.length(round, arc);
    let is_changing =
        frame.phase() == Some(Phase::Potentials) && length != arc.length && !frame.is_primal_dual;
    let (old, new) = (show(arc.length), show(length));
    let widest_line = match (is_changing, grid.needs.stacks_changes) {
        (false, _) => new.clone(),
        (true, false) => format!("{old}→{new}"),
        (true, true) => {
            std::cmp::max_by_key(old.clone(), format!("→{new}"), |line| text_width(line, 100.0) as u32)
        }
    };
    let font = ((grid.ramp_width() - 10.0) / text_width(&widest_line, 1.0)).min(NUMBER_FONT);
    let size = label_size(&widest_line, font);
    let text = |at: Point, runs: Vec<(&'static str, String)>| Shape::Text {
        at,
        anchor: Anchor::Middle,
        size: font,
        runs,
    };
    let plate = |size: Point| Shape::Box { class: "plate", rect: Rect { centre: at, size }, rounding: 9.0 };
    let shapes = if !is_changing {
        vec![plate(size), text(at, vec![("new", new)])]
    } else if grid.needs.stacks_changes {
        let half = point(0.0, 6.5);
        vec![
            plate(point(size.x, 31.0)),
            text(at - half, vec![("old", old)]),
            text(at + half, vec![("new", format!("→{new}"))]),
        ]
    } else {
        vec![plate(size), text(at, vec![("old", format!("{old}→")), ("new", new)])]
    };
    Mark::new(format!("length {style}{}", if is_changing { " changed" } else { "" }), shapes)
}
