//! How the classes of a scene look on paper. `www/styles/figures.css` says the same for the screen.

use Property::{Bold, Dash, Fill, Halo, Italic, Light, Round, Square, Stroke, Width};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour {
    /// Its name in TeX.
    pub name: &'static str,
    /// Its variable in the palette.
    variable: &'static str,
}

impl Colour {
    /// Six digits, as the palette's light theme has them.
    pub fn hex(self) -> &'static str {
        let declaration = format!("--{}: light-dark(#", self.variable);
        &include_str!("palette.css").split_once(&declaration).expect("the palette has every colour").1[..6]
    }
}

/// The colour of a base's edges, or of an edge in no base, as `#rrggbb`.
pub fn colour_of(base: Option<usize>) -> String {
    format!("#{}", base.map_or(LINE, |base| [X1, X2_LINE, X3, X4, X5, X6][base % 6]).hex())
}

const fn colour(name: &'static str, variable: &'static str) -> Colour {
    Colour { name, variable }
}

pub const PAPER: Colour = colour("paper", "paper");
pub const INK: Colour = colour("ink", "ink");
const QUIET: Colour = colour("quiet", "quiet");
const LINE: Colour = colour("line", "line");
pub const BORDER: Colour = colour("border", "border");
pub const X1: Colour = colour("first", "x1");
pub const X2: Colour = colour("second", "x2");
const X2_LINE: Colour = colour("secondline", "x2-line");
const X3: Colour = colour("third", "x3");
const X4: Colour = colour("fourth", "x4");
const X5: Colour = colour("fifth", "x5");
const X6: Colour = colour("sixth", "x6");
pub const PATH: Colour = colour("path", "path");
const PATH_TINT: Colour = colour("pathtint", "path-tint");
const PATH_GLOW: Colour = colour("pathglow", "path-glow");
const ALLOWED: Colour = colour("allowed", "allowed");
const UNUSED: Colour = colour("unused", "unused");
/// Stands for the colour of the base that the mark's class names.
const BASE: Colour = colour("base", "");
pub const COLOURS: [Colour; 17] = [
    PAPER, INK, QUIET, LINE, BORDER, X1, X2, X2_LINE, X3, X4, X5, X6, PATH, PATH_TINT, PATH_GLOW, ALLOWED,
    UNUSED,
];

#[derive(Clone, Copy)]
enum Property {
    Fill(Colour),
    Stroke(Colour),
    Width(f64),
    Dash([f64; 2]),
    Round,
    Square,
    Bold,
    Light,
    Italic,
    Halo,
}

