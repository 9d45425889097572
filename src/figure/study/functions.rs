//! A picture of each function, with its base on it. Graphs have their own module.

use super::bipartite::{Edge, Vertex, bipartite};
use super::family::{Group, nested};
use super::plot::{Series, plot};
use super::roles::{Role, roles};
use super::table::{Row, table};
use super::{BASES, INKS, words};
use crate::figure::Marking;
use crate::figure::geometry::point;
use crate::figure::scene::{Anchor, Scene};
use crate::number::{Literal, typeset};
use crate::phrase::{braced, subscripted};
use crate::problem::document::{Extended, Function, Kind, Term, TermShape};
use crate::problem::model::{Functions, Model};
use crate::subset::{Counts, Element, Subset};
use crate::trace::{Frame, Study};
use crate::valuation::Matching;

/// A table lists no more of its bases than this, besides the chosen one.
const MOST_LISTED: usize = 10;

pub struct FunctionFigure {
    pub style: usize,
    pub title: String,
    /// One above the other.
    pub scenes: Vec<Scene>,
}

/// What a picture marks on its elements.
#[derive(Clone, Copy)]
pub struct Holder<'a> {
    pub names: &'a [String],
    pub style: usize,
    pub featured: &'a Subset,
    base: Option<&'a Counts>,
    weights: Option<&'a [Literal]>,
    upper: Option<&'a [u64]>,
    on_vectors: bool,
}

impl Holder<'_> {
    pub fn count(&self, element: Element) -> u64 {
        self.base.map_or(0, |base| base[element])
    }

    fn load(&self, set: &[Element]) -> Option<u64> {
        self.base.map(|base| set.iter().map(|&element| base[element]).sum())
    }

    pub fn has_captions(&self) -> bool {
        self.weights.is_some() || self.on_vectors
    }

    /// Its multiplicity in a vector, or else its weight, or else its bound.
    pub fn caption(&self, element: Element) -> Option<String> {
        match (self.base, self.weights) {
            (Some(base), _) if self.on_vectors => Some(format!("×{}", base[element])),
            (_, Some(weights)) => Some(typeset(&weights[element])),
            _ => self.upper.filter(|_| self.on_vectors).map(|upper| format!("≤ {}", upper[element])),
        }
    }

    fn elements(&self) -> Vec<Vertex> {
        let vertex = |(element, name): (Element, &String)| Vertex {
            name: name.clone(),
            element: Some(element),
            style: self.style,
            is_member: self.count(element) > 0,
            is_featured: self.featured.contains(element),
        };
        self.names.iter().enumerate().map(vertex).collect()
    }

    fn caption_row(&self) -> Option<Row> {
        let captions =
            (0..self.names.len()).map(|element| self.caption(element)).collect::<Option<Vec<String>>>()?;
        Some(Row::of(
            if self.on_vectors && self.base.is_some() { "x" } else { "w" },
            Some(self.style),
            captions,
        ))
    }
}

/// Those that are no graphs, each at least `width` wide.
pub fn function_figures(study: &Study, frame: &Frame, marking: &Marking, width: f64) -> Vec<FunctionFigure> {
    let on_vectors = matches!(study.model, Some(Model { functions: Functions::Vectors(_), .. }));
    let figure = |Role { style, title, kind, weights, base, .. }: Role| {
        let holder = Holder {
            upper: None,
            names: &study.document.elements,
            style,
            featured: &marking.featured,
            base: base.as_ref(),
            weights,
            on_vectors,
        };
        FunctionFigure {
            style,
            title: format!("{title}: {}", kind.describe()),
            scenes: scenes(study, holder, kind, width),
        }
    };
    roles(study, frame).into_iter().filter(|role| role.graph.is_none()).map(figure).collect()
}

