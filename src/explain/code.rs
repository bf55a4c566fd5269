//! The calls that make a scene's camera in six libraries.

use crate::scene::Scene;
use crate::scene::parameters::{Axis, Field, Parameter};
use crate::scene::presentation::Language;
use crate::text::named::Named;
use crate::text::number::{for_code, tidy};
use crate::viewing::book::Book;
use crate::viewing::pinhole::extrinsics_of;
use crate::viewing::{Camera, DepthRange, Pipeline, Projection};
use glam::{DMat4, DVec3};

/// Part of a line of code.
#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Text(String),
    /// A number, and the parameter that it is the value of, if any.
    Argument(f64, Option<Parameter>),
}

/// Lines of code, made from templates in which each `#` takes the next argument.
#[derive(Default)]
struct Listing(Vec<Vec<Piece>>);

impl Listing {
    fn add(&mut self, template: &str, arguments: Vec<Piece>) {
        let mut arguments = arguments.into_iter();
        for line in template.lines() {
            let mut pieces = Vec::new();
            for (index, text) in line.split('#').enumerate() {
                if index > 0
                    && let Some(argument) = arguments.next()
                {
                    pieces.push(argument);
                }
                pieces.push(Piece::Text(text.to_owned()));
            }
            self.0.push(pieces);
        }
    }

    fn add_matrix(&mut self, language: Language, name: &str, matrix: DMat4) {
        let grid = "  #, #, #, #,\n  #, #, #, #,\n  #, #, #, #,\n  #, #, #, #";
        let (template, by_rows) = match language {
            Language::Glu => {
                (format!("const double {name}[16] = {{ // columns\n{grid}}};\nglLoadMatrixd({name});"), false)
            }
            Language::MatH => {
                (format!("mat4 {name} = mat4( // rows\n{});", ["  vec4(#, #, #, #)"; 4].join(",\n")), true)
            }
            Language::Glm => (format!("glm::mat4 {name}( // columns\n{grid});"), false),
            Language::OpenCv => (format!("{name} = np.array([\n{}])", ["  [#, #, #, #]"; 4].join(",\n")), true),
            Language::Glam => (format!("let {name} = Mat4::from_cols_array(&[\n{grid}]);"), false),
            // Left to itself, three.js would rebuild the view matrix from the camera's position, and without any scale.
            Language::Three if name == "view" => (
                format!(
                    "camera.matrixWorldAutoUpdate = false;\ncamera.matrixWorldInverse.set( // rows\n{grid});\n\
camera.matrixWorld.copy(camera.matrixWorldInverse).invert();"
                ),
                true,
            ),
            Language::Three => (
                format!(
                    "camera.projectionMatrix.set( // rows\n{grid});\n\
camera.projectionMatrixInverse.copy(camera.projectionMatrix).invert();"
                ),
                true,
            ),
        };
        let numbers = if by_rows { matrix.transpose() } else { matrix }.to_cols_array();
        self.add(&template, numbers.map(|value| Piece::Argument(value, None)).into());
    }
}

/// The lines that set up the projection and the view. A form that a library has no call for is given as a matrix.
pub fn listing(scene: &Scene, language: Language) -> Vec<Vec<Piece>> {
    let mut listing = Listing::default();
    let Ok(pipeline) = scene.pipeline() else { return listing.0 };
    if language == Language::OpenCv {
        return for_opencv(scene, &pipeline).0;
    }
    if scene.book() != Book::OpenGl && language != Language::Three {
        return in_book(scene, &pipeline, language).0;
    }
    listing.add(depth_set_up(scene.content.depth, language), Vec::new());
    listing.add(if scene.book() == Book::OpenGl { "" } else { "// three.js has OpenGL's conventions." }, Vec::new());
    if language == Language::Glu {
        listing.add("glMatrixMode(GL_PROJECTION); glLoadIdentity();", Vec::new());
    }
    match projection_call(scene, language) {
        Some((template, arguments)) => listing.add(&template, arguments),
        None if language == Language::Three => {
            listing.add("const camera = new THREE.Camera();", Vec::new());
            listing.add_matrix(language, "projection", pipeline.opengl_from_clip() * pipeline.clip_from_view);
        }
        None => listing.add_matrix(language, "projection", pipeline.clip_from_view),
    }
    if language == Language::Glu {
        listing.add("glMatrixMode(GL_MODELVIEW); glLoadIdentity();", Vec::new());
    }
    match view_arguments(scene) {
        Some(arguments) => listing.add(look_at(language), arguments),
        None => listing.add_matrix(language, "view", pipeline.view_from_world),
    }
    listing.0
}

