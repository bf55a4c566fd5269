//! The camera of computer vision.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::numbers;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{AT_ORIGIN, Usage, points};
use glam::{DMat3, DVec2, DVec3, dvec2, dvec3};

const AXES: &str = "The camera's axes are $x$ right, $y$ down and $z$ ahead. Its pixels $(u, v)$ count from the top left, with the centre of the first at $(0, 0)$.";

pub fn project(dice: &mut Dice, _: Usage) -> Option<Question> {
    let (focal, centre) = (100.0 * dice.whole(4..=8), dvec2(10.0 * dice.whole(30..=34), 10.0 * dice.whole(22..=26)));
    // It looks down from one of four sides, so that R is not its own transpose.
    let (level, (cos, sin)) = (dice.pick(&[DVec3::X, DVec3::NEG_X, DVec3::Z, DVec3::NEG_Z]), dice.acute());
    let (ahead, right) = (cos * level - sin * DVec3::Y, level.cross(DVec3::Y));
    let rows = [right, ahead.cross(right), ahead];
    let rotation = DMat3::from_cols(rows[0], rows[1], rows[2]).transpose();
    let (t, point) = (dvec3(dice.signed(2), dice.signed(2), dice.whole(3..=8)), dice.vector(3));
    let (local, eye) = (rotation * point + t, -(rotation.transpose() * t));
    let pixel = focal * local.truncate() / local.z + centre;
    if local.z < 2.0
        || !(10.0..630.0).contains(&pixel.x)
        || !(10.0..470.0).contains(&pixel.y)
        || (local.x * local.y).abs() < 1e-9
        || eye.distance(-(rotation * t)) < 0.1
    {
        return None;
    }
    let parts = vec![
        in_camera(rotation, t, point),
        Part::new("At which pixel $(u, v)$ is it?", pixel)
            .line(
                format!(r"{focal} \cdot {}/{} + {centre} = {pixel}", local.truncate(), local.z),
                "divide by $z$, multiply by the focal length, and add the principal point",
            )
            .wrong(pixel - centre, "That is measured from the principal point."),
        Part::new("Where in the world is the camera?", eye)
            .line(
                format!(
                    r"{} \cdot {} + {} \cdot {} + {} \cdot {} = {}",
                    t.x, rows[0], t.y, rows[1], t.z, rows[2], -eye
                ),
                r"it is $-R^\top t$, so first find $R^\top t$",
            )
            .line(format!("-{} = {eye}", -eye), "change the sign")
            .wrong(-(rotation * t), r"That is $-R\,t$. Undoing the turn takes the transpose.")
            .wrong(-t, "That would be so if the camera had not turned."),
    ];
    let text = format!(
        "A pinhole camera has $f_x = f_y = {focal}$ pixels, and the principal point ${centre}$. P is at ${point}$ in the world. A point $p$ of the \
         world is at $R\\,p + t$ in the camera's axes, with $t = {t}$ and $$R = {}$$",
        numbers::matrix(&rows.map(|row| row.to_array().to_vec()))
    );
    let scene = format!(
        "camera = {{ kind = 'extrinsics', rotation = [{}, {}, {}], translation = {t} }}\n{}\n{}",
        rows[0],
        rows[1],
        rows[2],
        lens(focal, centre, dvec2(640.0, 480.0), 1.0),
        points(&[("P", point)])
    );
    Question::new(text, &[AXES], scene, parts)
}

fn in_camera(rotation: DMat3, t: DVec3, point: DVec3) -> Part {
    let local = rotation * point + t;
    let mut part = Part::new("Where is P in the camera's axes?", local)
        .wrong(rotation * (point + t), "Turn first, and then add $t$.");
    for (axis, reason) in
        ["multiply the first row of $R$ by P, and add the first entry of $t$", "likewise the second", "and the third"]
            .into_iter()
            .enumerate()
    {
        part = part.line(format!(r"{} \cdot {point} + {} = {}", rotation.row(axis), t[axis], local[axis]), reason);
    }
    part
}

pub fn to_frustum(dice: &mut Dice, _: Usage) -> Option<Question> {
    let (size, sensor) = dice.pick(&[
        (dvec2(900.0, 600.0), 36.0),
        (dvec2(1200.0, 800.0), 24.0),
        (dvec2(800.0, 600.0), 8.0),
        (dvec2(640.0, 480.0), 6.4),
    ]);
    let (focal, near) = (dice.pick(&[400.0, 500.0, 800.0, 1000.0]), dice.whole(1..=4));
    let (millimetres, edges) = (focal * sensor / size.x, size / 2.0 + 20.0 * dvec2(dice.signed(3), dice.signed(3)));
    let (centre, fovy) = (edges - 0.5, 2.0 * (size.y / 2.0 / focal).atan().to_degrees());
    let (first, last) = (near * edges / focal, near * (size - edges) / focal);
    let parts = vec![
        Part::new("Find its focal length in pixels.", focal).line(
            format!(r"{millimetres} \cdot {}/{sensor} = {focal}", size.x),
            "the sensor's width says how many pixels a millimetre is",
        ),
        Part::new(
            "If the principal point were in the middle, what would the whole angle from bottom to top be, in degrees?",
            fovy,
        )
        .rounded(0.2)
        .line(
            format!(r"2 \cdot \arctan({}/{focal}) \approx {fovy}", size.y / 2.0),
            "half of the height and the focal length make a right triangle",
        )
        .wrong(fovy / 2.0, "That is half of it."),
        Part::new(r"Find the sides $\ell$ and $r$ of its frustum on the near plane.", [-first.x, last.x])
            .line(
                format!(r"\ell = -{near} \cdot ({} + 0.5)/{focal} = {}", centre.x, -first.x),
                "the left edge is half a pixel beyond the first centre",
            )
            .line(
                format!(r"r = {} + {near} \cdot {}/{focal} = {}", -first.x, size.x, last.x),
                "the right edge is a whole width further on",
            ),
        Part::new("Find its bottom $b$ and its top $t$ there, measured upwards.", [-last.y, first.y])
            .line(
                format!(r"t = {near} \cdot ({} + 0.5)/{focal} = {}", centre.y, first.y),
                "the pixels count from the top",
            )
            .line(
                format!(r"b = {} - {near} \cdot {}/{focal} = {}", first.y, size.y, -last.y),
                "the bottom is a whole height below",
            )
            .wrong([-first.y, last.y], "The principal point is counted from the top."),
    ];
    let text = format!(
        "A camera has a lens of ${millimetres}$ mm, a sensor ${sensor}$ mm wide, and ${} \\times {}$ pixels, which are square. Its principal point is ${centre}$. \
         It is to be drawn with a near plane ${near}$ ahead of the eye.",
        size.x, size.y
    );
    let scene = format!("{AT_ORIGIN}\n{}\nlab.sensor = {sensor}", lens(focal, centre, size, near));
    Question::new(text, &[AXES], scene, parts)
}

fn lens(focal: f64, DVec2 { x: cx, y: cy }: DVec2, DVec2 { x: width, y: height }: DVec2, near: f64) -> String {
    format!(
        "projection = {{ kind = 'pinhole', fx = {focal}, fy = {focal}, cx = {cx}, cy = {cy}, width = {width}, height = {height}, near = {near}, far = 12 }}
         show.tab = 'pinhole'"
    )
}
