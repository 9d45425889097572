//! The JavaScript API: the command line's four commands, on plain objects.
//!
//! An instance is an object shaped as an instance file, or the text of any file that can be read.
//! Bad input throws an `Error`. The page exports these; an export here would be linked into its worker too.

use crate::Instance;
use serde::Serialize;
use wasm_bindgen::{JsError, JsValue};

fn text(input: JsValue) -> Result<String, JsError> {
    match input.as_string() {
        Some(text) => Ok(text),
        None => Ok(serde_wasm_bindgen::from_value::<serde_json::Value>(input)?.to_string()),
    }
}

fn read(instance: JsValue) -> Result<Instance, JsError> {
    Ok(text(instance)?.parse()?)
}

fn plain(answer: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(answer.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// The optimal bases with their certificate, or the proof that there are none.
pub fn solve(instance: JsValue) -> Result<JsValue, JsError> {
    plain(&crate::solve(&read(instance)?)?)
}

/// The optimum for every feasible overlap.
pub fn curve(instance: JsValue) -> Result<JsValue, JsError> {
    plain(&crate::curve(&read(instance)?)?)
}

/// Every round with its arcs, and the result.
pub fn trace(instance: JsValue) -> Result<JsValue, JsError> {
    plain(&crate::trace(&read(instance)?)?)
}

/// Checks a result by its certificate, and returns `{accepted, reason}`.
pub fn verify(instance: JsValue, result: JsValue) -> Result<JsValue, JsError> {
    plain(&crate::verify(&read(instance)?, text(result)?)?)
}
