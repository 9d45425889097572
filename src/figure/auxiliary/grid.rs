//! Where the rows, columns and lanes are.

use crate::algorithm::digraph::Arc;
use crate::figure::geometry::{Point, Rect, point};
use crate::figure::scene::{Anchor, Shape, shortened, text_width};
use crate::subset::Element;
use crate::trace::RunFrame;
use std::collections::BTreeMap;

pub const NODE_RADIUS: f64 = 15.0;
pub const NAME_FONT: f64 = 15.0;
pub const NUMBER_FONT: f64 = 13.0;
/// Room for the row headings.
pub const LEFT_MARGIN: f64 = 36.0;
/// Room for a t beside the last column.
const RIGHT_MARGIN: f64 = 10.0;
/// From a row's centre to the foot of its first ramp.
pub const ROW_CLEARANCE: f64 = NODE_RADIUS + 19.0;
const ROW_GAP: f64 = 92.0;
/// Where the arcs between the rows have lengths, and may cross.
const WIDE_ROW_GAP: f64 = 170.0;
const OUTER_MARGIN: f64 = 4.0;
const TALLEST_LANE: f64 = 72.0;
/// Below this, numbers are too small to read.
const LEAST_ZOOM: f64 = 0.78;
const GREATEST_ZOOM: f64 = 1.2;

/// Longer numbers are set smaller, so that one of them cannot crowd out whole columns.
const WIDEST_NUMBER: f64 = 44.0;
/// So many names and numbers are measured in a large instance.
const SAMPLE: usize = 500;

fn node_width(name: &str) -> f64 {
    (text_width(name, NAME_FONT) + 18.0).max(2.0 * NODE_RADIUS)
}

/// The room that this run's names and numbers need. It is the same at every step.
#[derive(Clone, Copy)]
pub struct Needs {
    pitch: f64,
    lane: f64,
    row_gap: f64,
    longest_name: usize,
    /// Whether "old → new" takes two lines.
    pub stacks_changes: bool,
}

impl Needs {
    /// Names are cut shorter if every column then fits in `pane`.
    pub fn of(names: &[String], frame: &RunFrame, pane: Point) -> Self {
        let [full, short] = [8, 3].map(|longest_name| Self::with_names_of(longest_name, names, frame));
        let fits = |needs: Self| needs.capacity(pane, false) >= names.len();
        if fits(short) && !fits(full) { short } else { full }
    }

    fn with_names_of(longest_name: usize, names: &[String], frame: &RunFrame) -> Self {
        let potential = &frame.course.run.ending.state.potentials[0];
        let numbers = (frame.course.weights.iter().flatten())
            .chain([potential])
            .flat_map(|list| list.iter().step_by(list.len() / SAMPLE + 1));
        let number = numbers
            .map(|cost| text_width(&frame.show(cost.abs()), NUMBER_FONT))
            .fold(0.0, f64::max)
            .min(WIDEST_NUMBER);
        let node = names
            .iter()
            .rev()
            .take(SAMPLE)
            .map(|name| node_width(&shortened(name, longest_name)))
            .fold(0.0, f64::max);
        let stacks_changes = number > 18.0;
        Self {
            pitch: (node + 13.0).max(number + 35.0),
            lane: if stacks_changes { 38.0 } else { 25.0 },
            row_gap: if frame.course.has_one_potential() { ROW_GAP } else { WIDE_ROW_GAP },
            longest_name,
            stacks_changes,
        }
    }

    /// The height that is not lanes.
    fn fixed_height(self) -> f64 {
        self.row_gap + 2.0 * (ROW_CLEARANCE + OUTER_MARGIN)
    }

    /// How many columns a pane can hold legibly.
    pub fn capacity(self, pane: Point, at_full_size: bool) -> usize {
        let zoom = if at_full_size { 1.0 } else { LEAST_ZOOM };
        ((pane.x / zoom - LEFT_MARGIN - RIGHT_MARGIN) / self.pitch) as usize
    }
}

#[derive(Clone)]
pub struct Grid {
    pub columns: Vec<Element>,
    pub needs: Needs,
    pub zoom: f64,
    pub size: Point,
    pub pitch: f64,
    /// The height free for lanes above V₁ and below V₂.
    pub room: [f64; 2],
    column_of: Vec<Option<usize>>,
}

