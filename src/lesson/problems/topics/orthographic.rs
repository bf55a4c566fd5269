//! A box, and the matrix that makes it the cube.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{AT_ORIGIN, Usage, points, volume_table};
use crate::viewing::{Bounds, Projection};
use glam::{DMat4, DVec3, dvec3};

/// A box that is off the axis, and a point within it in OpenGL's view space.
fn drawn(dice: &mut Dice) -> Option<(Bounds, DVec3)> {
    let (left, bottom, near) = (dice.whole(-6..=-1), dice.whole(-4..=-1), dice.whole(1..=4));
    let size = dvec3(dice.pick(&[4.0, 8.0, 10.0]), dice.pick(&[4.0, 5.0, 8.0]), dice.pick(&[4.0, 8.0, 10.0]));
    let within = dvec3(dice.whole(1..=9), dice.whole(1..=7), dice.whole(1..=9));
    let bounds = Bounds { left, right: left + size.x, bottom, top: bottom + size.y, near, far: near + size.z };
    let is_fit =
        within.cmplt(size).all() && within.cmpne(size / 2.0).all() && left != -bounds.right && bottom != -bounds.top;
    is_fit.then_some((bounds, dvec3(left + within.x, bottom + within.y, -near - within.z)))
}

/// For each axis: the two sides in the book's view space, and where they land.
fn sides(bounds: Bounds, book: Usage) -> [([f64; 2], [f64; 2]); 3] {
    [
        ([bounds.left, bounds.right], [-1.0, 1.0]),
        ([bounds.bottom, bounds.top], [-book.upwards(), book.upwards()]),
        ([book.ahead() * bounds.near, book.ahead() * bounds.far], book.0.ends()),
    ]
}

fn scene(bounds: Bounds, point: DVec3) -> String {
    format!("{AT_ORIGIN}\n{}\n{}", volume_table("ortho", bounds), points(&[("P", point)]))
}

fn normalised(book: Usage, matrix: DMat4, point: DVec3) -> Part {
    let part = Part::new("Find P's normalised coordinates.", matrix.transform_point3(point));
    book.multiplied(part, matrix, point.extend(1.0), &["x'", "y'", "z'"])
}

pub fn build(dice: &mut Dice, book: Usage) -> Option<Question> {
    let (bounds @ Bounds { left, right, bottom, top, near, far }, opengl) = drawn(dice)?;
    let (matrix, point) = (book.projection(Projection::Ortho(bounds))?, book.in_view(opengl));
    let factors = dvec3(matrix.x_axis.x, matrix.y_axis.y, matrix.z_axis.z);
    let mut scales = Part::new("By which factors must $x$, $y$ and $z$ be scaled? Give their signs too.", factors);
    let mut whole = book.matrix_part("Write the projection matrix.", matrix);
    for (axis, ([from, to], [start, end])) in sides(bounds, book).into_iter().enumerate() {
        let name = ["x", "y", "z"][axis];
        scales = scales.line(
            format!("({end} - {start})/({to} - {from}) = {}", factors[axis]),
            &format!("for ${name}$, divide the new extent by the old"),
        );
        whole = whole.line(
            format!(r"{start} - {} \cdot {from} = {}", factors[axis], matrix.w_axis[axis]),
            &format!("add what brings one side of the scaled ${name}$ to its place"),
        );
    }
    let scales =
        scales.wrong(factors * dvec3(1.0, 1.0, -1.0), "See which way $z$ runs from near to far, before and after.");
    let text = format!(
        "An orthographic camera sees the box with $\\ell = {left}$, $r = {right}$, $b = {bottom}$ and $t = {top}$. {} \
         P is at ${point}$ in view space.",
        book.planes(near, far)
    );
    let parts = vec![scales, whole, normalised(book, matrix, point)];
    Question::new(text, &[book.view_space(), book.vectors(), book.cube()], scene(bounds, opengl), parts)
}

pub fn read(dice: &mut Dice, book: Usage) -> Option<Question> {
    let (bounds, opengl) = drawn(dice)?;
    let (matrix, point) = (book.projection(Projection::Ortho(bounds))?, book.in_view(opengl));
    let mut parts = vec![
        Part::new("Find the $x$ of the box's left and right sides.", [bounds.left, bounds.right]),
        Part::new("Find the $y$ of its bottom and its top.", [bounds.bottom, bounds.top]),
        Part::new(format!("Find near and far, as {}.", book.what_n_and_f_are()), book.n_and_f(bounds.near, bounds.far)),
    ];
    for (axis, (places, ends)) in sides(bounds, book).into_iter().enumerate() {
        let (name, factor, added) = (["x", "y", "z"][axis], matrix.col(axis)[axis], matrix.w_axis[axis]);
        for (place, end) in places.into_iter().zip(ends) {
            let line = format!("{name} = ({end} - {added})/{factor} = {place}");
            parts[axis] =
                parts[axis].clone().line(line, &format!("solve {} {} for ${name}' = {end}$", book.row(), axis + 1));
        }
    }
    parts.push(normalised(book, matrix, point));
    let text = format!(
        "P is at ${point}$ in view space. An orthographic camera has the projection matrix $${}$$",
        book.tex(matrix)
    );
    Question::new(text, &[book.view_space(), book.vectors(), book.cube()], scene(bounds, opengl), parts)
}
