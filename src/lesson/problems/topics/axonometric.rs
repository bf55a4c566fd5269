//! How much an orthographic view shortens each axis.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::numbers;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::Usage;
use glam::{DVec3, dvec2, dvec3};

const MEANING: &str = "The foreshortening of an axis is the length at which a unit along it is drawn.";

fn scene(towards_eye: DVec3, size: DVec3) -> String {
    format!(
        "camera = {{ eye = {}, at = [0, 0, 0] }}
         projection = {{ kind = 'ortho', left = -8, right = 8, bottom = -6, top = 6, near = 4, far = 20 }}
         object = [{{ shape = 'cube', color = '#8cc8d2', scale = {size} }}]",
        12.0 * towards_eye.normalize()
    )
}

pub fn from_direction(dice: &mut Dice, _: Usage) -> Option<Question> {
    let (sight, size) = (dice.vector(8), dice.vector(6).abs());
    let length = sight.length();
    // So three whole numbers whose squares add up to a square.
    if length.fract() != 0.0 || size.min_element() < 2.0 {
        return None;
    }
    let unit = sight / length;
    let factors = (1.0 - unit * unit).map(f64::sqrt);
    let mut shortened = Part::new("Find the foreshortenings of the $x$, $y$ and $z$ axes.", factors).rounded(0.005);
    let mut edges = Part::new("How long are the box's three edges drawn?", factors * size).rounded(0.03);
    for axis in 0..3 {
        let reason = [
            "take the part along the line of sight away from the unit, by Pythagoras",
            "likewise for $y$",
            "and for $z$",
        ][axis];
        shortened = shortened.line(format!(r"\sqrt{{1 - {}^2}} \approx {}", unit[axis], factors[axis]), reason);
        let reason = ["multiply each edge by its axis's foreshortening", "along $y$", "along $z$"][axis];
        edges = edges.line(
            format!(r"{} \cdot {} \approx {}", size[axis], numbers::rounded(factors[axis]), (factors * size)[axis]),
            reason,
        );
    }
    let parts = vec![
        Part::new("Find the unit vector along the line of sight.", unit)
            .line(format!(r"\sqrt{{{}^2 + {}^2 + {}^2}} = {length}", sight.x, sight.y, sight.z), "find its length")
            .line(format!("{sight}/{length} = {unit}"), "divide by that"),
        shortened
            .wrong(unit.abs(), "Those are the parts along the line of sight, which are lost.")
            .wrong(factors * factors, "Those are the squares."),
        edges,
    ];
    let text = format!(
        "An orthographic camera looks along ${sight}$ at a box whose edges along $x$, $y$ and $z$ have the lengths ${size}$."
    );
    Question::new(text, &[MEANING], scene(-sight, size), parts)
}

pub fn from_drawing(dice: &mut Dice, _: Usage) -> Option<Question> {
    let (side, x, y) =
        (dice.pick(&[2.0, 4.0, 5.0, 10.0, 20.0]), dice.whole(14..=19) / 20.0, dice.whole(60..=96) / 100.0);
    let squared = 2.0 - x * x - y * y;
    if !(0.3..0.93).contains(&squared) {
        return None;
    }
    let (z, elevation) = (squared.sqrt(), y.acos().to_degrees());
    let parts = vec![
        Part::new("Find the foreshortenings of the $x$ and $y$ axes.", [x, y]).line(
            format!("{}/{side} = {}", side * dvec2(x, y), dvec2(x, y)),
            "divide each drawn length by the true one",
        ),
        Part::new("Find that of the $z$ axis.", z)
            .rounded(0.005)
            .line(format!(r"\sqrt{{2 - {x}^2 - {y}^2}} \approx {z}"), "the three squares add up to 2")
            .wrong(squared, "That is its square."),
        Part::new("By how many degrees does the camera look down?", elevation)
            .rounded(0.2)
            .line(format!(r"\arccos({y}) \approx {elevation}"), "an upright edge is drawn at the cosine of that angle")
            .wrong(
                90.0 - elevation,
                "That is the angle from the vertical. A level camera draws an upright edge at its full length.",
            ),
    ];
    let text = format!(
        "A cube of side ${side}$ is drawn orthographically, from above. Its edges along $x$ are drawn ${}$ long, and its upright edges, \
         along $y$, are drawn ${}$ long.",
        side * x,
        side * y
    );
    let towards_eye = (1.0 - dvec3(x * x, y * y, squared)).map(f64::sqrt);
    Question::new(text, &[MEANING], scene(towards_eye, DVec3::splat(5.0)), parts)
}
