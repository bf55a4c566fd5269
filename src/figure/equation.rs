//! The matrices and vectors of an equation, with what is known about their cells.

use super::grid::Grid;
use super::notes::Notes;
use crate::explain::formulas::{self, Cells};
use crate::explain::point::Space;
use crate::explain::{Audience, Block};
use crate::lesson::secret::{Matrix, Secret};
use crate::scene::Scene;
use crate::scene::forms::{CameraKind, ProjectionKind};
use crate::scene::parameters::Parameter;
use crate::scene::presentation::{CANONICAL, Equation, MODEL, Notation, Route, VIEW, WORLD};
use crate::scene::stages::{Stages, Stop, StopKind};
use crate::text::named::Named;
use crate::viewing::book::Book;
use crate::viewing::matrix::{divide, invert};
use crate::viewing::{Camera, Pipeline, Projection};
use glam::{DMat4, DVec3, DVec4};

/// A projection with more characters than this in its formulas is shown without the view matrix.
const MOST_CHARACTERS: usize = 90;

/// The matrices that can be typed into.
#[derive(Clone, Copy, PartialEq)]
pub enum Editable {
    Model,
    View,
    Projection,
}

impl Editable {
    pub fn matrix(self, scene: &Scene, pipeline: &Pipeline) -> DMat4 {
        match self {
            Self::Model => scene.world_from_model(),
            Self::View => scene.written(pipeline).view_from_world,
            Self::Projection => scene.written(pipeline).clip_from_view,
        }
    }

    /// `matrix` is written as in `shown`, whose matrices are `pipeline`.
    pub fn set(self, scene: &mut Scene, (shown, pipeline): (&Scene, &Pipeline), matrix: DMat4) {
        match self {
            Self::Model => {
                if let Some(object) = scene.chosen_object_mut() {
                    object.set_matrix(matrix);
                }
            }
            Self::View => {
                scene.set_camera_kind(CameraKind::Matrix);
                scene.content.camera = Camera::Matrix(shown.book().view_from_opengl() * matrix);
            }
            Self::Projection => {
                scene.set_projection_kind(ProjectionKind::Matrix);
                scene.content.projection = Projection::Matrix(shown.projection_from_written(pipeline, matrix));
            }
        }
    }
}

/// A matrix on show, and what is known about its cells.
pub struct Term {
    pub grid: Grid,
    pub matrix: DMat4,
    formulas: Option<Cells>,
    pub editable: Option<Editable>,
    pub source: Source,
}

/// What a term is, as far as a step's secrets care.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Matrix(Matrix),
    /// The chosen point in a space.
    Point(Space),
    /// It follows from the others.
    Product,
}

impl Term {
    /// The matrix as it is shown, for the clipboard. `None` for a vector.
    pub fn block(&self, scene: &Scene, audience: Audience) -> Option<Block> {
        let is_matrix = self.grid.rows.len() == self.grid.rows[0].len();
        is_matrix.then(|| Block::matrix(&self.grid.name, self.matrix, self.formulas.as_ref(), scene, audience))
    }

    pub fn formula(&self, [row, column]: [usize; 2]) -> Option<&str> {
        Some(&self.formulas.as_ref()?[row][column])
    }
}

/// Builds the terms of an equation, lighting the cells that the slider under the pointer drives.
pub struct Equations<'a> {
    scene: &'a Scene,
    pipeline: &'a Pipeline,
    /// The scene with that parameter changed a little.
    nudged: Option<(Scene, Pipeline)>,
}

impl<'a> Equations<'a> {
    pub fn new(scene: &'a Scene, pipeline: &'a Pipeline, pointed: Option<Parameter>) -> Self {
        Self { scene, pipeline, nudged: pointed.and_then(|parameter| nudged(scene, parameter)) }
    }

    /// The equation that the scene asks for, and the stop of the stage bar if it is about a single factor.
    pub fn terms(&self) -> (Vec<Term>, Option<Stop>) {
        let stages = Stages::of(self.scene, self.pipeline);
        let index = stages.along(self.scene.presentation.stage).ceil() as usize;
        let stop = stages.stops[index];
        let is_whole = stop.position == CANONICAL && matches!(stages.route, Route::Whole | Route::LookAt);
        match self.scene.presentation.equation {
            Equation::Model => (self.model(), None),
            Equation::View => (self.equation(vec![self.editable(Editable::View)], None), None),
            Equation::Projection => (self.equation(vec![self.editable(Editable::Projection)], None), None),
            Equation::Stage if [MODEL, WORLD].contains(&stop.position) => (self.model(), None),
            Equation::Stage if !is_whole => (self.stage(&stages, index), Some(stop)),
            Equation::Stage | Equation::Camera => (self.camera(), None),
        }
    }

