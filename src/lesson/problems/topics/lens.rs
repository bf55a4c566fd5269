//! Fields of view, and how large things are drawn.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{AT_ORIGIN, Usage};
use glam::dvec2;

const FOVY: &str = "Fovy is the whole angle from the bottom of the view to its top.";

fn scene(fovy: f64, aspect: f64, near: f64, height: f64, distance: f64) -> String {
    format!(
        "{AT_ORIGIN}\nprojection = {{ fovy = {fovy}, aspect = {aspect}, near = {near}, far = {} }}
         object = [{{ shape = 'cube', color = '#f09632', scale = [0.4, {height}, 0.02], translate = [0, 0, -{distance}] }}]",
        1.5 * distance
    )
}

pub fn angles(dice: &mut Dice, _: Usage) -> Option<Question> {
    let (fovy, near, pole, distance) =
        (10.0 * dice.whole(3..=8), dice.whole(1..=4), dice.whole(2..=4), dice.whole(8..=12));
    let (width, height) =
        dice.pick(&[(800.0, 600.0), (900.0, 600.0), (1200.0, 600.0), (1000.0, 400.0), (1280.0, 720.0)]);
    let (half, aspect) = (fovy / 2.0, width / height);
    let slope = half.to_radians().tan();
    let (top, fovx) = (near * slope, 2.0 * (aspect * slope).atan().to_degrees());
    let (seen, pixels) = (2.0 * distance * slope, height * pole / (2.0 * distance * slope));
    let parts = vec![
        Part::new("Find the top $t$ and the right side $r$ of the window on the near plane.", [top, aspect * top])
            .rounded(0.02)
            .line(
                format!(r"t = {near} \cdot \tan({half}^\circ) \approx {top}"),
                "half of the angle lies in a right triangle",
            )
            .line(
                format!(r"r = {top} \cdot {width}/{height} \approx {}", aspect * top),
                "the window has the image's shape",
            )
            .wrong(near * fovy.to_radians().tan() * dvec2(1.0, aspect), "The triangle has only half of fovy."),
        Part::new("Find the whole angle across, in degrees.", fovx)
            .rounded(0.3)
            .line(
                format!(r"2 \cdot \arctan({}/{near}) \approx {fovx}", aspect * top),
                "use the same triangle, with $r$ for $t$",
            )
            .wrong(aspect * fovy, "The aspect multiplies the tangent, and not the angle.")
            .wrong(fovx / 2.0, "That is half of it."),
        Part::new("How many pixels high is the pole drawn?", pixels)
            .rounded(1.5)
            .line(
                format!(r"2 \cdot {distance} \cdot \tan({half}^\circ) \approx {seen}"),
                "find the whole height that is seen at its distance",
            )
            .line(format!(r"{height} \cdot {pole}/{seen} \approx {pixels}"), "the pole has its share of the image")
            .wrong(2.0 * pixels, "The view reaches as far below the line of sight as above it."),
    ];
    let text = format!(
        "A level camera has a fovy of ${fovy}^\\circ$, and its near plane is ${near}$ ahead. Its image is ${width} \\times {height}$ \
         pixels. An upright pole, ${pole}$ high, stands ${distance}$ ahead of it and is wholly in view."
    );
    Question::new(text, &[FOVY], scene(fovy, aspect, near, pole, distance), parts)
}

pub fn dolly(dice: &mut Dice, _: Usage) -> Option<Question> {
    let (slope, height, first, behind) =
        (dice.pick(&[0.25, 0.4, 0.5, 0.75]), dice.whole(2..=4), dice.whole(4..=10), dice.whole(2..=12));
    let second = first * dice.pick(&[1.5, 2.0, 3.0, 4.0]);
    let (share, new_slope) = (height / (2.0 * first * slope), slope * first / second);
    let (before, after) = (first / (first + behind), second / (second + behind));
    if share >= 1.0 {
        return None;
    }
    let parts = vec![
        Part::new("What part of the image's height does the statue fill?", share)
            .line(
                format!(r"{height}/(2 \cdot {first} \cdot {slope}) = {share}"),
                "divide by the whole height that is seen at its distance",
            )
            .wrong(2.0 * share, "The view reaches as far below the line of sight as above it."),
        Part::new(r"Which $\tan(\text{fovy}/2)$ keeps that so after the move?", new_slope)
            .line(
                format!(r"{slope} \cdot {first}/{second} = {new_slope}"),
                "the distance times the tangent must stay the same",
            )
            .wrong(slope * second / first, "From farther away the angle must be narrower."),
        Part::new(
            "How high is the second statue drawn, as a part of the first's height: before the move, and after it?",
            [before, after],
        )
        .line(format!("{first}/({first} + {behind}) = {before}"), "sizes go as one over the distance")
        .line(format!("{second}/({second} + {behind}) = {after}"), "the lens enlarges both alike")
        .wrong([before, before], "A zoom alone would keep it. But the eye has moved."),
    ];
    let text = format!(
        "A level camera has $\\tan(\\text{{fovy}}/2) = {slope}$. A statue, ${height}$ high, stands ${first}$ ahead of it in full view, and a second one of the \
         same height stands ${behind}$ farther on. Then the camera backs away until the first is ${second}$ ahead."
    );
    Question::new(text, &[FOVY], scene(2.0 * f64::atan(slope).to_degrees(), 1.5, 1.0, height, first), parts)
}
