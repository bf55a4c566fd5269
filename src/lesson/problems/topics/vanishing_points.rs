//! The images of points at infinity.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{AT_ORIGIN, Usage};
use glam::{DVec3, dvec3};

fn scene(d: f64, contents: String) -> String {
    format!(
        "{AT_ORIGIN}\nprojection = {{ fovy = 90, aspect = 2, near = 1, far = 14 }}\nlab.d = {d}\noverlays.picture-plane = true\noverlays.marks = true\n{contents}"
    )
}

pub fn of_a_line(dice: &mut Dice, book: Usage) -> Option<Question> {
    let (d, first, step) = (dice.whole(2..=4), dice.pick(&[4.0, 5.0, 6.0]), dice.whole(2..=6));
    let (a, along) = (
        dvec3(dice.signed(5), dice.signed(3), book.ahead() * first),
        dvec3(dice.signed(4), dice.signed(2), book.ahead() * step),
    );
    let (b, image) = (a + along, |point: DVec3| point.truncate() * d / point.z.abs());
    if image(a).cmpeq(image(along)).any() || first == d {
        return None;
    }
    let projected = |part: Part, point: DVec3, reason: &str| {
        part.line(format!(r"{} \cdot {d}/{} = {}", point.truncate(), point.z.abs(), image(point)), reason)
    };
    let parts = vec![
        projected(
            Part::new("Find $x$ and $y$ of A's image.", image(a)),
            a,
            "multiply by the plane's distance over the point's",
        ),
        projected(
            Part::new("Find those of B's image.", image(b)),
            b,
            "multiply by the plane's distance over the point's",
        ),
        projected(
            Part::new("Find those of the line's vanishing point.", image(along))
                .line(format!("{b} - {a} = {along}"), "only the line's direction matters"),
            along,
            "the parallel through the eye meets the plane here",
        )
        .wrong(image(b) - image(a), "That is the direction of the line's image. Project the direction in space."),
    ];
    let text = format!(
        "The picture plane is ${d}$ ahead of the eye. A line runs through A $= {a}$ and B $= {b}$, in view space."
    );
    let contents = format!("segment = [{{ from = {}, to = {} }}]", book.in_view(a), book.in_view(b));
    Question::new(text, &[book.view_space()], scene(d, contents), parts)
}

pub fn of_a_box(dice: &mut Dice, book: Usage) -> Option<Question> {
    let (d, right, away, rise) = (dice.whole(2..=12), dice.whole(1..=6), dice.whole(1..=6), dice.whole(1..=4));
    let (edge, other) = (dvec3(right, 0.0, book.ahead() * away), dvec3(-away, 0.0, book.ahead() * right));
    let (first, second, roof) = (d * right / away, -d * away / right, edge.with_y(rise));
    if right == away {
        return None;
    }
    let parts = vec![
        Part::new("At which $x$ on the plane do those edges vanish?", first).line(
            format!(r"{right} \cdot {d}/{away} = {first}"),
            "follow the direction from the eye until it meets the plane",
        ),
        Part::new("At which $x$ do its other level edges vanish?", second)
            .line(format!(r"{edge} \cdot {other} = 0"), "find the level direction at a right angle to the first")
            .line(format!(r"-{away} \cdot {d}/{right} = {second}"), "follow that to the plane")
            .wrong(-first, "The two are alike only for a house that is turned by 45°."),
        Part::new("Find $x$ and $y$ of the vanishing point of the roof's slope.", [first, d * rise / away])
            .line(
                format!(r"{} \cdot {d}/{away} = {}", roof.truncate(), roof.truncate() * d / away),
                "any direction vanishes in the same way",
            )
            .wrong([first, 0.0], "Only level lines vanish on the horizon."),
    ];
    let text = format!(
        "The picture plane is ${d}$ ahead of a level camera. A house has a rectangular plan, and in view space some of its level edges run \
         along ${edge}$. Its roof slopes up along ${roof}$."
    );
    let contents = format!(
        "overlays.vanishing = true\nobject = [{{ shape = 'house', scale = 3, rotate = [0, {}, 0], translate = [0, -2, -8] }}]",
        away.atan2(right).to_degrees()
    );
    Question::new(text, &[book.view_space()], scene(d, contents), parts)
}
