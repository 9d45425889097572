//! Time against size, on logarithmic axes, as SVG.

use std::fmt::Write;

pub struct Series {
    pub name: String,
    pub colour: &'static str,
    pub is_dashed: bool,
    /// Edges and milliseconds.
    pub points: Vec<[f64; 2]>,
}

pub fn plot(all: &[Series]) -> Result<String, std::fmt::Error> {
    let x = |edges: f64| (70.0 + (edges.log10() - 2.5) * 135.0).round();
    let y = |milliseconds: f64| (290.0 - (milliseconds.log10() + 1.0) * 52.0).round();
    let mut svg = String::new();
    writeln!(
        svg,
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="720" height="340"
        font-family="sans-serif" font-size="13">
<title>Time to solve against the number of edges</title><rect width="720" height="340" fill="#fff"/>
<text x="290" y="330" text-anchor="middle">edges</text>"##
    )?;
    for (power, label) in (-1..).zip(["0.1 ms", "1 ms", "10 ms", "100 ms", "1 s", "10 s"]) {
        let y = y(10_f64.powi(power));
        writeln!(
            svg,
            r##"<path d="M70 {y}H515" stroke="#ddd"/><text x="62" y="{}" text-anchor="end">{label}</text>"##,
            y + 4.0
        )?;
    }
    for (power, label) in (2..).zip(["500", "5,000", "50,000", "500,000"]) {
        writeln!(
            svg,
            r#"<text x="{}" y="310" text-anchor="middle">{label}</text>"#,
            x(5.0 * 10_f64.powi(power))
        )?;
    }
    for (Series { name, colour, is_dashed, points }, row) in all.iter().zip(0..) {
        let corners: Vec<String> =
            points.iter().map(|&[edges, time]| format!("{} {}", x(edges), y(time))).collect();
        let (dashes, key) = (if *is_dashed { "6 4" } else { "none" }, 40 + 24 * row);
        writeln!(
            svg,
            r#"<path d="M{}M535 {key}h28" fill="none" stroke="{colour}" stroke-width="2"
            stroke-dasharray="{dashes}"/><text x="570" y="{}">{name}</text>"#,
            corners.join("L"),
            key + 4
        )?;
        for &[edges, time] in points {
            writeln!(svg, r#"<circle cx="{}" cy="{}" r="3" fill="{colour}"/>"#, x(edges), y(time))?;
        }
    }
    Ok(svg + "</svg>\n")
}
