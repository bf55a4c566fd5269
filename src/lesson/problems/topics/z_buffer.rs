//! The depth test, by hand.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{AT_ORIGIN, Usage};
use glam::{DVec4, dvec3, dvec4};

/// A parallel camera, whose x and y count pixels.
const CAMERA: &str =
    "projection = { kind = 'ortho', left = -0.5, right = 7.5, bottom = -0.5, top = 7.5, near = 0, far = 24 }
    viewport = { width = 400, height = 400 }\nshow.tab = 'z-buffer'\nlab.grid = 8";

/// Depth is given as the book's z would be: it grows with the distance, or falls with it.
fn away(book: Usage) -> f64 {
    (book.0.ends()[1] - book.0.ends()[0]).signum()
}

fn rule(book: Usage) -> &'static str {
    if away(book) > 0.0 {
        "The smaller $z$ is the nearer. A fragment is kept if it is nearer than what the buffer holds."
    } else {
        "The greater $z$ is the nearer. A fragment is kept if it is nearer than what the buffer holds."
    }
}

fn face(color: &str, [left, right, bottom, top]: [f64; 4], distance: &dyn Fn(f64, f64) -> f64) -> String {
    let [a, b, c, d] =
        [(left, bottom), (right, bottom), (right, top), (left, top)].map(|(x, y)| dvec3(x, y, -distance(x, y)));
    format!("{{ color = '{color}', vertices = [{a}, {b}, {c}, {d}], faces = [[0, 1, 2, 3]] }}")
}

pub fn scan_line(dice: &mut Dice, book: Usage) -> Option<Question> {
    let (a, b, c) = (dice.signed(3), dice.signed(3), dice.pick(&[2.0, 4.0]) * away(book));
    let (x, y, start, held) =
        (dice.whole(1..=4), dice.whole(1..=6), dice.whole(4..=12) * away(book), dice.whole(4..=12) * away(book));
    let (d, step) = (-a * x - b * y - c * start, -a / c);
    let depths = [0.0, 1.0, 2.0, 3.0].map(|index| start + index * step);
    let kept = depths.map(|depth| if depth * away(book) < held * away(book) { depth } else { held });
    if depths.contains(&held) || kept == depths || kept == [held; 4] || depths[3] * away(book) <= 0.0 {
        return None;
    }
    let parts = vec![
        Part::new("Find the face's $z$ at the first of these pixels.", start).line(
            format!(r"-({a} \cdot {x} + {b} \cdot {y} + {d})/{c} = {start}"),
            "solve the plane's equation for $z$",
        ),
        Part::new("What does a step of one pixel add to it: in $x$, and in $y$?", [step, -b / c])
            .line(format!("-{a}/{c} = {step}"), "a step in $x$ adds $-A/C$")
            .line(format!("-{b}/{c} = {}", -b / c), "and one in $y$ adds $-B/C$"),
        Part::new("What does the buffer hold at the four pixels, once the face is drawn?", kept)
            .line(format!("{}", DVec4::from(depths)), "add the step again and again, to get the face's depths")
            .line(format!("{}", DVec4::from(kept)), &format!("keep those that are nearer than ${held}$"))
            .wrong(depths, "That draws the face with no depth test.")
            .wrong([0, 1, 2, 3].map(|at| depths[at] + held - kept[at]), "That keeps the farther of each pair."),
    ];
    let text = format!(
        "In window coordinates a face lies in the plane $Ax + By + Cz + D = 0$, with $(A, B, C, D) = {}$. It covers four pixels of the row \
         $y = {y}$, from $x = {x}$ to $x = {}$. The buffer holds ${held}$ at each of them.",
        dvec4(a, b, c, d),
        x + 3.0
    );
    let wall = face("#8cc8d2", [-0.5, 7.5, -0.5, 7.5], &|_, _| held.abs());
    let strip = face("#f09632", [x - 0.5, x + 3.5, y - 0.5, y + 0.5], &|x, y| -(a * x + b * y + d) / c.abs());
    Question::new(text, &[rule(book)], format!("{AT_ORIGIN}\n{CAMERA}\nobject = [{wall}, {strip}]"), parts)
}

pub fn one_pixel(dice: &mut Dice, book: Usage) -> Option<Question> {
    let distances = [(); 4].map(|()| dice.whole(2..=20));
    let depths = distances.map(|distance| distance * away(book));
    let run = |order: [f64; 4]| {
        let mut nearest = f64::INFINITY;
        order.map(|distance| {
            nearest = nearest.min(distance);
            nearest * away(book)
        })
    };
    let (held, backwards) = (run(distances), run([3, 2, 1, 0].map(|at| distances[at])));
    let writes = |held: [f64; 4]| held.chunk_by(|a, b| a == b).count() as f64;
    if (1..4).any(|at| distances[..at].contains(&distances[at]))
        || !(2.0..=3.0).contains(&writes(held))
        || writes(held) == writes(backwards)
    {
        return None;
    }
    let winner = held.iter().filter(|depth| **depth != held[3]).count() as f64 + 1.0;
    let parts = vec![
        Part::new("What does the buffer hold after each of them?", held)
            .line(format!("{}", DVec4::from(held)), "each time, keep the nearer of the fragment and what is there")
            .wrong(depths, "That writes every fragment, with no test."),
        Part::new("Whose colour does the pixel end with: fragment 1, 2, 3 or 4?", winner)
            .line(format!("z = {}", held[3]), "the nearest fragment is the last to pass the test"),
        Part::new(
            "How often is its colour written? And how often, if they arrive in the opposite order?",
            [writes(held), writes(backwards)],
        )
        .line(
            format!(r"{} \to {}", DVec4::from(held), writes(held)),
            "count the different values that the buffer takes",
        )
        .line(
            format!(r"{} \to {}", DVec4::from(backwards), writes(backwards)),
            "backwards, it ends the same after other work",
        ),
    ];
    let text = format!(
        "Four fragments arrive at one pixel, with these $z$, in this order: ${}$. The buffer starts farther than any of them.",
        DVec4::from(depths)
    );
    let colors = ["#f09632", "#8cc8d2", "#c896dc", "#96c878"];
    let faces = [0, 1, 2, 3].map(|at| {
        face(colors[at], [at as f64 - 0.5, at as f64 + 4.5, at as f64 - 0.5, at as f64 + 4.5], &|_, _| distances[at])
    });
    Question::new(text, &[rule(book)], format!("{AT_ORIGIN}\n{CAMERA}\nobject = [{}]", faces.join(", ")), parts)
}
