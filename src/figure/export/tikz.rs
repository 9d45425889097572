//! A sheet as a TikZ picture.

use super::latex::{FONTS, escaped};
use super::paint::{COLOURS, PAPER, Paint};
use super::sheet::{Part, Sheet};
use crate::error::Error;
use crate::figure::geometry::Point;
use crate::figure::scene::{Anchor, Piece, Shape, baseline, pieces};

const POINTS_A_PIXEL: f64 = 0.5;
/// TeX's memory holds no more in one picture.
const MOST_LINES: usize = 12_000;
/// TeX's dimensions end at 16,384 pt. What is this far out is clipped anyway.
const FARTHEST: f64 = 8000.0;

/// What a document needs for [`picture`].
pub fn preamble() -> String {
    let colours =
        COLOURS.map(|colour| format!("\\definecolor{{ms{}}}{{HTML}}{{{}}}\n", colour.name, colour.hex()));
    format!("{FONTS}\\usepackage{{tikz}}\n{}", colours.concat())
}

/// A page that is as large as the picture.
pub fn document(sheet: &Sheet) -> Result<String, Error> {
    let page = sheet.size * POINTS_A_PIXEL + Point { x: 4.0, y: 4.0 };
    Ok(format!(
        "\\documentclass{{article}}\n\
         \\usepackage[papersize={{{:.0}pt,{:.0}pt}},margin=1pt]{{geometry}}\n\
         {}\\pagestyle{{empty}}\n\
         \\begin{{document}}\n\
         \\noindent\n\
         {}\\end{{document}}\n",
        page.x,
        page.y,
        preamble(),
        picture(sheet)?
    ))
}

pub fn picture(sheet: &Sheet) -> Result<String, Error> {
    let whole = Pen { corner: Point::default(), scale: 1.0 };
    let mut lines = vec![
        "\\begin{tikzpicture}[x=1pt, y=-1pt, line join=round, every node/.style={inner sep=0.3pt}]"
            .to_owned(),
        format!("\\useasboundingbox (0,0) rectangle {};", whole.point(sheet.size)),
    ];
    for Part { corner, scale, scene } in &sheet.parts {
        let pen = Pen { corner: *corner, scale: *scale };
        lines.push(format!(
            "\\begin{{scope}}\\clip {} rectangle {};",
            pen.point(Point::default()),
            pen.point(scene.size)
        ));
        for mark in &scene.marks {
            for shape in &mark.shapes {
                lines.extend(pen.shape(&mark.class, shape));
            }
        }
        lines.push("\\end{scope}".to_owned());
    }
    if lines.len() > MOST_LINES {
        return Err(Error::new(format!(
            "the picture has {} shapes, and TeX holds {MOST_LINES}; use SVG",
            lines.len()
        )));
    }
    Ok(lines.join("\n") + "\n\\end{tikzpicture}%\n")
}

/// Draws one part. It works out every size itself, as TikZ would scale neither lines nor type.
struct Pen {
    corner: Point,
    scale: f64,
}

impl Pen {
    fn length(&self, pixels: f64) -> String {
        format!("{:.2}pt", pixels * self.scale * POINTS_A_PIXEL)
    }

    fn point(&self, at: Point) -> String {
        let at = (self.corner + at * self.scale) * POINTS_A_PIXEL;
        format!("({:.2},{:.2})", at.x.clamp(-FARTHEST, FARTHEST), at.y.clamp(-FARTHEST, FARTHEST))
    }

    fn line(&self, points: &[Point], rounding: f64) -> String {
        let piece = |piece: Piece| match piece {
            Piece::Start(at) => self.point(at),
            Piece::Straight(to) => format!(" -- {}", self.point(to)),
            Piece::Turn { from, corner, to } => {
                let [first, second] = [from, to].map(|end| self.point(end.towards(corner, 2.0 / 3.0)));
                format!(" .. controls {first} and {second} .. {}", self.point(to))
            }
        };
        pieces(points, rounding).into_iter().map(piece).collect()
    }

    fn shape(&self, mark: &str, shape: &Shape) -> Vec<String> {
        let (class, paths): (&str, Vec<String>) = match shape {
            Shape::Line { class, points, rounding } => (class, vec![self.line(points, *rounding)]),
            Shape::Strokes { class, ends } => (class, ends.iter().map(|ends| self.line(ends, 0.0)).collect()),
            Shape::Polygon { class, points } => (class, vec![self.line(points, 0.0) + " -- cycle"]),
            Shape::Box { class, rect, rounding } => {
                let [low, high] = [-0.5, 0.5].map(|half| self.point(rect.centre + rect.size * half));
                let rounding = self.length(rounding.min(rect.size.x.min(rect.size.y) / 2.0 - 0.05).max(0.0));
                (class, vec![format!("[rounded corners={rounding}] {low} rectangle {high}")])
            }
            Shape::Text { at, anchor, size, runs } => {
                return vec![self.text(mark, *at, *anchor, *size, runs)];
            }
        };
        let Some(paint) = Paint::of(mark, class) else { return Vec::new() };
        let options = [
            paint.fill.map(|colour| format!("fill=ms{}", colour.name)),
            paint
                .stroke
                .map(|colour| format!("draw=ms{}, line width={}", colour.name, self.length(paint.width))),
            paint
                .dash
                .map(|[on, off]| format!("dash pattern=on {} off {}", self.length(on), self.length(off))),
            paint.is_round.then(|| "line cap=round".to_owned()),
            paint.is_faint.then(|| "opacity=0.4".to_owned()),
        ];
        let options = options.into_iter().flatten().collect::<Vec<String>>().join(", ");
        paths.into_iter().map(|path| format!("\\path[{options}] {path};")).collect()
    }

    fn text(&self, mark: &str, at: Point, anchor: Anchor, size: f64, runs: &[(&str, String)]) -> String {
        let run = |(class, text): &(&str, String)| {
            styled(Paint::of_text(mark, class), &escaped(text).replace(' ', "\\ "))
        };
        let has_halo = runs.iter().any(|(class, _)| Paint::of_text(mark, class).has_halo);
        format!(
            "\\node[anchor={}{}, font=\\sffamily\\fontsize{{{2}}}{{{2}}}\\selectfont] at {3} {{{4}}};",
            if anchor == Anchor::Start { "base west" } else { "base" },
            if has_halo { format!(", fill=ms{}", PAPER.name) } else { String::new() },
            self.length(size.max(1.0)),
            self.point(baseline(at, size)),
            runs.iter().map(run).collect::<String>()
        )
    }
}

/// `latex` in the colour and shape of `paint`.
pub fn styled(paint: Paint, latex: &str) -> String {
    let bold = if paint.is_bold { "\\bfseries" } else { "" };
    let (italic, correction) = if paint.is_italic { ("\\slshape", "\\/") } else { ("", "") };
    let colour = paint.fill.unwrap_or(PAPER).name;
    format!("\\textcolor{{ms{colour}}}{{{bold}{italic}{{}}{latex}{correction}}}")
}
