//! The cameras whose code snippets are run against the real libraries.

use viewlab::format::read_scene;
use viewlab::scene::Scene;
use viewlab::text::NoFiles;

const CAMERAS: [&str; 7] = [
    "kind = 'look-at', eye = [4, 3, 5], at = [0, 1, -1], up = [0.2, 1, 0]",
    "kind = 'yaw-pitch-roll', eye = [1, 2, 3], yaw = 30, pitch = -20, roll = 10",
    "kind = 'orbit', at = [1, 0, 0], distance = 7, azimuth = -50, elevation = 90, twist = 15",
    "kind = 'direction-angles', eye = [1, 2, 3], angles = [60, 120, 135]",
    "kind = 'vrp', vrp = [1, 0, 2], vpn = [1, -1, -2], vup = [0, 1, 0], eye = [0.5, 0.2, -5]",
    "kind = 'matrix', rows = [[0.6, 0, -0.8, 1], [0, 1, 0, -2], [0.8, 0, 0.6, -6], [0, 0, 0, 1]]",
    "kind = 'matrix', rows = [[2, 0.3, 0, 1], [0, 0.5, 0, -2], [0, 0, 1, -6], [0, 0, 0, 1]]",
];

const PROJECTIONS: [&str; 7] = [
    "kind = 'perspective', fovy = 50, aspect = 1.5, near = 2, far = 12",
    "kind = 'perspective', fovy = 50, aspect = 1.5, near = 2, far = inf",
    "kind = 'frustum', left = -0.5, right = 1.5, bottom = -1, top = 0.4, near = 2, far = 12",
    "kind = 'ortho', left = -2, right = 4, bottom = -1, top = 3, near = -1, far = 12",
    "kind = 'oblique', theta = 60, phi = 110, plane = 5",
    "kind = 'matrix', rows = [[1, 0.2, 0, 0], [0, 1.5, 0, 0], [0, 0, -1.5, -5], [0, 0, -1, 0]]",
    "kind = 'window', left = -1, right = 3, bottom = -2, top = 1, front = -2, back = 6",
];

/// Every form of camera, with every form of projection that it can have, in every depth range; each with its text.
pub fn cases() -> Vec<(String, Scene)> {
    let mut cases = Vec::new();
    for camera in CAMERAS {
        for projection in
            PROJECTIONS.iter().filter(|projection| !projection.contains("window") || camera.contains("vrp"))
        {
            for depth in ["opengl", "zero-to-one", "reversed"] {
                let text = format!("camera = {{ {camera} }}\nprojection = {{ {projection}, depth = '{depth}' }}");
                let scene = read_scene("", text.as_bytes(), &NoFiles).unwrap();
                cases.push((text, scene));
            }
        }
    }
    cases
}
