//! What has been picked.

use glam::{DVec3, dvec3};

/// The things that the numbers on show are about. Picking one is no edit.
#[derive(Clone, Debug, PartialEq)]
pub struct Selection {
    /// These three count from 1, as in a file. A number past the end of its list chooses the last.
    pub object: usize,
    pub point: usize,
    pub segment: usize,
    /// The index of a triangle of the chosen object.
    pub face: Option<usize>,
    /// The ends of the picked edge, in world space.
    pub edge: [DVec3; 2],
    /// The picked pixel, as a column and row of the viewport.
    pub pixel: [usize; 2],
    /// Whether that pixel's fragments are listed.
    pub history: bool,
}

impl Default for Selection {
    fn default() -> Self {
        let edge = [dvec3(-0.4, 1.0, 2.1), dvec3(-0.4, 1.0, 1.1)];
        Self { object: 1, point: 1, segment: 1, face: None, edge, pixel: [0, 0], history: false }
    }
}

impl Selection {
    /// Chooses the object at an index, and lets go of the face, which was another's.
    pub fn choose_object(&mut self, index: usize) {
        self.object = index + 1;
        self.face = None;
    }
}