    fn term(
        &self,
        name: &str,
        of: &dyn Fn(&Scene, &Pipeline) -> DMat4,
        formulas: Option<Cells>,
        notation: Notation,
    ) -> Term {
        let matrix = of(self.scene, self.pipeline);
        let mut grid = Grid::matrix(name, matrix, formulas.as_ref(), notation);
        for cell in grid.rows.iter_mut().flatten().filter(|_| notation == Notation::Symbols) {
            cell.text = self.scene.symbols().in_formula(&cell.text);
        }
        if let Some(change) = self.nudged.as_ref().map(|(scene, pipeline)| of(scene, pipeline) - matrix) {
            for cell in grid.rows.iter_mut().flatten() {
                cell.is_lit = change.col(cell.place[1])[cell.place[0]].abs() > 1e-9;
            }
        }
        Term { grid, matrix, formulas, editable: None, source: Source::Matrix(Matrix::Factor) }
    }

    fn editable(&self, editable: Editable) -> Term {
        let (which, formulas) = match editable {
            Editable::Model => (Matrix::Model, None),
            Editable::View => (Matrix::View, formulas::view(self.scene)),
            Editable::Projection => (Matrix::Projection, formulas::projection(self.scene)),
        };
        let term = self.term(
            which.id(),
            &|scene, pipeline| editable.matrix(scene, pipeline),
            formulas,
            self.scene.presentation.notation,
        );
        Term { grid: term.grid.editable(), editable: Some(editable), source: Source::Matrix(which), ..term }
    }

    fn vector(&self, name: &str, vector: DVec4, space: Space) -> Term {
        Term {
            grid: Grid::vector(name, vector, self.scene.presentation.notation),
            matrix: DMat4::ZERO,
            formulas: None,
            editable: None,
            source: Source::Point(space),
        }
    }

    /// `result = factors · point`. With row vectors everything is transposed and the order is reversed.
    fn equation(&self, mut factors: Vec<Term>, ends: Option<[Term; 2]>) -> Vec<Term> {
        let show = &self.scene.presentation;
        let has_room = show.notation != Notation::Symbols && !(self.scene.has_row_vectors() && factors.len() > 1);
        let [result, point] = ends.filter(|_| has_room).map_or([None, None], |ends| ends.map(Some));
        if let Some(point) = point {
            factors.push(point);
        }
        if self.scene.has_row_vectors() {
            factors.reverse();
        }
        factors[0].grid.sign = if result.is_some() { "=" } else { "" };
        let mut terms: Vec<Term> = result.into_iter().chain(factors).collect();
        if self.scene.has_row_vectors() {
            for term in terms.iter_mut() {
                term.grid.transpose();
            }
        }
        terms
    }

    fn camera(&self) -> Vec<Term> {
        let mut factors = vec![self.editable(Editable::Projection), self.editable(Editable::View)];
        // Long formulas get the whole width.
        let cells = factors[0].grid.rows.iter().flatten();
        if factors[0].grid.has_symbols && cells.map(|cell| cell.text.chars().count()).sum::<usize>() > MOST_CHARACTERS {
            factors.pop();
        }
        let ends = |point| {
            [
                self.vector("clip", self.scene.written(self.pipeline).trace(point).clip, Space::Clip),
                self.vector(&self.scene.chosen_point_name(), DVec3::extend(point, 1.0), Space::World),
            ]
        };
        self.equation(factors, self.scene.chosen_point().map(ends))
    }

    fn model(&self) -> Vec<Term> {
        let model = self.editable(Editable::Model);
        let point = self.scene.chosen_point().map(|point| point.extend(1.0)).zip(invert(model.matrix));
        self.equation(
            vec![model],
            point.map(|(point, inverse)| {
                [self.vector("world", point, Space::World), self.vector("in model", inverse * point, Space::Model)]
            }),
        )
    }

