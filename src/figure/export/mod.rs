//! Figures as documents for other programs.

mod handout;
mod latex;
mod paint;
mod sheet;
pub mod svg;
mod tikz;

use crate::error::Error;
pub use paint::colour_of;

use super::{Pane, Slide};

/// How to write a figure.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FigureFormat {
    /// One step, as an SVG file.
    #[default]
    Svg,
    /// One step, as a LaTeX document with one TikZ picture.
    Tikz,
    /// Every step, as an HTML page to print.
    Handout,
    /// Every step, as a LaTeX document with a Beamer frame for each.
    Beamer,
}

/// `panes` at `slide`, or at every step of its run. With no panes, the usual ones.
pub fn write(slide: &Slide, panes: &[Pane], format: FigureFormat) -> Result<String, Error> {
    let panes = if panes.is_empty() { &Pane::USUAL } else { panes };
    match format {
        FigureFormat::Svg => Ok(svg::write(&sheet::Sheet::new(slide, panes, sheet::LANDSCAPE)?)),
        FigureFormat::Tikz => tikz::document(&sheet::Sheet::new(slide, panes, sheet::LANDSCAPE)?),
        FigureFormat::Handout => handout::html(slide, panes),
        FigureFormat::Beamer => handout::beamer(slide, panes),
    }
}
