//! What an overlay is.

use crate::figure::handles::Handle;
use crate::figure::look::Subject;
use crate::figure::pass::Pass;
use crate::figure::pen::Pen;
use crate::figure::staged::Staged;
use crate::scene::Scene;
use crate::viewing::Pipeline;
use glam::{DMat4, DVec3};

/// World space or the middle view, as its observer sees it.
pub struct Space<'a> {
    pub staged: &'a Staged,
    /// For what is placed after the warp.
    pub clip_from_drawn: DMat4,
    /// Half of the view's height, in drawn units. Arrows are sized by it.
    pub unit: f64,
    /// The observer frames the objects alone.
    pub is_close: bool,
}

impl Space<'_> {
    /// A pen for the things of the world, which fade in as the chosen object arrives there.
    pub fn world_pen<'p>(&self, pen: &'p mut Pen) -> Pen<'p> {
        pen.faded(self.staged.presence())
    }

    /// Only world space has handles.
    pub fn handle(&self, handle: Handle) -> Option<Handle> {
        self.staged.is_world.then_some(handle)
    }
}

/// Something that is drawn besides the objects. It looks at the scene to see whether it is switched on.
pub trait Overlay {
    /// In world space and the middle view. `pen` draws in world space.
    fn in_space(&self, _pen: &mut Pen, _subject: Subject, _space: &Space) {}

    /// In the image. `pen` draws in world space through the camera; `figure_from_frame` places normalised coordinates.
    fn in_image(&self, _pen: &mut Pen, _subject: Subject, _figure_from_frame: DMat4) {}

    /// Further copies of the objects, in world space and the middle view.
    fn passes(&self, _subject: Subject, _clip_from_world: DMat4, _staged: &Staged) -> Vec<Pass> {
        Vec::new()
    }

    /// The points, after the warp, that it needs to have in view.
    fn extent(&self, _scene: &Scene, _pipeline: &Pipeline, _staged: &Staged) -> Vec<DVec3> {
        Vec::new()
    }

    /// The same in world space, for an overlay that stays with the objects.
    fn extent_near_objects(&self, _scene: &Scene) -> Vec<DVec3> {
        Vec::new()
    }
}

/// Whether the image shows points and segments. An exported one is otherwise only what the camera sees.
pub fn image_has_marks(subject: Subject) -> bool {
    !subject.look.bare || subject.scene.content.overlays.marks
}
