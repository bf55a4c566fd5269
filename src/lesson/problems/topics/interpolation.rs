//! Blending values across a triangle in perspective.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{AT_ORIGIN, Usage, points};
use glam::{DVec2, dvec2, dvec3};

const W: &str = "Here $w$ is a point's distance ahead of the eye.";

fn scene(contents: String) -> String {
    format!("{AT_ORIGIN}\nprojection = {{ fovy = 60, near = 0.5, far = 13 }}\noverlays.projectors = true\n{contents}")
}

/// The pixel's distance, what the correction adds to its value, and the two parts that every such problem has.
fn blended<const N: usize>(weights: [f64; N], w: [f64; N], a: [f64; N]) -> (f64, f64, Vec<Part>) {
    let (mut one_over_w, mut a_over_w, mut naive) = (0.0, 0.0, [0.0, 0.0]);
    let (mut below, mut above) = (Vec::new(), Vec::new());
    for corner in 0..N {
        one_over_w += weights[corner] / w[corner];
        a_over_w += weights[corner] * a[corner] / w[corner];
        naive = [naive[0] + weights[corner] * w[corner], naive[1] + weights[corner] * a[corner]];
        below.push(format!("{}/{}", weights[corner], w[corner]));
        above.push(format!(r"{} \cdot {}/{}", weights[corner], a[corner], w[corner]));
    }
    let (distance, value) = (1.0 / one_over_w, a_over_w / one_over_w);
    let parts = vec![
        Part::new("Find $w$ at that pixel.", distance)
            .line(format!("{} = {one_over_w}", below.join(" + ")), "blend $1/w$, which is linear on the screen")
            .line(format!("1/{one_over_w} = {distance}"), "turn it over")
            .wrong(naive[0], "That blends $w$ itself, which is not linear on the screen."),
        Part::new("Find $a$ there.", value)
            .line(format!("{} = {a_over_w}", above.join(" + ")), "blend $a/w$")
            .line(format!(r"{a_over_w} \cdot {distance} = {value}"), "multiply by $w$")
            .wrong(naive[1], "That blends $a$ itself, with no correction.")
            .wrong(a_over_w, "That is $a/w$. Multiply it by $w$."),
    ];
    (distance, value - naive[1], parts)
}

pub fn edge(dice: &mut Dice, _: Usage) -> Option<Question> {
    let (w, a, t) = (
        [dice.whole(1..=4), dice.whole(5..=12)],
        [dice.whole(0..=6), dice.whole(8..=20)],
        dice.pick(&[0.2, 0.25, 0.4, 0.5, 0.6, 0.75, 0.8]),
    );
    let (distance, _, mut parts) = blended([1.0 - t, t], w, a);
    let middle = w[1] / (w[0] + w[1]);
    parts.push(
        Part::new("At what part of the way from A's image to B's is the edge's own midpoint drawn?", middle)
            .line(format!("({} + {})/2 = {}", w[0], w[1], (w[0] + w[1]) / 2.0), "find the midpoint's $w$")
            .line(
                format!("(1/{} - 1/{})/(1/{} - 1/{}) = {middle}", w[0], (w[0] + w[1]) / 2.0, w[0], w[1]),
                "see how far $1/w$ has come",
            )
            .wrong(1.0 - middle, "The far half is drawn smaller, so the midpoint is nearer to B's image."),
    );
    let text = format!(
        "An edge runs from A, where $w = {}$ and $a = {}$, to B, where $w = {}$ and $a = {}$. The value $a$ is linear along it in space. \
         A pixel lies ${t}$ of the way from A's image to B's.",
        w[0], a[0], w[1], a[1]
    );
    let contents = format!(
        "segment = [{{ from = [0, -0.5, -{}], to = [0, -0.5, -{}] }}]\n{}",
        w[0],
        w[1],
        points(&[("P", dvec3(0.0, -0.5, -distance))])
    );
    Question::new(text, &[W], scene(contents), parts)
}

pub fn triangle(dice: &mut Dice, _: Usage) -> Option<Question> {
    let (legs, weights) = (
        dvec2(dice.pick(&[20.0, 40.0, 100.0]), dice.pick(&[20.0, 40.0, 60.0])),
        dice.pick(&[[0.5, 0.25, 0.25], [0.25, 0.25, 0.5], [0.2, 0.4, 0.4], [0.4, 0.2, 0.4], [0.25, 0.5, 0.25]]),
    );
    let w = dvec3(dice.pick(&[1.0, 2.0]), dice.pick(&[2.0, 4.0, 5.0]), dice.pick(&[4.0, 8.0, 10.0]));
    let (a, pixel) =
        (2.0 * dvec3(dice.whole(0..=3), dice.whole(2..=6), dice.whole(4..=10)), legs * dvec2(weights[1], weights[2]));
    let (distance, correction, mut parts) = blended(weights, w.to_array(), a.to_array());
    let first =
        Part::new("Find the three corners' weights at that pixel, as shares of the area on the screen.", weights)
            .line(
                format!(r"\lambda_2 = {}/{} = {}", pixel.x, legs.x, weights[1]),
                "the second corner's weight grows from 0 to 1 with $x$",
            )
            .line(format!(r"\lambda_3 = {}/{} = {}", pixel.y, legs.y, weights[2]), "and the third's with $y$")
            .line(
                format!(r"\lambda_1 = 1 - {} - {} = {}", weights[1], weights[2], weights[0]),
                "the three add up to 1",
            );
    parts.insert(0, first);
    let text = format!(
        "A triangle's corners are drawn at $(0, 0)$, $({}, 0)$ and $(0, {})$ on the screen. In that order they have $w = {w}$ and $a = {a}$. \
         The value $a$ is linear on the triangle in space. A pixel's centre is at ${pixel}$.",
        legs.x, legs.y
    );
    let in_view = |place: DVec2, w: f64| ((place - legs / 2.0) / legs.max_element()).extend(-1.0) * w;
    let contents = format!(
        "object = [{{ color = '#8cc8d2', vertices = [{}, {}, {}], faces = [[0, 1, 2]] }}]\n{}",
        in_view(DVec2::ZERO, w.x),
        in_view(legs.with_y(0.0), w.y),
        in_view(legs.with_x(0.0), w.z),
        points(&[("P", in_view(pixel, distance))])
    );
    Question::new(text, &[W], scene(contents), parts).filter(|_| correction.abs() > 0.1)
}
