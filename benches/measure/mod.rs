//! What the benchmarks share.

use std::error::Error;
use std::process::Command;
use std::time::{Duration, Instant};

pub type Fallible<T> = Result<T, Box<dyn Error>>;

/// Work is repeated for this long.
const PATIENCE: Duration = Duration::from_secs(1);

/// The least milliseconds that `work` takes in at least `repeats` runs, and its last result.
pub fn best_time<T>(repeats: usize, mut work: impl FnMut() -> Fallible<T>) -> Fallible<(f64, T)> {
    let (began, mut best, mut done) = (Instant::now(), Duration::MAX, 0);
    loop {
        let start = Instant::now();
        let result = work()?;
        (best, done) = (best.min(start.elapsed()), done + 1);
        if done >= repeats && began.elapsed() > PATIENCE {
            return Ok((best.as_secs_f64() * 1000.0, result));
        }
    }
}

pub fn output_of(command: &mut Command) -> Fallible<String> {
    let output = command.output()?;
    if !output.status.success() {
        return Err(format!("{command:?}: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

/// The arguments, without the one that cargo adds.
pub fn arguments() -> Vec<String> {
    std::env::args().skip(1).filter(|argument| argument != "--bench").collect()
}

/// The best milliseconds to solve, and the process's peak memory. Memory is known on Linux only.
pub struct Measurement {
    pub milliseconds: f64,
    pub kilobytes: f64,
}

impl Measurement {
    /// Runs this benchmark again, with `--measure` and `arguments`, so that the peak memory is the case's
    /// own.
    pub fn in_own_process(arguments: &[&str]) -> Fallible<Self> {
        let text = output_of(Command::new(std::env::current_exe()?).arg("--measure").args(arguments))?;
        let (time, memory) = text.trim().split_once(' ').ok_or("no measurement")?;
        Ok(Self { milliseconds: time.parse()?, kilobytes: memory.parse()? })
    }

    /// In that process: prints the measurement, once the result is verified.
    pub fn print(instance: &matroscope::Instance, repeats: usize) -> Fallible<()> {
        let (milliseconds, solution) = best_time(repeats, || Ok(matroscope::solve(instance)?))?;
        let kilobytes = peak_kilobytes().unwrap_or(f64::NAN);
        let verdict = matroscope::verify(instance, serde_json::to_string(&solution)?)?;
        if solution.value().is_none() || !verdict.is_accepted() {
            return Err(format!("infeasible or wrong: {verdict}").into());
        }
        println!("{milliseconds} {kilobytes}");
        Ok(())
    }
}

fn peak_kilobytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.split_whitespace().next()?.parse().ok()
}
