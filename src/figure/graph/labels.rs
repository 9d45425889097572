//! Finds each label a place where it covers nothing, or leaves it out.

use super::routes::Route;
use super::wording::{Label, Tag};
use crate::figure::geometry::{Point, Rect, point};
use crate::figure::scene::{Anchor, Mark, Shape, label_size, shortened, text_width};
use crate::subset::Element;
use std::collections::BTreeMap;

/// With more edges than this, the whole graph is too fine to read a path on.
pub const LARGE: usize = 60;
/// Up to this many edges, each has its label however crowded the drawing is.
pub const ALWAYS_LABELLED: usize = 15;
/// Up to this many edges, a label also avoids the lines of the others.
const FEW_LINES: usize = 40;

/// An edge that labels avoid, as points along it.
struct Line {
    edge: Element,
    samples: Vec<Point>,
    bounds: Rect,
}

impl Line {
    fn new(edge: Element, route: &Route) -> Self {
        let samples: Vec<Point> = (1..24).map(|piece| route.at(f64::from(piece) / 24.0)).collect();
        let Rect { centre, size } = Rect::around(samples.iter().copied()).unwrap_or_default();
        Self { edge, samples, bounds: Rect { centre, size: size + point(1.0, 1.0) } }
    }
}

pub struct Labeller<'a> {
    lines: Vec<Line>,
    pane: Rect,
    routes: &'a BTreeMap<Element, Route>,
    edge_count: usize,
    vertex_radius: f64,
    /// What a label must not cover, each with how much that would matter.
    taken: Vec<(Rect, f64)>,
    /// The labels placed so far.
    texts: Vec<Rect>,
}

impl<'a> Labeller<'a> {
    pub fn new(
        size: Point,
        vertices: impl Iterator<Item = Point>,
        vertex_radius: f64,
        routes: &'a BTreeMap<Element, Route>,
        edge_count: usize,
    ) -> Self {
        let pane = Rect { centre: size * 0.5, size };
        let visible = vertices.filter(|&at| pane.contains(at));
        let taken = visible
            .map(|at| (Rect::square(at, 2.0 * vertex_radius + 2.0), (vertex_radius / 8.0).min(1.0).powi(2)))
            .collect();
        let mut lines = Vec::new();
        if edge_count <= FEW_LINES {
            lines.extend(routes.iter().map(|(&edge, route)| Line::new(edge, route)));
        }
        Self { lines, pane, routes, edge_count, vertex_radius, taken, texts: Vec::new() }
    }

    /// Keeps labels off the line of `edge`.
    pub fn keep_clear(&mut self, edge: Element) {
        let along = (1..8).map(|eighth| self.routes[&edge].at(f64::from(eighth) / 8.0));
        self.taken.extend(along.map(|at| (Rect::square(at, 10.0), 1.0)));
    }

    pub fn is_in_view(&self, at: Point) -> bool {
        self.pane.contains(at)
    }

    /// `label` and its plate, on or near `edge`. One that `is_needed` is placed however crowded that is.
    pub fn edge_label(
        &mut self,
        edge: Element,
        label: Label,
        is_needed: bool,
        font: f64,
    ) -> Option<(Mark, Rect)> {
        let route = &self.routes[&edge];
        if !self.is_in_view(route.at(0.5)) && self.edge_count > ALWAYS_LABELLED {
            return None;
        }

        let padding = if label.has_numbers { point(13.0, 6.0) } else { point(9.0, 5.0) };
        let size = point((label.width * font).max(font - 4.0), font) + padding;
        let along = route.normal_at(0.5).normal();
        let extent = |direction: Point| (size.x / direction.x.abs()).min(size.y / direction.y.abs());
        let uncovered = route.length() - extent(along) - 2.0 * self.vertex_radius;
        let has_room = uncovered > if label.has_numbers { 24.0 } else { 12.0 };
        // Among many edges, long weights would hide their neighbours, so they wait for a closer look.
        let longest = if label.is_quiet { route.length() / 2.0 } else { route.length() };
        let is_unwieldy = (ALWAYS_LABELLED + 1..=LARGE).contains(&self.edge_count)
            && label.has_numbers
            && size.x > longest.max(100.0);
        if (is_unwieldy || !has_room) && !is_needed {
            return None;
        }

        // On the edge if enough of its line stays visible. One that must be shown can also go
        // against its side, or further off.
        let shares: &[f64] = if has_room { &[0.5, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71] } else { &[] };
        let mut spots: Vec<(Point, f64)> =
            shares.iter().map(|&share| (route.at(share), 40.0 * (share - 0.5).abs())).collect();
        if is_needed && uncovered >= -6.0 {
            let across = route.normal_at(0.5);
            let clearance = ((across.x * size.x).abs() + (across.y * size.y).abs()) / 2.0 + 4.0;
            let upwards = if across.y > 0.0 { -clearance } else { clearance };
            spots.extend([
                (route.at(0.5) + across * upwards, 60.0),
                (route.at(0.5) - across * upwards, 61.0),
                (route.at(0.5), 80.0),
            ]);
        }
        let touching = spots.len();
        if is_needed {
            for (ring, turn) in
                (1..=6).flat_map(|ring| (0..8).map(move |turn| (f64::from(ring), f64::from(turn))))
            {
                let direction = Point::polar(turn * std::f64::consts::FRAC_PI_4);
                let reach = size * 0.5 + point(14.0, 14.0) * ring;
                spots.push((
                    route.at(0.5) + point(direction.x * reach.x, direction.y * reach.y),
                    120.0 * ring,
                ));
            }
        }
        let centre = self.best_spot(&spots, size, edge)?;
        let rect = Rect { centre, size };
        if !is_needed && self.covered(rect) > 1.0 {
            return None;
        }
        self.taken.push((rect, 2.0));
        self.texts.push(rect);

        let mut shapes = vec![
            Shape::pill("plate", rect),
            Shape::Text { at: centre, anchor: Anchor::Middle, size: font, runs: label.runs },
        ];
        if spots[..touching].iter().all(|&(spot, _)| spot != centre) {
            shapes.insert(0, Shape::line("leader", [route.at(0.5), centre]));
        }
        Some((Mark::new(label.class, shapes), rect))
    }

