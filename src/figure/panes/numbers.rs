//! The problem's costs as a table, with the bases of this step filled in.

use super::room::Room;
use crate::error::Error;
use crate::figure::pieces::caption;
use crate::figure::scene::Scene;
use crate::figure::slide::Slide;
use crate::figure::stage::Numbers;

pub fn draw(slide: &Slide, room: Room) -> Result<Vec<Scene>, Error> {
    let Some(model) = &slide.frame.recording.model else { return Ok(Vec::new()) };
    let numbers = Numbers::new(slide.frame, model, room.size.x);
    let mut scenes = vec![numbers.costs()];
    scenes.extend(numbers.omission().map(|text| caption(&text, room.size.x)));
    Ok(scenes)
}
