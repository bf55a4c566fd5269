//! The last stretch, to pixels.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{AT_ORIGIN, Usage, points, volume_table};
use crate::viewing::Bounds;
use glam::{DVec2, dvec2};

fn scene(window: [DVec2; 2], corner: DVec2, size: DVec2, point: DVec2) -> String {
    let bounds =
        Bounds { left: window[0].x, right: window[1].x, bottom: window[0].y, top: window[1].y, near: 1.0, far: 5.0 };
    format!(
        "{AT_ORIGIN}\n{}\nviewport = {{ x = {}, y = {}, width = {}, height = {} }}\n{}",
        volume_table("ortho", bounds),
        corner.x,
        corner.y,
        size.x,
        size.y,
        points(&[("P", point.extend(-3.0))])
    )
}

fn viewport(dice: &mut Dice) -> (DVec2, DVec2) {
    (
        10.0 * dvec2(dice.whole(2..=20), dice.whole(2..=12)),
        dice.pick(&[dvec2(640.0, 480.0), dvec2(400.0, 300.0), dvec2(600.0, 400.0), dvec2(480.0, 240.0)]),
    )
}

pub fn to_pixel(dice: &mut Dice, book: Usage) -> Option<Question> {
    let ((corner, size), ndc) = (viewport(dice), dvec2(dice.signed(95), dice.signed(95)) / 100.0);
    let (half, centre, back) = (size / 2.0, corner + size / 2.0, dvec2(dice.signed(3), dice.signed(3)) / 4.0);
    let (window, clicked) = (centre + ndc * half, centre + back * half);
    // A point on the border of two pixels belongs to either.
    if (window - window.round()).abs().min_element() < 0.1 {
        return None;
    }
    let parts = vec![
        Part::new("The viewport matrix scales $x'$ and $y'$, and then adds to them. Give the factor for $x'$, that for $y'$, and then the two amounts.", [half.x, half.y, centre.x, centre.y])
            .line(format!("{size}/2 = {half}"), "a width of 2 must become the viewport's")
            .line(format!("{corner} + {half} = {centre}"), "0 must land on its centre")
            .wrong([half.x, half.y, corner.x, corner.y], "That would send the middle of the cube to the viewport's corner."),
        Part::new("Find P's window coordinates.", window)
            .line(format!(r"{} \cdot {} + {} = {}", half.x, ndc.x, centre.x, window.x), "scale, and add")
            .line(format!(r"{} \cdot {} + {} = {}", half.y, ndc.y, centre.y, window.y), "likewise for $y$")
            .wrong(window - corner, "That is measured from the viewport's corner, and not from the window's."),
        Part::new("Find the centre of the pixel that it falls in.", window.floor() + 0.5)
            .line(format!("{} + (0.5, 0.5) = {}", window.floor(), window.floor() + 0.5), "round down to the pixel's corner, and add a half"),
        Part::new("Find the normalised $x'$ and $y'$ of Q.", back)
            .line(format!("({} - {})/{} = {}", clicked.x, centre.x, half.x, back.x), "take away the centre, and then divide")
            .line(format!("({} - {})/{} = {}", clicked.y, centre.y, half.y, back.y), "likewise for $y$"),
    ];
    let text = format!(
        "A viewport is ${} \\times {}$ pixels, and its {} corner is at ${corner}$ in the window. P has the normalised $(x', y') = {ndc}$. \
         Q is at ${clicked}$ in the window.",
        size.x,
        size.y,
        book.corner()
    );
    let window = format!(
        "Window coordinates start at the {} corner, and the borders between pixels are at whole numbers.",
        book.corner()
    );
    let scene = scene([-half / 100.0, half / 100.0], corner, size, ndc * half / 100.0 * dvec2(1.0, book.upwards()));
    Question::new(text, &[&window, book.cube()], scene, parts)
}

pub fn from_window(dice: &mut Dice, _: Usage) -> Option<Question> {
    let ((corner, size), low) = (viewport(dice), dvec2(dice.whole(-6..=-1), dice.whole(-4..=-1)));
    let (extent, within) =
        (dvec2(dice.pick(&[8.0, 10.0]), dice.pick(&[4.0, 5.0, 8.0])), dvec2(dice.whole(1..=7), dice.whole(1..=3)));
    let (factors, high, point) = (size / extent, low + extent, low + within);
    let (place, height) = (corner + within * factors, size.x * extent.y / extent.x);
    if factors.x == factors.y || extent.x == extent.y {
        return None;
    }
    let parts = vec![
        Part::new("How many pixels does a unit become, across and upwards?", factors)
            .line(
                format!("{}/({} - {}) = {}", size.x, high.x, low.x, factors.x),
                "divide the viewport's width by the rectangle's",
            )
            .line(format!("{}/({} - {}) = {}", size.y, high.y, low.y, factors.y), "likewise for the heights"),
        Part::new("Where on the screen is P?", place)
            .line(
                format!(r"{} + {} \cdot ({} - {}) = {}", corner.x, factors.x, point.x, low.x, place.x),
                "measure from the left side, scale, and add the viewport's corner",
            )
            .line(
                format!(r"{} + {} \cdot ({} - {}) = {}", corner.y, factors.y, point.y, low.y, place.y),
                "likewise from the bottom",
            )
            .wrong(corner + point * factors, "First measure P from the rectangle's corner."),
        Part::new("How high would a viewport of this width have to be, for circles to stay round?", height)
            .line(format!(r"{} \cdot {} = {height}", factors.x, extent.y), "both directions need the same factor"),
    ];
    let text = format!(
        "The rectangle from ${low}$ to ${high}$ on a picture plane is shown in a viewport of ${} \\times {}$ pixels, whose bottom left corner is at \
         ${corner}$ on the screen. P is at ${point}$ on the plane.",
        size.x, size.y
    );
    Question::new(
        text,
        &["On the plane and on the screen, $x$ runs to the right and $y$ up."],
        scene([low, high], corner, size, point),
        parts,
    )
}
