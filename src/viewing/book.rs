//! How other books and libraries write the same camera. Each draws the same picture.

use super::depth_range::DepthRange;
use super::matrix::scale;
use super::pipeline::Pipeline;
use glam::DMat4;

/// A set of conventions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Book {
    /// This library's own.
    #[default]
    OpenGl,
    /// Marschner and Shirley, and GAMES101: n and f are negative, and w is z, so it is negative for what is seen.
    Shirley,
    /// Gortler: n and f are negative, and near lands on +1.
    Gortler,
    /// View space is left-handed, depth runs from 0 to 1, and points are rows.
    Direct3d,
    /// Depth runs from 0 to 1, and y runs down.
    Vulkan,
}

impl Book {
    /// Carries OpenGL's view space to this book's. It is its own inverse.
    pub fn view_from_opengl(self) -> DMat4 {
        if self == Self::Direct3d { scale(1.0, 1.0, -1.0) } else { DMat4::IDENTITY }
    }

    /// Carries OpenGL's clip coordinates to this book's.
    pub fn clip_from_opengl(self, is_perspective: bool) -> DMat4 {
        match self {
            Self::OpenGl => DMat4::IDENTITY,
            Self::Shirley if is_perspective => -scale(1.0, 1.0, -1.0),
            Self::Shirley | Self::Gortler => scale(1.0, 1.0, -1.0),
            Self::Direct3d => DepthRange::ZeroToOne.from_opengl(),
            Self::Vulkan => scale(1.0, -1.0, 1.0) * DepthRange::ZeroToOne.from_opengl(),
        }
    }

    /// The view matrix, for column vectors.
    pub fn view(self, pipeline: &Pipeline) -> DMat4 {
        self.view_from_opengl() * pipeline.view_from_world
    }

    /// The projection matrix, for column vectors. The book decides where near and far land, and not the pipeline.
    ///
    /// ```
    /// use viewlab::viewing::{book::Book, glam::*, *};
    /// let lens = Projection::Perspective { fovy: 90.0, aspect: 1.0, near: 1.0, far: 3.0 };
    /// let camera = Camera::Matrix(DMat4::IDENTITY);
    /// let pipeline = Pipeline::new(&camera, &lens, DepthRange::OpenGl, Viewport::sized(1.0, 1.0))?;
    /// assert_eq!(Book::Shirley.projection(&pipeline).row(3), dvec4(0.0, 0.0, 1.0, 0.0));
    /// # Ok::<(), Undefined>(())
    /// ```
    pub fn projection(self, pipeline: &Pipeline) -> DMat4 {
        let opengl = pipeline.opengl_from_clip() * pipeline.clip_from_view;
        self.clip_from_opengl(pipeline.is_perspective()) * opengl * self.view_from_opengl()
    }

    /// The normalised z of the near and the far plane.
    pub fn ends(self) -> [f64; 2] {
        match self {
            Self::OpenGl => [-1.0, 1.0],
            Self::Shirley | Self::Gortler => [1.0, -1.0],
            Self::Direct3d | Self::Vulkan => [0.0, 1.0],
        }
    }

    /// Whether n and f are the planes' z, which is negative, and not their distances.
    pub fn has_negative_planes(self) -> bool {
        matches!(self, Self::Shirley | Self::Gortler)
    }

    /// Whether points are written as rows, on the left of their matrices.
    pub fn has_row_vectors(self) -> bool {
        self == Self::Direct3d
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use crate::viewing::{Projection, Viewport};
    use glam::dcamera::{lh, rh};
    use glam::{DVec3, dvec3};

    #[test]
    fn each_book_sends_the_corners_where_it_says() {
        check(50, (look_at(), bounds(), depth_range()), |(camera, bounds, depth)| {
            for projection in [Projection::Frustum(bounds), Projection::Ortho(bounds)] {
                let pipeline = Pipeline::new(&camera, &projection, depth, Viewport::sized(9.0, 9.0)).unwrap();
                let corners = pipeline.corners().unwrap().map(|corner| corner.truncate() / corner.w);
                for book in [Book::OpenGl, Book::Shirley, Book::Gortler, Book::Direct3d, Book::Vulkan] {
                    let (matrix, [near, far]) = (book.projection(&pipeline) * book.view(&pipeline), book.ends());
                    let up = if book == Book::Vulkan { -1.0 } else { 1.0 };
                    assert!(matrix.project_point3(corners[0]).abs_diff_eq(dvec3(-1.0, -up, near), 1e-6));
                    assert!(matrix.project_point3(corners[6]).abs_diff_eq(dvec3(1.0, up, far), 1e-6));
                }
            }
        });
    }

    #[test]
    fn direct3d_and_vulkan_have_their_libraries_matrices() {
        let projection = Projection::Perspective { fovy: 60.0, aspect: 1.5, near: 0.5, far: 20.0 };
        let camera = crate::viewing::Camera::LookAt { eye: DVec3::Z, at: DVec3::ZERO, up: DVec3::Y };
        let pipeline = Pipeline::new(&camera, &projection, DepthRange::OpenGl, Viewport::sized(9.0, 9.0)).unwrap();
        let fovy = 60_f64.to_radians();
        assert_same(Book::Direct3d.projection(&pipeline), lh::proj::directx::perspective(fovy, 1.5, 0.5, 20.0), 1e-12);
        assert_same(Book::Vulkan.projection(&pipeline), rh::proj::vulkan::perspective(fovy, 1.5, 0.5, 20.0), 1e-12);
    }
}
