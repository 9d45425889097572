//! What the integration tests share. Each test crate uses a part of it.
#![allow(dead_code)]

pub mod brute_force;
pub mod generate;
pub mod oracle;

use matroscope::internal::{Drawing, Recording, Reply, Settings, Sweeps, Task};
use matroscope::{Instance, Method};
use serde_json::Value;
use std::path::PathBuf;
use std::rc::Rc;

pub fn project_file(path: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A third-party graph from beside the checkout, if it is there.
pub fn public_graph(name: &str) -> Option<PathBuf> {
    let path = project_file("../shared/graphs").join(name);
    if !path.exists() {
        // Written past the test harness, which would swallow `eprintln!`.
        use std::io::Write;
        std::io::stderr()
            .write_all(format!("skipped: ../shared/graphs/{name} is absent\n").as_bytes())
            .unwrap();
    }
    path.exists().then_some(path)
}

pub fn instance(file: &Value) -> Instance {
    file.to_string().parse().unwrap()
}

pub fn solve(instance: &Instance) -> Value {
    serde_json::to_value(matroscope::solve(instance).unwrap()).unwrap()
}

/// The methods that apply to an instance file, if it is small.
pub fn methods(file: &Value) -> Vec<Method> {
    let on_vectors = |function: &Value| {
        function["type"] == "sum-of-bases"
            || function["upper"]
                .as_array()
                .is_some_and(|upper| upper.iter().any(|bound| bound.as_u64() > Some(1)))
    };
    let mut methods = vec![Method::Auto, Method::Augment, Method::Exhaustive];
    if !file["functions"].as_array().unwrap().iter().any(on_vectors) {
        methods.push(Method::PrimalDual);
        methods.extend((file["problem"]["type"] == "exactly").then_some(Method::Vegh));
    }
    methods
}

pub fn verify(instance: &Instance, result: &Value) -> matroscope::Verdict {
    matroscope::verify(instance, result.to_string()).unwrap()
}

/// `text` with some stretches each replaced by one byte.
pub fn damaged(text: &str, damage: &[(proptest::sample::Index, usize, u8)]) -> Vec<u8> {
    let mut bytes = text.as_bytes().to_vec();
    for &(place, removed, inserted) in damage {
        let start = place.index(bytes.len());
        bytes.splice(start..(start + removed).min(bytes.len()), [inserted]);
    }
    bytes
}

pub fn sweeps(drawing: &Drawing, is_whole: bool) -> Sweeps {
    let reply = Task::Solve { is_whole }.perform(drawing, &Settings::default()).unwrap();
    let Reply::Solved(made, _) = reply else { panic!("{reply:?}") };
    Sweeps::new(drawing, made).unwrap()
}

pub fn recording(drawing: &Drawing) -> Rc<Recording> {
    Rc::new(sweeps(drawing, false).recording(drawing.constraint).unwrap())
}
