//! The pipeline, backwards.

use crate::lesson::problems::dice::Dice;
use crate::lesson::problems::question::{Part, Question};
use crate::lesson::problems::usage::{Usage, WORLD};
use glam::{DVec2, DVec3, dvec2, dvec3};

/// An unturned camera with a fovy of 90°, and a place in its image.
struct Click {
    eye: DVec3,
    planes: (f64, f64),
    size: DVec2,
    /// With y up.
    ndc: DVec2,
}

impl Click {
    fn draw(dice: &mut Dice, y: f64) -> Self {
        let size = dice.pick(&[dvec2(800.0, 400.0), dvec2(600.0, 400.0), dvec2(1000.0, 400.0)]);
        let eye = dvec3(dice.signed(3), dice.whole(1..=4), dice.whole(2..=8));
        Self { eye, planes: dice.planes(), size, ndc: dvec2(dice.signed(3) / 4.0, y) }
    }

    /// In the world, for each unit ahead.
    fn direction(&self) -> DVec3 {
        dvec3(self.ndc.x * self.size.x / self.size.y, self.ndc.y, -1.0)
    }

    /// `about` follows the pixel in the text. The two parts that lead to the ray come before the others.
    fn question(&self, book: Usage, about: &str, depth: f64, others: Vec<Part>) -> Option<Question> {
        let Self { eye, planes: (near, far), size, .. } = *self;
        let (ndc, direction) = (self.ndc * dvec2(1.0, book.upwards()), self.direction());
        let (pixel, opengl) = ((ndc + 1.0) * size / 2.0, (self.ndc + 1.0) * size / 2.0);
        let mut parts = vec![
            Part::new("Find that place's normalised $x'$ and $y'$.", ndc)
                .line(
                    format!(r"2 \cdot {}/{} - 1 = {}", pixel.x, size.x, ndc.x),
                    "divide by half of the width, and take 1 away",
                )
                .line(format!(r"2 \cdot {}/{} - 1 = {}", pixel.y, size.y, ndc.y), "likewise with the height")
                .wrong(pixel / size, "That runs from 0 to 1. Normalised coordinates run from −1 to 1."),
            Part::new(
                "How far does its ray go to the right, and how far up, for each unit ahead?",
                direction.truncate(),
            )
            .line(
                format!(r"{} \cdot {}/{} = {}", ndc.x, size.x, size.y, direction.x),
                r"one unit ahead, the view's half width is the aspect, since $\tan 45^\circ = 1$",
            )
            .line(format!(r"{} \cdot {} = {}", ndc.y, book.upwards(), direction.y), "and its half height is 1")
            .wrong(self.ndc, "The image is wider than it is high: multiply by the aspect."),
        ];
        parts.extend(others);
        let text = format!(
            "A camera at ${eye}$ looks along the world's $-z$, upright, with a fovy of $90^\\circ$. {} Its image is ${} \\times {}$ pixels. \
             The mouse is at ${pixel}$, counted from the {} corner.{about}",
            book.planes(near, far),
            size.x,
            size.y,
            book.corner()
        );
        let scene = format!(
            "camera = {{ eye = {eye}, at = {} }}\nprojection = {{ fovy = 90, aspect = {}, near = {near}, far = {far} }}
             viewport = {{ width = {}, height = {} }}\npixel = [{{ at = {opengl}, depth = {depth} }}]
             object = [{{ shape = 'floor' }}]\nshow.tab = 'ray'",
            eye - 4.0 * DVec3::Z,
            size.x / size.y,
            size.x,
            size.y
        );
        Question::new(text, &[WORLD, book.cube()], scene, parts)
    }

    fn point(&self, ask: &str, distance: f64) -> Part {
        self.followed(Part::new(ask, self.eye + distance * self.direction()), distance)
    }

    fn followed(&self, part: Part, distance: f64) -> Part {
        let (eye, direction) = (self.eye, self.direction());
        part.line(
            format!(r"{eye} + {distance} \cdot {direction} = {}", eye + distance * direction),
            "follow the ray from the eye, for that many units ahead",
        )
        .wrong(distance * direction, "That is measured from the eye. Add the eye.")
    }
}

pub fn unproject(dice: &mut Dice, book: Usage) -> Option<Question> {
    let y = dice.signed(3) / 4.0;
    let (click, share) = (Click::draw(dice, y), dice.pick(&[0.25, 0.5, 0.75, 0.8]));
    let ((near, far), [start, end]) = (click.planes, book.0.ends());
    let (z, reciprocal) = (start + share * (end - start), (1.0 - share) / near + share / far);
    let distance = Part::new("How far ahead of the eye is what is drawn there?", 1.0 / reciprocal)
        .line(
            format!("s = ({z} - {start})/({end} - {start}) = {share}"),
            "find what part of the way from near to far $z'$ is",
        )
        .line(format!("(1 - {share})/{near} + {share}/{far} = {reciprocal}"), "one over the distance has come as far")
        .line(format!("1/{reciprocal} = {}", 1.0 / reciprocal), "turn it over")
        .wrong(near + share * (far - near), "The depth is not linear in the distance, but in one over it.");
    let about = format!(" What is drawn there has the normalised $z' = {z}$.");
    click.question(book, &about, share, vec![distance, click.point("Where is it in the world?", 1.0 / reciprocal)])
}

pub fn pick(dice: &mut Dice, book: Usage) -> Option<Question> {
    let y = -dice.pick(&[0.2, 0.25, 0.4, 0.5, 0.75, 0.8]);
    let click = Click::draw(dice, y);
    let ((near, far), distance) = (click.planes, click.eye.y / -y);
    if distance < near + 0.4 || distance > far - 0.4 {
        return None;
    }
    let ground = Part::new("Where does the ray meet the ground, $y = 0$?", click.eye + distance * click.direction())
        .line(
            format!("{}/{} = {distance}", click.eye.y, -y),
            "divide the eye's height by the fall for each unit ahead",
        );
    let parts = vec![
        click.point("Where in the world does the ray cross the near plane?", near),
        click.followed(ground, distance),
    ];
    click.question(book, "", far * (distance - near) / (distance * (far - near)), parts)
}
