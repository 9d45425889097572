//! The target for `cargo fuzz`: no file panics a reader, and what is read survives each writer.
//!
//! Built without the fuzzer, it runs the files named as its arguments.
#![cfg_attr(fuzzing, no_main)]

use matroscope::Format;
use matroscope::internal::format::link::read_fragment;
use matroscope::internal::format::{Contents, Limits, Reading, read, writers};
use matroscope::internal::instance::Document;
use matroscope::internal::problem::Model;

/// Small, so that the fuzzer's time goes to syntax and not to large graphs.
const LIMITS: Limits = Limits { edges: 300, megabytes: 1 };

fn document_in(bytes: &[u8]) -> Option<Document> {
    let notes = &mut Vec::new();
    match read(bytes, &Reading::default(), LIMITS, notes).ok()? {
        Contents::Instance(document) => Some(*document),
        Contents::Graph(file) => {
            file.build(&file.usual_posing(notes).ok()?, notes).ok().map(|built| built.document)
        }
    }
}

/// A line for each element: its name, its ends in each tree's graph, and its numbers.
fn essence(document: &Document) -> Vec<String> {
    let graphs: Vec<_> = document.roles().iter().map(|role| document.graphs().nth(role.graph?)).collect();
    let line = |edge: usize| {
        let ends: Vec<_> = graphs.iter().flatten().map(|graph| graph.end_names(edge)).collect();
        let number = |column| document.number(column, edge).cloned().unwrap_or_default().to_string();
        let numbers: Vec<String> = document.columns().into_iter().map(number).collect();
        format!("{:?} {ends:?} {numbers:?}", document.elements[edge])
    };
    (0..document.size()).map(line).collect()
}

fn check(bytes: &[u8]) {
    let _ = read_fragment(&String::from_utf8_lossy(bytes));
    let Some(document) = document_in(bytes) else { return };
    if document.problem.k().is_some_and(|k| k >= 1 << 30) || Model::new(&document).is_err() {
        return;
    }
    for format in [Format::Json, Format::Csv, Format::GraphMl, Format::Dot] {
        if let Ok(text) = writers::write(&document, &[], format) {
            assert_eq!(
                document_in(text.as_bytes()).as_ref().map(essence),
                Some(essence(&document)),
                "{text}"
            );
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
