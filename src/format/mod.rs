//! Scenes as TOML and as links. Nothing here touches a disk: the caller hands in the files.

pub mod link;
pub mod path;
mod preset_files;
pub mod presets;
mod read;
mod read_value;
#[cfg(test)]
mod tests;
mod version;
mod write;

pub use read::{SCENE_KEYS, apply, read_scene, scene_from};
pub use read_value::{named, panel_in_row};
pub use version::{FORMAT, check_format};
pub use write::{Writer, hex, quoted, write_scene};
