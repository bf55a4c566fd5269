//! The mistakes that students make, as what the faulty code would compute.

use super::Scene;
use super::display::Mistake;
use crate::viewing::matrix::{from_rows, invert, scale, to_rows};
use crate::viewing::{DepthRange, Pipeline};
use glam::{DMat4, DVec4};

/// A mistake as it looks in code.
pub struct Fault {
    pub line: &'static str,
    pub fix: &'static str,
    pub symptom: &'static str,
}

impl Mistake {
    #[expect(clippy::too_many_lines, reason = "a table")]
    pub fn fault(self) -> Option<Fault> {
        let (line, fix, symptom) = match self {
            Self::None => return None,
            Self::Radians => (
                "perspective(fovy, aspect, near, far)",
                "perspective(radians(fovy), aspect, near, far)",
                "The zoom is wrong, and for many angles the picture is upside down. 45 acts as 58.3° and looks plausible.",
            ),
            Self::IntegerAspect => (
                "aspect = width / height;",
                "aspect = (float) width / height;",
                "Integer division drops the fraction: 800/600 is 1, so the picture is stretched sideways.",
            ),
            Self::Transposed => (
                "glUniformMatrix4fv(at, 1, GL_TRUE, value_ptr(proj));",
                "glUniformMatrix4fv(at, 1, GL_FALSE, value_ptr(proj));",
                "The −1 that makes w changes places with the depth offset, so the scene shrinks or vanishes. \
                 glm stores columns and needs GL_FALSE; mat.h stores rows and needs GL_TRUE.",
            ),
            Self::WrongOrder => (
                "gl_Position = view * projection * p;",
                "gl_Position = projection * view * p;",
                "The projection meets points that are still in world space. The picture is garbled or empty.",
            ),
            Self::Pose => (
                "view = translate(eye) * turn;",
                "view = inverse(translate(eye) * turn);",
                "The world moves with the camera and not against it, so the scene is usually behind the eye.",
            ),
            Self::NearZero => (
                "perspective(fovy, aspect, 0.0, far)",
                "perspective(fovy, aspect, 0.1, far)",
                "Every depth equals 1, the value of the cleared buffer, so no fragment passes the test.",
            ),
            Self::LeftHanded => (
                "view = lookAtLH(eye, at, up);",
                "view = lookAtRH(eye, at, up);",
                "The target is on +z while the projection looks down −z: you see what is behind the camera.",
            ),
            Self::ZeroToOne => (
                "projection = perspectiveZO(…);",
                "projection = perspectiveNO(…);",
                "It looks right, but the clipping plane is nearer than near, and half the depth range is unused.",
            ),
            Self::NoDivide => (
                "ndc = clip.xyz;",
                "ndc = clip.xyz / clip.w;",
                "In a renderer of your own, nothing shrinks with distance: you get a huge parallel view.",
            ),
            Self::DivideFirst => (
                "draw(a / a.w, b / b.w, c / c.w);",
                "clip(a, b, c), and divide what is left",
                "What is behind the eye has w < 0, so the divide mirrors it into the picture.",
            ),
            Self::NoDepthTest => (
                "// glEnable(GL_DEPTH_TEST);",
                "glEnable(GL_DEPTH_TEST);",
                "Whatever is drawn last wins, however far away it is.",
            ),
            Self::DepthNotCleared => (
                "glClear(GL_COLOR_BUFFER_BIT);",
                "glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);",
                "The last frame's depths are still there. Once the camera moves, they bite holes out of the scene.",
            ),
            Self::Winding => (
                "glFrontFace(GL_CW);",
                "glFrontFace(GL_CCW);",
                "Culling removes the front faces, so you see the insides of the far walls.",
            ),
            Self::RawDepth => (
                "grey = depth;",
                "grey = (distance(depth) - near) / (far - near);",
                "With a small near, nearly every stored depth is close to 1, so the picture is almost white.",
            ),
        };
        Some(Fault { line, fix, symptom })
    }

    /// Projection times view as the faulty code builds it, for OpenGL's clipper.
    pub fn clip_from_world(self, scene: &Scene, pipeline: &Pipeline) -> DMat4 {
        let mut view = pipeline.view_from_world;
        let mut projection = pipeline.opengl_from_clip() * pipeline.clip_from_view;
        let perspective = pipeline.is_perspective();
        match self {
            Self::Radians if perspective => {
                let fovy = scene.fovy();
                let zoom = (fovy / 2.0).to_radians().tan() / (fovy / 2.0).tan();
                projection = scale(zoom, zoom, 1.0) * projection;
            }
            // A portrait window's aspect truncates to 0, and dividing by that leaves nothing to draw.
            Self::IntegerAspect => projection = scale(scene.aspect() / scene.aspect().floor(), 1.0, 1.0) * projection,
            Self::Transposed => projection = projection.transpose(),
            Self::WrongOrder => (view, projection) = (projection, view),
            Self::Pose => view = invert(view).unwrap_or(view),
            Self::NearZero if perspective => projection = with_row(projection, 2, projection.row(3)),
            Self::LeftHanded => view = scale(-1.0, 1.0, -1.0) * view,
            Self::ZeroToOne => projection = DepthRange::ZeroToOne.from_opengl() * projection,
            Self::NoDivide => {
                // Z is only compared, so any scale that keeps it in range will do.
                let z = projection.row(2) / (100.0 * scene.focus_distance());
                projection = with_row(with_row(projection, 2, z), 3, DVec4::W);
            }
            _ => {}
        }
        Some(projection * view).filter(DMat4::is_finite).unwrap_or(DMat4::ZERO)
    }
}

fn with_row(matrix: DMat4, index: usize, row: DVec4) -> DMat4 {
    let mut rows = to_rows(matrix);
    rows[index] = row.to_array();
    from_rows(rows)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::scene;
    use crate::viewing::testing::assert_close;

    #[test]
    fn degrees_as_radians_and_integer_aspect_give_the_known_scales() {
        let faulty = |mistake: Mistake, fovy: f64| {
            let scene = scene(&format!("camera = {{ eye = [0, 0, 0], at = [0, 0, -1] }}\nprojection.fovy = {fovy}"));
            mistake.clip_from_world(&scene, &scene.pipeline().unwrap())
        };
        for (fovy, y_scale) in
            [(20.0, 1.542), (25.0, -15.04), (30.0, -1.168), (45.0, 1.0 / (58.31_f64 / 2.0).to_radians().tan())]
        {
            assert_close(faulty(Mistake::Radians, fovy).y_axis.y, y_scale, 0.005);
        }
        assert_close(faulty(Mistake::IntegerAspect, 90.0).x_axis.x, 1.0, 1e-12);
    }
}
