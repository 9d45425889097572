//! The edges that are too many for SVG, painted behind it.

use crate::browser::dom::page_scale;
use crate::browser::theme::use_is_dark;
use crate::state::Shared;
use gloo::utils::window;
use matroscope::internal::figure::{GraphFigure, Point, Shape};
use wasm_bindgen::JsCast;
use web_sys::js_sys::Array;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};
use yew::prelude::*;

/// Lines that would cover the pane more often than this are drawn fainter, so that it does not turn solid.
const MOST_COVER: f64 = 0.4;
/// Lines get no fainter than this. Where they would still be a solid wash, a sample stands for them.
const LEAST_ALPHA: f64 = 0.05;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: Shared<GraphFigure>,
}

/// What the canvases hold. Most steps leave most of them as they are.
#[derive(Clone, PartialEq)]
struct Painted {
    figure: Shared<GraphFigure>,
    is_dark: bool,
    /// The canvas's pixels for each of the figure's units.
    scale: f64,
}

impl Painted {
    fn shapes(&self) -> &[Shape] {
        self.figure.crowd().map_or(&[], |mark| &mark.shapes)
    }

    fn is_drawn_like(&self, other: &Self) -> bool {
        let has_same_size = self.figure.scene.size == other.figure.scene.size;
        let has_same_canvases = has_same_size && self.shapes().len() == other.shapes().len();
        has_same_canvases && self.is_dark == other.is_dark && self.scale == other.scale
    }
}

/// A canvas for each kind of edge, so that the style sheet gives the colours.
#[component]
pub fn Crowd(Props { figure }: &Props) -> Html {
    let (node, is_dark) = (use_node_ref(), use_is_dark());
    let painted = use_mut_ref(|| None::<Painted>);
    let now =
        Painted { figure: figure.clone(), is_dark, scale: page_scale() * window().device_pixel_ratio() };
    use_effect_with((node.clone(), now), move |(node, now)| {
        let before = painted.replace(Some(now.clone()));
        let first = node.cast::<web_sys::Element>().and_then(|root| root.first_element_child());
        let canvases = std::iter::successors(first, web_sys::Element::next_element_sibling);
        for (index, (shape, canvas)) in now.shapes().iter().zip(canvases).enumerate() {
            let is_there = before
                .as_ref()
                .is_some_and(|before| before.is_drawn_like(now) && before.shapes().get(index) == Some(shape));
            if let (Shape::Strokes { class, ends }, false) = (shape, is_there) {
                paint(&canvas.unchecked_into(), class, ends, now.figure.scene.size, now.scale);
            }
        }
    });
    html! {
        if let Some(mark) = figure.crowd() {
            <div ref={node} class={classes!("painted", mark.class.contains("receded").then_some("receded"))}>
                for shape in &mark.shapes {
                    if let Shape::Strokes { class, .. } = shape { <canvas class={*class} /> }
                }
            </div>
        }
    }
}

/// Browsers paint lines of one pixel many times faster than wider ones, so a wide line is several of those.
fn paint(
    canvas: &HtmlCanvasElement,
    class: &str,
    ends: &[[Point; 2]],
    size: Point,
    scale: f64,
) -> Option<()> {
    canvas.set_width((size.x * scale) as u32);
    canvas.set_height((size.y * scale) as u32);
    let pen: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    pen.set_stroke_style_str(&window().get_computed_style(canvas).ok()??.get_property_value("color").ok()?);

    let length: f64 = ends.iter().map(|&[from, to]| (to - from).length().min(size.x)).sum();
    let cover = length / (size.x * size.y) / MOST_COVER;
    let is_roomy = cover < 0.5;
    pen.set_global_alpha(cover.recip().clamp(LEAST_ALPHA, 1.0));
    let stride = (cover * LEAST_ALPHA).max(1.0) as usize;
    if class == "x2" && is_roomy {
        pen.set_line_dash(&Array::of2(&(4.0 * scale).into(), &(2.0 * scale).into())).ok()?;
    }
    let width = if !["plain", "common"].contains(&class) && is_roomy { 2.4 } else { 1.0 };
    let strands = (width * scale).round().max(1.0);
    for &[from, to] in ends.iter().step_by(stride) {
        let normal = (to - from).normal();
        for strand in 0..strands as u32 {
            let aside = normal * (f64::from(strand) - (strands - 1.0) / 2.0);
            let [from, to] = [from, to].map(|end| end * scale + aside);
            pen.move_to(from.x, from.y);
            pen.line_to(to.x, to.y);
        }
    }
    pen.stroke();
    Some(())
}
