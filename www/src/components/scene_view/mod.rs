//! A scene as SVG.

mod element;
mod live;
mod tag;

use super::pointing::{Pointing, encode};
use crate::browser::dom::page_scale;
use live::{Group, LiveScene};
use matroscope::internal::figure::{Mark, Point, Scene, Shape, Subject};
use std::collections::HashMap;
use std::rc::Rc;
use yew::prelude::*;

pub struct SceneView<'a> {
    pub scene: &'a Scene,
    /// Marks in front of the scene's own.
    pub overlays: &'a [Mark],
    pub label: &'static str,
    pub zoom: f64,
    pub pointing: &'a Pointing,
    pub selected: Option<Subject>,
    /// The kinds of mark that Tab stops at.
    pub focusable: &'a [&'a str],
    /// Whether a canvas behind it paints a large graph's many edges, which is faster.
    pub has_canvas: bool,
}

impl<'a> SceneView<'a> {
    pub fn new(scene: &'a Scene, label: &'static str, pointing: &'a Pointing) -> Self {
        Self {
            scene,
            overlays: &[],
            label,
            zoom: 1.0,
            pointing,
            selected: None,
            focusable: &[],
            has_canvas: false,
        }
    }

    pub fn html(&self) -> Html {
        // Keys follow the subject, so that the focus stays on it when other marks come and go.
        let mut seen: HashMap<String, usize> = HashMap::new();
        let groups = self.scene.marks.iter().chain(self.overlays).map(|mark| {
            let identity = match mark.subject {
                // An arc's number changes from round to round.
                Some(Subject::Arc(_)) | None => mark.name.clone(),
                Some(subject) => Some(encode(subject)),
            };
            let identity = [mark.kind(), " ", &identity.unwrap_or_default()].concat();
            let repeat = seen.entry(identity.clone()).and_modify(|count| *count += 1).or_default();
            Rc::new(Group {
                key: format!("{identity} {repeat}"),
                mark: self.dressed(mark),
                is_focusable: self.focusable.contains(&mark.kind()),
            })
        });
        html! {
            <Svg
                label={self.label} size={self.scene.size} scale={self.zoom * page_scale()}
                groups={groups.collect::<Vec<Rc<Group>>>()}
            />
        }
    }

    /// With the classes that pointing and selecting give it, and without what the graph's canvas paints.
    fn dressed(&self, mark: &Mark) -> Mark {
        let cycle = self.pointing.cycle.as_ref().zip(mark.element());
        let is_in_cycle = cycle.is_some_and(|(cycle, edge)| cycle.edges.contains(&edge));
        let states = [
            (mark.subject.is_some_and(|subject| self.pointing.lights(subject)), " lit"),
            (is_in_cycle, " cycle"),
            (mark.subject.is_some() && mark.subject == self.selected, " selected"),
        ];
        let mut class = mark.class.clone();
        class.extend(states.into_iter().filter_map(|(holds, word)| holds.then_some(word)));
        let shapes =
            mark.shapes.iter().filter(|shape| !(self.has_canvas && matches!(shape, Shape::Strokes { .. })));
        Mark { class, subject: mark.subject, name: mark.name.clone(), shapes: shapes.cloned().collect() }
    }
}

/// `scene` within `room`, enlarged by up to `most`. Rather than become too small to read, it overflows.
pub fn fitted(scene: &Scene, room: Point, most: f64, label: &'static str, pointing: &Pointing) -> Html {
    let zoom = (room.x / scene.size.x).min(room.y / scene.size.y).clamp(0.7, most);
    SceneView { zoom, ..SceneView::new(scene, label, pointing) }.html()
}

#[derive(Properties, PartialEq)]
struct Props {
    label: &'static str,
    size: Point,
    scale: f64,
    groups: Vec<Rc<Group>>,
}

#[component]
fn Svg(Props { label, size, scale, groups }: &Props) -> Html {
    let live = use_mut_ref(LiveScene::new);
    let root = live.borrow_mut().show(tag::of_scene(label, *size, *scale), groups);
    Html::VRef(root)
}