/// These libraries' calls make OpenGL's matrices, so another book's are written out.
fn in_book(scene: &Scene, pipeline: &Pipeline, language: Language) -> Listing {
    let (mut listing, written) = (Listing::default(), scene.written(pipeline));
    listing.add(&format!("// As in {}, for column vectors.", scene.book().label()), Vec::new());
    let loads = |mode: &str| if language == Language::Glu { format!("glMatrixMode({mode});") } else { String::new() };
    for (mode, name, matrix) in
        [("GL_PROJECTION", "projection", written.clip_from_view), ("GL_MODELVIEW", "view", written.view_from_world)]
    {
        listing.add(&loads(mode), Vec::new());
        listing.add_matrix(language, name, matrix);
    }
    listing
}

/// Python, which projects `points` onto the viewport's pixels.
fn for_opencv(scene: &Scene, pipeline: &Pipeline) -> Listing {
    let mut listing = Listing::default();
    let (Some(k), Ok(frame)) = (scene.intrinsics(), scene.content.camera.frame()) else {
        listing.add("\"OpenCV has only perspective cameras. This is projection times view.\"", Vec::new());
        listing.add_matrix(Language::OpenCv, "matrix", pipeline.clip_from_world());
        return listing;
    };
    let is_own = matches!(scene.content.projection, Projection::Pinhole { .. }) && scene.content.viewport.is_none();
    let fields = [(k.fx, Field::Fx), (k.cx, Field::Cx), (k.fy, Field::Fy), (k.cy, Field::Cy)];
    let own = fields.map(|(value, field)| Piece::Argument(tidy(value), is_own.then_some(field.into())));
    listing.add("K = np.array([[#, 0, #],\n              [0, #, #],\n              [0, 0, 1]], float)", own.into());
    let (rotation, translation) = extrinsics_of(frame);
    let numbers = |values: &[f64]| values.iter().map(|value| Piece::Argument(*value, None)).collect();
    listing.add(
        "R = np.array([[#, #, #],\n              [#, #, #],\n              [#, #, #]], float)",
        numbers(&rotation.transpose().to_cols_array()),
    );
    listing.add("t = np.array([#, #, #], float)", numbers(&translation.to_array()));
    listing.add("pixels, _ = cv2.projectPoints(points, cv2.Rodrigues(R)[0], t, K, None)", Vec::new());
    listing
}

/// What a renderer must be told before it is handed a matrix with this depth range.
fn depth_set_up(depth: DepthRange, language: Language) -> &'static str {
    match (depth, language) {
        (DepthRange::OpenGl, _) | (_, Language::OpenCv) => "",
        (_, Language::Three) => {
            "// three.js expects depth −1…1, so this is that form of the\n// projection. The picture is the same."
        }
        (DepthRange::ZeroToOne, Language::Glu | Language::MatH) => "glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);",
        (DepthRange::Reversed, Language::Glu | Language::MatH) => {
            "glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);\nglDepthFunc(GL_GREATER); glClearDepth(0);"
        }
        (DepthRange::ZeroToOne, Language::Glm | Language::Glam) => {
            "// Depth is 0…1. In OpenGL, call glClipControl for that."
        }
        (DepthRange::Reversed, Language::Glm | Language::Glam) => {
            "// Depth is 1…0: clear it to 0, and keep the greater.\n// In OpenGL, call glClipControl for 0…1 too."
        }
    }
}

