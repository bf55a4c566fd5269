//! The Matrices tab: the camera's product, the factor at the stage bar, or the model matrix.

use crate::app::widgets::matrix::{self, Grid, Touched};
use crate::app::widgets::{self, body_size, colored, knob, quiet};
use crate::app::{App, layout, menu};
use crate::scene::convert::{CameraKind, ProjectionKind};
use crate::scene::expression::substitute;
use crate::scene::formulas::{self, Cells};
use crate::scene::number::{self, short};
use crate::scene::settings::{Equation, Notation};
use crate::scene::stages::{CANONICAL, MODEL, Route, Stages, Stop, VIEW, WORLD};
use crate::scene::values::Values;
use crate::scene::{Role, Scene};
use crate::viewing::matrix::{divide, invert};
use crate::viewing::transformation::Transformation;
use crate::viewing::{Camera, Pipeline, Projection};
use egui::{Label, RichText, TextEdit, Ui};
use glam::{DMat4, DVec3, DVec4};

/// The matrices that can be typed into.
#[derive(Clone, Copy, PartialEq)]
pub enum Which {
    Model,
    View,
    Projection,
}

pub struct Typing {
    which: Which,
    touched: Touched,
    text: String,
    is_new: bool,
}

/// A matrix on show, and what is known about its cells.
struct Term {
    grid: Grid,
    matrix: DMat4,
    formulas: Option<Cells>,
    which: Option<Which>,
}

impl Which {
    fn matrix(self, scene: &Scene, pipeline: &Pipeline) -> DMat4 {
        match self {
            Self::Model => scene.chosen_object().map_or(DMat4::IDENTITY, |object| object.world_from_model()),
            Self::View => pipeline.view_from_world,
            Self::Projection => pipeline.clip_from_view,
        }
    }

