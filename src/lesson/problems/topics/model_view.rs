//! Model matrices, frames and normals.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{Usage, WORLD, points};
use crate::viewing::matrix::{scale, translate};
use glam::{DMat3, DMat4, DVec3, dvec3};

const FAR_CAMERA: &str = "camera = { eye = [0, 6, 20], at = [0, 0, 0] }\nprojection = { near = 8, far = 32 }";

pub fn order(dice: &mut Dice, book: Usage) -> Option<Question> {
    let (size, shift, point, sense) = (dice.whole(2..=3), dice.vector(4), dice.vector(2), dice.sign());
    let (name, axis) = dice.pick(&[("x", DVec3::X), ("y", DVec3::Y), ("z", DVec3::Z)]);
    // A quarter turn keeps what lies along the axis, and crosses the axis with the rest.
    let turn = |vector: DVec3| axis * axis.dot(vector) + sense * axis.cross(vector);
    let [x, y, z] = [DVec3::X, DVec3::Y, DVec3::Z].map(turn);
    let model = translate(shift) * DMat4::from_mat3(DMat3::from_cols(x, y, z)) * scale(size, size, size);
    let (moved, other, angle) = (model.transform_point3(point), turn(size * point + shift), 90.0 * sense);
    if moved == other {
        return None;
    }
    let parts = vec![
        book.matrix_part("Write the model matrix.", model)
            .line(format!(r"{x},\ {y},\ {z}"), "find where the turn sends the three axes")
            .line(format!(r"{},\ {},\ {}", size * x, size * y, size * z), "scaled, these multiply $x$, $y$ and $z$")
            .line(format!("{shift}"), "the move comes last, so it is added as it is"),
        book.multiplied(Part::new("Where does P go?", moved), model, point.extend(1.0), &["x", "y", "z"]),
        Part::new("Where would it go if the object were scaled, then moved, and then turned?", other)
            .line(format!(r"{size} \cdot {point} + {shift} = {}", size * point + shift), "scale and move")
            .line(format!(r"{} \to {other}", size * point + shift), "the turn now carries the move round too")
            .wrong(moved, "That is the first order. A turn after a move swings the object about the origin."),
    ];
    let text = format!(
        "An object is scaled by ${size}$, then turned by ${angle}^\\circ$ about the ${name}$ axis, and then moved by ${shift}$. \
         Its point P is at ${point}$ in model space."
    );
    let scene = format!(
        "{FAR_CAMERA}\n{}\nobject = [{{ shape = 'letter-f', scale = {size}, rotate = {}, translate = {shift} }}]",
        points(&[("P", moved)]),
        axis * angle
    );
    let sense = "A positive turn is anticlockwise, seen from the tip of its axis.";
    Question::new(text, &[WORLD, sense, book.vectors()], scene, parts)
}