fn scenes(study: &Study, holder: Holder, kind: &Kind, width: f64) -> Vec<Scene> {
    let size = holder.names.len();
    let bounded = |set, capacity: u64| -> Group {
        let load = holder.load(set).filter(|_| !holder.on_vectors);
        (
            set,
            load.map_or_else(|| format!("≤ {capacity}"), |load| format!("{load} of {capacity}")),
            load == Some(capacity),
        )
    };
    match kind {
        Kind::Uniform { rank } => {
            vec![nested(&holder, &[bounded(&(0..size).collect::<Vec<Element>>(), *rank)], width)]
        }
        Kind::Partition(groups) | Kind::Laminar(groups) => {
            let groups: Vec<Group> =
                groups.iter().map(|group| bounded(&group.elements, group.capacity)).collect();
            vec![family(study, &holder, &groups, width)]
        }
        Kind::LaminarConvex { rank, terms, upper } => {
            convex(study, &Holder { upper: upper.as_deref(), ..holder }, *rank, terms, width)
        }
        Kind::Transversal(sets) => {
            let row = |set: &Vec<Element>| {
                (0..size).map(|element| set.contains(&element).then(Literal::default)).collect()
            };
            slots(study, &holder, &sets.iter().map(row).collect::<Vec<Vec<Extended>>>(), false, width)
        }
        Kind::Matching(costs) => slots(study, &holder, costs, true, width),
        Kind::Linear { columns, .. } => {
            let row = |index: usize| {
                Row::of(
                    "",
                    Some(holder.style),
                    columns.iter().map(|column| column.get(index).map(typeset).unwrap_or_default()),
                )
            };
            let rows = (0..columns.first().map_or(0, Vec::len)).map(|index| row(index).holding(holder.base));
            vec![table(holder.names, &rows.chain(holder.caption_row()).collect::<Vec<Row>>(), 0, width)]
        }
        Kind::Table(bases) => listing(&holder, bases, width),
        Kind::Dual(of) => {
            let complement: Option<Counts> =
                holder.base.map(|base| base.iter().map(|&count| u64::from(count == 0)).collect());
            let note = words(
                "quiet",
                point(width / 2.0, 9.0),
                Anchor::Middle,
                "Filled is what the dual’s base leaves out.",
            );
            let mut all = inner(study, Holder { base: complement.as_ref(), ..holder }, of, width);
            all.push(Scene { size: point(width, 20.0), marks: vec![note] });
            all
        }
        Kind::SumOfBases { of, .. } => inner(study, holder, of, width),
        Kind::Graphic(_) | Kind::Same | Kind::Custom(_) => Vec::new(),
    }
}

fn inner(study: &Study, holder: Holder, of: &Function, width: f64) -> Vec<Scene> {
    let is_sound = study.model.is_some();
    scenes(
        study,
        holder,
        if of.kind == Kind::Same && is_sound { &study.document.functions[0].kind } else { &of.kind },
        width,
    )
}

/// Sets that may cross cannot be drawn as boxes.
fn family(study: &Study, holder: &Holder, groups: &[Group], width: f64) -> Scene {
    if study.model.is_some() {
        return nested(holder, groups, width);
    }
    let rows = groups.iter().map(|(set, label, _)| members(holder, set).with_total(label));
    table(holder.names, &rows.collect::<Vec<Row>>(), 0, width)
}

fn members(holder: &Holder, set: &[Element]) -> Row {
    Row::of(
        "",
        Some(holder.style),
        (0..holder.names.len()).map(|element| if set.contains(&element) { "•" } else { "" }.to_owned()),
    )
}

fn listing(holder: &Holder, bases: &[(Vec<Element>, Extended)], width: f64) -> Vec<Scene> {
    let is_chosen = |set: &[Element]| holder.load(set) == Some(set.len() as u64);
    let shown = bases.iter().enumerate().filter(|(index, (set, _))| *index < MOST_LISTED || is_chosen(set));
    let rows = shown.map(|(_, (set, value))| {
        members(holder, set)
            .holding(holder.base.filter(|_| is_chosen(set)))
            .with_total(value.as_ref().map_or_else(|| "∞".to_owned(), typeset))
    });
    let mut all =
        vec![table(holder.names, &rows.chain(holder.caption_row()).collect::<Vec<Row>>(), 0, width)];
    let rest = words(
        "quiet",
        point(width / 2.0, 9.0),
        Anchor::Middle,
        format!("It lists {} bases in all.", bases.len()),
    );
    all.extend((bases.len() > MOST_LISTED).then(|| Scene { size: point(width, 20.0), marks: vec![rest] }));
    all
}

