//! What an edge's label says, and the tags that go with it.

use super::captions::{Caption, captions};
use super::edges::Holders;
use crate::figure::marking::Prices;
use crate::figure::pieces::Colour;
use crate::figure::scene::{shortened, text_width};
use crate::instance::Document;
use crate::subset::Element;

/// A label with more numbers than this would hide the graph. The table of edges has them all.
pub const MOST_CAPTIONS: usize = 7;
const GAP: &str = "  ";

type Runs = Vec<(&'static str, String)>;

pub struct Label {
    pub class: String,
    pub runs: Runs,
    /// Its width at any step of the run, for type of size 1.
    pub width: f64,
    pub has_numbers: bool,
    /// Whether the bases agree on its edge, and the step is not about it.
    pub is_quiet: bool,
}

/// A word or a number that is pinned to a label.
pub struct Tag {
    pub class: String,
    pub text: String,
    /// Whether it is shown even where it covers something.
    pub is_needed: bool,
}

pub struct Wording<'a> {
    document: &'a Document,
    holders: &'a Holders<'a>,
    captions: Vec<Caption>,
}

impl<'a> Wording<'a> {
    pub fn new(document: &'a Document, graph: usize, holders: &'a Holders<'a>) -> Self {
        let mut captions = captions(document, graph, !holders.marking.bases.is_empty());
        if captions.len() > MOST_CAPTIONS {
            captions.clear();
        }
        Self { document, holders, captions }
    }

    /// An edge that is called by its ends needs no name here, unless it `has_parallels`.
    pub fn label(&self, edge: Element, has_parallels: bool, has_numbers: bool) -> Option<Label> {
        let marking = self.holders.marking;
        let is_named = has_parallels || self.document.unnamed_ends(edge).is_none();
        let name = is_named.then(|| ("element", shortened(&self.document.elements[edge], 12)));
        let with_name = |numbers: Runs| -> Runs {
            let gap = (is_named && !numbers.is_empty()).then(|| ("", GAP.to_owned()));
            name.iter().cloned().chain(gap).chain(numbers).collect()
        };
        let prices = if has_numbers { marking.prices.as_ref() } else { None };
        let shifted = |numbers: fn(&Prices, Element) -> Option<[String; 2]>| {
            Some(with_name(self.shifted(edge, numbers(prices?, edge)?)))
        };
        let plain = with_name(if has_numbers { self.numbers(edge) } else { Vec::new() });
        let (now, last) = (shifted(Prices::now), shifted(Prices::last));
        let width = [&plain].into_iter().chain(&now).chain(&last).map(width_of).fold(0.0, f64::max);
        let holder = if marking.differs(edge) && self.holders.of(edge).count() == 1 {
            self.holders.of(edge).next()
        } else {
            None
        };
        let words = [
            holder.map(|role| Colour::of(role).shape),
            holder.map(|_| "loud"),
            now.as_ref().map(|_| "shifted"),
            marking.featured.contains(edge).then_some("featured"),
        ];
        let class =
            ["edge-label"].into_iter().chain(words.into_iter().flatten()).collect::<Vec<&str>>().join(" ");
        let runs = now.unwrap_or(plain);
        let is_quiet = !marking.differs(edge) && !marking.featured.contains(edge);
        (!runs.is_empty()).then_some(Label { class, runs, width, has_numbers, is_quiet })
    }

    fn numbers(&self, edge: Element) -> Runs {
        if let Some(split) = &self.holders.marking.proof.split {
            let [first, second] = split[edge].each_ref().map(|share| shortened(share, 14));
            let (sign, second) = second.strip_prefix('−').map_or((" + ", &*second), |rest| (" − ", rest));
            return vec![
                (Colour::of(0).ink, first),
                ("", sign.to_owned()),
                (Colour::of(1).ink, second.to_owned()),
            ];
        }
        let mut runs = Vec::new();
        for caption in &self.captions {
            runs.extend((!runs.is_empty()).then(|| ("", GAP.to_owned())));
            let text = caption.text(self.document, self.holders.marking, edge);
            runs.push((self.ink(caption.role, edge), shortened(&text, 14)));
        }
        if let Some((_, colours)) = self
            .holders
            .palette
            .as_ref()
            .filter(|palette| palette.repeats())
            .zip(self.document.problem.colours())
        {
            runs.push(("quiet", format!("{GAP}{}", shortened(&colours[edge], 10))));
        }
        runs
    }

    fn shifted(&self, edge: Element, numbers: [String; 2]) -> Runs {
        let mut runs = Vec::new();
        for (role, number) in numbers.iter().enumerate().filter(|(role, _)| self.holders.roles.contains(role))
        {
            runs.extend((!runs.is_empty()).then(|| ("", GAP.to_owned())));
            runs.push((self.ink(Some(role), edge), shortened(number, 14)));
        }
        runs
    }

    /// A price is bold if it is being paid.
    fn ink(&self, role: Option<usize>, edge: Element) -> &'static str {
        let (Some(role), None) = (role, &self.holders.palette) else { return Colour::NEUTRAL.ink };
        let is_paid =
            self.holders.marking.bases.is_empty() || self.holders.of(edge).any(|holder| holder == role);
        if is_paid { Colour::of(role).ink } else { Colour::light_ink(role) }
    }

    /// Whether it comes or goes, or how far its prices have just been shifted.
    pub fn tags(&self, edge: Element) -> Vec<Tag> {
        let marking = self.holders.marking;
        let moves = marking
            .moves
            .iter()
            .filter(|each| each.element == edge && self.holders.roles.contains(&each.base));
        let mut tags = Vec::new();
        for each in moves {
            let word = if each.is_entering { "in" } else { "out" };
            let timing = if marking.is_staggered { " staggered" } else { "" };
            let colour = self.holders.palette.as_ref().map_or(each.base, |palette| palette.index(edge));
            let class = format!("tag {word} {}{timing}", Colour::of(colour).shape);
            tags.push(Tag { class, text: word.to_owned(), is_needed: true });
        }
        if let Some(prices) = &marking.prices
            && let Some(shift) = prices.shift(edge)
        {
            let text = if prices.are_traded() { format!("{shift} →") } else { format!("−{shift}") };
            tags.push(Tag { class: "tag shift".to_owned(), text, is_needed: false });
        }
        tags
    }
}

fn width_of(runs: &Runs) -> f64 {
    runs.iter().map(|(_, text)| text_width(text, 1.0)).sum()
}
