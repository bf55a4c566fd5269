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
mod framebuffer;
#[cfg(not(target_arch = "wasm32"))]
mod headless;
mod job;
mod lines;
mod offscreen;
mod program;
mod resources;
mod solids;
mod state;
mod vertices;

#[cfg(not(target_arch = "wasm32"))]
pub use headless::Headless;
pub use offscreen::Offscreen;

use crate::figure::Drawing;
use framebuffer::{Framebuffer, Outer};
use glow::HasContext;
use resources::Resources;
use std::collections::HashMap;
use std::sync::Arc;

/// What to do about a driver that is missing or too old.
pub const ADVICE: &str = "Update the graphics driver, or use Mesa's software renderer (on Debian and Ubuntu: \
    apt install libegl1 libgl1-mesa-dri). `viewlab render --backend cpu` and SVG output need no OpenGL.";

/// Multisampling a larger picture than this takes gigabytes.
const MOST_MULTISAMPLED: i64 = 12_000_000;

pub fn check_version(gl: &glow::Context) -> Result<(), String> {
    let version = gl.version();
    if (version.major, version.minor) >= if version.is_embedded { (3, 0) } else { (3, 3) } {
        return Ok(());
    }
    Err(format!("viewlab needs OpenGL 3.3, and this driver has {}.{}. {ADVICE}", version.major, version.minor))
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Quality {
    /// No multisampling, coarse stand-ins for large meshes, and fewer pixels from our own rasteriser.
    Draft,
    Full,
}

/// The framebuffers of one view.
struct Target {
    plain: Framebuffer,
    multisampled: Option<Framebuffer>,
    /// What `plain` holds.
    content: Option<(Arc<Drawing>, Quality)>,
    frame: u64,
}

impl Target {
    fn destroy(self, gl: &glow::Context) {
        for framebuffer in [Some(self.plain), self.multisampled].into_iter().flatten() {
            framebuffer.destroy(gl);
        }
    }
}

/// Everything that one OpenGL context holds for us. It must be destroyed while that context is alive.
#[derive(Default)]
pub struct Gpu {
    resources: Resources,
    targets: HashMap<u64, Target>,
    is_software: Option<bool>,
    /// The last failure, for the window to show.
    pub failure: Option<String>,
    /// How often a view has been drawn, as opposed to copied.
    pub redraws: usize,
    /// Writes depth as 16 bits in red and green, since WebGL cannot read a depth buffer back.
    pub packs_depth: bool,
}

impl Gpu {
    /// Copies a drawing to `place` (x, y, width, height) in the bound framebuffer, drawing it first if need be.
    /// Only a software renderer makes use of `may_be_draft`.
    pub fn show(
        &mut self,
        gl: &glow::Context,
        id: u64,
        frame: u64,
        drawing: &Arc<Drawing>,
        place: [i32; 4],
        may_be_draft: bool,
    ) {
        let size = [place[2], place[3]];
        if size[0] <= 0 || size[1] <= 0 {
            return;
        }
        let is_stale =
            |key: &u64, target: &mut Target| target.frame + 1 < frame || (*key == id && target.plain.size != size);
        for (_, target) in self.targets.extract_if(is_stale) {
            target.destroy(gl);
        }
        let is_software = *self.is_software.get_or_insert_with(|| is_software(gl));
        let quality = if may_be_draft && is_software { Quality::Draft } else { Quality::Full };

        let outer = Outer::save(gl);
        let result = self.refresh(gl, id, frame, drawing, size, quality);
        outer.restore(gl, place);
        match result {
            Ok(()) => self.targets[&id].plain.copy_to(gl, outer.framebuffer, place),
            Err(failure) => self.failure = Some(failure),
        }
    }

    fn refresh(
        &mut self,
        gl: &glow::Context,
        id: u64,
        frame: u64,
        drawing: &Arc<Drawing>,
        size: [i32; 2],
        quality: Quality,
    ) -> Result<(), String> {
        use std::collections::hash_map::Entry;
        let target = match self.targets.entry(id) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                entry.insert(Target { plain: Framebuffer::new(gl, size, 0)?, multisampled: None, content: None, frame })
            }
        };
        target.frame = frame;
        if target.content.as_ref().is_some_and(|(held, had)| Arc::ptr_eq(held, drawing) && *had >= quality) {
            return Ok(());
        }
        // Pixels from our own rasteriser are copied in, which a multisampled framebuffer does not allow.
        let has_cpu_pass = drawing.passes.iter().any(|pass| pass.rules.need_cpu());
        let is_huge = i64::from(size[0]) * i64::from(size[1]) > MOST_MULTISAMPLED;
        let multisample = drawing.antialias && quality == Quality::Full && !has_cpu_pass && !is_huge;
        if multisample && target.multisampled.is_none() {
            target.multisampled = Framebuffer::new(gl, size, 4).ok();
        }
        let multisampled = target.multisampled.as_ref().filter(|_| multisample);
        target.content = Some((drawing.clone(), quality));
        self.redraws += 1;
        let coarse = (quality == Quality::Draft && drawing.has_large_mesh()).then(|| drawing.coarse());
        let drawing = coarse.as_ref().unwrap_or(drawing);
        draw::draw(&mut self.resources, gl, multisampled.unwrap_or(&target.plain), drawing, quality, self.packs_depth)?;
        if let Some(multisampled) = multisampled {
            multisampled.copy_to(gl, Some(target.plain.handle), [0, 0, size[0], size[1]]);
        }
        Ok(())
    }

    /// How many framebuffers, meshes and programs are alive.
    pub fn object_count(&self) -> usize {
        self.targets.values().map(|target| 1 + usize::from(target.multisampled.is_some())).sum::<usize>()
            + self.resources.count()
    }

    pub fn destroy(&mut self, gl: &glow::Context) {
        for (_, target) in self.targets.drain() {
            target.destroy(gl);
        }
        std::mem::take(&mut self.resources).destroy(gl);
    }
}

fn is_software(gl: &glow::Context) -> bool {
    let name = unsafe { gl.get_parameter_string(glow::RENDERER) }.to_lowercase();
    // A browser hides the real name, so there the cautious answer is taken.
    ["llvmpipe", "softpipe", "swiftshader", "software", "basic render", "webgl"]
        .iter()
        .any(|known| name.contains(known))
}
