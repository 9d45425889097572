//! Times each problem at two sizes, and prints the table of `docs/problems.md`.
//!
//! An argument keeps only the cases whose name contains it. `--write FOLDER` instead writes each case
//! with 5,000 elements, for the page to open.

mod instances;
#[path = "../measure/mod.rs"]
mod measure;

use instances::CASES;
use matroscope::{Instance, Method};
use measure::{Fallible, Measurement};

fn main() -> Fallible<()> {
    let arguments = measure::arguments();
    if let [flag, index, size] = arguments.as_slice()
        && flag == "--measure"
    {
        let case = &CASES[index.parse::<usize>()?];
        let mut instance: Instance = case.file(size.parse()?).parse()?;
        instance.set_method(case.method);
        return Measurement::print(&instance, 1);
    }
    if let [flag, folder] = arguments.as_slice()
        && flag == "--write"
    {
        std::fs::create_dir_all(folder)?;
        for case in CASES.iter().filter(|case| case.method == Method::Auto) {
            std::fs::write(format!("{folder}/{}.json", case.name.replace(':', ",")), case.file(5000))?;
        }
        return Ok(());
    }
    println!(
        "| problem | elements | time, ms | peak memory, MB | exponent | bound |\n| --- | --- | --- | --- | \
         --- | --- |"
    );
    for (index, case) in
        CASES.iter().enumerate().filter(|(_, case)| arguments.iter().all(|wanted| case.name.contains(wanted)))
    {
        let [small, large] = case.sizes;
        let measure = |size: usize| Measurement::in_own_process(&[&index.to_string(), &size.to_string()]);
        let (quick, slow) = (measure(small)?, measure(large)?);
        println!(
            "| {} | {small} → {large} | {:.1} → {:.0} | {:.0} → {:.0} | {:.1} | {} |",
            case.name,
            quick.milliseconds,
            slow.milliseconds,
            quick.kilobytes / 1024.0,
            slow.kilobytes / 1024.0,
            (slow.milliseconds / quick.milliseconds).ln() / (large as f64 / small as f64).ln(),
            case.bound
        );
    }
    Ok(())
}