fn projection_call(scene: &Scene, language: Language) -> Option<(String, Vec<Piece>)> {
    let own = |value: f64, field: Field| Piece::Argument(value, Some(field.into()));
    let planes = scene.content.projection.volume(&scene.content.camera).ok()?.bounds();
    let mut six: Vec<Piece> = [planes.left, planes.right, planes.bottom, planes.top, planes.near, planes.far]
        .into_iter()
        .zip([Field::Left, Field::Right, Field::Bottom, Field::Top, Field::Near, Field::Far])
        .map(|(value, field)| {
            Piece::Argument(
                value,
                (!matches!(scene.content.projection, Projection::Window { .. } | Projection::Pinhole { .. }))
                    .then_some(field.into()),
            )
        })
        .collect();
    let (glm, glam) = match (scene.content.depth, language) {
        _ if planes.far.is_infinite() => return None,
        (DepthRange::OpenGl, _) | (_, Language::Three) => ("", "opengl"),
        (DepthRange::ZeroToOne, Language::Glm | Language::Glam) => ("RH_ZO", "directx"),
        _ => return None,
    };
    let (names, list, arguments) = match scene.content.projection {
        Projection::Perspective { fovy, aspect, near, far } => {
            let list = match language {
                Language::Glm => "glm::radians(#), #, #, #",
                Language::Glam => "f32::to_radians(#), #, #, #",
                _ => "#, #, #, #",
            };
            let arguments =
                vec![own(fovy, Field::Fovy), own(aspect, Field::Aspect), own(near, Field::Near), own(far, Field::Far)];
            (["gluPerspective", "Perspective", "perspective", "perspective", "PerspectiveCamera"], list, arguments)
        }
        Projection::Frustum(_) | Projection::Window { .. } | Projection::Pinhole { .. }
            if language != Language::Three =>
        {
            (["glFrustum", "Frustum", "frustum", "frustum", ""], "#, #, #, #, #, #", six)
        }
        Projection::Ortho(_) => {
            if language == Language::Three {
                // three.js takes top before bottom.
                six.swap(2, 3);
            }
            (["glOrtho", "Ortho", "ortho", "orthographic", "OrthographicCamera"], "#, #, #, #, #, #", six)
        }
        _ => return None,
    };
    let [glu_name, mat_h_name, glm_name, glam_name, three_name] = names;
    let template = match language {
        Language::Glu => format!("{glu_name}({list});"),
        Language::MatH => format!("mat4 projection = {mat_h_name}({list});"),
        Language::Glm => format!("glm::mat4 projection = glm::{glm_name}{glm}(\n  {list});"),
        Language::Glam => format!("let projection = glam::camera::rh::proj::{glam}::{glam_name}(\n  {list});"),
        Language::Three => format!("const camera = new THREE.{three_name}(\n  {list});"),
        Language::OpenCv => return None,
    };
    Some((template, arguments))
}

fn look_at(language: Language) -> &'static str {
    match language {
        Language::OpenCv => "",
        Language::Glu => "gluLookAt(#, #, #,  // eye\n          #, #, #,  // at\n          #, #, #); // up",
        Language::MatH => "mat4 view = LookAt(vec4(#, #, #, 1),\n  vec4(#, #, #, 1),\n  vec4(#, #, #, 0));",
        Language::Glm => {
            "glm::mat4 view = glm::lookAt(glm::vec3(#, #, #),\n  glm::vec3(#, #, #),\n  glm::vec3(#, #, #));"
        }
        Language::Glam => {
            "let view = glam::camera::rh::view::look_at_mat4(\n  vec3(#, #, #),\n  vec3(#, #, #),\n  vec3(#, #, #));"
        }
        Language::Three => {
            "camera.position.set(#, #, #);\nconst at = new THREE.Vector3(#, #, #);\ncamera.up.set(#, #, #);\ncamera.lookAt(at);"
        }
    }
}

fn view_arguments(scene: &Scene) -> Option<Vec<Piece>> {
    let (vectors, own): ([DVec3; 3], bool) = match scene.content.camera {
        Camera::LookAt { eye, at, up } => ([eye, at, up], true),
        Camera::Matrix(_) => return None,
        _ => scene
            .content
            .camera
            .frame()
            .ok()
            .map(|frame| ([frame.eye, frame.ahead(scene.focus_distance()), frame.v], false))?,
    };
    let parts = |(vector, field): (DVec3, Field)| {
        Axis::members().map(move |axis| Piece::Argument(vector[axis.index()], own.then_some(field.along(axis))))
    };
    Some(vectors.into_iter().zip([Field::Eye, Field::At, Field::Up]).flat_map(parts).collect())
}

