//! Draws with OpenGL 3.3 core or WebGL 2.
//!
//! Each view has a framebuffer of its own, with a depth attachment. It is redrawn only when its drawing changes,
//! and copied to the window on every frame. Meshes are uploaded once.
//!
//! The wrappers of OpenGL objects hold handles only, so that they can live in a paint callback. They are destroyed by
//! hand, while there is still a context.
//!
//! # Safety
//!
//! OpenGL calls are sound when their context is current and their objects belong to it. A [`Gpu`] is only ever
//! handed the context that it was first used with, from a paint callback or from an [`Offscreen`], where that
//! context is current. Vertex counts are taken from the slices that were uploaded, and mesh indices are checked when
//! a model is read.

mod draw;
mod fills;
mod framebuffer;
#[cfg(not(target_arch = "wasm32"))]
mod headless;
mod job;
mod lines;
mod offscreen;
mod program;
mod quality;
mod resources;
mod solids;
mod state;
mod target;
mod vertices;

#[cfg(not(target_arch = "wasm32"))]
pub use headless::Headless;
pub use offscreen::Offscreen;
pub use quality::Haste;

use crate::figure::Drawing;
use fills::{Fill, draw_fills};
use framebuffer::Outer;
use glow::HasContext;
use quality::Quality;
use resources::Resources;
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;
use target::{Target, needs_cpu};

/// What to do about a driver that is missing or too old.
pub const ADVICE: &str = "Update the graphics driver, or use Mesa's software renderer (on Debian and Ubuntu: \
    apt install libegl1 libgl1-mesa-dri). `viewlab render --backend cpu` and SVG output need no OpenGL.";

pub fn check_version(gl: &glow::Context) -> Result<(), String> {
    let version = gl.version();
    if (version.major, version.minor) >= if version.is_embedded { (3, 0) } else { (3, 3) } {
        return Ok(());
    }
    Err(format!("viewlab needs OpenGL 3.3, and this driver has {}.{}. {ADVICE}", version.major, version.minor))
}

/// What a software renderer draws of large meshes in one frame, in all views together.
const TRIANGLES_A_FRAME: usize = 50_000;

/// Everything that one OpenGL context holds for us. It must be destroyed while that context is alive.
#[derive(Default)]
pub struct Gpu {
    resources: Resources,
    targets: HashMap<u64, Target>,
    is_software: Option<bool>,
    /// The last frame that has spent its triangles, and the last that has left a view unfinished.
    spent_in: Option<u64>,
    pub unfinished_in: Option<u64>,
    /// The last failure, for the window to show.
    pub failure: Option<String>,
    /// How often a view has been drawn, as opposed to copied.
    pub redraws: usize,
    /// Writes depth as 16 bits in red and green, since WebGL cannot read a depth buffer back.
    pub packs_depth: bool,
}

impl Gpu {
    /// Brings a view's framebuffer up to date with its drawing.
    pub fn prepare(
        &mut self,
        gl: &glow::Context,
        id: u64,
        frame: u64,
        drawing: &Arc<Drawing>,
        size: [i32; 2],
        haste: Haste,
    ) {
        let is_stale =
            |key: &u64, target: &mut Target| target.frame + 1 < frame || (*key == id && target.plain.size != size);
        for (_, target) in self.targets.extract_if(is_stale) {
            target.destroy(gl);
        }
        if size[0] <= 0 || size[1] <= 0 {
            return;
        }
        // A GPU is no help to our own rasteriser.
        let is_slow =
            *self.is_software.get_or_insert_with(|| is_software(gl)) || drawing.has_large_mesh() && needs_cpu(drawing);
        let haste = if is_slow { haste } else { Haste::None };

        let outer = Outer::save(gl);
        if let Err(failure) = self.refresh(gl, id, frame, drawing, size, haste) {
            self.failure = Some(failure);
        }
        outer.restore(gl);
    }

    /// Copies a prepared view to `place` (x, y, width, height) in the bound framebuffer.
    pub fn copy(&self, gl: &glow::Context, id: u64, place: [i32; 4]) {
        if let Some(target) = self.targets.get(&id) {
            Outer::save(gl).receive(gl, &target.plain, place);
        }
    }

    /// The same, whatever egui is clipping to.
    pub fn copy_unclipped(&self, gl: &glow::Context, id: u64, place @ [x, y, width, height]: [i32; 4]) {
        unsafe { gl.scissor(x, y, width, height) };
        self.copy(gl, id, place);
    }

    /// Paints rectangles into the bound framebuffer, which has this `size`.
    pub fn fill(&mut self, gl: &glow::Context, size: [i32; 2], fills: &[Fill]) {
        if let Err(failure) = draw_fills(&mut self.resources, gl, size, fills) {
            self.failure = Some(failure);
        }
    }

    fn refresh(
        &mut self,
        gl: &glow::Context,
        id: u64,
        frame: u64,
        drawing: &Arc<Drawing>,
        size: [i32; 2],
        haste: Haste,
    ) -> Result<(), String> {
        let target = match self.targets.entry(id) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => entry.insert(Target::new(gl, size)?),
        };
        target.frame = frame;
        if target.has(drawing, if haste == Haste::Moving { Quality::Draft } else { Quality::Full }) {
            return Ok(());
        }
        self.redraws += 1;
        let is_gradual = haste == Haste::Resting && drawing.has_large_mesh();
        if haste == Haste::Moving || is_gradual && !target.has(drawing, Quality::Draft) {
            target.draft(gl, &mut self.resources, drawing)?;
        } else if !is_gradual || self.spent_in.replace(frame) != Some(frame) {
            target.refine(
                gl,
                &mut self.resources,
                drawing,
                is_gradual.then_some(TRIANGLES_A_FRAME),
                self.packs_depth,
            )?;
        }
        if is_gradual && !target.has(drawing, Quality::Full) {
            self.unfinished_in = Some(frame);
        }
        Ok(())
    }

    /// How many framebuffers, meshes and programs are alive.
    pub fn object_count(&self) -> usize {
        self.targets.values().map(Target::framebuffers).sum::<usize>() + self.resources.count()
    }

    pub fn destroy(&mut self, gl: &glow::Context) {
        for (_, target) in self.targets.drain() {
            target.destroy(gl);
        }
        std::mem::take(&mut self.resources).destroy(gl);
    }
}

fn is_software(gl: &glow::Context) -> bool {
    /// Chromium calls every renderer “WebKit WebGL”, and has the real name under this.
    const UNMASKED_RENDERER: u32 = 0x9246;
    let is_masked = gl.supported_extensions().contains("WEBGL_debug_renderer_info");
    let name =
        unsafe { gl.get_parameter_string(if is_masked { UNMASKED_RENDERER } else { glow::RENDERER }) }.to_lowercase();
    // Where a browser hides even that, the cautious answer is taken.
    ["llvmpipe", "softpipe", "swiftshader", "software", "basic render", "webgl"]
        .iter()
        .any(|known| name.contains(known))
}
