//! The calls that make a scene's camera in five libraries.

use super::Scene;
use super::named::named_enum;
use super::number::{for_code, tidy};
use crate::viewing::clipping::PLANES;
use crate::viewing::{Camera, DepthRange, Projection};
use glam::{DMat4, DVec3};

named_enum!(Language {
    Glu = "glu" "OpenGL / GLU",
    MatH = "mat-h" "mat.h",
    Glm = "glm" "glm",
    Glam = "glam" "glam",
    Three = "three-js" "three.js",
});

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Text(String),
    /// A number, and the knob that it is the value of, if any.
    Argument(f64, Option<String>),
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
                pieces.extend(if index > 0 { arguments.next() } else { None });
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
    listing.add(depth_set_up(scene.depth, language), Vec::new());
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

/// What a renderer must be told before it is handed a matrix with this depth range.
fn depth_set_up(depth: DepthRange, language: Language) -> &'static str {
    match (depth, language) {
        (DepthRange::OpenGl, _) => "",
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
    let knob = |value: f64, path: &str| Piece::Argument(value, Some(path.to_owned()));
    let planes = scene.projection.volume(&scene.camera).ok()?.bounds();
    let mut six: Vec<Piece> = [planes.left, planes.right, planes.bottom, planes.top, planes.near, planes.far]
        .into_iter()
        .zip(PLANES)
        .map(|(value, key)| {
            Piece::Argument(value, (!matches!(scene.projection, Projection::Window { .. })).then(|| key.to_owned()))
        })
        .collect();
    let (glm, glam) = match (scene.depth, language) {
        _ if planes.far.is_infinite() => return None,
        (DepthRange::OpenGl, _) | (_, Language::Three) => ("", "opengl"),
        (DepthRange::ZeroToOne, Language::Glm | Language::Glam) => ("RH_ZO", "directx"),
        _ => return None,
    };
    let (names, list, arguments) = match scene.projection {
        Projection::Perspective { fovy, aspect, near, far } => {
            let list = match language {
                Language::Glm => "glm::radians(#), #, #, #",
                Language::Glam => "f32::to_radians(#), #, #, #",
                _ => "#, #, #, #",
            };
            let arguments = vec![knob(fovy, "fovy"), knob(aspect, "aspect"), knob(near, "near"), knob(far, "far")];
            (["gluPerspective", "Perspective", "perspective", "perspective", "PerspectiveCamera"], list, arguments)
        }
        Projection::Frustum(_) | Projection::Window { .. } if language != Language::Three => {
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
    let name = names[language as usize];
    let template = match language {
        Language::Glu => format!("{name}({list});"),
        Language::MatH => format!("mat4 projection = {name}({list});"),
        Language::Glm => format!("glm::mat4 projection = glm::{name}{glm}(\n  {list});"),
        Language::Glam => format!("let projection = glam::camera::rh::proj::{glam}::{name}(\n  {list});"),
        Language::Three => format!("const camera = new THREE.{name}(\n  {list});"),
    };
    Some((template, arguments))
}

fn look_at(language: Language) -> &'static str {
    match language {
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
    let (vectors, own): ([DVec3; 3], bool) = match scene.camera {
        Camera::LookAt { eye, at, up } => ([eye, at, up], true),
        Camera::Matrix(_) => return None,
        _ => {
            scene.camera.frame().ok().map(|frame| ([frame.eye, frame.ahead(scene.focus_distance()), frame.v], false))?
        }
    };
    let parts = |(vector, key): (DVec3, &str)| {
        [0, 1, 2].map(|i| Piece::Argument(vector[i], own.then(|| format!("{key}.{}", ["x", "y", "z"][i]))))
    };
    Some(vectors.into_iter().zip(["eye", "at", "up"]).flat_map(parts).collect())
}

/// A number as a literal of the language, with all the digits that its matrices hold.
pub fn literal(value: f64, language: Language) -> String {
    let single = tidy(value) as f32;
    match language {
        Language::Glm => format!("{single:?}f"),
        Language::Glam => format!("{single:?}"),
        Language::MatH => single.to_string(),
        Language::Glu | Language::Three => for_code(value),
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