/// The words that a mark's class must have, those that a shape's must have, and what follows. Later rules
/// win.
const RULES: &[(&str, &str, &[Property])] = &[
    ("", "text", &[Fill(INK)]),
    ("", "element", &[Bold, Italic]),
    ("", "variable", &[Italic]),
    ("", "w1", &[Fill(X1), Bold]),
    ("", "w2", &[Fill(X2), Bold]),
    ("", "w3", &[Fill(X3), Bold]),
    ("", "w4", &[Fill(X4), Bold]),
    ("", "w5", &[Fill(X5), Bold]),
    ("", "w6", &[Fill(X6), Bold]),
    ("", "w7", &[Fill(QUIET), Bold]),
    ("", "light", &[Light]),
    ("", "end", &[Bold]),
    ("", "heading", &[Bold]),
    ("", "quiet", &[Fill(QUIET)]),
    ("", "old", &[Fill(QUIET)]),
    ("", "risen", &[Fill(PATH), Bold]),
    ("", "strong", &[Fill(PATH), Bold]),
    ("", "haloed", &[Halo]),
    ("", "plate", &[Fill(PAPER), Stroke(LINE)]),
    ("", "rule", &[Stroke(LINE)]),
    ("title", "text", &[Bold]),
    ("current", "backing", &[Fill(PATH_TINT)]),
    ("", "plain", &[Stroke(UNUSED), Width(1.5)]),
    ("", "common", &[Stroke(INK), Width(2.4)]),
    ("", "x1", &[Stroke(X1), Width(4.0)]),
    ("", "x2", &[Stroke(X2_LINE), Width(4.0), Dash([8.0, 4.5])]),
    ("", "x3", &[Stroke(X3), Width(4.0), Dash([0.1, 6.0]), Round]),
    ("", "x4", &[Stroke(X4), Width(4.0), Dash([16.0, 4.0])]),
    ("", "x5", &[Stroke(X5), Width(4.0), Dash([2.0, 2.0])]),
    ("", "x6", &[Stroke(X6), Width(4.0), Dash([4.0, 8.0])]),
    ("edge featured", "halo", &[Stroke(PATH_TINT), Width(20.0), Round]),
    ("edge leaving", "halo", &[Stroke(PATH_GLOW), Width(20.0), Dash([2.0, 5.0]), Square]),
    ("edge entering", "halo", &[Stroke(PATH_GLOW)]),
    ("edge dense", "", &[Width(1.7)]),
    ("edge dense", "halo", &[Width(12.0)]),
    ("edge dense", "plain", &[Width(0.8)]),
    ("edge dense", "common", &[Stroke(LINE), Width(1.2)]),
    ("edge dense", "x2", &[Dash([4.0, 2.0])]),
    ("edge loud", "x1", &[Width(6.5)]),
    ("edge loud", "x2", &[Width(6.5), Dash([10.0, 5.0])]),
    ("edge loud dense", "x1", &[Width(4.0)]),
    ("edge loud dense", "x2", &[Width(4.0), Dash([5.0, 1.5])]),
    ("edge spare", "", &[Width(1.7)]),
    ("edge chosen", "", &[Width(7.0)]),
    ("edge chosen", "x3", &[Dash([0.1, 9.0])]),
    ("edge featured spare", "halo", &[Width(20.0)]),
    ("edge featured chosen", "halo", &[Width(20.0)]),
    ("edge", "barb", &[Fill(LINE)]),
    ("edge", "barb held", &[Fill(X1)]),
    ("beacon", "glow", &[Stroke(BASE), Width(1.5)]),
    ("sketch", "", &[Width(3.0)]),
    ("sketch", "plain", &[Width(0.8)]),
    ("sketch", "common", &[Width(1.3)]),
    ("sketch", "x2", &[Dash([5.0, 2.5])]),
    ("sketch", "halo", &[Stroke(PATH_GLOW), Width(9.0), Round]),
    ("stroke", "band", &[Fill(PATH_GLOW)]),
    ("stroke", "tint", &[Fill(PATH_TINT)]),
    ("edge-label", "leader", &[Stroke(INK)]),
    ("edge-label", "plate", &[Stroke(PAPER)]),
    ("edge-label loud", "plate", &[Stroke(BASE), Width(1.5)]),
    ("edge-label featured", "plate", &[Stroke(PATH), Width(1.5)]),
    ("edge-label shifted", "plate", &[Fill(PATH_TINT)]),
    ("tag", "plate", &[Fill(PATH), Stroke(PAPER)]),
    ("tag", "text", &[Fill(PAPER), Bold]),
    ("tag in", "plate", &[Fill(BASE)]),
    ("tag out", "plate", &[Fill(PAPER), Stroke(BASE), Width(1.5)]),
    ("tag out", "text", &[Fill(BASE)]),
    ("vertex", "disc", &[Fill(PAPER), Stroke(INK), Width(1.75)]),
    ("vertex", "crown", &[Stroke(INK), Width(2.5)]),
    ("vertex marked", "disc", &[Fill(PATH), Stroke(PATH)]),
    ("vertex part", "disc", &[Fill(BASE), Stroke(BASE)]),
    ("vertex marked", "text", &[Fill(PAPER)]),
    ("vertex part", "text", &[Fill(PAPER)]),
    ("stroke", "root", &[Stroke(INK), Width(3.5)]),
    ("stroke", "marked", &[Fill(PATH)]),
    ("vertex dense", "disc", &[Width(0.8)]),
    ("vertex-name", "text", &[Fill(QUIET)]),
    ("vertex-name featured", "text", &[Fill(INK), Bold]),
    ("node", "disc", &[Fill(PAPER), Stroke(BASE), Width(2.0)]),
    ("node member", "disc", &[Fill(BASE)]),
    ("cell member", "tile", &[Fill(BASE)]),
    ("node member", "text", &[Fill(PAPER)]),
    ("node featured", "glow", &[Fill(PATH_GLOW)]),
    ("arc", "shaft", &[Stroke(LINE), Width(1.3)]),
    ("arc", "head", &[Fill(LINE)]),
    ("arc faded", "shaft", &[Stroke(BORDER)]),
    ("arc faded", "head", &[Fill(BORDER)]),
    ("arc tree", "shaft", &[Stroke(INK), Width(1.9)]),
    ("arc tree", "head", &[Fill(INK)]),
    ("arc path", "shaft", &[Stroke(PATH), Width(3.4)]),
    ("arc path", "head", &[Fill(PATH)]),
    ("arc plain thin", "shaft", &[Stroke(UNUSED)]),
    ("length tree", "plate", &[Stroke(INK)]),
    ("length changed", "new", &[Bold]),
    ("length faded", "plate", &[Stroke(BORDER)]),
    ("length faded", "text", &[Fill(QUIET)]),
    ("length path", "plate", &[Fill(PATH), Stroke(PATH)]),
    ("length path", "text", &[Fill(PAPER), Bold]),
    ("terminal", "disc", &[Fill(INK), Stroke(PAPER)]),
    ("terminal faded", "disc", &[Fill(LINE)]),
    ("terminal", "text", &[Fill(PAPER), Bold]),
    ("order", "plate", &[Fill(INK), Stroke(PAPER)]),
    ("order", "text", &[Fill(PAPER), Bold]),
    ("distance", "text", &[Fill(PATH), Bold]),
    ("distance open", "text", &[Fill(QUIET)]),
    ("distance faded", "text", &[Fill(QUIET)]),
    ("move", "text", &[Fill(PATH), Bold]),
    ("weight", "bar", &[Fill(PAPER), Stroke(BASE), Width(1.5)]),
    ("weight member", "bar", &[Fill(BASE)]),
    ("shared", "link", &[Stroke(INK), Width(2.0)]),
    ("potential", "backing", &[Fill(PAPER)]),
    ("potential", "bar", &[Fill(LINE)]),
    ("potential", "rise", &[Fill(PATH)]),
    ("axis", "level", &[Stroke(LINE), Dash([4.0, 4.0])]),
    ("axis", "curve", &[Stroke(LINE), Width(1.75)]),
    ("axis", "slope", &[Stroke(PATH), Width(3.5)]),
    ("allowed", "zone", &[Fill(ALLOWED)]),
    ("point", "dot", &[Fill(QUIET)]),
    ("point", "tick", &[Fill(QUIET)]),
    ("point now", "dot", &[Fill(PATH)]),
    ("point now", "text", &[Fill(PATH), Bold]),
    ("", "frame", &[Stroke(LINE)]),
    ("full", "frame", &[Stroke(INK), Width(1.75)]),
    ("", "faint", &[Stroke(BORDER)]),
    ("cell member", "text", &[Fill(PAPER), Bold]),
    ("interval", "span", &[Fill(LINE)]),
    ("interval", "dot", &[Fill(PATH), Stroke(PAPER)]),
    ("series", "trend", &[Stroke(BASE), Width(1.75)]),
    ("series", "dot", &[Fill(BASE)]),
    ("series sum", "trend", &[Stroke(PATH), Width(3.0)]),
    ("series sum", "dot", &[Fill(PATH)]),
    ("excess", "text", &[Bold]),
];

