//! The box of words under the matrices.

use crate::app::context::Context;
use crate::app::panels::matrix_options;
use crate::app::widgets::matrix::{self, Touched};
use crate::app::widgets::{self, body_size, colored, quiet};
use crate::explain::formulas;
use crate::explain::values::Values;
use crate::figure::equation::{Editable, Term};
use crate::figure::grid::Grid;
use crate::scene::presentation::Notation;
use crate::scene::stages::Stop;
use crate::scene::{Role, Scene};
use crate::text::digits::substituted;
use crate::text::number::short;
use crate::viewing::transformation::Transformation;
use crate::viewing::{Camera, Projection};
use egui::{Label, RichText, Ui};

/// Says what is most to the point: the touched cell's formula, else what the factor does, else the matrices' class.
pub fn caption(
    cx: &mut Context,
    ui: &mut Ui,
    terms: &[Term],
    stop: Option<Stop>,
    touched: Option<Touched>,
    height: f32,
) {
    let cell = touched.and_then(|Touched { grid, place, .. }| Some((&terms[grid], place, terms[grid].formula(place)?)));
    let role = cell.map_or(Role::Plain, |(.., formula)| formulas::role(formula));
    let tint = if role == Role::Plain { cx.palette.muted } else { cx.palette.of(role) };
    let frame = widgets::tinted(cx.palette, tint).inner_margin(egui::Margin { left: 8, right: 30, top: 5, bottom: 5 });
    frame.show(ui, |ui| {
        ui.set_min_size(egui::vec2(ui.available_width(), (height - 14.0).min(ui.available_height()).max(0.0)));
        let corner =
            egui::Rect::from_min_size(ui.max_rect().right_top() - egui::vec2(0.0, 2.0), egui::vec2(30.0, 24.0));
        widgets::settings(&mut widgets::child(ui, "options", corner), quiet("⋯"), "Matrix options", |ui| {
            matrix_options::show(cx, ui)
        })
        .on_hover_text("Symbols, fractions, row vectors, the model matrix, and copying");
        match (cell, stop) {
            (Some((term, place, formula)), _) => cell_in_words(ui, &cx.editor.shown, term, place, formula),
            (None, Some(stop)) => factor_in_words(cx, ui, &cx.editor.shown, &stop),
            (None, None) => classes(cx, ui, terms),
        }
    });
}

fn cell_in_words(ui: &mut Ui, scene: &Scene, term: &Term, [row, column]: [usize; 2], formula: &str) {
    let [down, across] = if scene.presentation.row_vectors { [column, row] } else { [row, column] };
    ui.label(RichText::new(format!("{}, row {}, column {}", term.grid.name, down + 1, across + 1)).small().weak());
    if !formula.contains(char::is_alphabetic) {
        ui.label(format!("always {formula}"));
        return;
    }
    let values = Values::of(scene);
    let value = term.matrix.col(column)[row];
    let with_numbers = substituted(formula, &|name| values.get(name), value);
    let mut parts = vec![spaced(formula), spaced(&with_numbers), short(value)];
    parts.dedup();
    ui.label(parts.join("  =  "));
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

fn factor_in_words(cx: &Context, ui: &mut Ui, scene: &Scene, stop: &Stop) {
    ui.horizontal_top(|ui| {
        if scene.presentation.notation != Notation::Symbols
            && let Some(symbols) = formulas::cells(stop.factor.symbols)
        {
            let mut grid = Grid::matrix("", stop.factor.matrix, Some(&symbols), Notation::Symbols);
            if scene.presentation.row_vectors {
                grid.transpose();
            }
            let (width, size) = (0.66 * ui.available_width(), body_size(ui) - 1.0);
            ui.allocate_ui(egui::vec2(width, 6.0 * size), |ui| matrix::show(ui, cx.palette, &[&grid], size));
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
fn classes(cx: &Context, ui: &mut Ui, terms: &[Term]) {
    let scene = &cx.editor.shown;
    let typed = terms.iter().filter_map(|&Term { editable, matrix, .. }| match editable? {
        Editable::Model => Some((
            format!("model matrix of the {}", scene.chosen_object().map_or("scene", |object| object.label())),
            matrix,
        )),
        Editable::View => {
            matches!(cx.editor.scene.content.camera, Camera::Matrix(_)).then(|| ("view matrix".into(), matrix))
        }
        Editable::Projection => matches!(cx.editor.scene.content.projection, Projection::Matrix(_))
            .then(|| ("projection matrix".into(), matrix)),
    });
    let mut is_silent = true;
    for (name, class) in typed.map(|(name, matrix)| (name, Transformation::of(matrix))) {
        let color = if class == Transformation::Singular { cx.palette.wrong } else { cx.palette.text };
        ui.label(colored(format!("The {name} is {}.", class.described()), color));
        is_silent = false;
    }
    let order = if scene.presentation.row_vectors {
        "Row vectors: a point goes left to right."
    } else {
        "Column vectors: a point goes right to left."
    };
    if is_silent && cx.presenting {
        ui.weak(order);
    } else if is_silent {
        ui.label(RichText::new(order).small().weak());
        ui.label("Point at a cell to see its formula. Click it to type your own number.");
    }
}
