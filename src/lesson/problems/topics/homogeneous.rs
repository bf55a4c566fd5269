//! Flattening matrices and the divide.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{Usage, points};
use glam::dvec3;

pub fn eye_at_origin(dice: &mut Dice, book: Usage) -> Option<Question> {
    let (d, distance, other) = (dice.whole(2..=5), dice.whole(3..=12), dice.whole(3..=12));
    let point = dvec3(dice.signed(6), dice.signed(4), book.ahead() * distance);
    let (cell, plane) = (book.ahead() / d, book.ahead() * d);
    let w = cell * point.z;
    let (image, twin) = (point / w, point * other / distance);
    if distance <= d || other == distance || other == d {
        return None;
    }
    let parts = vec![
        Part::new(format!("Write {} 4 of the matrix, which makes $w$.", book.row()), [0.0, 0.0, cell, 0.0])
            .line(format!("w = z/{plane}"), "the divide must bring every $z$ to the plane's")
            .wrong([0.0, 0.0, cell, 1.0], "A last 1 would add 1 to every $w$.")
            .wrong([0.0, 0.0, plane, 0.0], "That is upside down: $w$ must be 1 on the plane."),
        Part::new("What does the matrix make of P, before the divide?", point.extend(w))
            .line(format!("w = {}/{plane} = {w}", point.z), "only $w$ changes"),
        Part::new("Where is P's image?", image)
            .line(format!("{point}/{w} = {image}"), "divide by $w$")
            .wrong(point * w, "That multiplies by $w$. What is beyond the plane must shrink."),
        Part::new("Q has the same image. Find its $x$ and $y$.", twin.truncate()).line(
            format!(r"{} \cdot {}/{} = {}", point.truncate(), twin.z, point.z, twin.truncate()),
            "the points of one projector are multiples of each other",
        ),
    ];
    let text = format!(
        "A matrix projects towards the eye onto the plane $z = {plane}$. It keeps $x$, $y$ and $z$, and changes only $w$. \
         P is at ${point}$ in view space, and Q has $z = {}$.",
        twin.z
    );
    let scene = scene(d, &points(&[("P", book.in_view(point)), ("Q", book.in_view(twin))]), 0.0);
    Question::new(text, &[book.view_space(), book.vectors()], scene, parts)
}

pub fn plane_at_origin(dice: &mut Dice, book: Usage) -> Option<Question> {
    let (d, depth) = (dice.pick(&[2.0, 4.0, 5.0, 8.0, 10.0]), dice.whole(1..=8));
    let (point, eye) = (dvec3(dice.signed(6), dice.signed(4), book.ahead() * depth), -book.ahead() * d);
    let (w, flat) = (1.0 - point.z / eye, point.truncate());
    let parts = vec![
        Part::new(format!("Write {} 4 of the matrix, which makes $w$.", book.row()), [0.0, 0.0, -1.0 / eye, 1.0])
            .line(format!("w = (z - {eye})/(0 - {eye})"), "$w$ is the point's distance from the eye, over the plane's")
            .line(format!(r"w = {} \cdot z + 1", -1.0 / eye), "multiplied out")
            .wrong([0.0, 0.0, -1.0 / eye, 0.0], "That is for an eye at the origin. Here $w$ must be 1 where $z = 0$."),
        Part::new("Find $x$ and $y$ of P's image.", flat / w)
            .line(format!(r"w = {} \cdot {} + 1 = {w}", -1.0 / eye, point.z), "first find $w$")
            .line(format!("{flat}/{w} = {}", flat / w), "divide by it")
            .wrong(flat * d / depth, "The distance counts from the eye, and not from the plane."),
        Part::new("The eye backs away along the axis, without end. Which $x$ and $y$ does the image tend to?", flat)
            .line(r"w \to 1", "the cell that multiplies $z$ tends to 0, so the projection becomes parallel")
            .wrong([0.0, 0.0], "The plane stays where it is, so the image does not shrink."),
    ];
    let text = format!(
        "The eye is at $(0, 0, {eye})$, and the picture plane is $z = 0$. A matrix projects onto it. Before the divide it keeps $x$ and $y$, and makes \
         $z = 0$. P is at ${point}$."
    );
    Question::new(text, &[book.vectors()], scene(d, &points(&[("P", book.in_view(point))]), d), parts)
}

fn scene(d: f64, points: &str, eye: f64) -> String {
    format!(
        "camera = {{ eye = [0, 0, {eye}], at = [0, 0, -4] }}\nprojection = {{ fovy = 90, aspect = 1.5, near = 1, far = {} }}\n{points}
         lab.d = {d}\noverlays = {{ picture-plane = true, projectors = true }}",
        13.0 + eye
    )
}