pub fn frames(dice: &mut Dice, _: Usage) -> Option<Question> {
    let ((cos, sin), origin, local, other) = (dice.turn(), dice.vector(4), dice.vector(3), dice.vector(5));
    let (a, b) = (dvec3(cos, 0.0, -sin), DVec3::Y);
    let (c, from_origin) = (a.cross(b), other - origin);
    let pose = DMat4::from_cols(a.extend(0.0), b.extend(0.0), c.extend(0.0), origin.extend(1.0));
    let (world, inside) = (pose.transform_point3(local), dvec3(a.dot(from_origin), from_origin.y, c.dot(from_origin)));
    if from_origin.x * from_origin.z == 0.0 {
        return None;
    }
    let parts = vec![
        Part::new(r"Find the third axis, $\mathbf c$.", c)
            .line(format!(r"{a} \times {b} = {c}"), r"in a right-handed frame it is $\mathbf a \times \mathbf b$"),
        Part::new("Where is P in the world?", world)
            .line(
                format!(r"{} \cdot {a} + {} \cdot {b} + {} \cdot {c} = {}", local.x, local.y, local.z, world - origin),
                "walk along each axis",
            )
            .line(format!("{} + {origin} = {world}", world - origin), "starting from the frame's origin")
            .wrong(world - origin, "That is the way from the frame's origin. Add that origin."),
        Part::new("Which coordinates has Q in the frame?", inside)
            .line(format!("{other} - {origin} = {from_origin}"), "start with the way from the frame's origin to Q")
            .line(format!(r"{a} \cdot {from_origin} = {}", inside.x), r"its part along $\mathbf a$")
            .line(format!(r"{b} \cdot {from_origin} = {}", inside.y), r"along $\mathbf b$")
            .line(format!(r"{c} \cdot {from_origin} = {}", inside.z), r"along $\mathbf c$")
            .wrong(pose.transform_vector3(from_origin), "That turns the wrong way. Take dot products with the axes.")
            .wrong(pose.inverse().transform_vector3(other), "First take away the frame's origin."),
    ];
    let text = format!(
        "A right-handed frame has its origin at ${origin}$, and its first two axes are $\\mathbf a = {a}$ and $\\mathbf b = {b}$. \
         P has the coordinates ${local}$ in this frame. Q is at ${other}$ in the world."
    );
    let scene = format!(
        "{FAR_CAMERA}\n{}\noverlays.object-axes = true\nobject = [{{ shape = 'house', rotate = [0, {}, 0], translate = {origin} }}]",
        points(&[("P", world), ("Q", other)]),
        sin.atan2(cos).to_degrees()
    );
    Question::new(text, &[WORLD], scene, parts)
}

pub fn normals(dice: &mut Dice, _: Usage) -> Option<Question> {
    let (normal, tangent) = (dice.vector(3), dice.vector(3));
    let stretch = dvec3(dice.pick(&[2.0, 4.0]), dice.pick(&[1.0, 3.0]), dice.pick(&[0.5, 1.0, 2.0]));
    let (new_tangent, naive, new_normal) = (stretch * tangent, stretch * normal, normal / stretch);
    if normal.dot(tangent) != 0.0 || naive.dot(new_tangent) == 0.0 {
        return None;
    }
    let each =
        |sign: &str, vector: DVec3| [0, 1, 2].map(|at| format!("{} {sign} {}", vector[at], stretch[at])).join(", ");
    let parts = vec![
        Part::new(r"What becomes of $\mathbf t$?", new_tangent).line(
            format!("({}) = {new_tangent}", each(r"\cdot", tangent)),
            "an edge is a difference of points, so it is scaled as they are",
        ),
        Part::new(
            r"Scale $\mathbf m$ in the same way. What is its dot product with the new $\mathbf t$?",
            naive.dot(new_tangent),
        )
        .line(format!("({}) = {naive}", each(r"\cdot", normal)), "scale each coordinate")
        .line(format!(r"{naive} \cdot {new_tangent} = {}", naive.dot(new_tangent)), "not 0, so that is no normal"),
        Part::new(
            r"Put $\mathbf m$ through the matrix that is right for normals. Do not normalise the result.",
            new_normal,
        )
        .line(
            format!("({}) = {new_normal}", each("/", normal)),
            "the inverse transpose of a scale divides by its factors",
        )
        .line(format!(r"{new_normal} \cdot {new_tangent} = 0"), "so the right angle is kept")
        .wrong(naive, "That is the model matrix. Normals need its inverse transpose."),
    ];
    let text = format!(
        "A flat face has the normal $\\mathbf m = {normal}$, and an edge along $\\mathbf t = {tangent}$. \
         Its model matrix scales $x$, $y$ and $z$ by ${stretch}$."
    );
    let scene = format!(
        "{FAR_CAMERA}\nobject = [{{ vertices = [[0, 0, 0], {tangent}, {}], faces = [[0, 1, 2]], scale = {stretch} }}]
         segment = [{{ from = [0, 0, 0], to = {new_normal} }}]",
        normal.normalize().cross(tangent)
    );
    Question::new(text, &[], scene, parts)
}