    /// The factor, the product so far, and the chosen point after it.
    fn stage(&self, stages: &Stages, index: usize) -> Vec<Term> {
        let stop = &stages.stops[index];
        let at = |scene: &Scene, pipeline: &Pipeline| {
            Stages::of(scene, &scene.written(pipeline)).stops.get(index).copied().unwrap_or(*stop)
        };
        let notation = self.scene.presentation.notation;
        let factor = match stop.kind {
            StopKind::View => self.editable(Editable::View),
            StopKind::Projection => self.editable(Editable::Projection),
            _ => self.term(
                matrix_name(stop),
                &|scene, pipeline| at(scene, pipeline).factor.matrix,
                formulas::cells(stop.factor.symbols),
                notation,
            ),
        };
        let has_numbers = notation != Notation::Symbols;
        let product = (has_numbers && (stop.position > VIEW || index > 2)).then(|| {
            self.term(
                &product_name(&stages.stops[2..=index], self.scene.has_row_vectors()),
                &|scene, pipeline| at(scene, pipeline).stage_from_world,
                None,
                notation,
            )
        });
        let point = self
            .scene
            .chosen_point()
            .filter(|_| has_numbers && !self.scene.has_row_vectors())
            .map(|point| at(self.scene, self.pipeline).stage_from_world * point.extend(1.0));
        let name = format!("{} now", self.scene.chosen_point_name());
        let divided = point
            .filter(|point| (point.w - 1.0).abs() > 1e-9)
            .and_then(divide)
            .map(|point| self.vector("÷ w", point.extend(1.0), Space::Normalised));
        let mut terms: Vec<Term> = [
            Some(factor),
            product.map(|product| Term { source: Source::Product, ..product }),
            point.map(|point| self.vector(&name, point, space_at(stop.position))),
            divided,
        ]
        .into_iter()
        .flatten()
        .collect();
        if self.scene.has_row_vectors() {
            for term in terms.iter_mut() {
                term.grid.transpose();
            }
        }
        // Arrows, so that the row is not read as a product.
        for term in terms[1..].iter_mut() {
            term.grid.sign = "→";
        }
        terms
    }
}

/// The factors of a route are OpenGL's, so while one of them is on show, all of the equation is.
pub fn as_shown(scene: &Scene, pipeline: &Pipeline) -> Scene {
    let is_factor = scene.presentation.equation == Equation::Stage && Stages::of(scene, pipeline).route != Route::Whole;
    if is_factor { scene.in_book(Book::OpenGl) } else { scene.clone() }
}

/// The space that a position of the stage bar is in, or is leading to.
pub fn space_at(position: f64) -> Space {
    match position {
        ..=MODEL => Space::Model,
        ..=WORLD => Space::World,
        ..=VIEW => Space::View,
        ..=CANONICAL => Space::Clip,
        _ => Space::Window,
    }
}

/// Puts question marks in the cells that a step withholds, and in the products that would give them away.
pub fn withhold(terms: &mut [Term], notes: &Notes) {
    let has_secret = notes.secrets().iter().any(|secret| matches!(secret, Secret::Cells { .. }));
    for term in terms {
        term.grid.withhold(&|place| match term.source {
            Source::Matrix(matrix) => notes.secrets().iter().any(|secret| secret.hides_cell(matrix, place)),
            Source::Point(space) => {
                notes.withholds_point(space) || has_secret && !matches!(space, Space::Model | Space::World)
            }
            Source::Product => has_secret,
        });
    }
}

fn nudged(scene: &Scene, parameter: Parameter) -> Option<(Scene, Pipeline)> {
    let mut scene = scene.clone();
    let value = scene.value(parameter)?;
    [0.013, -0.013].into_iter().find_map(|part| {
        scene.set(parameter, if value.is_finite() { value + part * value.abs().max(0.1) } else { 1e6 });
        Some((scene.clone(), scene.pipeline().ok()?))
    })
}

/// Names the factors that have been applied since world space, in the order that they are written.
fn product_name(stops: &[Stop], row_vectors: bool) -> String {
    let mut names: Vec<&str> = stops.iter().map(matrix_name).collect();
    if names.concat().len() > 18 && names.len() > 2 {
        names = vec![names[0], "…", names[names.len() - 1]];
    }
    if !row_vectors {
        names.reverse();
    }
    names.join(" · ")
}

/// A stop is named after the space that it reaches; this names the matrix that leads there.
fn matrix_name(stop: &Stop) -> &'static str {
    match stop.kind {
        StopKind::Projection => "projection",
        StopKind::Viewport => "viewport",
        _ => stop.factor.name,
    }
}

/// The matrices that the Matrices panel shows, in their order and notation.
pub fn blocks(scene: &Scene, pipeline: &Pipeline, audience: Audience) -> Vec<Block> {
    let scene = &as_shown(scene, pipeline);
    let (terms, _) = Equations::new(scene, pipeline, None).terms();
    terms.iter().filter_map(|term| term.block(scene, audience)).collect()
}
