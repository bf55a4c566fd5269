//! A point's way from the world to a pixel.

use super::camera::Camera;
use super::clipping::outcode;
use super::matrix::{divide, invert, scale, translate};
use super::projection::{DepthRange, Projection};
use super::undefined::{Undefined, require, require_finite};
use glam::{DMat4, DVec3, DVec4};

/// The rectangle of the window that receives the picture, in pixels from the bottom left.
#[derive(Clone, Copy, Debug, PartialEq)]
#[expect(missing_docs, reason = "the arguments of glViewport")]
pub struct Viewport {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Viewport {
    /// A viewport at the window's origin.
    pub fn sized(width: f64, height: f64) -> Self {
        Self { x: 0.0, y: 0.0, width, height }
    }

    /// Carries the canonical volume to pixels, and its z to a depth from 0 to 1.
    pub fn window_from_ndc(&self, depth: DepthRange) -> DMat4 {
        let (z_scale, z_offset) = if depth == DepthRange::OpenGl { (0.5, 0.5) } else { (1.0, 0.0) };
        let middle = DVec3::new(self.x + self.width / 2.0, self.y + self.height / 2.0, z_offset);
        translate(middle) * scale(self.width / 2.0, self.height / 2.0, z_scale)
    }
}

/// The matrices of one camera.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pipeline {
    /// The view matrix.
    pub view_from_world: DMat4,
    /// The projection matrix, in the convention `depth`.
    pub clip_from_view: DMat4,
    /// Where near and far land.
    pub depth: DepthRange,
    /// Where the picture goes.
    pub viewport: Viewport,
}

/// One point in every space of the pipeline.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Trace {
    /// As given.
    pub world: DVec3,
    /// After the view matrix. w is 1 unless that matrix is projective.
    pub view: DVec4,
    /// After the projection matrix.
    pub clip: DVec4,
    /// After the divide; `None` where w = 0.
    pub ndc: Option<DVec3>,
    /// Pixels and depth; `None` where w = 0.
    pub window: Option<DVec3>,
    /// Whether the point survives clipping.
    pub inside: bool,
}

impl Pipeline {
    /// Builds the matrices, or says which value leaves them undefined.
    pub fn new(
        camera: &Camera,
        projection: &Projection,
        depth: DepthRange,
        viewport: Viewport,
    ) -> Result<Self, Undefined> {
        let view_from_world = camera.view_from_world()?;
        let clip_from_view = projection.clip_from_view(camera, depth)?;
        let Viewport { x, y, width, height } = viewport;
        for (key, value) in [("x", x), ("y", y), ("width", width), ("height", height)] {
            require_finite(key, &[value])?;
        }
        require(width >= 1.0, "width", "The viewport's width must be at least one pixel.")?;
        require(height >= 1.0, "height", "The viewport's height must be at least one pixel.")?;
        Ok(Self { view_from_world, clip_from_view, depth, viewport })
    }

    /// Carries a point through every stage.
    pub fn trace(&self, world: DVec3) -> Trace {
        let view = self.view_from_world * world.extend(1.0);
        let clip = self.clip_from_view * view;
        let inside = clip.w > 0.0 && outcode(self.opengl_from_clip() * clip) == 0;
        let ndc = divide(clip);
        let window = ndc.map(|ndc| self.viewport.window_from_ndc(self.depth).transform_point3(ndc));
        Trace { world, view, clip, ndc, window, inside }
    }

    /// Projection times view.
    pub fn clip_from_world(&self) -> DMat4 {
        self.clip_from_view * self.view_from_world
    }

    /// Undoes the depth convention, so that near is at −1 and far at +1.
    pub fn opengl_from_clip(&self) -> DMat4 {
        self.depth.from_opengl().inverse()
    }

    /// Projection times view with near at −1 and far at +1, whatever the depth convention.
    pub fn opengl_from_world(&self) -> DMat4 {
        self.opengl_from_clip() * self.clip_from_world()
    }

    /// The inverse of [`Self::opengl_from_world`], or `None` if a matrix is singular.
    pub fn world_from_opengl(&self) -> Option<DMat4> {
        Some(invert(self.view_from_world)? * invert(self.clip_from_view)? * self.depth.from_opengl())
    }

    /// The corners of the view volume in world space: near then far, each anticlockwise from the bottom left.
    /// They are homogeneous, because an infinite far plane has its corners at infinity.
    pub fn corners(&self) -> Option<[DVec4; 8]> {
        let world_from_opengl = self.world_from_opengl()?;
        let face = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
        Some(std::array::from_fn(|i| {
            let (x, y) = face[i % 4];
            world_from_opengl * DVec4::new(x, y, if i < 4 { -1.0 } else { 1.0 }, 1.0)
        }))
    }

    /// The centre of projection, in world space: the eye (w = 1), or for a parallel projection the
    /// direction towards the viewer (w = 0). `None` if a matrix is singular.
    pub fn centre_of_projection(&self) -> Option<DVec4> {
        // All projectors run along z in the cube, so they come from z = −∞.
        let centre = self.world_from_opengl()? * DVec4::NEG_Z;
        Some(if self.is_perspective() { divide(centre)?.extend(1.0) } else { centre.with_w(0.0).normalize() })
    }

    /// Whether w varies from point to point.
    pub fn is_perspective(&self) -> bool {
        let w = self.clip_from_world().row(3);
        w.truncate().length() > 1e-14 * w.w.abs()
    }
}
