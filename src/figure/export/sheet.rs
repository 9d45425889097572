//! Several panes as one picture, arranged as the page presents them.

use super::Slide;
use super::text::caption;
use crate::error::Error;
use crate::figure::geometry::{Point, point};
use crate::figure::scene::Scene;
use crate::figure::stage_scene;
use crate::problem::lesson::{Pane, columns};

pub const LANDSCAPE: Point = point(1000.0, 560.0);
const SIDE_SHARE: f64 = 0.37;
const POTENTIALS_HEIGHT: f64 = 110.0;
/// A picture beside much text makes the sheet taller rather than shrink below this.
const LOWEST_PICTURE: f64 = 200.0;

pub struct Sheet {
    pub title: String,
    pub size: Point,
    pub parts: Vec<Part>,
}

pub struct Part {
    pub corner: Point,
    pub scale: f64,
    pub scene: Scene,
}

impl Sheet {
    /// About as large as `room` if it has both columns, and narrower with one.
    pub fn new(slide: &Slide, panes: &[Pane], room: Point) -> Result<Self, Error> {
        let [side, main] = columns(panes);
        let (main_width, main_height) = match main.as_slice() {
            [Pane::Graph] => (room.x * 0.52, room.y * 0.85),
            [Pane::Curve] => (room.x * 0.52, room.y * 0.6),
            _ => (room.x * (1.0 - SIDE_SHARE), room.y),
        };
        let mut sheet = Self { title: slide.explanation().title, size: Point::default(), parts: Vec::new() };
        for (column, width) in [
            (side, if main == [Pane::PrimalDual] { main_width } else { room.x * SIDE_SHARE }),
            (main, main_width),
        ] {
            if !column.is_empty() {
                sheet.add_column(slide, &column, point(width, main_height))?;
            }
        }
        Ok(sheet)
    }

    fn add_column(&mut self, slide: &Slide, panes: &[Pane], room: Point) -> Result<(), Error> {
        let texts: Vec<Scene> = panes.iter().filter_map(|&pane| slide.text(pane, room.x)).collect();
        let pictures = (panes.len() - texts.len()) as f64;
        // Text gets a fixed share where that is enough, so that the pictures stay put from step to step.
        let text_height = texts.iter().map(|text| text.size.y).sum::<f64>().max(if texts.is_empty() {
            0.0
        } else {
            0.45 * room.y
        });
        let picture =
            point(room.x, ((room.y - text_height) / pictures).max(LOWEST_PICTURE).min(1.2 * room.x));
        let has = |pane: Pane| panes.contains(&pane);
        let mut scenes = if has(Pane::Graph) { slide.functions(picture) } else { Vec::new() };
        let (frame, digraph_room) = (slide.frame, point(room.x, room.y - POTENTIALS_HEIGHT));
        if let Some(study) = frame.recording.study.as_ref().filter(|_| !frame.is_on_engine()) {
            let (_, scene, key) = stage_scene(study, frame, digraph_room);
            scenes.extend([scene, caption(key, room.x)].into_iter().filter(|_| has(Pane::Digraph)));
        } else if has(Pane::PrimalDual) {
            let frame = &frame.as_primal_dual();
            scenes.push(Slide { frame, ..*slide }.auxiliary(digraph_room, POTENTIALS_HEIGHT).digraph);
            scenes.push(caption(
                "The primal-dual algorithm: R is marked, and its shortest ways out are thick.",
                room.x,
            ));
        } else if has(Pane::Digraph) || has(Pane::Potentials) {
            let figure = slide.auxiliary(digraph_room, POTENTIALS_HEIGHT);
            let omitted = figure.omitted.map(|text| caption(&text, room.x));
            scenes.extend(has(Pane::Digraph).then_some(figure.digraph).into_iter().chain(omitted));
            scenes.extend(has(Pane::Potentials).then_some(figure.potentials));
        }
        scenes.extend(has(Pane::Curve).then(|| slide.curve(picture)).transpose()?);

        let mut corner = point(self.size.x, 0.0);
        for scene in scenes.into_iter().chain(texts) {
            let (scale, height) = (room.x / scene.size.x, scene.size.y);
            self.parts.push(Part { corner, scale, scene });
            corner.y += height * scale;
        }
        self.size = point(corner.x + room.x, self.size.y.max(corner.y).max(1.0).ceil());
        Ok(())
    }
}