    /// `tags` side by side, pinned to whichever side of `plate` is freest.
    pub fn tags(&mut self, plate: Rect, tags: Vec<Tag>) -> Vec<Mark> {
        const FONT: f64 = 12.0;
        let sizes: Vec<Point> = tags.iter().map(|tag| label_size(&tag.text, FONT)).collect();
        let size = point(sizes.iter().map(|size| size.x + 1.0).sum(), FONT + 5.0);
        let reach = (plate.size + size) * 0.5 + point(0.5, 0.5);
        let sides = [point(0.0, -reach.y), point(0.0, reach.y), point(reach.x, 0.0), point(-reach.x, 0.0)];
        let spots = sides.map(|side| Rect { centre: plate.centre + side, size });
        let row = spots
            .into_iter()
            .min_by_key(|&spot| self.covered(spot).ceil() as usize)
            .expect("there are sides");
        if self.covered(row) > 0.0 && !tags.iter().any(|tag| tag.is_needed) {
            return Vec::new();
        }
        self.taken.push((row, 2.0));
        self.texts.push(row);
        let (mut marks, mut left) = (Vec::new(), row.centre.x - size.x / 2.0);
        for (tag, size) in tags.into_iter().zip(sizes) {
            let centre = point(left + size.x / 2.0, row.centre.y);
            let text = Shape::text("", centre, Anchor::Middle, FONT, tag.text);
            marks.push(Mark::new(tag.class, vec![Shape::pill("plate", Rect { centre, size }), text]));
            left += size.x + 1.0;
        }
        marks
    }

    /// A name too long for its vertex's disc, beside it.
    pub fn vertex_name(&mut self, name: &str, vertex: Point, is_needed: bool) -> Option<Mark> {
        const FONT: f64 = 11.5;
        if !self.is_in_view(vertex) {
            return None;
        }
        let text = shortened(name, 20);
        let size = point(text_width(&text, FONT) + 2.0, FONT + 2.0);
        let reach = size * 0.5 + point(1.0, 1.0) * (self.vertex_radius + 2.0);
        let sides = [(0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1)];
        let spots = sides.map(|(x, y)| Rect {
            centre: vertex + point(f64::from(x) * reach.x, f64::from(y) * reach.y),
            size,
        });
        // A needed name may cover a small vertex or two, but never other text.
        let is_free = |rect: Rect| {
            self.covered(rect) < if is_needed { 160.0 } else { 12.0 }
                && self.texts.iter().all(|&text| rect.shared_area(text) == 0.0)
        };
        let free = spots.into_iter().filter(|&rect| is_free(rect));
        let rect = free.min_by_key(|&rect| (self.covered(rect) + self.lines_under(rect, None)) as usize)?;
        self.taken.push((rect, 2.0));
        self.texts.push(rect);
        let class = if is_needed { "vertex-name featured" } else { "vertex-name" };
        let mark = Mark::new(class, vec![Shape::text("haloed", rect.centre, Anchor::Middle, FONT, text)]);
        Some(Mark { name: Some(name.to_owned()), ..mark })
    }

    /// Each of `spots` is a centre, and the reluctance to take it. Most are ruled out before all their costs
    /// are known.
    fn best_spot(&self, spots: &[(Point, f64)], size: Point, edge: Element) -> Option<Point> {
        let (mut best, mut least) = (spots.first()?.0, f64::INFINITY);
        for &(centre, reluctance) in spots {
            let rect = Rect { centre, size };
            let below = |cost: f64| (cost < least).then_some(cost);
            let cost = below(reluctance)
                .and_then(|cost| below(cost + 4.0 * self.covered(rect)))
                .and_then(|cost| below(cost + self.lines_under(rect, Some(edge))));
            if let Some(cost) = cost {
                (best, least) = (centre, cost);
            }
        }
        Some(best)
    }

    /// The weighted area that `rect` would cover, or lose off the pane.
    fn covered(&self, rect: Rect) -> f64 {
        let inside: f64 = self.taken.iter().map(|&(other, weight)| rect.shared_area(other) * weight).sum();
        inside + 2.0 * (rect.area() - rect.shared_area(self.pane))
    }

    fn lines_under(&self, rect: Rect, labelled: Option<Element>) -> f64 {
        let crosses = |line: &&Line| {
            Some(line.edge) != labelled
                && rect.shared_area(line.bounds) > 0.0
                && line.samples.iter().any(|&at| rect.contains(at))
        };
        60.0 * self.lines.iter().filter(crosses).count() as f64
    }
}