/// A number as a literal of the language, with all the digits that its matrices hold.
pub fn literal(value: f64, language: Language) -> String {
    let single = tidy(value) as f32;
    match language {
        Language::Glm => format!("{single:?}f"),
        Language::Glam => format!("{single:?}"),
        Language::MatH => single.to_string(),
        Language::Glu | Language::Three | Language::OpenCv => for_code(value),
    }
}

/// The listing as text to copy.
pub fn source(scene: &Scene, language: Language) -> String {
    let text = |piece: Piece| match piece {
        Piece::Text(text) => text,
        Piece::Argument(value, _) => literal(value, language),
    };
    listing(scene, language).into_iter().map(|line| line.into_iter().map(text).collect::<String>() + "\n").collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::presets;
    use crate::testing::scenes::any_camera;
    use crate::viewing::testing::{assert_mentions, assert_same, check};

    #[test]
    fn the_calls_of_the_glam_snippet_give_our_matrices() {
        use glam::dcamera::rh::{proj, view::look_at_mat4};
        check(200, any_camera(), |scene| {
            let code = source(&scene, Language::Glam);
            let pipeline = scene.pipeline().unwrap();
            let number = |piece: Piece| if let Piece::Argument(value, _) = piece { Some(value) } else { None };
            let numbers: Vec<f64> = listing(&scene, Language::Glam).into_iter().flatten().filter_map(number).collect();
            let (lens, place) = numbers.split_at(numbers.len() - 9);
            let call = code[code.find("let").unwrap()..].split('(').next().unwrap().rsplit("proj::").next().unwrap();
            let projection = match (call, lens) {
                ("opengl::perspective", &[fovy, aspect, near, far]) => {
                    proj::opengl::perspective(fovy.to_radians(), aspect, near, far)
                }
                ("directx::perspective", &[fovy, aspect, near, far]) => {
                    proj::directx::perspective(fovy.to_radians(), aspect, near, far)
                }
                ("opengl::frustum", &[l, r, b, t, n, f]) => proj::opengl::frustum(l, r, b, t, n, f),
                ("directx::frustum", &[l, r, b, t, n, f]) => proj::directx::frustum(l, r, b, t, n, f),
                ("opengl::orthographic", &[l, r, b, t, n, f]) => proj::opengl::orthographic(l, r, b, t, n, f),
                ("directx::orthographic", &[l, r, b, t, n, f]) => proj::directx::orthographic(l, r, b, t, n, f),
                ("let projection = Mat4::from_cols_array", _) => DMat4::from_cols_slice(lens),
                _ => panic!("unexpected call in {code}"),
            };
            assert_same(projection, pipeline.clip_from_view, 1e-9);
            assert_mentions(&code, &["glam::camera::rh::view::look_at_mat4("]);
            let [eye, at, up] = [0, 3, 6].map(|start| DVec3::from_slice(&place[start..]));
            assert_same(look_at_mat4(eye, at, up), pipeline.view_from_world, 1e-9);
        });
    }

    #[test]
    fn the_glam_snippet_of_the_opening_scene_is_this_code() {
        use glam::vec3;
        let projection = glam::camera::rh::proj::opengl::perspective(f32::to_radians(45.0), 1.3333334, 3.0, 9.0);
        let view = glam::camera::rh::view::look_at_mat4(vec3(0.0, 2.0, 6.0), vec3(0.0, 0.5, 0.0), vec3(0.0, 1.0, 0.0));
        let squeezed = |code: &str| code.split_whitespace().collect::<String>();
        let two_lines_above =
            include_str!("code.rs").split("use glam::vec3;").nth(1).unwrap().split("let squeezed").next().unwrap();
        assert_eq!(squeezed(&source(&presets::opening(), Language::Glam)), squeezed(two_lines_above));
        assert_same((projection * view).as_dmat4(), presets::opening().pipeline().unwrap().clip_from_world(), 1e-5);
    }
}
