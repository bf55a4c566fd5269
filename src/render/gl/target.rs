//! The framebuffers of one view.

use super::draw::draw;
use super::framebuffer::Framebuffer;
use super::quality::Quality;
use super::resources::Resources;
use crate::figure::Drawing;
use crate::render::cpu::Easel;
use crate::render::portion::Portion;
use std::sync::Arc;

/// Multisampling a larger picture than this takes gigabytes.
const MOST_MULTISAMPLED: i64 = 12_000_000;

/// `plain` has the picture that is shown. A better one is made in `spare`, and copied over it when it is finished.
pub(super) struct Target {
    pub plain: Framebuffer,
    /// With its samples a pixel.
    spare: Option<(Framebuffer, i32)>,
    /// What `plain` holds.
    content: Option<(Arc<Drawing>, Quality)>,
    /// How many triangles of that drawing `spare` has.
    progress: usize,
    /// What our own rasteriser has of it.
    easel: Easel,
    /// The last frame that showed it.
    pub frame: u64,
}

impl Target {
    pub fn new(gl: &glow::Context, size: [i32; 2]) -> Result<Self, String> {
        let plain = Framebuffer::new(gl, size, 0)?;
        Ok(Self { plain, spare: None, content: None, progress: 0, easel: Easel::default(), frame: 0 })
    }

    pub fn has(&self, drawing: &Arc<Drawing>, quality: Quality) -> bool {
        self.content.as_ref().is_some_and(|(held, had)| Arc::ptr_eq(held, drawing) && *had >= quality)
    }

    pub fn draft(
        &mut self,
        gl: &glow::Context,
        resources: &mut Resources,
        drawing: &Arc<Drawing>,
    ) -> Result<(), String> {
        (self.content, self.progress) = (Some((drawing.clone(), Quality::Draft)), 0);
        self.easel = Easel::default();
        let coarse = drawing.has_large_mesh().then(|| drawing.coarse());
        draw(
            resources,
            gl,
            &self.plain,
            coarse.as_ref().unwrap_or(drawing),
            Quality::Draft,
            false,
            (&mut Portion::whole(), &mut self.easel),
        )
    }

    /// Draws in full quality: all at once, or so many more triangles of a drawing that it has a draft of.
    pub fn refine(
        &mut self,
        gl: &glow::Context,
        resources: &mut Resources,
        drawing: &Arc<Drawing>,
        most: Option<usize>,
        packs_depth: bool,
    ) -> Result<(), String> {
        let size @ [width, height] = self.plain.size;
        // Pixels from our own rasteriser are copied in, which a multisampled framebuffer does not allow.
        let may_multisample = !needs_cpu(drawing) && i64::from(width) * i64::from(height) <= MOST_MULTISAMPLED;
        let samples = if drawing.antialias && may_multisample { 4 } else { 0 };
        let wants_spare = samples > 0 || most.is_some();
        if let Some((spare, _)) = self.spare.take_if(|(_, own)| wants_spare && *own != samples) {
            spare.destroy(gl);
        }
        if wants_spare && self.spare.is_none() {
            self.spare = Framebuffer::new(gl, size, samples).ok().map(|spare| (spare, samples));
        }
        let spare = self.spare.as_ref().filter(|_| wants_spare).map(|(spare, _)| spare);
        let mut portion = most
            .filter(|_| spare.is_some())
            .map_or(Portion::whole(), |most| Portion::new(self.progress..self.progress + most));
        let drawn = draw(
            resources,
            gl,
            spare.unwrap_or(&self.plain),
            drawing,
            Quality::Full,
            packs_depth,
            (&mut portion, &mut self.easel),
        );
        match portion.rest().filter(|_| drawn.is_ok()) {
            Some(progress) => self.progress = progress,
            None => {
                self.content = Some((drawing.clone(), Quality::Full));
                if let Some(spare) = spare {
                    spare.copy_to(gl, Some(self.plain.handle), [0, 0, width, height]);
                }
            }
        }
        drawn
    }

    pub fn framebuffers(&self) -> usize {
        1 + usize::from(self.spare.is_some())
    }

    pub fn destroy(self, gl: &glow::Context) {
        self.plain.destroy(gl);
        if let Some((spare, _)) = self.spare {
            spare.destroy(gl);
        }
    }
}

pub(super) fn needs_cpu(drawing: &Drawing) -> bool {
    drawing.passes.iter().any(|pass| pass.rules.need_cpu())
}
