//! The `matroscope` command.

mod arguments;

use arguments::{Arguments, Command, Input, Run};
use clap::Parser;
use matroscope::{Instance, Problem, ReadOptions};
use serde::Serialize;
use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::path::Path;
use std::process::ExitCode;

const REJECTED: u8 = 1;
const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    run(&Arguments::parse()).unwrap_or_else(|message| {
        eprintln!("error: {message}");
        ExitCode::from(BAD_INPUT)
    })
}

fn run(Arguments { command, json }: &Arguments) -> Result<ExitCode, String> {
    match command {
        Command::Solve(run) => {
            let instance = posed(run)?;
            print(&matroscope::solve(&instance).map_err(about(&run.input.file))?, *json)?;
        }
        Command::Trace(run) => {
            let instance = posed(run)?;
            print(&matroscope::trace(&instance).map_err(about(&run.input.file))?, *json)?;
        }
        Command::Curve { input, method } => {
            // A curve ignores the file's problem, and replacing it gets that a note.
            let mut instance = load(input, Some(Problem::at_least(0)))?;
            instance.set_method(method.method());
            print(&matroscope::curve(&instance).map_err(about(&input.file))?, *json)?;
        }
        Command::Verify { input, result, problem } => {
            if is_standard_input(&input.file) && is_standard_input(result) {
                return Err("FILE and RESULT cannot both be standard input".to_owned());
            }
            let instance = load(input, problem.problem())?;
            let verdict = matroscope::verify(&instance, contents(result)?).map_err(about(result))?;
            print(&verdict, *json)?;
            if !verdict.is_accepted() {
                return Ok(ExitCode::from(REJECTED));
            }
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn posed(run: &Run) -> Result<Instance, String> {
    let mut instance = load(&run.input, run.problem.problem())?;
    instance.set_method(run.method.method());
    if instance.problem().is_none() {
        eprintln!(
            "note: the trees may share any number of edges; give --at-least, --at-most or --exactly to constrain them"
        );
    }
    Ok(instance)
}

fn load(input: &Input, problem: Option<Problem>) -> Result<Instance, String> {
    let mut options = ReadOptions::default();
    options.w1.clone_from(&input.w1);
    options.w2.clone_from(&input.w2);
    let mut instance = Instance::read(&contents(&input.file)?, &options).map_err(about(&input.file))?;
    if let Some(problem) = problem {
        instance.set_problem(problem);
    }
    for note in instance.notes() {
        eprintln!("note: {note}");
    }
    Ok(instance)
}

fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

fn contents(path: &Path) -> Result<Vec<u8>, String> {
    if !is_standard_input(path) {
        return std::fs::read(path).map_err(about(path));
    }
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes).map_err(about(path))?;
    Ok(bytes)
}

/// Puts the file's name before an error.
fn about<E: Display>(path: &Path) -> impl Fn(E) -> String {
    let name = if is_standard_input(path) { "standard input".to_owned() } else { path.display().to_string() };
    move |error| format!("{name}: {error}")
}

fn print(answer: &(impl Serialize + Display), json: bool) -> Result<(), String> {
    let mut out = BufWriter::new(io::stdout().lock());
    let written = if json {
        serde_json::to_writer(&mut out, answer).map_err(io::Error::from).and_then(|()| writeln!(out))
    } else {
        write!(out, "{answer}")
    };
    match written.and_then(|()| out.flush()) {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("cannot write the output: {error}"))
        }
        _ => Ok(()),
    }
}
