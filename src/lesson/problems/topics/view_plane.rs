//! The camera that starts from its view plane.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{Usage, WORLD, points};
use glam::{DVec3, dvec3};

const FRAME: &str =
    r"The frame is left-handed: $\mathbf u$ points right, $\mathbf v$ up, and $\mathbf n$ into the scene.";
const WINDOW: &str =
    "projection = { kind = 'window', left = -5, right = 5, bottom = -4, top = 4, front = -1, back = 14 }";

pub fn frame(dice: &mut Dice, _: Usage) -> Option<Question> {
    let ((cos, sin), (level, fall), vrp) = (dice.turn(), dice.acute(), dice.vector(4));
    let n = dvec3(sin * level, -fall, cos * level);
    let (vpn, upright, way) = (25.0 * n, DVec3::Y - n.y * n, dice.vector(3));
    let (v, point) = (upright / level, vrp + way);
    let u = n.cross(v);
    let local = dvec3(u.dot(way), v.dot(way), n.dot(way));
    let parts = vec![
        Part::new(r"Find the unit vector $\mathbf n$.", n).line(format!("{vpn}/25 = {n}"), "divide VPN by its length"),
        Part::new(r"Find the unit vector $\mathbf v$.", v)
            .line(format!(r"(0, 1, 0) - {} \cdot {n} = {upright}", n.y), r"take away VUP's part along $\mathbf n$")
            .line(format!("{upright}/{level} = {v}"), "divide by its length")
            .wrong(upright, "Its length is not yet 1.")
            .wrong(DVec3::Y, "VUP does not lie in the view plane."),
        Part::new(r"Find $\mathbf u$.", u)
            .line(format!(r"{n} \times {v} = {u}"), "ahead crossed with up points to the right"),
        Part::new("Find P's three coordinates in this frame.", local)
            .line(format!("{point} - {vrp} = {way}"), "start with the way from the VRP to P")
            .line(format!(r"{u} \cdot {way} = {}", local.x), r"its part along $\mathbf u$")
            .line(format!(r"{v} \cdot {way} = {}", local.y), r"along $\mathbf v$")
            .line(format!(r"{n} \cdot {way} = {}", local.z), r"along $\mathbf n$")
            .wrong(dvec3(u.dot(point), v.dot(point), n.dot(point)), "First take away the VRP."),
    ];
    let text = format!(
        "A view plane passes through the VRP ${vrp}$, which is the origin of its frame. Its normal, VPN, is ${vpn}$ and points into the scene. \
         VUP is $(0, 1, 0)$. P is at ${point}$."
    );
    let scene = format!(
        "camera = {{ kind = 'vrp', vrp = {vrp}, vpn = {vpn}, vup = [0, 1, 0], eye = [0, 0, -6] }}\n{WINDOW}\n{}",
        points(&[("P", point)])
    );
    Question::new(text, &[WORLD, FRAME], scene, parts).filter(|_| local.z > 0.0)
}

pub fn project(dice: &mut Dice, _: Usage) -> Option<Question> {
    let eye = dvec3(dice.signed(2), dice.signed(2), -dice.pick(&[2.0, 4.0, 5.0, 8.0]));
    let point = dvec3(dice.signed(6), dice.signed(4), dice.whole(1..=12));
    let (flat, slant, w) = (point.truncate(), eye.truncate() / eye.z, 1.0 - point.z / eye.z);
    let sheared = flat - point.z * slant;
    let parts = vec![
        Part::new("A shear keeps the view plane in place, and brings the eye onto the third axis. Find P's first two coordinates after it.", sheared)
            .line(format!("{}/{} = {slant}", eye.truncate(), eye.z), "find how far the eye is off the axis for each unit along it")
            .line(format!(r"{flat} - {} \cdot {slant} = {sheared}", point.z), "take that away for each unit of P's third coordinate")
            .wrong(flat - eye.truncate(), "That moves the view plane too. A shear leaves it in place."),
        Part::new("Where does P's projector cross the view plane?", sheared / w)
            .line(format!("w = 1 - {}/{} = {w}", point.z, eye.z), "$w$ is P's distance from the eye, over the plane's")
            .line(format!("{sheared}/{w} = {}", sheared / w), "divide the sheared point by it")
            .wrong(flat / w, "That is for an eye on the axis. Shear first."),
        Part::new("Find P's pseudo-depth: its third coordinate, divided by the $w$ that is 0 at the eye and 1 on the view plane.", point.z / w)
            .line(format!("{}/{w} = {}", point.z, point.z / w), "divide by the same $w$"),
    ];
    let text = format!(
        "In a view plane's frame the eye is at ${eye}$, and P is at ${point}$. The plane is where the third coordinate is 0."
    );
    let scene = format!(
        "camera = {{ kind = 'vrp', vrp = [0, 0, 0], vpn = [0, 0, -1], vup = [0, 1, 0], eye = {eye} }}\n{WINDOW}\noverlays.projectors = true\n{}",
        points(&[("P", point.with_z(-point.z))])
    );
    Question::new(text, &[FRAME], scene, parts).filter(|_| sheared.x * sheared.y != 0.0)
}
