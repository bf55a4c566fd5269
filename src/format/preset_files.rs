//! The scene files that are compiled in.

macro_rules! presets {
    ($($id:literal),+ $(,)?) => { &[$(($id, include_str!(concat!("../../assets/scenes/", $id, ".toml")))),+] };
}

/// The name and text of each scene file in `assets/scenes`.
pub const ALL: &[(&str, &str)] = presets![
    "crates",
    "shapes",
    "house",
    "village",
    "tower",
    "tracks",
    "bracket",
    "dials",
    "default-camera",
    "segment",
    "behind-the-eye",
    "concave",
    "crossing",
    "cycle",
    "classic-grid",
    "z-fighting",
    "shortcut",
];
