//! The meanings that colours have.

/// What a colour stands for, in every view, slider, matrix cell and lesson term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plain,
    Eye,
    Fov,
    Near,
    Far,
    Selection,
    /// Lines that are drawn to find something: vanishing points, normals, the viewport.
    Guide,
    /// A turn about the line of sight.
    Roll,
    /// What is only there to measure from.
    Muted,
}
