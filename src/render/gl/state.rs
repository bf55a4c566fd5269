//! The fixed-function state of a draw call, as a value.

use glow::HasContext;

/// The fixed-function state of one draw call.
#[derive(Clone, Copy)]
pub struct State {
    /// The comparison that a fragment must pass.
    pub depth_test: u32,
    pub writes_depth: bool,
    pub writes_color: bool,
    pub blends: bool,
    /// The faces to skip.
    pub cull: Option<u32>,
    /// Pushes surfaces back by this many pixels of their slope, so that lines on them are not half buried.
    pub offset: f32,
}

impl State {
    pub const OPAQUE: Self =
        Self { depth_test: glow::LESS, writes_depth: true, writes_color: true, blends: false, cull: None, offset: 0.0 };
    pub const TRANSLUCENT: Self = Self { depth_test: glow::LEQUAL, writes_depth: false, blends: true, ..Self::OPAQUE };

    pub fn apply(self, gl: &glow::Context) {
        unsafe {
            let switch = |feature: u32, on: bool| if on { gl.enable(feature) } else { gl.disable(feature) };
            gl.enable(glow::DEPTH_TEST);
            gl.depth_func(self.depth_test);
            gl.depth_mask(self.writes_depth);
            gl.color_mask(self.writes_color, self.writes_color, self.writes_color, self.writes_color);
            switch(glow::BLEND, self.blends);
            gl.blend_func_separate(glow::SRC_ALPHA, glow::ONE_MINUS_SRC_ALPHA, glow::ONE, glow::ONE_MINUS_SRC_ALPHA);
            switch(glow::CULL_FACE, self.cull.is_some());
            gl.cull_face(self.cull.unwrap_or(glow::BACK));
            switch(glow::POLYGON_OFFSET_FILL, self.offset > 0.0);
            gl.polygon_offset(self.offset, 2.0 * self.offset);
        }
    }
}
