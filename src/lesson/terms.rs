//! The words that have a colour.

use crate::scene::Role;

/// The colour that a term names, by its first telling word.
pub fn role_of(term: &str) -> Option<Role> {
    const ONLY_SOUND_LIKE_ONE: [&str; 3] = ["back face", "point at infinity", "left-handed"];
    if ONLY_SOUND_LIKE_ONE.iter().any(|other| term.to_lowercase().starts_with(other)) {
        return None;
    }
    term.split(|c: char| !c.is_alphabetic()).find_map(|word| {
        Some(match word.to_lowercase().as_str() {
            "eye" | "target" | "at" | "up" | "u" | "v" | "n" | "vrp" | "vpn" | "vup" | "yaw" | "azimuth" => Role::Eye,
            "pitch" | "elevation" => Role::Guide,
            "roll" | "twist" => Role::Roll,
            "muted" => Role::Muted,
            "fov" | "fovy" | "field" | "aspect" | "left" | "right" | "bottom" | "top" | "sides" | "frustum" | "θ"
            | "φ" => Role::Fov,
            "near" | "front" => Role::Near,
            "far" | "back" => Role::Far,
            "selection" | "projectors" | "p" | "a" | "b" | "projector" | "segment" => Role::Selection,
            "guide" | "picture" | "receding" | "vanishing" | "horizon" | "viewport" | "normal" | "normals" => {
                Role::Guide
            }
            _ => return None,
        })
    })
}
