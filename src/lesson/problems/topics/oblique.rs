//! Parallel projectors that meet the picture plane at a slant.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{Usage, points};
use glam::{DVec2, DVec3, dvec3};

const SETTING: &str =
    "The picture plane is $z = 0$, with $x$ to the right and $y$ up. The viewer is on the side of $+z$.";

/// `receding` is where a unit away from the viewer is drawn.
fn scene(receding: DVec2, point: DVec3) -> String {
    let [theta, phi] = receding.to_array().map(|cot| 1_f64.atan2(cot).to_degrees());
    format!(
        "camera = {{ eye = [0, 0, 6], at = [0, 0, 0] }}\noverlays.marks = true\n{}
         projection = {{ kind = 'oblique', left = -11, right = 11, bottom = -3, top = 11, near = 3, far = 15, plane = 6, theta = {theta}, phi = {phi} }}
         object = [{{ shape = 'cube', color = '#8cc8d2', scale = {}, translate = {} }}]",
        points(&[("P", point)]),
        point.abs(),
        point / 2.0
    )
}

fn drawn(point: DVec3, receding: DVec2) -> Part {
    let (flat, place) = (point.truncate(), point.truncate() - point.z * receding);
    Part::new("Where on the plane is P drawn?", place)
        .line(
            format!(r"{flat} + {} \cdot {receding} = {place}", -point.z),
            "add the receding axis once for each unit behind the plane",
        )
        .wrong(
            flat + point.z * receding,
            "P is behind the plane, so it moves along the receding axis, and not against it.",
        )
}

pub fn from_axis(dice: &mut Dice, _: Usage) -> Option<Question> {
    let (length, angle) = (dice.pick(&[0.5, 0.75, 1.0]), dice.pick(&[30.0, 45.0, 60.0]));
    let point = dvec3(dice.signed(4), dice.whole(1..=4), -dice.whole(2..=6));
    let receding = length * DVec2::from_angle(f64::to_radians(angle));
    let (place, slant) = (point.truncate() - point.z * receding, length.recip().atan().to_degrees());
    let parts = vec![
        Part::new("Where is the point $(0, 0, -1)$ drawn?", receding)
            .rounded(0.005)
            .line(
                format!(r"{length} \cdot \cos({angle}^\circ) \approx {}", receding.x),
                "that is the tip of the receding axis: take its part across",
            )
            .line(format!(r"{length} \cdot \sin({angle}^\circ) \approx {}", receding.y), "and its part upwards"),
        Part::new("Where is P drawn?", place)
            .rounded(0.03)
            .line(
                format!(r"{} + {} \cdot {} \approx {}", point.x, -point.z, receding.x, place.x),
                "add that once for each unit behind the plane",
            )
            .line(format!(r"{} + {} \cdot {} \approx {}", point.y, -point.z, receding.y, place.y), "likewise for $y$")
            .wrong(
                point.truncate() + point.z * receding,
                "P is behind the plane, so it moves along the receding axis, and not against it.",
            ),
        Part::new("At how many degrees do the projectors meet the plane?", slant)
            .rounded(0.2)
            .line(
                format!(r"\arctan(1/{length}) \approx {slant}"),
                "a projector comes one unit forward while it goes the receding length sideways",
            )
            .wrong(90.0 - slant, "That is the angle to the plane's normal."),
    ];
    let text = format!(
        "An oblique projection draws a unit that leads straight away from the viewer with the length ${length}$, at ${angle}^\\circ$ \
         anticlockwise from the $x$ axis. P is at ${point}$."
    );
    Question::new(text, &[SETTING], scene(receding, point), parts)
}

pub fn from_projectors(dice: &mut Dice, _: Usage) -> Option<Question> {
    let ((cos, sin), forward) = (dice.acute(), dice.pick(&[4.0, 5.0, 8.0, 10.0]));
    let (along, point) = (
        dvec3(5.0 * cos * dice.sign(), 5.0 * sin, forward),
        dvec3(dice.signed(4), dice.whole(1..=4), -dice.whole(2..=6)),
    );
    let receding = along.truncate() / forward;
    let (length, angle) = (receding.length(), receding.to_angle().to_degrees());
    let parts = vec![
        Part::new("Where is the point $(0, 0, -1)$ drawn?", receding).line(
            format!("{}/{forward} = {receding}", along.truncate()),
            "follow its projector until $z$ has grown by 1",
        ),
        drawn(point, receding),
        Part::new("How long is a unit along the receding axis, $-z$, drawn?", length).line(
            format!(r"\sqrt{{{}^2 + {}^2}} = {length}", receding.x, receding.y),
            "take the length of the first answer",
        ),
        Part::new("At how many degrees anticlockwise from the $x$ axis is it drawn?", angle).rounded(0.2).line(
            format!(r"\arccos({}/{length}) \approx {angle}", receding.x),
            "its part across, over its length, is the cosine",
        ),
    ];
    let text = format!("The projectors of an oblique projection are parallel to ${along}$. P is at ${point}$.");
    Question::new(text, &[SETTING], scene(receding, point), parts)
}
