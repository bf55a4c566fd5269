//! The files of the built-in lessons, in the order of the course.

macro_rules! lessons {
    ($($id:literal),+ $(,)?) => { &[$(($id, include_str!(concat!("../../lessons/", $id, ".toml")))),+] };
}

/// The name and text of each file in `lessons`.
pub const FILES: &[(&str, &str)] = lessons![
    "three-views",
    "pipeline",
    "frustum-to-cube",
    "model-view",
    "look-at",
    "camera-forms",
    "homogeneous",
    "orthographic",
    "axonometric",
    "oblique",
    "vanishing-points",
    "lens",
    "perspective-matrix",
    "off-axis",
    "view-plane",
    "transform-classes",
    "clipping",
    "viewport",
    "interpolation",
    "pixel-to-ray",
    "back-faces",
    "depth-cues",
    "z-buffer",
    "depth-precision",
    "pinhole",
    "conventions",
    "common-mistakes",
];
