//! How fragments compete for a pixel, by the usual rules or by broken ones.

use crate::scene::Scene;
use crate::scene::display::Method;
use crate::viewing::DepthRange;
use crate::viewing::depth::DepthFormat;
use crate::viewing::raster::Cull;
use glam::DMat4;

/// How fragments compete for a pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rules {
    pub depth_test: bool,
    pub cull: Cull,
    pub range: DepthRange,
    pub format: DepthFormat,
    /// Draws the farthest triangle first.
    pub sorted: bool,
    /// Divides each corner by w, and clips only to the sides afterwards.
    pub divide_first: bool,
    /// The camera of an earlier frame, whose depths are still in the buffer.
    pub stale: Option<DMat4>,
    /// Rounding decides this picture, so the GPU's own would not be the one asked for.
    pub exact: bool,
}

impl Rules {
    pub const USUAL: Self = Self {
        depth_test: true,
        cull: Cull::Nothing,
        range: DepthRange::OpenGl,
        format: DepthFormat::Bits(24),
        sorted: false,
        divide_first: false,
        stale: None,
        exact: false,
    };

    /// The rules that the scene asks of its image.
    pub fn of(scene: &Scene) -> Self {
        let (display, method) = (&scene.content.display, scene.content.display.method);
        Self {
            depth_test: method == Method::ZBuffer,
            cull: if display.cull || method == Method::Culling { Cull::Back } else { Cull::Nothing },
            range: scene.content.depth,
            format: display.depth_format(),
            sorted: method == Method::DepthOrder,
            ..Self::USUAL
        }
    }

    /// Whether OpenGL cannot follow these rules, so that our own rasteriser must.
    pub fn need_cpu(&self) -> bool {
        self.format != Self::USUAL.format || self.sorted || self.divide_first || self.stale.is_some() || self.exact
    }
}
