//! The least cost against k.

use super::room::Room;
use crate::error::Error;
use crate::figure::curve::curve_scene;
use crate::figure::scene::Scene;
use crate::figure::slide::Slide;

pub fn draw(slide: &Slide, room: Room) -> Result<Vec<Scene>, Error> {
    let scene = curve_scene(slide.frame, room.size);
    Ok(vec![scene.ok_or_else(|| Error::new("there is no curve, or it has not been computed"))?])
}
