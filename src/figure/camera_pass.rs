//! The objects as the camera draws them.

use super::image_frame::image_frame;
use super::look::Look;
use super::pass::{Pass, Rules};
use crate::scene::Scene;
use crate::viewing::Pipeline;

pub(super) fn camera_pass(scene: &Scene, pipeline: &Pipeline, look: &Look) -> Pass {
    let background = scene.content.display.background.unwrap_or(look.palette.sky);
    let mut pass = Pass::of(scene, pipeline, look, pipeline.opengl_from_world());
    pass.frame = image_frame(scene, pipeline, look);
    pass.background = Some(background);
    pass.rules = Rules::of(scene);
    pass.draw_as_lines(scene.content.display.style, look.palette);
    pass.add_cue(scene, pipeline, background);
    for item in pass.items.iter_mut().filter(|item| !scene.content.objects[item.object].is_floor()) {
        item.opacity = scene.content.display.opacity;
    }
    pass
}
