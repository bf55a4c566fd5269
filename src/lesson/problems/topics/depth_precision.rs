//! How a depth buffer spends its range.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{AT_ORIGIN, Usage, points};
use glam::dvec3;

const DEPTH: &str = "The stored depth $s$ runs from $0$ on the near plane to $1$ on the far plane, and is linear in the normalised $z'$.";

fn scene(near: f64, far: f64, distance: f64, bits: f64) -> String {
    format!(
        "{AT_ORIGIN}\nprojection = {{ near = {near}, far = {far} }}\ndisplay.bits = {bits}\nshow.tab = 'depth'\noverlays.slices = true\n{}",
        points(&[("P", dvec3(0.0, 0.0, -distance))])
    )
}

pub fn stored(dice: &mut Dice, book: Usage) -> Option<Question> {
    let near = dice.whole(1..=6);
    let (far, distance, other) =
        (near * dice.whole(3..=21), dice.whole(2..=40), dice.pick(&[0.25, 0.6, 0.75, 0.8, 0.9]));
    let at_depth = |depth: f64| near * far / (far - depth * (far - near));
    let (depth, half) = (far * (distance - near) / (distance * (far - near)), at_depth(0.5));
    if distance <= near || distance >= far || (depth - other).abs() < 0.01 || depth == 0.5 {
        return None;
    }
    let undone = |ask: &str, depth: f64| {
        Part::new(ask, at_depth(depth))
            .rounded(0.03)
            .line(
                format!(r"{near} \cdot {far}/({far} - {depth} \cdot ({far} - {near})) \approx {}", at_depth(depth)),
                "solve the same equation for the distance",
            )
            .wrong(near + depth * (far - near), "The depth is not linear in the distance, but in one over it.")
    };
    let parts = vec![
        Part::new("Find P's stored depth.", depth)
            .line(
                format!("s = (1/{near} - 1/{distance})/(1/{near} - 1/{far}) = {depth}"),
                "find what part of its way one over the distance has come",
            )
            .wrong((distance - near) / (far - near), "That would be right for a parallel camera."),
        undone("How far ahead is Q?", other),
        undone("At which distance is half of the range used up?", 0.5).wrong(half / 2.0, "That lacks a factor of 2."),
    ];
    let text = format!(
        "A camera draws in perspective. {} P is ${distance}$ ahead of the eye. Q has the stored depth ${other}$.",
        book.planes(near, far)
    );
    Question::new(text, &[DEPTH], scene(near, far, distance, 24.0), parts)
}

pub fn step(dice: &mut Dice, book: Usage) -> Option<Question> {
    let (bits, near) = dice.pick(&[(16.0, 0.1), (16.0, 0.2), (16.0, 0.5), (16.0, 0.25), (24.0, 0.001), (24.0, 0.002)]);
    let (far, distance, gap) = (100.0 * dice.whole(3..=10), 10.0 * dice.whole(8..=25), dice.pick(&[0.01, 0.02, 0.05]));
    let (levels, range) = (f64::powf(2.0, bits), 1.0 / near - 1.0 / far);
    let (size, safe) = (distance * distance * range / levels, (gap * levels / range).sqrt());
    let needed = 1.0 / (gap * levels / (distance * distance) + 1.0 / far);
    if size < 3.0 * gap || needed < 0.02 {
        return None;
    }
    let parts = vec![
        Part::new("How long is one step of the buffer, at the wall?", size)
            .rounded(percent(size))
            .line(
                format!(r"1/{near} - 1/{far} \approx {range}"),
                "one over the distance covers this range, in equal steps",
            )
            .line(
                format!(r"{distance}^2 \cdot {range}/2^{{{bits}}} \approx {size}"),
                "a small step in one over the distance is the distance squared times as long",
            ),
        Part::new("Up to which distance is a step shorter than the gap?", safe)
            .rounded(percent(safe))
            .line(
                format!(r"{distance} \cdot \sqrt{{{gap}/{size}}} \approx {safe}"),
                "the step grows with the square of the distance",
            )
            .wrong(distance * gap / size, "The step grows with the square of the distance, so take a root."),
        Part::new("How far ahead must the near plane be, for a step at the wall to equal the gap?", needed)
            .rounded(percent(needed))
            .line(
                format!(r"{gap} \cdot 2^{{{bits}}}/{distance}^2 \approx {}", 1.0 / needed - 1.0 / far),
                "find the range that one over the distance may cover",
            )
            .line(
                format!(r"1/({} + 1/{far}) \approx {needed}", 1.0 / needed - 1.0 / far),
                "add one over far, and turn it over",
            ),
    ];
    let text = format!(
        "A camera draws in perspective, with a depth buffer of ${bits}$ bits. {} A wall is ${distance}$ ahead, and a poster hangs before it with a \
         gap of ${gap}$. Treat a step as small beside its distance.",
        book.planes(near, far)
    );
    Question::new(text, &[DEPTH, "It is stored in equal steps."], scene(near, far, distance, bits), parts)
}

/// About 2% of a value, to one digit.
fn percent(value: f64) -> f64 {
    format!("{:.0e}", 0.02 * value).parse().unwrap_or(0.01)
}
