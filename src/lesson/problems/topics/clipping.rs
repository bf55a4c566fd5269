//! Cutting segments and triangles at the view volume.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{AT_ORIGIN, Usage, points};
use crate::viewing::Projection;
use glam::{DVec3, DVec4, dvec3, dvec4};

fn sides(clip: DVec4) -> DVec4 {
    dvec4(clip.w + clip.x, clip.w - clip.x, clip.w + clip.y, clip.w - clip.y)
}

/// The side that a point is outside, if it is outside just one and on none.
fn outside(sides: DVec4) -> Option<usize> {
    let is_one = sides.cmple(DVec4::ZERO).bitmask().count_ones() == 1 && sides.min_element() < 0.0;
    is_one.then(|| sides.min_position())
}

fn boundaries(name: &str, clip: DVec4) -> Part {
    let DVec4 { x, y, w, .. } = clip;
    Part::new(format!("Find $W + X$, $W - X$, $W + Y$ and $W - Y$ for {name}."), sides(clip)).line(
        format!("({w} + {x}, {w} - {x}, {w} + {y}, {w} - {y}) = {}", sides(clip)),
        "the one that is negative names the side that it is outside",
    )
}

pub fn segment(dice: &mut Dice, book: Usage) -> Option<Question> {
    let (near, far) = dice.planes();
    let matrix = book.projection(Projection::Perspective { fovy: 90.0, aspect: 1.0, near, far })?;
    // A book whose w is negative negates the whole column before it clips.
    let to_clip = |point: DVec3| {
        (matrix * book.in_view(point).extend(1.0) * (matrix.z_axis.w * book.ahead()))
            .map(|cell| (cell * 1e9).round() / 1e9)
    };
    let mut end =
        |across: i32| dvec3(dice.signed(across), dice.signed(across), -dice.whole(near as i32 + 1..=far as i32 - 1));
    let (from, to) = (end(8), end(8));
    let (a, b) = (to_clip(from), to_clip(to));
    let (at_a, at_b) = (sides(a), sides(b));
    let (enters, leaves) = (outside(at_a)?, outside(at_b)?);
    let [t_in, t_out] = [enters, leaves].map(|side| at_a[side] / (at_a[side] - at_b[side]));
    if enters == leaves || t_in > t_out - 0.05 {
        return None;
    }
    let crossing = |part: Part, side: usize, t: f64| {
        let reason = format!("${}$ changes its sign: find where it is 0", ["W + X", "W - X", "W + Y", "W - Y"][side]);
        part.line(format!("t = {}/({} - {}) = {t}", at_a[side], at_a[side], at_b[side]), &reason)
    };
    let first = a.lerp(b, t_in);
    let parts = vec![
        boundaries("A", a),
        boundaries("B", b),
        crossing(
            crossing(
                Part::new("At which $t$ does it enter the view volume, and at which does it leave?", [t_in, t_out]),
                enters,
                t_in,
            ),
            leaves,
            t_out,
        )
        .wrong([1.0 - t_in, 1.0 - t_out], "Those count from B."),
        Part::new(
            "Find the normalised $x'$ and $y'$ of the point where it enters.",
            first.truncate().truncate() / first.w,
        )
        .line(format!(r"{a} + {t_in} \cdot {} = {first}", b - a), "find that point in clip coordinates")
        .line(
            format!("{}/{} = {}", first.truncate().truncate(), first.w, first.truncate().truncate() / first.w),
            "only then divide",
        ),
    ];
    let text = format!(
        "A segment runs from A $= {a}$ to B $= {b}$, in clip coordinates $(X, Y, Z, W)$. Its points are $A + t\\,(B - A)$. Both ends lie \
         between near and far."
    );
    let scene = format!(
        "{AT_ORIGIN}\nprojection = {{ fovy = 90, aspect = 1, near = {near}, far = {far} }}\nshow.tab = 'clipping'
         segment = [{{ from = {from}, to = {to} }}]"
    );
    Question::new(text, &[r"A point is within the four sides if $-W \le X \le W$ and $-W \le Y \le W$."], scene, parts)
}

pub fn triangle(dice: &mut Dice, book: Usage) -> Option<Question> {
    let near = dice.whole(2..=4);
    let mut corner =
        |distance: f64| dvec3(dice.signed(4), dice.signed(3), book.ahead() * (near + distance * dice.whole(1..=5)));
    let [a, b, c] = [corner(-1.0), corner(1.0), corner(1.0)];
    let plane = book.ahead() * near;
    let [to_b, to_c] = [b, c].map(|other| (plane - a.z) / (other.z - a.z));
    if a.z == 0.0 || to_b == to_c || (b - a).cross(c - a).cmpeq(DVec3::ZERO).any() {
        return None;
    }
    let cut = |name: &str, other: DVec3, t: f64| {
        Part::new(format!("Where does the edge from A to {name} cross the near plane?"), a.lerp(other, t))
            .line(
                format!("t = ({plane} - {})/({} - {}) = {t}", a.z, other.z, a.z),
                "find the part of the way at which $z$ is the plane's",
            )
            .line(format!(r"{a} + {t} \cdot {} = {}", other - a, a.lerp(other, t)), "go that part of the way from A")
            .wrong(other.lerp(a, t), "That goes from the wrong end.")
    };
    let parts = vec![
        cut("B", b, to_b),
        cut("C", c, to_c),
        Part::new("What part of the triangle's area is kept?", 1.0 - to_b * to_c)
            .line(
                format!(r"{to_b} \cdot {to_c} = {}", to_b * to_c),
                "the corner that is cut off has A's angle, and two shorter sides",
            )
            .line(format!("1 - {} = {}", to_b * to_c, 1.0 - to_b * to_c), "the rest is kept, and has four corners")
            .wrong(to_b * to_c, "That is the part that is cut off."),
    ];
    let text = format!(
        "A triangle has the corners A $= {a}$, B $= {b}$ and C $= {c}$ in view space. It is clipped at the near plane alone, which is ${near}$ ahead of the eye."
    );
    let [a, b, c] = [a, b, c].map(|corner| book.in_view(corner));
    let scene = format!(
        "{AT_ORIGIN}\nprojection = {{ fovy = 110, near = {near}, far = 10 }}\n{}
         object = [{{ color = '#8cc8d2', vertices = [{a}, {b}, {c}], faces = [[0, 1, 2]] }}]",
        points(&[("A", a), ("B", b), ("C", c)])
    );
    Question::new(text, &[book.view_space()], scene, parts)
}
