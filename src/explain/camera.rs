//! How u, v, n and the view matrix follow from a camera's own numbers.

use crate::scene::Scene;
use crate::text::digits::{Digits, reads_as};
use crate::text::number::{short, triple};
use crate::viewing::transformation::Transformation;
use crate::viewing::{Camera, Frame, Pipeline};
use glam::DVec3;

pub fn lines(scene: &Scene, pipeline: &Pipeline) -> Vec<String> {
    let row_vectors = scene.has_row_vectors();
    let (rows, column) = if row_vectors { ("columns", "row") } else { ("rows", "column") };
    let view = product(&["R".into(), "T(−eye)".into()], row_vectors);
    let (Ok(frame), false) = (scene.content.camera.frame(), matches!(scene.content.camera, Camera::Matrix(_))) else {
        return vec![format!(
            "The matrix is given. It is {}.",
            Transformation::of(pipeline.view_from_world).described()
        )];
    };
    let (mut lines, last) = match scene.content.camera {
        Camera::ViewPlane { vrp, vpn, vup, eye } => (
            view_plane([vrp, vpn, vup, eye], &frame),
            format!("This frame is left-handed, so the {rows} of OpenGL's view matrix are u, v and −n."),
        ),
        Camera::LookAt { eye, at, up } => (
            look_at([eye, at, up], &frame),
            format!("view = {view}: its {rows} are u, v and n, and its last {column} is (−u·eye, −v·eye, −n·eye)."),
        ),
        camera => (
            pose(camera, &frame, row_vectors),
            format!("The view matrix is the inverse of that pose: {view}, where R has the {rows} u, v and n."),
        ),
    };
    lines.push(last);
    lines
}

/// Factors that are listed for column vectors, in the order that they are written.
fn product(factors: &[String], row_vectors: bool) -> String {
    let mut factors = factors.to_vec();
    if row_vectors {
        factors.reverse();
    }
    factors.join("·")
}

/// `unit(x, y, z) = (…)`.
fn unit(vector: DVec3) -> String {
    let digits = Digits::for_vector(vector.normalize(), |digits| digits.read_vector(vector).normalize());
    format!("unit{} = {}", digits.triple(vector), triple(vector.normalize()))
}

/// `(…) × (…) = (…)`.
fn cross(a: DVec3, b: DVec3) -> String {
    let digits = Digits::for_vector(a.cross(b), |digits| digits.read_vector(a).cross(digits.read_vector(b)));
    format!("{} × {} = {}", digits.triple(a), digits.triple(b), triple(a.cross(b)))
}

fn look_at([eye, at, up]: [DVec3; 3], frame: &Frame) -> Vec<String> {
    let given = Digits::for_vector(frame.n, |digits| (digits.read_vector(eye) - digits.read_vector(at)).normalize());
    vec![
        format!("eye = {}, at = {}, up = {}", given.triple(eye), given.triple(at), given.triple(up)),
        format!("n = unit(eye − at) = {}", unit(eye - at)),
        format!("up × n = {}", cross(up, frame.n)),
        format!("u = unit(up × n) = {}", unit(up.cross(frame.n))),
        format!("v = n × u = {}", cross(frame.n, frame.u)),
    ]
}

fn view_plane([vrp, vpn, vup, eye]: [DVec3; 4], frame: &Frame) -> Vec<String> {
    let (n, given) = (-frame.n, Digits::USUAL);
    let parts = [(eye.x, frame.u), (eye.y, frame.v), (eye.z, n)];
    let digits = Digits::for_vector(frame.eye, |digits| {
        let steps = parts.map(|(length, axis)| digits.read(length) * digits.read_vector(axis));
        digits.read_vector(vrp) + steps.iter().sum::<DVec3>()
    });
    let steps = parts.map(|(length, axis)| format!("{}·{}", digits.operand(length), digits.triple(axis)));
    let [vrp_text, vpn_text, vup_text, eye_text] = [vrp, vpn, vup, eye].map(|vector| given.triple(vector));
    vec![
        format!("VRP = {vrp_text}, VPN = {vpn_text}, VUP = {vup_text}, and the eye is at (u, v, n) = {eye_text}."),
        format!("n = unit(VPN) = {}", unit(vpn)),
        format!("v = unit(VUP − (VUP·n)n) = {}", unit(vup - vup.dot(n) * n)),
        format!("u = n × v = {}", cross(n, frame.v)),
        format!(
            "eye = VRP + eu·u + ev·v + en·n = {} + {} = {}",
            digits.triple(vrp),
            steps.join(" + "),
            triple(frame.eye)
        ),
    ]
}

fn pose(camera: Camera, frame: &Frame, row_vectors: bool) -> Vec<String> {
    let vectors = |frame: &Frame| [frame.eye, frame.u, frame.v, frame.n];
    let as_printed = |digits: Digits| camera_as_printed(camera, digits).frame();
    let digits = Digits::enough(|digits| {
        as_printed(digits).is_ok_and(|printed| {
            let mut pairs = vectors(&printed).into_iter().zip(vectors(frame));
            pairs.all(|(got, want)| (0..3).all(|axis| reads_as(got[axis], want[axis], short)))
        })
    });
    let turns = |[y, x, z]: [f64; 3]| {
        [("y", y), ("x", x), ("z", z)].map(|(axis, angle)| format!("R{axis}({}°)", digits.text(angle)))
    };
    let first = match camera {
        Camera::YawPitchRoll { eye, yaw, pitch, roll } => {
            let [y, x, z] = turns([yaw, pitch, roll]);
            format!("pose = {}", product(&[format!("T{}", digits.triple(eye)), y, x, z], row_vectors))
        }
        Camera::Orbit { at, distance, azimuth, elevation, twist } => {
            let [y, x, z] = turns([azimuth, -elevation, twist]);
            let factors = [format!("T{}", digits.triple(at)), y, x, z, format!("T(0, 0, {})", digits.text(distance))];
            format!("pose = {}", product(&factors, row_vectors))
        }
        Camera::DirectionAngles { angles, .. } => {
            let cosines = |angles: DVec3| angles.map(|angle| angle.to_radians().cos());
            let digits = Digits::for_vector(cosines(angles), |digits| cosines(digits.read_vector(angles)));
            format!("The camera looks along the cosines of {}: {}.", digits.triple(angles), triple(cosines(angles)))
        }
        Camera::Extrinsics { .. } => {
            "The eye is −Rᵀt. The rows of R point right, down and ahead, so they are u, −v and −n.".into()
        }
        _ => String::new(),
    };
    let [eye, u, v, n] = vectors(frame).map(triple);
    vec![first, format!("That gives eye = {eye}, u = {u}, v = {v}, n = {n}.")]
}

/// The camera that a reader builds from the printed pose.
fn camera_as_printed(camera: Camera, digits: Digits) -> Camera {
    match camera {
        Camera::YawPitchRoll { eye, yaw, pitch, roll } => {
            let [yaw, pitch, roll] = [yaw, pitch, roll].map(|angle| digits.read(angle));
            Camera::YawPitchRoll { eye: digits.read_vector(eye), yaw, pitch, roll }
        }
        Camera::Orbit { at, distance, azimuth, elevation, twist } => {
            let [distance, azimuth, elevation, twist] =
                [distance, azimuth, elevation, twist].map(|value| digits.read(value));
            Camera::Orbit { at: digits.read_vector(at), distance, azimuth, elevation, twist }
        }
        other => other,
    }
}