#[derive(Clone, Copy, Debug, Default)]
pub struct Paint {
    pub fill: Option<Colour>,
    pub stroke: Option<Colour>,
    pub width: f64,
    pub dash: Option<[f64; 2]>,
    pub is_round: bool,
    pub is_bold: bool,
    pub is_italic: bool,
    pub has_halo: bool,
    pub is_faint: bool,
}

impl Paint {
    /// `None` for a shape that cannot be seen, such as a target for the pointer.
    pub fn of(mark: &str, shape: &str) -> Option<Self> {
        let has = |class: &str, words: &str| {
            words.split_whitespace().all(|word| class.split(' ').any(|other| other == word))
        };
        let base = ["x1", "x2", "x3", "x4", "x5", "x6"]
            .into_iter()
            .zip([X1, X2, X3, X4, X5, X6])
            .find(|(class, _)| has(mark, class));
        let resolved =
            |colour: Colour| if colour == BASE { base.map_or(QUIET, |(_, colour)| colour) } else { colour };
        let mut paint = Self { width: 1.0, is_faint: has(mark, "receded"), ..Self::default() };
        for &property in
            RULES.iter().filter(|rule| has(shape, rule.1) && has(mark, rule.0)).flat_map(|rule| rule.2)
        {
            match property {
                Fill(colour) => paint.fill = Some(resolved(colour)),
                Stroke(colour) => paint.stroke = Some(resolved(colour)),
                Width(width) => paint.width = width,
                Dash(dash) => paint.dash = Some(dash),
                Round => paint.is_round = true,
                Square => paint.is_round = false,
                Bold => paint.is_bold = true,
                Light => paint.is_bold = false,
                Italic => paint.is_italic = true,
                Halo => paint.has_halo = true,
            }
        }
        paint.fill.or(paint.stroke).map(|_| paint)
    }

    pub fn of_text(mark: &str, run: &str) -> Self {
        Self::of(mark, &format!("text {run}")).unwrap_or_default()
    }
}
