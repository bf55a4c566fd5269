//! Which side of a face the eye sees.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{AT_ORIGIN, Usage, WORLD, points};
use glam::{DVec3, dvec3};

const FRONT: &str = "A face's front is the side from which its corners A, B, C run anticlockwise.";
const VERDICT: &str = "Is the front seen? Answer 1 for yes, and 0 for no.";

fn scene(camera: &str, [a, b, c]: [DVec3; 3]) -> String {
    format!(
        "{camera}\nprojection = {{ fovy = 90, near = 1, far = 14 }}\noverlays = {{ normals = true, sides = true }}\n{}
         object = [{{ vertices = [{a}, {b}, {c}], faces = [[0, 1, 2]] }}]",
        points(&[("A", a), ("B", b), ("C", c)])
    )
}

pub fn by_normal(dice: &mut Dice, _: Usage) -> Option<Question> {
    let (a, first, second, eye) =
        (dice.vector(2), dice.vector(2), dice.vector(3), dice.vector(6).with_z(dice.whole(4..=8)));
    let (b, c, normal) = (a + first, a + second, first.cross(second));
    let (d, side) = (-normal.dot(a), normal.dot(eye - a));
    if side.abs() < 3.0 || d == 0.0 || normal.cmpeq(DVec3::ZERO).any() {
        return None;
    }
    let parts = vec![
        Part::new(r"Find the normal $\mathbf N = (B - A) \times (C - A)$.", normal)
            .line(format!(r"{b} - {a} = {first}"), "find the two edges from A")
            .line(format!(r"{c} - {a} = {second}"), "the second")
            .line(format!(r"{first} \times {second} = {normal}"), "cross them"),
        Part::new(r"The face's plane is $\mathbf N \cdot p + D = 0$. Find $D$.", d)
            .line(format!(r"-{normal} \cdot {a} = {d}"), "A lies in the plane"),
        Part::new(r"Find $\mathbf N \cdot p + D$ for the eye.", side)
            .line(format!(r"{normal} \cdot {eye} + {d} = {side}"), "put the eye in for $p$")
            .wrong(side - d, "Add $D$: the plane does not pass through the origin."),
        Part::new(VERDICT, f64::from(side > 0.0)).line(
            format!("{side} {} 0", if side > 0.0 { ">" } else { "<" }),
            "the normal points to the front, where that number is positive",
        ),
    ];
    let text = format!("A triangle has the corners A $= {a}$, B $= {b}$ and C $= {c}$. The eye is at ${eye}$.");
    Question::new(
        text,
        &[WORLD, FRONT],
        scene(&format!("camera = {{ eye = {eye}, at = {} }}", (a + b + c) / 3.0), [a, b, c]),
        parts,
    )
}

pub fn by_winding(dice: &mut Dice, book: Usage) -> Option<Question> {
    let mut corner = || dvec3(dice.signed(4), dice.signed(4), -dice.pick(&[4.0, 5.0, 8.0, 10.0]));
    let corners = [corner(), corner(), corner()];
    let images @ [a, b, c] = corners.map(|corner| corner.truncate() * 4.0 / -corner.z);
    let (first, second) = (b - a, c - a);
    let area = first.perp_dot(second);
    if area.abs() < 2.0 || corners[0].z == corners[1].z {
        return None;
    }
    let mut projected = Part::new(
        "Find $x$ and $y$ of the three corners' images, a row for each.",
        images.map(|image| image.to_array().to_vec()).to_vec(),
    );
    for (index, reason) in
        ["multiply by the plane's distance over the corner's", "likewise for B", "and for C"].into_iter().enumerate()
    {
        projected = projected
            .line(format!(r"{} \cdot 4/{} = {}", corners[index].truncate(), -corners[index].z, images[index]), reason);
    }
    let parts = vec![
        projected,
        Part::new(
            "Find the area of the triangle's image. Count it as positive if A, B, C run anticlockwise there.",
            area / 2.0,
        )
        .line(format!(r"{b} - {a} = {first}"), "find the two edges from A's image")
        .line(format!(r"{c} - {a} = {second}"), "the second")
        .line(
            format!(r"({} \cdot {} - {} \cdot {})/2 = {}", first.x, second.y, first.y, second.x, area / 2.0),
            "half of their cross product",
        )
        .wrong(area, "That is the whole parallelogram."),
        Part::new(VERDICT, f64::from(area > 0.0)).line(
            format!("{} {} 0", area / 2.0, if area > 0.0 { ">" } else { "<" }),
            "the front is seen if the corners run anticlockwise on the screen",
        ),
    ];
    let [a, b, c] = corners.map(|corner| book.in_view(corner));
    let text = format!(
        "A triangle has the corners A $= {a}$, B $= {b}$ and C $= {c}$ in view space. The picture plane is $4$ ahead of the eye."
    );
    Question::new(text, &[book.view_space(), FRONT], scene(AT_ORIGIN, corners), parts)
}
