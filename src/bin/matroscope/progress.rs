//! A progress bar on standard error. It appears only on a terminal, and only once a run is long.

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use matroscope::Instance;
use std::time::{Duration, Instant};

const PATIENCE: Duration = Duration::from_millis(500);

/// Runs `work`, showing how far the solver is, and leaves the terminal as it was.
pub fn watching<'a, T>(instance: &'a mut Instance, work: impl FnOnce(&'a Instance) -> T) -> T {
    let style = ProgressStyle::with_template("solving {wide_bar} {pos}/{len}, {elapsed}")
        .expect("the template is valid");
    let bar = ProgressBar::with_draw_target(None, ProgressDrawTarget::stderr()).with_style(style);
    let (shown, start) = (bar.clone(), Instant::now());
    instance.set_progress(move |done, total| {
        if start.elapsed() > PATIENCE {
            shown.set_length(total);
            shown.set_position(done);
        }
    });
    let outcome = work(instance);
    bar.finish_and_clear();
    outcome
}
