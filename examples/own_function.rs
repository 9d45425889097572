//! Your own matroid and your own valuation: plan two weeks' jobs so that at least three are the same.
//!
//! Run it with `cargo run --example own_function`.

use matroscope::{Error, Function, Instance, Matroid, Problem, Valuation};

/// One job a day. A set of jobs is independent if each can be done by its deadline.
struct Deadlines(Vec<usize>);

impl Matroid for Deadlines {
    fn ground_size(&self) -> usize {
        self.0.len()
    }

    fn is_independent(&self, jobs: &[usize]) -> bool {
        let mut deadlines: Vec<usize> = jobs.iter().map(|&job| self.0[job]).collect();
        deadlines.sort_unstable();
        deadlines.into_iter().zip(1..).all(|(deadline, day)| day <= deadline)
    }
}

/// Any four jobs. Each team's overtime costs the square of its number of jobs.
struct Overtime(Vec<usize>);

impl Valuation for Overtime {
    fn ground_size(&self) -> usize {
        self.0.len()
    }

    fn any_base(&self) -> Vec<usize> {
        vec![0, 1, 2, 3]
    }

    fn value(&self, jobs: &[usize]) -> Option<i64> {
        let teammates =
            |&job: &usize| jobs.iter().filter(|&&other| self.0[other] == self.0[job]).count() as i64;
        Some(jobs.iter().map(teammates).sum())
    }
}

fn main() -> Result<(), Error> {
    let jobs = ["roof", "wall", "door", "floor", "stairs", "paint"];
    let this_week = Function::matroid(Deadlines(vec![1, 1, 2, 3, 4, 4])).with_weights([4, 2, 1, 1, 6, 3]);
    let next_week = Function::valuation(Overtime(vec![0, 0, 0, 0, 1, 1])).with_weights([0, 5, 3, 2, 0, 4]);
    let instance = Instance::new(jobs, [this_week, next_week], Problem::at_least(3))?;
    print!("{}", matroscope::solve(&instance)?);
    Ok(())
}
