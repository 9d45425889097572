//! A whole run: as a page to print, or as Beamer frames. Here the medium sets the explanation itself.

use super::paint::Paint;
use super::sheet::Sheet;
use super::{Slide, latex, svg, text, tikz};
use crate::error::Error;
use crate::figure::geometry::{Point, point};
use crate::problem::lesson::Pane;
use crate::trace::{Explanation, Prose, headline};

const ROOM: Point = point(960.0, 530.0);

const STYLE: &str = "body { max-width: 48rem; margin: 1.5rem auto; color: #1b2230; font: 10.5pt/1.4 Inter, Helvetica, Arial, sans-serif }
section { break-inside: avoid; border-top: 1px solid #d6dbe4; margin-top: 1rem }
h2 { font-size: 1.1em; margin: 0.5em 0 }
p { margin: 0.3em 0 }
section > svg { display: block; max-width: 100%; max-height: 8.5cm; height: auto; margin: auto }
.strong { color: #7a24d6; font-weight: bold }
.element { font-weight: bold }
.element, .variable { font-style: italic }
@page { margin: 14mm }";

/// The step's words, and its pictures if it has any.
fn contents(slide: &Slide, panes: &[Pane]) -> Result<(String, Vec<Prose>, Option<Sheet>), Error> {
    let Explanation { title, mut paragraphs, misprint } = slide.explanation();
    paragraphs.extend(misprint);
    let panes = slide.note.map(|note| &note.panes[..]).filter(|own| !own.is_empty()).unwrap_or(panes);
    let pictures: Vec<Pane> = panes.iter().copied().filter(|&pane| pane != Pane::Explanation).collect();
    Ok((title, paragraphs, (!pictures.is_empty()).then(|| Sheet::new(slide, &pictures, ROOM)).transpose()?))
}

/// The title, and a sentence on the problem.
fn opening(Slide { drawing, frame, .. }: &Slide) -> [String; 2] {
    let title = if drawing.title.is_empty() { "Matroscope" } else { &drawing.title };
    let problem = frame.recording.study.as_ref().map_or_else(
        || format!("Two spanning trees of least total cost that share {} edges", drawing.constraint),
        |study| {
            let headline: String =
                text::runs(&headline(&study.document), drawing).map(|(_, text)| text).collect();
            headline + &study.document.problem.k().map(|k| format!(" {k}")).unwrap_or_default()
        },
    );
    [title.to_owned(), problem]
}

pub fn html(run: &Slide, panes: &[Pane]) -> Result<String, Error> {
    let [title, problem] = opening(run).map(|text| svg::escaped(&text));
    let mut page = format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>{title}</title>\n<style>\n{STYLE}\n</style>\n<h1>{title}</h1>\n<p>{problem}.</p>\n"
    );
    run.each_of_run(|slide| {
        let (title, paragraphs, sheet) = contents(&slide, panes)?;
        page += &format!(
            "<section>\n<h2>{}</h2>\n{}",
            svg::escaped(&title),
            sheet.iter().map(svg::write).collect::<String>()
        );
        for paragraph in &paragraphs {
            let runs = text::runs(paragraph, slide.drawing).map(|(class, text)| match class {
                "" => svg::escaped(&text),
                _ => format!("<span class=\"{class}\">{}</span>", svg::escaped(&text)),
            });
            page += &format!("<p>{}</p>\n", runs.collect::<String>());
        }
        page += "</section>\n";
        Ok(())
    })?;
    Ok(page + "</html>\n")
}

pub fn beamer(run: &Slide, panes: &[Pane]) -> Result<String, Error> {
    let [title, problem] = opening(run).map(|text| latex::escaped(&text));
    let mut slides = format!(
        "\\documentclass[10pt]{{beamer}}\n{}\\setbeamertemplate{{navigation symbols}}{{}}\n\\setbeamersize{{text margin left=4mm, text margin right=4mm}}\n\\setbeamercolor{{structure}}{{fg=msink}}\n\\begin{{document}}\n\n\\begin{{frame}}\n\\centering{{\\Large {title}\\par}}\\medskip {problem}\n\\end{{frame}}\n",
        tikz::preamble()
    );
    run.each_of_run(|slide| {
        let (title, paragraphs, sheet) = contents(&slide, panes)?;
        slides += &format!("\n\\begin{{frame}}[t]{{{}}}\n", latex::escaped(&title));
        if let Some(sheet) = sheet {
            let width = 0.94 * (sheet.size.x / ROOM.x).min(sheet.size.x / ROOM.x * ROOM.y / sheet.size.y);
            slides += &format!(
                "\\centerline{{\\resizebox{{{width:.3}\\linewidth}}{{!}}{{%\n{}}}}}\n",
                tikz::picture(&sheet)?
            );
        }
        slides += "\\par\\footnotesize\n";
        for paragraph in &paragraphs {
            let runs = text::runs(paragraph, slide.drawing).map(|(class, text)| match class {
                "" => latex::escaped(&text),
                _ => tikz::styled(Paint::of_text("", class), &latex::escaped(&text)),
            });
            slides += &format!("{}\\par\n", runs.collect::<String>());
        }
        slides += "\\end{frame}\n";
        Ok(())
    })?;
    Ok(slides + "\n\\end{document}\n")
}
