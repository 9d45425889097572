//! The browser's SVG elements, with typed names.
//!
//! A step makes hundreds of these calls. Through web-sys each name and number would be decoded from UTF-8,
//! whereas these enums and floats cross to JavaScript as they are.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Clone, Copy)]
enum Namespace {
    Svg = "http://www.w3.org/2000/svg",
}

#[wasm_bindgen]
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Svg = "svg",
    Group = "g",
    Path = "path",
    Rect = "rect",
    Text = "text",
    Run = "tspan",
}

#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum Attribute {
    Class = "class",
    Role = "role",
    Label = "aria-label",
    TabIndex = "tabindex",
    Subject = "data-subject",
    Name = "data-name",
    ViewBox = "viewBox",
    Outline = "d",
    PathLength = "pathLength",
    X = "x",
    Y = "y",
    Width = "width",
    Height = "height",
    Rounding = "rx",
    Anchor = "text-anchor",
    FontSize = "font-size",
}

#[derive(PartialEq)]
pub enum Value {
    Absent,
    Text(String),
    Number(f64),
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = web_sys::Element, extends = web_sys::Node)]
    pub type SvgElement;

    #[wasm_bindgen(js_namespace = document, js_name = createElementNS)]
    fn create(namespace: Namespace, kind: Kind) -> SvgElement;

    #[wasm_bindgen(method, js_name = setAttribute)]
    fn set_text(this: &SvgElement, attribute: Attribute, text: &str);

    #[wasm_bindgen(method, js_name = setAttribute)]
    fn set_number(this: &SvgElement, attribute: Attribute, number: f64);

    #[wasm_bindgen(method, js_name = removeAttribute)]
    fn unset(this: &SvgElement, attribute: Attribute);
}

impl SvgElement {
    pub fn new(kind: Kind) -> Self {
        create(Namespace::Svg, kind)
    }

    pub fn set(&self, attribute: Attribute, value: &Value) {
        match value {
            Value::Absent => self.unset(attribute),
            Value::Text(text) => self.set_text(attribute, text),
            &Value::Number(number) => self.set_number(attribute, number),
        }
    }
}