    fn set(self, scene: &mut Scene, matrix: DMat4) {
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

/// Builds the terms of an equation, lighting the cells that the knob under the pointer drives.
struct Writer<'a> {
    scene: &'a Scene,
    pipeline: &'a Pipeline,
    /// The scene with that knob turned a little.
    nudged: Option<(Scene, Pipeline)>,
}

impl Writer<'_> {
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
                name,
                &|scene, pipeline| at(scene, pipeline).factor.matrix,
                formulas::cells(stop.factor.symbols),
                notation,
            ),
        };
        let has_numbers = notation != Notation::Symbols;
        let product = (has_numbers && (stop.position > VIEW || index > 2)).then(|| {
            self.term("product so far", &|scene, pipeline| at(scene, pipeline).stage_from_world, None, notation)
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

fn nudged(app: &App) -> Option<(Scene, Pipeline)> {
    let (path, mut scene) = (app.lit_knob.as_ref()?, app.session.seen.clone());
    let value = scene.knob(path)?.value;
    [0.013, -0.013].into_iter().find_map(|part| {
        scene.turn(path, if value.is_finite() { value + part * value.abs().max(0.1) } else { 1e6 });
        Some((scene.clone(), scene.pipeline().ok()?))
    })
}

pub fn show(app: &mut App, ui: &mut Ui) {
    let (scene, pipeline) = (app.session.seen.clone(), app.session.pipeline);
    let writer = Writer { scene: &scene, pipeline: &pipeline, nudged: nudged(app) };
    let stages = Stages::of(&scene, &pipeline);
    let index = stages.moment(scene.show.stage).stop;
    let stop = stages.stops[index];
    let is_whole = stop.position == CANONICAL && matches!(stages.route, Route::Whole | Route::LookAt);
    let (terms, stop) = match scene.show.equation {
        Equation::Model => (writer.model(), None),
        Equation::View => (writer.equation(vec![writer.editable(Which::View)], None), None),
        Equation::Projection => (writer.equation(vec![writer.editable(Which::Projection)], None), None),
        Equation::Stage if [MODEL, WORLD].contains(&stop.position) => (writer.model(), None),
        Equation::Stage if !is_whole => (writer.stage(&stages, index), Some(stop)),
        _ => (writer.camera(), None),
    };

    let (grids, about): (Vec<Grid>, Vec<_>) =
        terms.into_iter().map(|term| (term.grid, (term.matrix, term.formulas, term.which))).unzip();
    let footer = match (stop, app.presenting) {
        (Some(_), _) => 6.2,
        (None, false) => 4.6,
        (None, true) => 3.4,
    } * body_size(ui);
    let largest = ((ui.available_height() - footer - 8.0) / 7.05).clamp(11.0, body_size(ui) + 5.0);
    let touched = matrix::show(ui, app.palette, &grids, largest);
    if let Some((touched, (matrix, _, Some(which)))) =
        touched.filter(|touched| touched.clicked).map(|touched| (touched, &about[touched.grid]))
    {
        let text = number::significant(matrix.col(touched.place[1])[touched.place[0]], 6);
        app.tabs.typing = Some(Typing { which: *which, touched, text, is_new: true });
    }
    type_into_cell(app, ui);

    ui.add_space(2.0);
    let cell = touched.and_then(|touched| {
        Some((touched, about[touched.grid].1.as_ref()?[touched.place[0]][touched.place[1]].clone()))
    });
    let role = cell.as_ref().map_or(Role::Plain, |(_, formula)| formulas::role(formula));
    let tint = if role == Role::Plain { app.palette.muted } else { app.palette.of(role) };
    widgets::tinted(app.palette, tint).inner_margin(egui::Margin { left: 8, right: 30, top: 5, bottom: 5 }).show(
        ui,
        |ui| {
            ui.set_min_size(egui::vec2(ui.available_width(), (footer - 14.0).min(ui.available_height()).max(0.0)));
            let corner =
                egui::Rect::from_min_size(ui.max_rect().right_top() - egui::vec2(0.0, 2.0), egui::vec2(30.0, 24.0));
            widgets::settings(&mut layout::child(ui, "options", corner), quiet("⋯"), "Matrix options", |ui| {
                options(app, ui)
            })
            .on_hover_text("Symbols, fractions, row vectors, the model matrix, and copying");
            match (cell, stop) {
                (Some((touched, formula)), _) => {
                    let ([row, column], values) = (touched.place, Values::of(&scene));
                    let [down, across] = if scene.show.row_vectors { [column, row] } else { [row, column] };
                    ui.label(
                        RichText::new(format!("{}, row {}, column {}", grids[touched.grid].name, down + 1, across + 1))
                            .small()
                            .weak(),
                    );
                    let mut parts = vec![
                        spaced(&formula),
                        spaced(&substitute(&formula, &|name| values.get(name))),
                        short(about[touched.grid].0.col(column)[row]),
                    ];
                    parts.dedup();
                    ui.label(if formula.contains(char::is_alphabetic) {
                        parts.join("  =  ")
                    } else {
                        format!("always {formula}")
                    });
                }
                (None, Some(stop)) => factor_in_words(app, ui, &scene, &stop),
                (None, None) => classes(
                    app,
                    ui,
                    &about.iter().filter_map(|(matrix, _, which)| Some(((*which)?, *matrix))).collect::<Vec<_>>(),
                ),
            }
        },
    );
}

/// Puts air around the + and − that stand between two things.
fn spaced(formula: &str) -> String {
    let mut text = String::new();
    for c in formula.chars() {
        let is_between = matches!(c, '+' | '−') && !text.is_empty() && !text.ends_with(['(', 'e'])
            || (c == '−' && text.ends_with("eye"));
        text += &if is_between { format!(" {c} ") } else { c.into() };
    }
    text
}

fn factor_in_words(app: &App, ui: &mut Ui, scene: &Scene, stop: &Stop) {
    ui.horizontal_top(|ui| {
        if let Some(symbols) = formulas::cells(stop.factor.symbols).filter(|_| scene.show.notation != Notation::Symbols)
        {
            let mut grid = Grid::matrix("", stop.factor.matrix, Some(&symbols), Notation::Symbols);
            if scene.show.row_vectors {
                grid.transpose();
            }
            let (width, size) = (0.66 * ui.available_width(), body_size(ui) - 1.0);
            ui.allocate_ui(egui::vec2(width, 6.0 * size), |ui| matrix::show(ui, app.palette, &[grid], size));
        }
        ui.add(
            Label::new(format!(
                "{}{}",
                stop.factor.effect,
                if stop.is_identity() { " Here it is the identity." } else { "" }
            ))
            .wrap(),
        );
    });
}

/// The class of whichever matrix has been typed into, or else what can be done here.
fn classes(app: &App, ui: &mut Ui, matrices: &[(Which, DMat4)]) {
    let scene = &app.session.seen;
    let typed = matrices.iter().filter_map(|&(which, matrix)| match which {
        Which::Model => Some((
            format!("model matrix of the {}", scene.chosen_object().map_or("scene", |object| object.label())),
            matrix,
        )),
        Which::View => matches!(app.session.scene.camera, Camera::Matrix(_)).then(|| ("view matrix".into(), matrix)),
        Which::Projection => {
            matches!(app.session.scene.projection, Projection::Matrix(_)).then(|| ("projection matrix".into(), matrix))
        }
    });
    let mut is_silent = true;
    for (name, class) in typed.map(|(name, matrix)| (name, Transformation::of(matrix))) {
        let color = if class == Transformation::Singular { app.palette.wrong } else { app.palette.text };
        ui.label(colored(format!("The {name} is {}.", class.described()), color));
        is_silent = false;
    }
    let order = if scene.show.row_vectors {
        "Row vectors: a point goes left to right."
    } else {
        "Column vectors: a point goes right to left."
    };
    if is_silent && app.presenting {
        ui.weak(order);
    } else if is_silent {
        ui.label(RichText::new(order).small().weak());
        ui.label("Point at a cell to see its formula. Click it to type your own number.");
    }
}

fn type_into_cell(app: &mut App, ui: &mut Ui) {
    let Some(typing) = &mut app.tabs.typing else { return };
    let rect = typing.touched.rect.expand2(egui::vec2(10.0, 1.0));
    let output =
        TextEdit::singleline(&mut typing.text).desired_width(rect.width()).show(&mut layout::child(ui, "typing", rect));
    let response = output.response.response.accessible_name("Cell value");
    let mut state = output.state;
    if std::mem::take(&mut typing.is_new) {
        response.request_focus();
        state.cursor.set_char_range(Some(egui::text::CCursorRange::select_all(&output.galley)));
        return state.store(ui.ctx(), response.id);
    }
    let Some(Typing { which, touched, text, .. }) = app.tabs.typing.take_if(|_| !response.has_focus()) else { return };
    let mut matrix = which.matrix(&app.session.seen, &app.session.pipeline);
    let cell = &mut matrix.col_mut(touched.place[1])[touched.place[0]];
    match number::parse(&text) {
        _ if ui.input(|input| input.key_pressed(egui::Key::Escape)) || text == number::significant(*cell, 6) => {}
        Ok(value) if value.abs() <= 1e12 => {
            *cell = value;
            app.session.scene = app.session.defined();
            which.set(
                &mut app.session.scene,
                DMat4::from_cols_array(&matrix.to_cols_array().map(|cell| cell.clamp(-1e12, 1e12))),
            );
        }
        Ok(_) => app.fail("A cell must be a finite number, no larger than 1e12."),
        Err(cause) => app.fail(cause),
    }
}

pub fn options(app: &mut App, ui: &mut Ui) {
    knob::choices(app, ui, "show.equation");
    ui.separator();
    knob::choices(app, ui, "show.notation");
    knob::show(app, ui, "show.row-vectors");
    ui.separator();
    menu::copying(app, ui);
}
