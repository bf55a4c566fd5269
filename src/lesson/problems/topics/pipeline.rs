//! One corner of a cube, through every space.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{Usage, WORLD, points, volume_table};
use crate::viewing::{Bounds, Projection};
use glam::{DVec3, dvec2, dvec3};

pub fn in_perspective(dice: &mut Dice, book: Usage) -> Option<Question> {
    let ((near, far), aspect) = (dice.planes(), dice.pick(&[1.0, 2.0]));
    let top = near * dice.pick(&[0.5, 1.0]);
    through(dice, book, true, Bounds { left: -aspect * top, right: aspect * top, bottom: -top, top, near, far })
}

pub fn in_parallel(dice: &mut Dice, book: Usage) -> Option<Question> {
    let ((near, far), right, top) = (dice.planes(), dice.pick(&[4.0, 5.0, 8.0]), dice.pick(&[4.0, 5.0]));
    through(dice, book, false, Bounds { left: -right, right, bottom: -top, top, near, far })
}

fn through(dice: &mut Dice, book: Usage, is_perspective: bool, bounds: Bounds) -> Option<Question> {
    let (corner, size, shift) = (dice.vector(1) / 2.0, dice.pick(&[2.0, 4.0]), dice.vector(3));
    let eye = dvec3(dice.signed(2), dice.whole(1..=3), dice.whole(5..=9));
    let matrix =
        book.projection(if is_perspective { Projection::Frustum(bounds) } else { Projection::Ortho(bounds) })?;
    let (world, height) = (size * corner + shift, dice.pick(&[400.0, 600.0]));
    let (from_eye, width) = (world - eye, height * bounds.right / bounds.top);
    let view = book.in_view(from_eye);
    let clip = matrix * view.extend(1.0);
    let ndc = clip.truncate() / clip.w;
    let is_inside = ndc.truncate().abs().max_element() < 1.0 && bounds.near < -from_eye.z && -from_eye.z < bounds.far;
    if !is_inside
        || ndc.x * ndc.y == 0.0
        || ((ndc.truncate() * 1000.0).round() - ndc.truncate() * 1000.0).length() > 1e-6
    {
        return None;
    }
    let (DVec3 { x, y, .. }, w) = (ndc, clip.w);
    let window = dvec2((x + 1.0) * width / 2.0, (y + 1.0) * height / 2.0);
    let parts = vec![
        Part::new("Where is P in the world?", world)
            .line(format!(r"{size} \cdot {corner} + {shift} = {world}"), "scale first, and then move")
            .wrong(size * (corner + shift), "That moves first, so the move is scaled too."),
        Part::new("Where is it in view space?", view)
            .line(format!("{world} - {eye} = {from_eye}"), "the camera has not turned, so take away the eye")
            .line(format!("z = {}", view.z), &format!("P is {} ahead of the eye", -from_eye.z))
            .wrong(book.in_view(world + eye), "That adds the eye. The world moves the opposite way to the camera."),
        book.multiplied(
            Part::new("Find its clip coordinates $(X, Y, Z, W)$.", clip),
            matrix,
            view.extend(1.0),
            &["X", "Y", "Z", "W"],
        ),
        Part::new("Find its normalised coordinates.", ndc)
            .line(format!("{}/{w} = {ndc}", clip.truncate()), "divide by $W$")
            .wrong(clip.truncate(), "That is before the divide."),
        Part::new(format!("Where is it in the image, in pixels from the {} corner?", book.corner()), window)
            .line(format!(r"({x} + 1) \cdot {width}/2 = {}", window.x), "add 1, and multiply by half of the width")
            .line(format!(r"({y} + 1) \cdot {height}/2 = {}", window.y), "likewise with the height")
            .wrong(dvec2(x * width, y * height) / 2.0, "That is measured from the middle of the image."),
    ];
    let text = format!(
        "A cube's corner P is at ${corner}$ in model space. The cube is scaled by ${size}$, and then moved by ${shift}$. \
         A camera at ${eye}$ looks along the world's $-z$, upright. Its image is ${width} \\times {height}$ pixels, and its \
         projection matrix is $${}$$",
        book.tex(matrix)
    );
    let scene = format!(
        "camera = {{ eye = {eye}, at = {} }}\n{}\nviewport = {{ width = {width}, height = {height} }}\n{}
         object = [{{ shape = 'cube', color = '#f6c896', scale = {size}, translate = {shift} }}]",
        eye - 5.0 * DVec3::Z,
        volume_table(if is_perspective { "frustum" } else { "ortho" }, bounds),
        points(&[("P", world)])
    );
    Question::new(text, &[WORLD, book.view_space(), book.vectors(), book.cube()], scene, parts)
}