/// Slots above the elements. A transversal matroid's are its sets, at no cost.
fn slots(study: &Study, holder: &Holder, costs: &[Vec<Extended>], has_costs: bool, width: f64) -> Vec<Scene> {
    let scaled =
        |row: &Vec<Extended>| row.iter().map(|cost| study.scale().cost(cost.as_ref()?.value())).collect();
    let members: Vec<Element> =
        (0..holder.names.len()).filter(|&element| holder.count(element) > 0).collect();
    let holders = Matching::slots_of(&costs.iter().map(scaled).collect::<Vec<_>>(), &members)
        .filter(|_| !holder.on_vectors)
        .unwrap_or_default();
    let edges = costs.iter().enumerate().flat_map(|(slot, row)| {
        let is_matched = |element: Element| {
            members.iter().zip(&holders).any(|(&own, &held)| (own, held) == (element, slot))
        };
        let edge = |(element, cost): (Element, &Extended)| {
            Some(Edge {
                ends: [slot, element],
                label: Some(typeset(cost.as_ref()?)).filter(|_| has_costs),
                is_matched: is_matched(element),
            })
        };
        row.iter().enumerate().filter_map(edge).collect::<Vec<Edge>>()
    });
    let slot = |index: usize| Vertex {
        name: (index + 1).to_string(),
        element: None,
        style: holder.style,
        is_member: false,
        is_featured: false,
    };
    let size = point(width, if has_costs { 170.0 } else { 125.0 });
    let mut scene = bipartite(
        [(0..costs.len()).map(slot).collect(), holder.elements()],
        &edges.collect::<Vec<Edge>>(),
        size,
    );
    let discs: Vec<_> =
        scene.marks.iter().filter_map(|mark| Some((mark.element()?, mark.centre()?))).collect();
    scene.marks.extend(discs.into_iter().filter_map(|(element, at)| {
        Some(words(INKS[holder.style], at + point(0.0, 25.0), Anchor::Middle, holder.caption(element)?))
    }));
    scene.size.y += if holder.has_captions() { 14.0 } else { 0.0 };
    vec![scene]
}

fn convex(study: &Study, holder: &Holder, rank: u64, terms: &[Term], width: f64) -> Vec<Scene> {
    const SAMPLES: u64 = 24;
    const MOST_PLOTS: usize = 6;
    let name = |index: usize| subscripted('g', index);
    let groups: Vec<Group> = (terms.iter().enumerate())
        .map(|(index, term)| {
            (
                &term.elements[..],
                holder
                    .load(&term.elements)
                    .map_or_else(|| name(index), |load| format!("{}({load})", name(index))),
                false,
            )
        })
        .collect();
    let mut all = vec![family(study, holder, &groups, width)];
    let series = |(index, term): (usize, &Term)| {
        let chosen = holder.load(&term.elements);
        let points: Vec<(u64, f64, String)> = match &term.shape {
            TermShape::Values(values) => (0..)
                .zip(values)
                .filter_map(|(at, value)| value.as_ref().map(|own| (at, own.value().to_f64(), typeset(own))))
                .collect(),
            TermShape::Quadratic { capacity, .. } => {
                let most = capacity.unwrap_or(rank).min(rank);
                let mut arguments: Vec<u64> = (0..=SAMPLES)
                    .map(|sample| most / SAMPLES * sample + most % SAMPLES * sample / SAMPLES)
                    .chain(chosen)
                    .collect();
                arguments.sort();
                arguments.dedup();
                arguments
                    .into_iter()
                    .filter_map(|at| {
                        term.shape.quadratic_at(at).map(|value| (at, value.to_f64(), typeset(value)))
                    })
                    .collect()
            }
        };
        let name = format!(
            "{} of {}",
            name(index),
            braced(term.elements.iter().map(|&element| holder.names[element].as_str()), 3)
        );
        Series { name, classes: [BASES[holder.style], INKS[holder.style]], points, chosen }
    };
    let plots: Vec<Series> = terms.iter().enumerate().take(MOST_PLOTS).map(series).collect();
    for pair in plots.chunks(2) {
        let size = point(width / 2.0, 112.0);
        let halves = pair
            .iter()
            .zip([0.0, size.x])
            .flat_map(|(series, x)| plot(std::slice::from_ref(series), size).moved(point(x, 0.0)));
        all.push(Scene { size: point(width, size.y), marks: halves.collect() });
    }
    all
}
