//! The matrices and vectors of an equation, with what is known about their cells.

use crate::app::widgets::matrix::Grid;
use crate::scene::Scene;
use crate::scene::convert::{CameraKind, ProjectionKind};
use crate::scene::explain::{Audience, Block};
use crate::scene::formulas::{self, Cells};
use crate::scene::settings::{Equation, Notation, Show};
use crate::scene::stages::{CANONICAL, MODEL, Route, Stages, Stop, VIEW, WORLD};
use crate::viewing::matrix::{divide, invert};
use crate::viewing::{Camera, Pipeline, Projection};
use glam::{DMat4, DVec3, DVec4};

/// The matrices that can be typed into.
#[derive(Clone, Copy, PartialEq)]
pub enum Which {
    Model,
    View,
    Projection,
}

impl Which {
    pub fn matrix(self, scene: &Scene, pipeline: &Pipeline) -> DMat4 {
        match self {
            Self::Model => scene.world_from_model(),
            Self::View => pipeline.view_from_world,
            Self::Projection => pipeline.clip_from_view,
        }
    }

    pub fn set(self, scene: &mut Scene, matrix: DMat4) {
        match self {
            Self::Model => {
                if let Some(object) = scene.chosen_object_mut() {
                    object.set_matrix(matrix);
                }
            }
            Self::View => {
                scene.set_camera_kind(CameraKind::Matrix);
                scene.camera = Camera::Matrix(matrix);
            }
            Self::Projection => {
                scene.set_projection_kind(ProjectionKind::Matrix);
                scene.projection = Projection::Matrix(matrix);
            }
        }
    }
}

/// A matrix on show, and what is known about its cells.
pub(super) struct Term {
    pub grid: Grid,
    pub matrix: DMat4,
    formulas: Option<Cells>,
    pub which: Option<Which>,
}

impl Term {
    /// The matrix as it is shown, for the clipboard. `None` for a vector.
    pub fn block(&self, show: &Show, audience: Audience) -> Option<Block> {
        let is_matrix = self.grid.rows.len() == self.grid.rows[0].len();
        is_matrix.then(|| Block::matrix(&self.grid.name, self.matrix, self.formulas.as_ref(), show, audience))
    }

    pub fn formula(&self, [row, column]: [usize; 2]) -> Option<&str> {
        Some(&self.formulas.as_ref()?[row][column])
    }
}

/// Builds the terms of an equation, lighting the cells that the knob under the pointer drives.
pub(super) struct Writer<'a> {
    scene: &'a Scene,
    pipeline: &'a Pipeline,
    /// The scene with that knob turned a little.
    nudged: Option<(Scene, Pipeline)>,
}

impl<'a> Writer<'a> {
    pub fn new(scene: &'a Scene, pipeline: &'a Pipeline, lit_knob: Option<&str>) -> Self {
        Self { scene, pipeline, nudged: lit_knob.and_then(|path| nudged(scene, path)) }
    }