impl Grid {
    /// Fills `pane`, and divides its height as the expected numbers of `lanes`.
    pub fn new(
        columns: Vec<Element>,
        ground_size: usize,
        needs: Needs,
        lanes: [usize; 2],
        pane: Point,
    ) -> Self {
        let count = columns.len().max(1) as f64;
        let lanes = lanes.map(|lanes| lanes.max(2) as f64);
        let width = LEFT_MARGIN + count * needs.pitch + RIGHT_MARGIN;
        let zoom_for =
            |lane: f64| (pane.x / width).min(pane.y / (needs.fixed_height() + (lanes[0] + lanes[1]) * lane));
        // Spare height goes to the lanes first, and only then to larger type.
        let zoom =
            zoom_for(needs.lane).clamp(LEAST_ZOOM, 1.0).max(zoom_for(1.5 * needs.lane).min(GREATEST_ZOOM));
        let size =
            point((pane.x / zoom).max(width), (pane.y / zoom).max(needs.fixed_height() + 4.0 * needs.lane));
        let upper_share = (lanes[0] / (lanes[0] + lanes[1])).clamp(0.25, 0.75);
        let room = [upper_share, 1.0 - upper_share].map(|share| share * (size.y - needs.fixed_height()));
        let mut column_of = vec![None; ground_size];
        for (column, &element) in columns.iter().enumerate() {
            column_of[element] = Some(column);
        }
        Self {
            columns,
            needs,
            zoom,
            size,
            pitch: (size.x - LEFT_MARGIN - RIGHT_MARGIN) / count,
            room,
            column_of,
        }
    }

    pub fn name(&self, names: &[String], element: Element) -> String {
        shortened(&names[element], self.needs.longest_name)
    }

    pub fn shows(&self, element: Element) -> bool {
        self.column_of[element].is_some()
    }

    pub fn x(&self, element: Element) -> f64 {
        LEFT_MARGIN + (self.column_of[element].expect("the element is shown") as f64 + 0.5) * self.pitch
    }

    pub fn row_y(&self, side: usize) -> f64 {
        OUTER_MARGIN + self.room[0] + ROW_CLEARANCE + side as f64 * self.needs.row_gap
    }

    /// The point `distance` from an element's vertex, away from the other row.
    pub fn outside(&self, side: usize, element: Element, distance: f64) -> Point {
        point(self.x(element), self.row_y(side) + [-distance, distance][side])
    }

    pub fn node(&self, names: &[String], side: usize, element: Element) -> Rect {
        Rect {
            centre: self.outside(side, element, 0.0),
            size: point(node_width(&self.name(names, element)), 2.0 * NODE_RADIUS),
        }
    }

    /// A heading in the left margin.
    /// On copies, the colours are those of the problem's bases, so the two sides go without.
    pub fn side_heading(frame: &RunFrame, side: usize, y: f64, text: &str) -> Shape {
        let class =
            if frame.course.copies().is_some() { "quiet symbol" } else { ["w1 symbol", "w2 symbol"][side] };
        Self::heading(class, y, text)
    }

    pub fn heading(class: &'static str, y: f64, text: &str) -> Shape {
        Shape::text(class, point(15.0, y), Anchor::Middle, 14.0, text)
    }

    /// Gives each tail a lane: the narrowest go innermost, and those that do not overlap share one.
    pub fn lanes(&self, arcs: impl Iterator<Item = Arc>) -> [Lanes; 2] {
        let mut spans: [BTreeMap<Element, [usize; 2]>; 2] = Default::default();
        for (arc, exchange) in arcs.filter_map(|arc| Some((arc, arc.exchange()?))) {
            let tail = arc.from.element().expect("an exchange arc joins two copies");
            for column in arc.elements().filter_map(|element| self.column_of[element]) {
                let span = spans[exchange.side].entry(tail).or_insert([column; 2]);
                *span = [span[0].min(column), span[1].max(column)];
            }
        }
        spans.map(|spans| {
            let mut spans: Vec<(Element, [usize; 2])> = spans.into_iter().collect();
            spans.sort_by_key(|&(_, [left, right])| (right - left) as i128);
            let mut occupied: Vec<Vec<[usize; 2]>> = Vec::new();
            let mut level = BTreeMap::new();
            for (tail, [left, right]) in spans {
                let is_free =
                    |lane: &Vec<[usize; 2]>| lane.iter().all(|other| other[1] <= left || right <= other[0]);
                let lane = occupied.iter().position(is_free).unwrap_or(occupied.len());
                occupied.resize(occupied.len().max(lane + 1), Vec::new());
                occupied[lane].push([left, right]);
                level.insert(tail, lane);
            }
            Lanes { count: occupied.len(), level }
        })
    }

    pub fn fits(&self, lanes: &[Lanes; 2]) -> bool {
        (0..2).all(|side| lanes[side].count as f64 * self.needs.lane <= self.room[side] + 0.5)
    }

    /// Grows past the pane, if `lanes` need that.
    pub fn make_room(&mut self, lanes: &[Lanes; 2]) {
        self.room = [0, 1].map(|side| self.room[side].max(lanes[side].count as f64 * self.needs.lane));
        self.size.y = self.needs.fixed_height() + self.room[0] + self.room[1];
    }

    /// A length's label is no wider than its ramp.
    pub fn ramp_width(&self) -> f64 {
        (self.pitch * 0.94).min(self.needs.pitch.max(96.0))
    }

    pub fn lane_height(&self, side: usize, lanes: &Lanes) -> f64 {
        (self.room[side] / lanes.count.max(1) as f64).min(TALLEST_LANE)
    }
}

pub struct Lanes {
    pub count: usize,
    /// For each tail, its lane counted from the row.
    pub level: BTreeMap<Element, usize>,
}
