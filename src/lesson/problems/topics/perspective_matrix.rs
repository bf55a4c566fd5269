//! A frustum, and its matrix.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{AT_ORIGIN, Usage, points, volume_table};
use crate::viewing::{Bounds, Projection};
use glam::{DMat4, DVec3, dvec3};

fn scene(bounds: Bounds, point: DVec3) -> String {
    format!("{AT_ORIGIN}\n{}\n{}", volume_table("frustum", bounds), points(&[("P", point)]))
}

/// A point in OpenGL's view space, and the part that asks where it lands, if that is well inside.
fn landing(dice: &mut Dice, book: Usage, bounds: Bounds, matrix: DMat4) -> Option<(DVec3, Part)> {
    let opengl = dvec3(dice.signed(4), dice.signed(3), -dice.whole(bounds.near as i32 + 1..=bounds.far as i32 - 1));
    let point = book.in_view(opengl).extend(1.0);
    let clip = matrix * point;
    let ndc = clip.truncate() / clip.w;
    let part = book
        .multiplied(Part::new("Find P's normalised coordinates.", ndc), matrix, point, &["X", "Y", "Z", "W"])
        .line(format!("{}/{} = {ndc}", clip.truncate(), clip.w), "divide by $W$")
        .wrong(clip.truncate(), "Those are its clip coordinates. Divide by $W$.");
    (ndc.truncate().abs().max_element() < 0.99).then_some((opengl, part))
}

pub fn build(dice: &mut Dice, book: Usage) -> Option<Question> {
    let ((near, far), left, top) = (dice.planes(), dice.whole(-3..=-1), dice.pick(&[1.0, 2.0]));
    let right = left + dice.pick(&[4.0, 5.0, 8.0]);
    let bounds = Bounds { left, right, bottom: -top, top, near, far };
    let matrix = book.projection(Projection::Frustum(bounds))?;
    let (opengl, landing) = landing(dice, book, bounds, matrix).filter(|_| left != -right)?;
    // The z and the w of the two planes.
    let ([z_near, z_far], [start, end]) = ([near, far].map(|distance| book.ahead() * distance), book.0.ends());
    let [w_near, w_far] = [z_near, z_far].map(|z| z * matrix.z_axis.w);
    let [first, second, third] = [0, 1, 2].map(|index| matrix.row(index));
    let ask = |number: usize, name: &str| format!("Write {} {number} of the matrix, which makes ${name}$.", book.row());
    let parts = vec![
        Part::new(ask(1, "X"), first)
            .line(
                format!(r"A = 2 \cdot {w_near}/({right} - {left}) = {}", first.x),
                "across the near plane, $X = Ax + Bz$ must grow from $-W$ to $W$",
            )
            .line(
                format!(r"B = ({w_near} - {} \cdot {right})/{z_near} = {}", first.x, first.z),
                "at the right edge, $X = W$",
            )
            .wrong(
                first.with_z(-first.z),
                "Test it on the right edge of the near plane: the shear has the wrong sign.",
            ),
        Part::new(ask(2, "Y"), second).line(
            format!(r"{} \cdot {w_near}/{top} = {}", book.upwards(), second.y),
            &format!("the top edge of the near plane must land on $y' = {}$", book.upwards()),
        ),
        Part::new(ask(3, "Z"), third)
            .line(
                format!(r"{z_near}\,\alpha + \beta = {}", start * w_near),
                r"on the near plane, $Z = \alpha z + \beta$ must be $z' W$",
            )
            .line(format!(r"{z_far}\,\alpha + \beta = {}", end * w_far), "and on the far plane")
            .line(
                format!(r"\alpha = ({} - {})/({z_far} - {z_near}) = {}", end * w_far, start * w_near, third.z),
                "take the one from the other",
            )
            .line(format!(r"\beta = {} - {z_near} \cdot {} = {}", start * w_near, third.z, third.w), "put that back"),
        landing,
    ];
    let text = format!(
        "A frustum's window on the near plane has $\\ell = {left}$, $r = {right}$, $b = -{top}$ and $t = {top}$. {} \
         P is at ${}$ in view space. The projection matrix makes the clip coordinates $(X, Y, Z, W)$, with $W = {}$.",
        book.planes(near, far),
        book.in_view(opengl),
        book.divisor()
    );
    Question::new(text, &[book.view_space(), book.vectors(), book.cube()], scene(bounds, opengl), parts)
}

pub fn read(dice: &mut Dice, book: Usage) -> Option<Question> {
    let ((near, far), cot, aspect) = (dice.planes(), dice.pick(&[1.0, 1.5, 2.0, 3.0]), dice.pick(&[1.25, 1.5, 2.0]));
    let top = near / cot;
    let bounds = Bounds { left: -aspect * top, right: aspect * top, bottom: -top, top, near, far };
    let matrix = book.projection(Projection::Frustum(bounds))?;
    let (opengl, landing) = landing(dice, book, bounds, matrix)?;
    let (fovy, [alpha, beta, divisor]) =
        (2.0 * cot.recip().atan().to_degrees(), [matrix.z_axis.z, matrix.w_axis.z, matrix.z_axis.w]);
    let mut planes = Part::new(format!("Find near and far, as {}.", book.what_n_and_f_are()), book.n_and_f(near, far))
        .line(
            format!(r"z' = ({alpha} \cdot z + {beta})/({})", book.divisor()),
            "write the depth after the divide, and solve it for $z$",
        );
    for (name, distance, end) in [("near", near, book.0.ends()[0]), ("far", far, book.0.ends()[1])] {
        planes = planes.line(
            format!(r"z = {beta}/({} - {alpha}) = {}", end * divisor, book.ahead() * distance),
            &format!("{name} has $z' = {end}$"),
        );
    }
    let parts = vec![
        Part::new("Find fovy, the whole angle from bottom to top, in degrees.", fovy)
            .rounded(0.2)
            .line(
                format!(r"2 \cdot \arctan(1/{cot}) \approx {fovy}"),
                r"the factor of $y$ has the size $\cot(\text{fovy}/2)$",
            )
            .wrong(fovy / 2.0, "That is half of it.")
            .wrong(180.0 - fovy, "The cell is the cotangent, and not the tangent."),
        Part::new("Find the aspect: the width over the height.", aspect)
            .line(format!("{cot}/{} = {aspect}", cot / aspect), "the factor of $x$ is smaller by the aspect"),
        planes,
        landing,
    ];
    let text = format!(
        "P is at ${}$ in view space. A program prints this projection matrix: $${}$$",
        book.in_view(opengl),
        book.tex(matrix)
    );
    Question::new(text, &[book.view_space(), book.vectors(), book.cube()], scene(bounds, opengl), parts)
}
