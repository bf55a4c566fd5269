//! The family tree of planar projections, each leaf as a camera on the scene's own subject.

use super::Scene;
use super::forms::CABINET_ANGLE;
use super::presentation::Observer;
use crate::mesh::bounding_box;
use crate::text::number::{rounded, snap, tidy};
use crate::viewing::{Bounds, Camera, Projection};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Lens {
    Orthographic,
    /// θ and φ.
    Oblique(f64, f64),
    Perspective,
    /// A level camera near the ground, with its window raised.
    Shifted,
}

/// One classical projection, which can be applied to any scene.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    pub name: &'static str,
    /// What makes a projection one of this kind.
    pub condition: &'static str,
    /// Azimuth, elevation and twist.
    angles: [f64; 3],
    lens: Lens,
}

const fn entry(name: &'static str, angles: [f64; 3], lens: Lens, condition: &'static str) -> Entry {
    Entry { name, condition, angles, lens }
}

/// asin(1/√3): the elevation at which all three axes are equally foreshortened.
pub const ISOMETRIC: f64 = 35.264_389_682_754_654;
/// cot θ = cot φ = cos 45°, so receding lines keep their length.
const CAVALIER: f64 = 90.0 - ISOMETRIC;

#[rustfmt::skip]
pub const ENTRIES: &[Entry] = &[
    entry("front elevation", [0.0, 0.0, 0.0], Lens::Orthographic, "Looks along −z. Width and height are true."),
    entry("side elevation", [90.0, 0.0, 0.0], Lens::Orthographic, "Looks along −x. Depth and height are true."),
    entry("rear elevation", [180.0, 0.0, 0.0], Lens::Orthographic, "Looks along +z, from behind."),
    entry("plan", [0.0, 90.0, 0.0], Lens::Orthographic, "Looks straight down. Width and depth are true."),
    entry("isometric", [45.0, ISOMETRIC, 0.0], Lens::Orthographic, "All three axes are shortened alike, to 0.816."),
    entry("dimetric", [45.0, 15.0, 0.0], Lens::Orthographic, "Two axes are shortened alike."),
    entry("trimetric", [25.0, 28.0, 0.0], Lens::Orthographic, "No two axes are shortened alike."),
    entry("cavalier", [0.0, 0.0, 0.0], Lens::Oblique(CAVALIER, CAVALIER), "The front is true, and depth is drawn at full length."),
    entry("cabinet", [0.0, 0.0, 0.0], Lens::Oblique(CABINET_ANGLE, CABINET_ANGLE), "The front is true, and depth is drawn at half length."),
    entry("plan oblique", [30.0, 90.0, 0.0], Lens::Oblique(90.0, 125.0), "The plan is parallel to the picture, so it is true."),
    entry("one-point", [0.0, 0.0, 0.0], Lens::Perspective, "Two axes are parallel to the picture."),
    entry("two-point", [38.0, 0.0, 0.0], Lens::Perspective, "One axis is parallel to the picture."),
    entry("three-point", [38.0, 32.0, 0.0], Lens::Perspective, "No axis is parallel to the picture."),
    entry("shift lens", [38.0, 0.0, 0.0], Lens::Shifted, "The camera is level, and its frustum lopsided."),
];

impl Entry {
    /// The scene with this entry's camera and projection.
    pub fn applied_to(&self, scene: &Scene) -> Scene {
        let (middle, radius) = scene.subject();
        let [azimuth, elevation, twist] = self.angles;
        // Two digits, since these numbers end up in hand calculations.
        let [distance, near, far] = [2.8, 1.3, 4.4].map(|radii| rounded(radii * radius, 2));
        let sized = |half: f64| {
            // Both sides share one rounded unit, so the window is exactly 4:3. The 5% covers rounding down.
            let unit = rounded(1.05 * half / 3.0, 2);
            let (top, right) = (tidy(3.0 * unit), tidy(4.0 * unit));
            Bounds { left: -right, right, bottom: -top, top, near, far }
        };
        let mut at = middle.map(snap);
        let projection = match self.lens {
            Lens::Orthographic => Projection::Ortho(sized(radius)),
            // The shear pivots on the plane through the subject, which therefore stays in the middle.
            Lens::Oblique(theta, phi) => Projection::Oblique {
                bounds: sized(if theta == CABINET_ANGLE { 1.05 } else { 1.25 } * radius),
                theta,
                phi,
                plane: distance,
            },
            Lens::Perspective => Projection::Perspective { fovy: 45.0, aspect: 4.0 / 3.0, near, far },
            Lens::Shifted => {
                let lowest =
                    bounding_box(scene.content.objects.iter().flat_map(|o| o.corners())).map_or(0.0, |(min, _)| min.y);
                at.y = snap(lowest + 0.12 * radius);
                let window = sized(0.42 * near);
                let rise = snap((middle.y - at.y + 0.15 * radius) * near / distance);
                Projection::Frustum(Bounds { bottom: window.bottom + rise, top: window.top + rise, ..window })
            }
        };
        let mut scene = scene.clone();
        scene.content.camera = Camera::Orbit { at, distance, azimuth, elevation, twist };
        scene.content.projection = projection;
        scene.content.viewport = None;
        // Seen from its side, the volume shows its depth.
        let from_the_side = (azimuth + Observer::WORLD.azimuth + 180.0) % 360.0 - 180.0;
        scene.presentation.world_observer = Observer { azimuth: from_the_side, ..Observer::WORLD };
        scene
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::presets;
    use crate::viewing::classify::{Class, foreshortening};
    use glam::DVec3;

    #[test]
    fn gallery_entries_fill_800_by_600_pixels_whatever_the_size_of_the_subject() {
        for size in [0.02, 0.3, 1.0, 7.0, 450.0] {
            let mut scene = Scene::default();
            scene.content.objects.iter_mut().for_each(|object| object.scale *= size);
            for entry in ENTRIES {
                let viewport = entry.applied_to(&scene).viewport_in_use();
                assert_eq!((viewport.width, viewport.height), (800.0, 600.0), "{} at size {size}", entry.name);
            }
        }
    }

    #[test]
    fn gallery_entries_are_of_their_class() {
        use Class::*;
        let classes = [
            Multiview, Multiview, Multiview, Multiview, Isometric, Dimetric, Trimetric, Cavalier, Cabinet, Oblique,
            OnePoint, TwoPoint, ThreePoint, TwoPoint,
        ];
        assert_eq!(classes.len(), ENTRIES.len());
        for (entry, class) in ENTRIES.iter().zip(classes) {
            let scene = entry.applied_to(&presets::named("house").unwrap());
            let pipeline = scene.pipeline().unwrap();
            assert_eq!(Class::of(&pipeline), Some(class), "{}", entry.name);
            assert_eq!(
                scene.content.objects[0].corners().filter(|corner| pipeline.trace(*corner).inside).count(),
                8,
                "{} cuts the house",
                entry.name
            );
            assert!(
                class != Isometric
                    || foreshortening(&pipeline).unwrap().abs_diff_eq(DVec3::splat((2.0_f64 / 3.0).sqrt()), 1e-9)
            );
        }
    }
}
