//! A camera from its eye and its target, and back.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{Usage, WORLD, points};
use crate::viewing::matrix::translate;
use glam::{DMat3, DMat4, DVec3, dvec3};

/// A camera that looks down at its target, with axes that have two decimals.
#[derive(Clone, Copy)]
struct Drawn {
    eye: DVec3,
    at: DVec3,
    axes: [DVec3; 3],
    view: DMat4,
}

fn camera(dice: &mut Dice, book: Usage) -> Drawn {
    let ((cos, sin), (level, rise)) = (dice.turn(), dice.acute());
    let (u, n) = (dvec3(cos, 0.0, -sin), dvec3(sin * level, rise, cos * level));
    let at = dvec3(dice.signed(3), 0.0, dice.signed(3));
    let (eye, v) = (at + dice.pick(&[5.0, 10.0]) * n, n.cross(u));
    let view = book.0.view_from_opengl() * DMat4::from_mat3(DMat3::from_cols(u, v, n).transpose()) * translate(-eye);
    Drawn { eye, at, axes: [u, v, n], view }
}

fn scene(Drawn { eye, at, .. }: Drawn, point: DVec3) -> String {
    format!(
        "camera = {{ eye = {eye}, at = {at} }}\nprojection = {{ fovy = 60, near = 1, far = 14 }}\n{}\nobject = [{{ shape = 'floor' }}]",
        points(&[("P", point)])
    )
}

pub fn build(dice: &mut Dice, book: Usage) -> Option<Question> {
    let drawn @ Drawn { eye, at, axes: [u, v, n], view } = camera(dice, book);
    let (back, across, point) = (eye - at, DVec3::Y.cross(n), at + dice.vector(2).with_y(1.0));
    let mut matrix = book.matrix_part("Write the view matrix.", view);
    for (index, name) in
        [r"\mathbf u", r"\mathbf v", if book.ahead() > 0.0 { r"-\mathbf n" } else { r"\mathbf n" }].iter().enumerate()
    {
        let (row, place) = (view.row(index), format!("{} {}", book.row(), index + 1));
        matrix = matrix.line(
            format!(r"-{} \cdot {eye} = {}", row.truncate(), row.w),
            &format!("{place} is ${name}$, and then minus its dot product with the eye"),
        );
    }
    let unturned = DMat4 { w_axis: (-eye).extend(1.0), ..view };
    let parts = vec![
        Part::new(r"Find the unit vector $\mathbf n$, which points backwards.", n)
            .line(format!("{eye} - {at} = {back}"), "go from the target to the eye")
            .line(format!("{back}/{} = {n}", back.length()), "divide by its length"),
        Part::new(r"Find the unit vector $\mathbf u$, which points to the camera's right.", u)
            .line(format!(r"(0, 1, 0) \times {n} = {across}"), r"cross up with $\mathbf n$")
            .line(format!("{across}/{} = {u}", across.length()), "divide by its length")
            .wrong(across, r"Its length is not 1, because up is not at a right angle to $\mathbf n$."),
        Part::new(r"Find the camera's own upward axis, $\mathbf v$.", v)
            .line(format!(r"{n} \times {u} = {v}"), r"cross $\mathbf n$ with $\mathbf u$")
            .wrong(DVec3::Y, "That is the up that was given. The camera looks down, so its own up leans forward."),
        matrix.wrong(
            book.printed(unturned),
            "The move comes before the turn, so it is turned too: take dot products with the eye.",
        ),
        book.multiplied(
            Part::new("Where is P in view space?", view.transform_point3(point)),
            view,
            point.extend(1.0),
            &["x", "y", "z"],
        ),
    ];
    let text = format!("A camera's eye is at ${eye}$. It looks at ${at}$, and up is $(0, 1, 0)$. P is at ${point}$.");
    Question::new(text, &[WORLD, book.view_space(), book.vectors()], scene(drawn, point), parts)
}

pub fn read(dice: &mut Dice, book: Usage) -> Option<Question> {
    let drawn @ Drawn { eye, at, axes: [_, _, n], view } = camera(dice, book);
    let ([a, b, c], shift, sight) = ([0, 1, 2].map(|index| view.row(index).truncate()), view.w_axis.truncate(), -n);
    let (way, point) = (eye.distance(at), at + dice.vector(2).with_y(1.0));
    let parts = vec![
        Part::new("Along which unit vector of the world does the camera look?", sight).line(
            format!(r"{} \cdot {c} = {sight}", book.ahead()),
            &format!("{} 3 starts with the axis of view space's $z$", book.row()),
        ),
        Part::new("Where is the eye?", eye)
            .line(
                format!(r"{} \cdot {a} + {} \cdot {b} + {} \cdot {c} = {}", shift.x, shift.y, shift.z, -eye),
                "turn the translation back into the world's axes",
            )
            .line(format!("-{} = {eye}", -eye), "the matrix moves the world by minus the eye")
            .wrong(-shift, "That would be so if the camera had not turned."),
        Part::new("Where does its line of sight meet the ground, $y = 0$?", at)
            .line(format!("{}/{} = {way}", eye.y, n.y), "divide the eye's height by the fall for each unit ahead")
            .line(format!(r"{eye} + {way} \cdot {sight} = {at}"), "go that far from the eye"),
        book.multiplied(
            Part::new("Where is P in view space?", view.transform_point3(point)),
            view,
            point.extend(1.0),
            &["x", "y", "z"],
        ),
    ];
    let text = format!("P is at ${point}$ in the world. A program prints this view matrix: $${}$$", book.tex(view));
    Question::new(text, &[WORLD, book.view_space(), book.vectors()], scene(drawn, point), parts)
}
