//! A scene as SVG.

use super::pointing::{Pointing, encode};
use crate::browser::dom::page_scale;
use matroscope::internal::export::svg::{outline, short};
use matroscope::internal::{Mark, Scene, Shape, Subject, baseline};
use std::collections::HashMap;
use yew::prelude::*;

pub struct SceneView<'a> {
    pub scene: &'a Scene,
    pub label: &'static str,
    pub zoom: f64,
    pub pointing: &'a Pointing,
    pub selected: Option<Subject>,
    /// The kinds of mark that Tab stops at.
    pub focusable: &'a [&'a str],
}

impl<'a> SceneView<'a> {
    pub fn new(scene: &'a Scene, label: &'static str, pointing: &'a Pointing) -> Self {
        Self { scene, label, zoom: 1.0, pointing, selected: None, focusable: &[] }
    }

    pub fn html(&self) -> Html {
        let (size, pixels) = (self.scene.size, self.scene.size * (self.zoom * page_scale()));
        // Keys follow the subject, so that the focus stays on it when other marks come and go.
        let mut seen: HashMap<String, usize> = HashMap::new();
        let marks = self.scene.marks.iter().map(|mark| {
            let kind = mark.class.split(' ').next().unwrap_or_default();
            let identity = match mark.subject {
                // An arc's number changes from round to round.
                Some(Subject::Arc(_)) => format!("{kind} {}", mark.name.as_deref().unwrap_or_default()),
                subject => format!("{kind} {}", subject.map(encode).unwrap_or_default()),
            };
            let repeat = seen.entry(identity.clone()).and_modify(|count| *count += 1).or_default();
            self.mark(mark, kind, format!("{identity} {repeat}"))
        });
        html! {
            <svg class="scene" role="group" aria-label={self.label} width={short(pixels.x)} height={short(pixels.y)}
                viewBox={format!("0 0 {} {}", short(size.x), short(size.y))}>
                {marks.collect::<Html>()}
            </svg>
        }
    }

    fn mark(&self, mark: &Mark, kind: &str, key: String) -> Html {
        let is_lit = mark.subject.is_some_and(|subject| self.pointing.lights(subject));
        let cycle = self.pointing.cycle.as_ref().filter(
            |(_, cycle)| matches!(mark.subject, Some(Subject::Element(edge)) if cycle.contains(&edge)),
        );
        let is_selected = mark.subject.is_some() && mark.subject == self.selected;
        let class = classes!(
            mark.class.clone(),
            is_lit.then_some("lit"),
            cycle.map(|_| "cycle"),
            is_selected.then_some("selected")
        );
        let is_focusable = self.focusable.contains(&kind);
        html! {
            <g {key} {class} data-subject={mark.subject.map(encode)} data-name={mark.name.clone()}
                tabindex={is_focusable.then_some("0")} role={is_focusable.then_some("button")}
                aria-label={mark.name.as_ref().filter(|_| is_focusable).map(|name| format!("{kind} {name}"))}>
                {mark.shapes.iter().map(shape).collect::<Html>()}
            </g>
        }
    }
}

fn shape(shape: &Shape) -> Html {
    match shape {
        Shape::Line { class, points, rounding } => {
            html! { <path class={*class} d={outline(points, *rounding)} /> }
        }
        // The graph's canvas paints these.
        Shape::Strokes { .. } => Html::default(),
        Shape::Polygon { class, points } => html! { <path class={*class} d={outline(points, 0.0) + "Z"} /> },
        Shape::Box { class, rect, rounding } => {
            let corner = rect.centre - rect.size * 0.5;
            html! { <rect class={*class} x={short(corner.x)} y={short(corner.y)} width={short(rect.size.x)} height={short(rect.size.y)} rx={short(*rounding)} /> }
        }
        Shape::Text { at, anchor, size, runs } => {
            html! {
                <text x={short(at.x)} y={short(baseline(*at, *size).y)} font-size={short(*size)} text-anchor={anchor.keyword()}>
                    for (class, text) in runs { <tspan class={*class}>{text}</tspan> }
                </text>
            }
        }
    }
}
