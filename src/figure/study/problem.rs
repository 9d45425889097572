//! The large picture at each step of a study that is not the engine's.

use super::bipartite::{Edge, Vertex, bipartite};
use super::network::network;
use super::plot::{Series, plot};
use super::roles::{Role, roles};
use super::table::{Row, table};
use crate::figure::geometry::{Point, point};
use crate::figure::scene::Scene;
use crate::number::{Cost, Literal, Number, typeset};
use crate::phrase::{subscript, subscripted};
use crate::problem::document::{Intervals, Problem};
use crate::problem::model::{Functions, Goal, Model};
use crate::problem::reduction::Route;
use crate::problem::tractability::social_costs;
use crate::subset::{Counts, Element, Subset};
use crate::trace::{Course, Frame, Phase, Step, Study};
use crate::valuation::Link;

/// Its title, the scene, and a key to that.
pub fn stage_scene(study: &Study, frame: &Frame, room: Point) -> (&'static str, Scene, &'static str) {
    let reduction = &frame.recording.run.reduction;
    let Some(model) = &study.model else {
        return ("The problem", Scene { size: room, marks: Vec::new() }, "");
    };
    let picture = Picture { study, model, frame, bases: study.choice(frame), width: room.x };
    let wide = point(room.x, (room.y - 40.0).clamp(150.0, 300.0));
    match (&study.course, frame.step, &model.goal) {
        (Course::Flow(pushes), step @ (Step::Reduction(_) | Step::Round(..) | Step::Proof), _)
            if !pushes.is_empty() =>
        {
            let (shot, path) = match step {
                Step::Round(round, phase) => {
                    (&pushes[round].shots[usize::from(phase == Phase::Exchange)], &pushes[round].path[..])
                }
                Step::Proof => (&pushes[pushes.len() - 1].shots[1], &[][..]),
                _ => (&pushes[0].shots[0], &[][..]),
            };
            let has_flow = step != Step::Reduction(0);
            let key = if has_flow {
                "Flow on the arcs. Excess to the left of a vertex, potential to its right."
            } else {
                "Supplies and demands are to the left of their vertices."
            };
            ("Flow network", network(study, shot, path, has_flow, room.x), key)
        }
        (Course::Walk { halves, .. }, Step::Reduction(_) | Step::Round(..), _) => {
            ("Between minimisers", picture.walk(halves), "Filled cells are in the base.")
        }
        (&Course::Engine { scenario: Some(scenario) }, Step::Reduction(_), Goal::MinMaxMin(uncertainty)) => {
            let priced = scenario.priced(model.scale, uncertainty);
            let rows =
                priced.weights.iter().zip([("plan 1", Some(0)), ("plan 2", Some(1)), ("if in both", None)]);
            let rows = rows.map(|(weights, (label, style))| {
                Row::of(label, style, weights.iter().map(|&weight| priced.scale.show(weight)))
            });
            (
                "The best scenario",
                picture.table([spans(study, None)].into_iter().flatten().chain(rows).collect()),
                "What each element costs, by α and π.",
            )
        }
        (Course::Engine { .. }, Step::Reduction(_), Goal::Penalty(_)) => (
            "Curve and penalty",
            penalty_scene(study, point(room.x, room.y.min(420.0))).unwrap_or_default(),
            "Against the overlap k.",
        ),
        (Course::Engine { .. }, Step::Reduction(_), _) => match reduction.route {
            Route::Copies(copies) => (
                "Copies of V",
                picture.copies(copies),
                "A row for each function, with its cheapest base. The second function looks at columns.",
            ),
            Route::Direct(_) => (
                "VIAP’s bipartite graph",
                picture.links(&reduction.assignment.links, wide),
                "V₁ above, and V₂ below.",
            ),
        },
        (_, step, Goal::Assignment { links, .. }) => (
            if step == Step::Answer { "The answer" } else { "The problem" },
            picture.links(links, wide),
            "V₁ above, and V₂ below. Filled vertices are in their base.",
        ),
        (_, Step::Answer, _) => {
            ("The answer", picture.table(picture.rows()), "Filled cells are in the base.")
        }
        _ => (
            "The problem",
            picture.table(picture.rows()),
            "A row for each function’s weights. A dot is no weight.",
        ),
    }
}

/// c(k), laid over the curve.
pub fn penalty_scene(study: &Study, size: Point) -> Option<Scene> {
    let Goal::Penalty(penalties) = &study.model.as_ref()?.goal else { return None };
    let (curve, best) = (study.curve.as_ref()?, study.outcome.as_ref()?.overlap);
    let series = |name: &str, classes: [&'static str; 2], shares: [Cost; 2]| {
        let points = curve.iter().filter_map(|point| {
            let penalty = if shares[1] == 0 { 0 } else { (*penalties.get(point.k)?)? };
            let value = study.scale().number(shares[0] * point.cost + penalty);
            Some((point.k as u64, value.to_f64(), typeset(value)))
        });
        Series {
            name: name.to_owned(),
            classes,
            points: points.collect(),
            chosen: best.filter(|_| shares == [1, 1]),
        }
    };
    Some(plot(
        &[
            series("penalty", ["x3", "w3"], [0, 1]),
            series("curve", ["", "quiet"], [1, 0]),
            series("their sum", ["sum", "risen"], [1, 1]),
        ],
        size,
    ))
}

