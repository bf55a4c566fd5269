//! One part of a problem: its fields, and then its verdict and its working.

use crate::app::context::Context;
use crate::app::widgets::{self, blocks, button};
use crate::figure::working;
use crate::lesson::problems::{Exercise, Part, Try};
use crate::render::color32;
use egui::{Id, TextEdit, Ui, vec2};

pub fn show(cx: &mut Context, ui: &mut Ui, exercise: &mut Exercise, index: usize, holds_back: bool) {
    let (names, part) = (exercise.names(), exercise.question.parts[index].clone());
    let color = match exercise.tries[index] {
        Try { is_right: true, .. } => cx.palette.near,
        Try { is_over: true, .. } => cx.palette.fov,
        _ => cx.palette.eye,
    };
    let frame = widgets::tinted(cx.palette, color).show(ui, |ui| {
        ui.set_width(ui.available_width());
        let (setter, width) = (cx.setter(widgets::body_size(ui).into()), f64::from(ui.available_width()));
        blocks::show(cx, ui, &setter.text(&format!("**{}** {}", Part::letter(index), part.ask), &names, width));
        let is_acted_on = !exercise.tries[index].is_over && answer(cx, ui, exercise, index, holds_back);
        let Try { typed, feedback, is_over, is_right, .. } = &exercise.tries[index];
        if *is_over && !is_right && typed.iter().any(|text| !text.is_empty()) {
            ui.weak(format!("You gave {}.", typed.join(", ")));
        }
        if let Some(feedback) = feedback {
            blocks::announce(cx, ui, &setter.colored(cx.palette.wrong).text(feedback, &names, width));
        }
        if *is_over {
            for line in working::set(setter, &part.working, &names, width) {
                blocks::show(cx, ui, &line);
            }
            let verdict = if *is_right { "[**✓ Right:**](near)" } else { "**The answer is**" };
            blocks::announce(cx, ui, &setter.text(&format!("{verdict} {}", part.answer_text()), &names, width));
        }
        is_acted_on
    });
    let is_wanted = ui.data_mut(|data| data.remove_temp::<()>(field_id(index, 0).with("wanted"))).is_some();
    if frame.inner || is_wanted {
        frame
            .response
            .scroll_to_me((frame.response.rect.height() > ui.clip_rect().height()).then_some(egui::Align::TOP));
    }
}

fn field_id(part: usize, field: usize) -> Id {
    Id::unique(("practice", part, field))
}

/// Returns whether the student has asked for a verdict.
fn answer(cx: &Context, ui: &mut Ui, exercise: &mut Exercise, index: usize, holds_back: bool) -> bool {
    let (part, em) = (&exercise.question.parts[index], widgets::body_size(ui));
    let (columns, tolerance) = (part.answer[0].len(), part.tolerance);
    let size = vec2((ui.available_width() / columns as f32 - 8.0).clamp(20.0, 6.0 * em), 1.2 * em + 10.0);
    let (mut is_checked, mut is_shown) = (false, false);
    for (row, texts) in exercise.tries[index].typed.chunks_mut(columns).enumerate() {
        ui.horizontal_top(|ui| {
            for (column, text) in texts.iter_mut().enumerate() {
                let number = row * columns + column;
                let field = TextEdit::singleline(text).id(field_id(index, number)).align(egui::Align2::LEFT_CENTER);
                let field = ui
                    .add_sized(size, field.background_color(color32(cx.palette.card)))
                    .accessible_name(format!("{} entry {}", Part::letter(index), number + 1))
                    .on_hover_text("A number, or arithmetic such as 3/4");
                is_checked |= field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
            }
        });
    }
    ui.horizontal_wrapped(|ui| {
        if !holds_back {
            is_checked |= button(ui, "Check", "Enter does that too");
            is_shown = button(ui, "Show the working", "This part then counts as missed");
        }
        ui.weak(format!("to within {tolerance}"));
    });
    if is_shown {
        exercise.give_up(index);
    } else if is_checked && !holds_back {
        exercise.check(index);
    }
    if is_checked || is_shown {
        // The next keys must go into a field, and not be taken for commands.
        let next = index + usize::from(holds_back || exercise.tries[index].is_over);
        let field = if next == index { exercise.first_wrong_field(index) } else { 0 };
        if next < exercise.tries.len() {
            ui.memory_mut(|memory| memory.request_focus(field_id(next, field)));
        }
        // Whoever asked for the working reads that first.
        if next > index && !is_shown {
            ui.data_mut(|data| data.insert_temp(field_id(next, 0).with("wanted"), ()));
        }
    }
    is_checked || is_shown
}
