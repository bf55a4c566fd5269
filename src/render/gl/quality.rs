//! How well a view is drawn, and how soon.

/// What a view's owner can put up with. It is made use of only where the drawing is done in software.
#[derive(Clone, Copy, PartialEq)]
pub enum Haste {
    /// The picture is wanted now, in full.
    None,
    /// It is at rest, and a large mesh may take several frames to reach full quality.
    Resting,
    /// It is about to change again, so a draft will do.
    Moving,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Quality {
    /// No multisampling, coarse stand-ins for large meshes, and fewer pixels from our own rasteriser.
    Draft,
    Full,
}
