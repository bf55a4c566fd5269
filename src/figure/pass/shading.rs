//! The colour of a surface: light, depth cues and ghosts.

use super::{Facet, Pass};
use crate::figure::palette::mix;
use crate::mesh::Rgb;
use crate::scene::Scene;
use crate::scene::display::{Cue, Style};
use crate::viewing::Pipeline;
use crate::viewing::matrix::divide;
use crate::viewing::visibility::faces_front;
use glam::{DVec3, DVec4};

/// A colour that takes over with distance: by nothing where `plane` is 0, and fully where it is 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fade {
    pub plane: DVec4,
    pub color: Rgb,
}

/// How a surface gets its colour. All of it is in world space, so an object looks the same in every view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Surface {
    pub light: DVec3,
    pub light_color: Rgb,
    /// At 1 there is no shading.
    pub ambient: f64,
    pub gloss: f64,
    /// The camera's centre of projection.
    pub eye: DVec4,
    pub fade: Option<Fade>,
    /// Replaces the colour of the faces that are turned towards the eye, and of those turned away.
    pub sides: Option<[Rgb; 2]>,
}

/// Brightens direct light, so that a face lit at a slant, as a floor usually is, still shows its full colour.
pub const DIRECT: f64 = 1.2;

/// How far a ghost's colour is drained towards grey, and that grey.
pub const GHOST_DRAIN: f64 = 0.6;

pub const GHOST_GREY: Rgb = [140, 146, 160];

impl Pass {
    /// Applies the scene's depth cue, over the distances at which there is something to see.
    pub fn add_cue(&mut self, scene: &Scene, pipeline: &Pipeline, background: Rgb) {
        let ahead = -pipeline.view_from_world.row(2);
        let distances = scene
            .content
            .objects
            .iter()
            .flat_map(|object| object.corners())
            .map(|corner| ahead.dot(corner.extend(1.0)));
        let (mut nearest, mut farthest) = (f64::MAX, f64::MIN);
        for distance in distances {
            nearest = nearest.min(distance);
            farthest = farthest.max(distance);
        }
        let (near, far) = scene.volume().map_or((nearest, farthest), |volume| {
            (volume.bounds().near.max(nearest), volume.bounds().far.min(farthest))
        });
        let color = match scene.content.display.cue {
            Cue::None => return,
            // On paper a line is dimmed by thinning its ink, not by blackening it.
            Cue::Brightness if self.style == Style::Solid => [0; 3],
            Cue::Brightness | Cue::Haze => background,
        };
        self.surface.fade =
            (far > near).then(|| Fade { plane: (ahead - DVec4::W * near) * 0.88 / (far - near), color });
    }

    /// −1 if the pass shows the world's mirror image.
    pub fn handedness(&self) -> f64 {
        if self.clip_from_world.determinant() > 0.0 { -1.0 } else { 1.0 }
    }

    /// The colour of a triangle at a point in world space, or at its middle. `assets/shaders/solid.frag` does the same.
    pub fn shade(&self, facet: &Facet, point: Option<DVec3>) -> Rgb {
        let (item, surface) = (&self.items[facet.item], &self.surface);
        let unit = |color: Rgb| DVec3::from_array(color.map(f64::from)) / 255.0;
        let [a, b, c] = facet.world.map(|corner| divide(corner).unwrap_or_default());
        let point = point.unwrap_or((a + b + c) / 3.0);
        let outward = (b - a).cross(c - a).normalize_or_zero();
        let normal = outward * self.handedness() * if faces_front(facet.clip) { 1.0 } else { -1.0 };
        let to_eye = (surface.eye.truncate() - point * surface.eye.w).normalize_or_zero();

        let triangles = &item.mesh.triangles;
        let own = triangles.indices[facet.index]
            .map(|corner| triangles.colors.get(corner as usize).map_or(DVec3::ONE, |&color| unit(color)));
        let base = match surface.sides {
            Some(sides) => unit(sides[usize::from(outward.dot(to_eye) < 0.0)]),
            None => unit(item.color) * own.iter().sum::<DVec3>() / 3.0,
        };
        let direct = unit(surface.light_color) * (1.0 - surface.ambient) * DIRECT * normal.dot(surface.light).max(0.0);
        let highlight =
            normal.dot((surface.light + to_eye).normalize_or_zero()).max(0.0).powf(8.0 + 72.0 * surface.gloss);
        let color =
            (base * (direct + surface.ambient) + unit(surface.light_color) * surface.gloss * highlight).min(DVec3::ONE);
        self.faded((color * 255.0).round().to_array().map(|part| part as u8), point)
    }

    pub(super) fn faded(&self, color: Rgb, point: DVec3) -> Rgb {
        self.surface
            .fade
            .map_or(color, |fade| mix(color, fade.color, fade.plane.dot(point.extend(1.0)).clamp(0.0, 1.0)))
    }
}
