//! Everything that touches the browser outside the page's own elements.

pub mod arrivals;
pub mod autosave;
pub mod dom;
pub mod files;
pub mod screen;
pub mod theme;
pub mod worker;

use wasm_bindgen::prelude::*;
use web_sys::js_sys::{Object, Reflect};

/// Offers the library's JavaScript API as `window.matroscope`, for the console.
pub fn expose_api() {
    use matroscope::internal::wasm;
    type Unary = fn(JsValue) -> Result<JsValue, JsError>;
    let unary = |function: Unary| {
        Closure::<dyn Fn(JsValue) -> Result<JsValue, JsError>>::new(function).into_js_value()
    };
    let verify =
        Closure::<dyn Fn(JsValue, JsValue) -> Result<JsValue, JsError>>::new(wasm::verify).into_js_value();
    let api = Object::new();
    for (name, function) in [
        ("solve", unary(wasm::solve)),
        ("curve", unary(wasm::curve)),
        ("trace", unary(wasm::trace)),
        ("verify", verify),
    ] {
        let _ = Reflect::set(&api, &name.into(), &function);
    }
    let _ = Reflect::set(&gloo::utils::window(), &"matroscope".into(), &api);
}

/// `None` where the user has turned storage off.
fn storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok().flatten()
}
