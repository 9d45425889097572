//! The target for `cargo fuzz`: no file panics a reader, and what is read survives each writer.
//!
//! Built without the fuzzer, it runs the files named as its arguments.
#![cfg_attr(fuzzing, no_main)]

use matroscope::Format;
use matroscope::internal::{Contents, Drawing, Limits, read, read_fragment, write_graph};

/// Small, so that the fuzzer's time goes to syntax and not to large graphs.
const LIMITS: Limits = Limits { edges: 300, megabytes: 1 };

fn drawing_in(bytes: &[u8]) -> Option<Drawing> {
    let notes = &mut Vec::new();
    match read(bytes, LIMITS, notes).ok()? {
        Contents::Instance(document) => Drawing::of(&document),
        Contents::Graph(file) => file.build(file.choose_weights([None, None], notes).ok()?, None, notes).ok(),
    }
}

fn check(bytes: &[u8]) {
    let _ = read_fragment(&String::from_utf8_lossy(bytes));
    let Some(drawing) =
        drawing_in(bytes).filter(|drawing| drawing.model().is_ok() && drawing.constraint.k < 1 << 30)
    else {
        return;
    };
    let essence = |drawing: &Drawing| {
        let ends = |side: usize| {
            (0..drawing.elements.len())
                .map(move |edge| drawing.graph(side).end_names(edge).map(str::to_owned))
        };
        (
            drawing.elements.clone(),
            drawing.weights.clone(),
            ends(0).chain(ends(1)).collect::<Vec<[String; 2]>>(),
        )
    };
    for format in [Format::Json, Format::Csv, Format::GraphMl, Format::Dot] {
        if let Ok(text) = write_graph(&drawing, None, format) {
            assert_eq!(drawing_in(text.as_bytes()).as_ref().map(essence), Some(essence(&drawing)), "{text}");
        }
    }
}

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| -> libfuzzer_sys::Corpus {
    // The format is told from the first bytes, so fixing them keeps the fuzzer on one reader.
    if !bytes.starts_with(std::env::var("MATROSCOPE_FUZZ_START").unwrap_or_default().as_bytes()) {
        return libfuzzer_sys::Corpus::Reject;
    }
    check(bytes);
    libfuzzer_sys::Corpus::Keep
});

#[cfg(not(fuzzing))]
fn main() -> std::io::Result<()> {
    std::env::args().skip(1).try_for_each(|path| std::fs::read(path).map(|bytes| check(&bytes)))
}
