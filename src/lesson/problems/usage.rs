//! How a book writes a problem: its signs, its matrices, and the sentences that state them.

use super::numbers;
use super::question::{Cells, Part};
use crate::viewing::book::Book;
use crate::viewing::matrix::to_rows;
use crate::viewing::{Bounds, Camera, DepthRange, Projection};
use glam::{DMat4, DVec3, DVec4};

/// The camera of a scene whose world is OpenGL's view space.
pub const AT_ORIGIN: &str = "camera = { eye = [0, 0, 0], at = [0, 0, -4] }";
pub const WORLD: &str = "The world is right-handed, and $y$ is up.";

/// A book, as a setter of problems uses it.
#[derive(Clone, Copy)]
pub struct Usage(pub Book);

impl Usage {
    /// The sign of z for what is in front of the camera.
    pub fn ahead(self) -> f64 {
        if self.0 == Book::Direct3d { 1.0 } else { -1.0 }
    }

    /// A point of OpenGL's view space, in this book's.
    pub fn in_view(self, point: DVec3) -> DVec3 {
        self.0.view_from_opengl().transform_point3(point)
    }

    /// +1 if the normalised y runs up, and −1 if it runs down.
    pub fn upwards(self) -> f64 {
        self.0.clip_from_opengl(false).y_axis.y
    }

    /// The book's matrix for column vectors.
    pub fn projection(self, projection: Projection) -> Option<DMat4> {
        let opengl = projection.clip_from_view(&Camera::Matrix(DMat4::IDENTITY), DepthRange::OpenGl).ok()?;
        Some(self.0.clip_from_opengl(opengl.w_axis.w == 0.0) * opengl * self.0.view_from_opengl())
    }

    /// As the book prints it.
    pub fn printed(self, matrix: DMat4) -> Vec<Vec<f64>> {
        to_rows(if self.0.has_row_vectors() { matrix.transpose() } else { matrix }).map(Vec::from).into()
    }

    pub fn tex(self, matrix: DMat4) -> String {
        numbers::matrix(&self.printed(matrix))
    }

    /// What holds the coefficients of one result.
    pub fn row(self) -> &'static str {
        if self.0.has_row_vectors() { "column" } else { "row" }
    }

    /// Asks for a whole matrix.
    pub fn matrix_part(self, ask: &str, matrix: DMat4) -> Part {
        let other_way = if self.0.has_row_vectors() {
            "That is the transpose. Points are rows here."
        } else {
            "That is the transpose. Points are columns here."
        };
        Part::new(ask, self.printed(matrix)).wrong(self.printed(matrix.transpose()), other_way)
    }

    /// Adds the lines of a matrix's product with a point, for as many results as there are `names`.
    pub fn multiplied(self, mut part: Part, matrix: DMat4, point: DVec4, names: &[&str]) -> Part {
        for (index, name) in names.iter().enumerate() {
            let row = matrix.row(index);
            let terms =
                (0..4).filter(|&at| row[at].abs() > 1e-12).map(|at| format!(r"{} \cdot {}", row[at], point[at]));
            let sum = terms.collect::<Vec<_>>().join(" + ");
            part = part.line(
                format!("{name} = {sum} = {}", row.dot(point)),
                &format!("{} {} times the point", self.row(), index + 1),
            );
        }
        part
    }

    /// Near and far, as the book gives them.
    pub fn planes(self, near: f64, far: f64) -> String {
        if self.0.has_negative_planes() {
            format!("Its near plane is $z = n = -{near}$, and its far plane is $z = f = -{far}$.")
        } else {
            format!("Its near plane is $n = {near}$ ahead of the eye, and its far plane $f = {far}$.")
        }
    }

    /// The answer to a question for n and f.
    pub fn n_and_f(self, near: f64, far: f64) -> impl Cells {
        if self.0.has_negative_planes() { [-near, -far] } else { [near, far] }
    }

    pub fn what_n_and_f_are(self) -> &'static str {
        if self.0.has_negative_planes() { "their $z$ in view space" } else { "their distances from the eye" }
    }

    pub fn view_space(self) -> &'static str {
        if self.ahead() > 0.0 {
            "In view space the eye is at the origin and looks along $+z$, with $x$ to its right and $y$ up, so that space is left-handed."
        } else {
            "In view space the eye is at the origin and looks along $-z$, with $x$ to its right and $y$ up."
        }
    }

    pub fn cube(self) -> &'static str {
        match self.0 {
            Book::Shirley | Book::Gortler => {
                "The normalised $x'$ runs from $-1$ at the left to $1$, $y'$ from $-1$ at the bottom to $1$, and $z'$ from $1$ at near to $-1$ at far."
            }
            Book::Direct3d => {
                "The normalised $x'$ runs from $-1$ at the left to $1$, $y'$ from $-1$ at the bottom to $1$, and $z'$ from $0$ at near to $1$ at far."
            }
            Book::Vulkan => {
                "The normalised $x'$ runs from $-1$ at the left to $1$, $y'$ from $-1$ at the top to $1$ at the bottom, and $z'$ from $0$ at near to $1$ at far."
            }
            _ => {
                "The normalised $x'$ runs from $-1$ at the left to $1$, $y'$ from $-1$ at the bottom to $1$, and $z'$ from $-1$ at near to $1$ at far."
            }
        }
    }

    pub fn vectors(self) -> &'static str {
        if self.0.has_row_vectors() {
            "A point is a row $(x, y, z, 1)$, on the left of a matrix."
        } else {
            "A point is a column $(x, y, z, 1)$, on the right of a matrix."
        }
    }

    /// What a perspective matrix makes w.
    pub fn divisor(self) -> &'static str {
        if matches!(self.0, Book::Shirley | Book::Direct3d) { "z" } else { "-z" }
    }

    /// The corner that the window's coordinates start from.
    pub fn corner(self) -> &'static str {
        if self.upwards() > 0.0 { "bottom left" } else { "top left" }
    }
}

/// A projection's table in a scene file.
pub fn volume_table(kind: &str, Bounds { left, right, bottom, top, near, far }: Bounds) -> String {
    format!(
        "projection = {{ kind = '{kind}', left = {left}, right = {right}, bottom = {bottom}, top = {top}, near = {near}, far = {far} }}"
    )
}

/// The points of a scene file.
pub fn points(labelled: &[(&str, DVec3)]) -> String {
    let tables: Vec<String> =
        labelled.iter().map(|(label, at)| format!("{{ label = '{label}', at = {at} }}")).collect();
    format!("point = [{}]", tables.join(", "))
}