    /// The equation that the scene asks for, and the stop of the stage bar if it is about a single factor.
    pub fn terms(&self) -> (Vec<Term>, Option<Stop>) {
        let stages = Stages::of(self.scene, self.pipeline);
        let index = stages.along(self.scene.show.stage).ceil() as usize;
        let stop = stages.stops[index];
        let is_whole = stop.position == CANONICAL && matches!(stages.route, Route::Whole | Route::LookAt);
        match self.scene.show.equation {
            Equation::Model => (self.model(), None),
            Equation::View => (self.equation(vec![self.editable(Which::View)], None), None),
            Equation::Projection => (self.equation(vec![self.editable(Which::Projection)], None), None),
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
        if let Some(change) = self.nudged.as_ref().map(|(scene, pipeline)| of(scene, pipeline) - matrix) {
            for cell in grid.rows.iter_mut().flatten() {
                cell.is_lit = change.col(cell.place[1])[cell.place[0]].abs() > 1e-9;
            }
        }
        Term { grid, matrix, formulas, which: None }
    }

    fn editable(&self, which: Which) -> Term {
        let (name, formulas) = match which {
            Which::Model => ("model", None),
            Which::View => ("view", formulas::view(self.scene)),
            Which::Projection => ("projection", formulas::projection(self.scene)),
        };
        let term =
            self.term(name, &|scene, pipeline| which.matrix(scene, pipeline), formulas, self.scene.show.notation);
        Term { grid: term.grid.editable(), which: Some(which), ..term }
    }

    fn vector(&self, name: &str, vector: DVec4) -> Term {
        Term {
            grid: Grid::vector(name, vector, self.scene.show.notation),
            matrix: DMat4::ZERO,
            formulas: None,
            which: None,
        }
    }

    /// `result = factors · point`. With row vectors everything is transposed and the order is reversed.
    fn equation(&self, mut factors: Vec<Term>, ends: Option<[Term; 2]>) -> Vec<Term> {
        let show = &self.scene.show;
        let has_room = show.notation != Notation::Symbols && !(show.row_vectors && factors.len() > 1);
        let [result, point] = ends.filter(|_| has_room).map_or([None, None], |ends| ends.map(Some));
        factors.extend(point);
        if show.row_vectors {
            factors.reverse();
        }
        factors[0].grid.sign = if result.is_some() { "=" } else { "" };
        let mut terms: Vec<Term> = result.into_iter().chain(factors).collect();
        if show.row_vectors {
            for term in terms.iter_mut() {
                term.grid.transpose();
            }
        }
        terms
    }

    fn camera(&self) -> Vec<Term> {
        let mut factors = vec![self.editable(Which::Projection), self.editable(Which::View)];
        // Long formulas get the whole width.
        if factors.iter().map(|term| term.grid.width()).sum::<f32>() > 48.0 {
            factors.pop();
        }
        let ends = |point| {
            [
                self.vector("clip", self.pipeline.trace(point).clip),
                self.vector(&self.scene.chosen_point_name(), DVec3::extend(point, 1.0)),
            ]
        };
        self.equation(factors, self.scene.chosen_point().map(ends))
    }

    fn model(&self) -> Vec<Term> {
        let model = self.editable(Which::Model);
        let point = self.scene.chosen_point().map(|point| point.extend(1.0)).zip(invert(model.matrix));
        self.equation(
            vec![model],
            point.map(|(point, inverse)| [self.vector("world", point), self.vector("in model", inverse * point)]),
        )
    }

    /// The factor, the product so far, and the chosen point after it.
    fn stage(&self, stages: &Stages, index: usize) -> Vec<Term> {
        let stop = &stages.stops[index];
        let at =
            |scene: &Scene, pipeline: &Pipeline| Stages::of(scene, pipeline).stops.get(index).copied().unwrap_or(*stop);
        let notation = self.scene.show.notation;
        let factor = match stop.factor.name {
            "view" => self.editable(Which::View),
            "canonical" => self.editable(Which::Projection),
            name => self.term(
                if name == "window" { "viewport" } else { name },
                &|scene, pipeline| at(scene, pipeline).factor.matrix,
                formulas::cells(stop.factor.symbols),
                notation,
            ),
        };
        let has_numbers = notation != Notation::Symbols;
        let product = (has_numbers && (stop.position > VIEW || index > 2)).then(|| {
            self.term(
                &product_name(&stages.stops[2..=index], self.scene.show.row_vectors),
                &|scene, pipeline| at(scene, pipeline).stage_from_world,
                None,
                notation,
            )
        });
        let point = self
            .scene
            .chosen_point()
            .filter(|_| has_numbers && !self.scene.show.row_vectors)
            .map(|point| stop.stage_from_world * point.extend(1.0));
        let name = format!("{} now", self.scene.chosen_point_name());
        let divided = point
            .filter(|point| (point.w - 1.0).abs() > 1e-9)
            .and_then(divide)
            .map(|point| self.vector("÷ w", point.extend(1.0)));
        let mut terms: Vec<Term> = [Some(factor), product, point.map(|point| self.vector(&name, point)), divided]
            .into_iter()
            .flatten()
            .collect();
        if self.scene.show.row_vectors {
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

fn nudged(scene: &Scene, path: &str) -> Option<(Scene, Pipeline)> {
    let mut scene = scene.clone();
    let value = scene.knob(path)?.value;
    [0.013, -0.013].into_iter().find_map(|part| {
        scene.turn(path, if value.is_finite() { value + part * value.abs().max(0.1) } else { 1e6 });
        Some((scene.clone(), scene.pipeline().ok()?))
    })
}

/// Names the factors that have been applied since world space, in the order that they are written.
fn product_name(stops: &[Stop], row_vectors: bool) -> String {
    let name = |stop: &Stop| match stop.factor.name {
        "canonical" => "projection",
        "window" => "viewport",
        name => name,
    };
    let mut names: Vec<&str> = stops.iter().map(name).collect();
    if names.concat().len() > 18 && names.len() > 2 {
        names = vec![names[0], "…", names[names.len() - 1]];
    }
    if !row_vectors {
        names.reverse();
    }
    names.join(" · ")
}
