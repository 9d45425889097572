//! Times each problem at two sizes, and prints the table of `docs/problems.md`.
//!
//! Each measurement is a process of its own, so that its peak memory is its own. An argument keeps
//! only the cases whose name contains it.

mod instances;

use instances::{CASES, Case};
use matroscope::Instance;
use std::error::Error;
use std::process::Command;
use std::time::{Duration, Instant};

/// A quick solve is repeated for this long, and its best time taken.
const PATIENCE: Duration = Duration::from_secs(1);

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    if let [flag, index, size] = arguments.as_slice()
        && flag == "--measure"
    {
        return measure(&CASES[index.parse::<usize>()?], size.parse()?);
    }
    println!(
        "| problem | elements | time, ms | peak memory, MB | exponent | bound |\n| --- | --- | --- | --- | --- | --- |"
    );
    for (index, case) in
        CASES.iter().enumerate().filter(|(_, case)| arguments.iter().all(|wanted| case.name.contains(wanted)))
    {
        let [small, large] = case.sizes;
        let ((quick, light), (slow, heavy)) = (in_own_process(index, small)?, in_own_process(index, large)?);
        let exponent = (slow / quick).ln() / (large as f64 / small as f64).ln();
        println!(
            "| {} | {small} → {large} | {quick:.1} → {slow:.0} | {light} → {heavy} | {exponent:.1} | {} |",
            case.name, case.bound
        );
    }
    Ok(())
}

fn in_own_process(index: usize, size: usize) -> Result<(f64, String), Box<dyn Error>> {
    let output = Command::new(std::env::current_exe()?)
        .args(["--measure", &index.to_string(), &size.to_string()])
        .output()?;
    let text = String::from_utf8(output.stdout)?;
    let (time, memory) =
        text.trim().split_once(' ').ok_or_else(|| String::from_utf8_lossy(&output.stderr).into_owned())?;
    Ok((time.parse()?, memory.to_owned()))
}

/// Prints the milliseconds to solve, and the peak megabytes, once the result is verified.
fn measure(case: &Case, size: usize) -> Result<(), Box<dyn Error>> {
    let mut instance: Instance = case.file(size).parse()?;
    instance.set_method(case.method);
    let (began, mut best) = (Instant::now(), Duration::MAX);
    let solution = loop {
        let start = Instant::now();
        let solution = matroscope::solve(&instance)?;
        best = best.min(start.elapsed());
        if began.elapsed() > PATIENCE {
            break solution;
        }
    };
    let memory = peak_kilobytes().map_or_else(|| "?".to_owned(), |kilobytes| (kilobytes / 1024).to_string());
    let verdict = matroscope::verify(&instance, serde_json::to_string(&solution)?)?;
    if solution.value().is_none() || !verdict.is_accepted() {
        return Err(format!("{} at {size} is infeasible or wrong: {verdict}", case.name).into());
    }
    println!("{} {memory}", best.as_secs_f64() * 1000.0);
    Ok(())
}

/// On Linux only.
fn peak_kilobytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.split_whitespace().next()?.parse().ok()
}