/// The intervals, with a cost marked on each.
fn spans(study: &Study, chosen: Option<&[Number]>) -> Option<Row> {
    let (Problem::Recoverable { intervals: Intervals { lower, upper }, .. }
    | Problem::MinMaxMin { intervals: Intervals { lower, upper }, .. }) = &study.document.problem
    else {
        return None;
    };
    let end = |number: &Number| (number.to_f64(), typeset(number));
    let span = |element: Element| {
        [
            Some(end(lower[element].value())),
            Some(end(upper[element].value())),
            chosen.map(|costs| end(&costs[element])),
        ]
    };
    Some(Row { label: "interval".to_owned(), spans: (0..lower.len()).map(span).collect(), ..Row::default() })
}

struct Picture<'a> {
    study: &'a Study,
    model: &'a Model,
    frame: &'a Frame,
    bases: Vec<Counts>,
    width: f64,
}

impl Picture<'_> {
    fn table(&self, rows: Vec<Row>) -> Scene {
        table(&self.study.document.elements, &rows, 0, self.width)
    }

    fn each(&self, label: &str, text: impl Fn(Element) -> String) -> Row {
        Row::of(label, None, (0..self.model.ground_size).map(text))
    }

    fn common(&self, element: Element) -> u64 {
        self.bases.iter().map(|base| base[element]).min().unwrap_or(0)
    }

    /// A function's weights, with its base filled in; or a vector's multiplicities.
    fn base_row(&self, role: &Role, label: &str) -> Row {
        let on_vectors = matches!(self.model.functions, Functions::Vectors(_));
        let text = |element: Element| match (&role.base, role.weights) {
            (Some(base), _) if on_vectors => format!("×{}", base[element]),
            (_, Some(weights)) => typeset(&weights[element]),
            (base, None) => {
                if base.as_ref().is_some_and(|base| base[element] > 0) { "✓" } else { "·" }.to_owned()
            }
        };
        let value = self.model.sets().get(role.style).zip(role.base.as_ref());
        let value = value.and_then(|(function, base)| {
            function.value(&Subset::from_fn(base.len(), |element| base[element] > 0))
        });
        Row { style: Some(role.style), ..self.each(label, text) }
            .holding(role.base.as_ref())
            .with_total(value.map(|value| self.model.scale.show(value)).unwrap_or_default())
    }

    /// The problem's numbers, and the answer once there is one.
    fn rows(&self) -> Vec<Row> {
        let (study, show) = (self.study, |cost: Cost| self.model.scale.show(cost));
        let (roles, has_answer) = (roles(study, self.frame), !self.bases.is_empty());
        let mut rows: Vec<Row> = roles
            .iter()
            .take(self.model.function_count())
            .map(|role| self.base_row(role, &role.title))
            .collect();
        match (&study.document.problem, &self.model.goal) {
            (Problem::Recoverable { intervals, .. }, _) => {
                let tops: Vec<Number> = intervals.upper.iter().map(Literal::value).cloned().collect();
                let weights = roles[1].weights.or(Some(&intervals.upper));
                rows = vec![self.base_row(&roles[0], &roles[0].title)];
                rows.extend(spans(study, has_answer.then_some(&tops)));
                rows.extend((has_answer || roles[1].weights.is_some()).then(|| {
                    self.base_row(
                        &Role { weights, title: String::new(), base: roles[1].base.clone(), ..roles[1] },
                        &roles[1].title,
                    )
                }));
                let fate = |element: Element| match self.bases[0][element].cmp(&self.bases[1][element]) {
                    std::cmp::Ordering::Greater => "drop",
                    std::cmp::Ordering::Less => "add",
                    std::cmp::Ordering::Equal if self.common(element) > 0 => "keep",
                    std::cmp::Ordering::Equal => "",
                };
                rows.extend(has_answer.then(|| self.each("repair", |element| fate(element).to_owned())));
            }
            (_, Goal::MinMaxMin(_)) => {
                let worst = study.worst_case.as_ref().filter(|_| has_answer);
                let marks = worst.filter(|_| roles[0].weights.is_none()).map(|(costs, _)| &costs[..]);
                rows.retain(|_| has_answer || roles[0].weights.is_some());
                if let Some((costs, totals)) = worst {
                    rows = rows
                        .into_iter()
                        .zip(totals)
                        .map(|(row, total)| row.with_total(typeset(total)))
                        .collect();
                    rows.insert(0, self.each("worst cost", |element| typeset(&costs[element])));
                }
                rows.splice(0..0, spans(study, marks));
            }
            (_, Goal::Congestion(delays)) => {
                let load =
                    |element: Element| self.bases.iter().map(|base| base[element] as usize).sum::<usize>();
                let bills = study
                    .outcome
                    .iter()
                    .flat_map(|outcome| outcome.player_costs.iter().flatten())
                    .filter(|_| has_answer);
                rows.iter_mut()
                    .zip(bills)
                    .for_each(|(row, bill)| row.total = format!("pays {}", typeset(bill)));
                rows.extend(has_answer.then(|| self.each("load", |element| load(element).to_string())));
                for users in 1..=self.model.function_count() {
                    let applies: Counts =
                        (0..delays.len()).map(|element| u64::from(load(element) == users)).collect();
                    let row =
                        self.each(&format!("delay d({users})"), |element| show(delays[element][users - 1]));
                    rows.push(Row { style: Some(6), ..row }.holding(Some(&applies)));
                }
            }
            (_, goal) => {
                let common: Counts =
                    (0..self.model.ground_size).map(|element| self.common(element)).collect();
                let shared = match goal {
                    Goal::Overlap { weights: Some(weights), .. } => {
                        let paid: Cost = weights
                            .iter()
                            .zip(&common)
                            .map(|(weight, &count)| weight * Cost::from(count))
                            .sum();
                        Some(
                            self.each("if shared", |element| show(weights[element]))
                                .with_total(if has_answer { show(paid) } else { String::new() }),
                        )
                    }
                    _ => has_answer.then(|| self.each("shared", |element| common[element].to_string())),
                };
                rows.extend(shared.map(|row| Row { style: Some(6), ..row }.holding(Some(&common))));
            }
        }
        rows
    }

    fn copies(&self, copies: usize) -> Scene {
        let (names, reduction) = (&self.study.document.elements, &self.frame.recording.run.reduction);
        let (roles, cheapest) = (roles(self.study, self.frame), reduction.original_bases(&reduction.start));
        let mut rows: Vec<Row> = (0..copies)
            .map(|copy| {
                let labels = names.iter().map(|name| format!("{name}{}", subscript(copy)));
                Row::of(&roles[copy].title, Some(copy), labels).holding(Some(&cheapest[copy].counts()))
            })
            .collect();
        let show = |cost: Cost| self.model.scale.show(cost);
        match &self.model.goal {
            Goal::Congestion(delays) => rows.extend((1..=copies).map(|load| {
                self.each(&format!("{load} in a column"), |element| {
                    show(social_costs(&delays[element])[load])
                })
            })),
            Goal::Overlap { weights: Some(weights), .. } => {
                rows.push(self.each("if full", |element| show(weights[element])))
            }
            _ => rows.push(self.each("is full", |element| {
                if cheapest.iter().all(|base| base.contains(element)) { "✓" } else { "" }.to_owned()
            })),
        }
        table(names, &rows, copies, self.width)
    }

    fn links(&self, links: &[Link], size: Point) -> Scene {
        let names = &self.study.document.elements;
        let rows = [0, 1].map(|side| {
            let is_member = |element: Element| self.bases.get(side).is_some_and(|base| base[element] > 0);
            let vertex = |element: Element| Vertex {
                name: names[element].clone(),
                element: Some(element),
                style: side,
                is_member: is_member(element),
                is_featured: false,
            };
            (0..names.len()).map(vertex).collect()
        });
        let matching: Vec<&[String; 2]> = self
            .study
            .outcome
            .iter()
            .flat_map(|outcome| outcome.matching.iter().flatten())
            .filter(|_| !self.bases.is_empty())
            .collect();
        let has_weights = links.iter().any(|link| link.weight != 0);
        let edges = links.iter().map(|link| Edge {
            ends: link.ends,
            label: has_weights.then(|| self.model.scale.show(link.weight)),
            is_matched: matching.contains(&&link.ends.map(|end| names[end].clone())),
        });
        bipartite(rows, &edges.collect::<Vec<Edge>>(), size)
    }

    /// The pair for "at most", the pair on its way, and the pair for "at least".
    fn walk(&self, halves: &[Option<Vec<Subset>>]) -> Scene {
        let known = if self.frame.step == Step::Reduction(0) { 1 } else { 2 };
        let counts = |half: usize| {
            halves
                .get(half)
                .filter(|_| half < known)?
                .as_ref()
                .map(|bases| bases.iter().map(Subset::counts).collect())
        };
        let pairs: [(&str, Option<Vec<Counts>>); 3] = [
            ("at most", counts(0)),
            ("now", matches!(self.frame.step, Step::Round(..)).then(|| self.bases.clone())),
            ("at least", counts(1)),
        ];
        let roles = roles(self.study, self.frame);
        let rows =
            pairs.into_iter().filter_map(|(name, bases)| Some((name, bases?))).flat_map(|(name, bases)| {
                let row = |(side, base): (usize, Counts)| {
                    self.base_row(
                        &Role { base: Some(base), title: String::new(), ..roles[side] },
                        &format!("{name}: {}", subscripted('X', side)),
                    )
                };
                bases.into_iter().enumerate().map(row).collect::<Vec<Row>>()
            });
        self.table(rows.collect())
    }
}
