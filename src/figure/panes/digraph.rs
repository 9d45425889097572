//! The auxiliary digraph, its potentials, and the same round by the primal-dual method.

use super::room::Room;
use crate::error::Error;
use crate::figure::auxiliary::AuxiliaryFigure;
use crate::figure::geometry::{Point, point};
use crate::figure::pieces::caption;
use crate::figure::scene::{Scene, Subject};
use crate::figure::slide::Slide;
use crate::figure::stage::stage;
use crate::trace::RunFrame;

const POTENTIALS_HEIGHT: f64 = 110.0;

fn size(room: Room) -> Point {
    point(room.size.x, room.column_height - POTENTIALS_HEIGHT)
}

fn figure(slide: &Slide, run: &RunFrame, room: Room) -> AuxiliaryFigure {
    let mut figure =
        AuxiliaryFigure::new(&slide.frame.recording, run, slide.detail, size(room), POTENTIALS_HEIGHT);
    if let Some((round, note)) = run.round.as_ref().zip(slide.note) {
        let lit = round.digraph.arcs_along(&note.path);
        for mark in &mut figure.digraph.marks {
            if matches!(mark.subject, Some(Subject::Arc(arc)) if lit.contains(&arc)) {
                mark.class += " lit";
            }
        }
    }
    figure
}

/// Outside a run, the picture of the problem stands in for the digraph.
pub fn draw(slide: &Slide, room: Room) -> Result<Vec<Scene>, Error> {
    let Some(run) = &slide.frame.run else {
        let stage = stage(slide.frame, size(room));
        return Ok(vec![stage.scene, caption(&stage.key, room.size.x)]);
    };
    let figure = figure(slide, run, room);
    Ok([figure.digraph].into_iter().chain(figure.omitted.map(|text| caption(&text, room.size.x))).collect())
}

pub fn potentials(slide: &Slide, room: Room) -> Result<Vec<Scene>, Error> {
    Ok(slide.frame.run.iter().map(|run| figure(slide, run, room).potentials).collect())
}

pub fn primal_dual(slide: &Slide, room: Room) -> Result<Vec<Scene>, Error> {
    let Some(run) = &slide.frame.run else { return Ok(Vec::new()) };
    let key = "The primal-dual algorithm: R is marked, and its shortest ways out are thick.";
    Ok(vec![figure(slide, &run.as_primal_dual(), room).digraph, caption(key, room.size.x)])
}
