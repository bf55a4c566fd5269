//! A step's task: the question, the way to answer it, and the verdict.

use super::context::Context;
use super::widgets::{self, body_size, commands, prose, quiet};
use crate::lesson::attempt::Attempt;
use crate::lesson::task::{Choice, Kind, Names, Task};
use crate::lesson::text;
use crate::render::color32;
use crate::session::Command;
use crate::text::number;
use egui::{TextEdit, Ui};

pub fn show(cx: &mut Context, ui: &mut Ui, task: &Task, names: &Names) {
    let (palette, size) = (cx.palette, text_size(cx, ui));
    let attempt = cx.attempt;
    let say = |ui: &mut Ui, source: &str| prose::show(ui, palette, &text::parse(source, names), size);
    widgets::tinted(palette, if attempt.is_solved { palette.near } else { palette.eye }).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        let lead = match task.kind {
            Kind::Choice { .. } => "",
            Kind::Number { .. } => "[**Work it out.**](eye) ",
            Kind::Goal(_) | Kind::Match => "[**Try it.**](eye) ",
        };
        say(ui, &format!("{lead}{}", task.ask));
        match &task.kind {
            Kind::Choice { choices, right, .. } => choice_buttons(cx, ui, choices, *right, names),
            Kind::Number { .. } if !attempt.is_solved => answer_field(cx, ui),
            _ => {}
        }
        if attempt.is_solved
            && task.why.is_empty()
            && let Some(answer) = task.answer(&cx.editor.defined(), &cx.origin.scene)
        {
            say(ui, &format!("The answer is {}.", number::short(answer)));
        }
        let verdict = verdict(task, attempt);
        if !verdict.is_empty() {
            let response = say(ui, &verdict);
            // Brought into sight once, when it changes.
            let before = ui.data_mut(|data| {
                std::mem::replace(data.get_temp_mut_or_default::<String>(ui.scope_id()), verdict.clone())
            });
            if before != verdict {
                response.scroll_to_me(None);
            }
        }
    });
}

/// Once the task is solved, only the right choice is left.
fn choice_buttons(cx: &mut Context, ui: &mut Ui, choices: &[Choice], right: usize, names: &Names) {
    let Attempt { picked, is_solved, .. } = *cx.attempt;
    for (index, choice) in choices.iter().enumerate().filter(|(index, _)| !is_solved || *index == right) {
        let rim =
            (picked == Some(index)).then(|| color32(if index == right { cx.palette.near } else { cx.palette.wrong }));
        let face = text::parse(&format!("**{}** \u{2009}{}", index + 1, choice.text), names);
        let response = prose::button(ui, cx.palette, &face, text_size(cx, ui), rim);
        commands::attach(cx, response, Command::Choose(index));
    }
}

/// What to say about the attempt so far, as lesson text.
fn verdict(task: &Task, attempt: &Attempt) -> String {
    let feedback = match &task.kind {
        Kind::Choice { choices, .. } => attempt.picked.map(|index| choices[index].why.as_str()),
        _ if attempt.is_solved => None,
        _ => attempt.feedback.as_deref(),
    };
    let verdict = match feedback {
        _ if attempt.is_solved => {
            let praise = if attempt.was_shown { "" } else { "[**✓ Right.**](near)" };
            format!("{praise} {} {}", feedback.unwrap_or_default(), task.why)
        }
        Some(why) => format!("**✗ Not quite.** {why}"),
        None if attempt.shows_hint && !task.hint.is_empty() => format!("**Hint.** {}", task.hint),
        None => String::new(),
    };
    verdict.trim().into()
}

fn answer_field(cx: &mut Context, ui: &mut Ui) {
    ui.horizontal(|ui| {
        let mut typed = cx.attempt.typed.clone();
        let field = TextEdit::singleline(&mut typed)
            .id(answer_id())
            .hint_text("answer")
            .desired_width(110.0)
            .background_color(color32(cx.palette.card));
        let field = ui
            .add(field)
            .accessible_name("Your answer")
            .on_hover_text("A number, or arithmetic such as 1.5*300. Enter comes here, and checks it");
        if field.changed() {
            cx.send(Command::TypeAnswer(typed));
        }
        if field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter)) {
            cx.send(Command::CheckAnswer);
        }
        commands::button(cx, ui, Command::CheckAnswer);
    });
}

pub fn answer_id() -> egui::Id {
    egui::Id::unique("answer")
}

/// Hint, Show me and New numbers, from the right.
pub fn buttons(cx: &mut Context, ui: &mut Ui, task: &Task) {
    ui.spacing_mut().item_spacing.x = 2.0;
    if !cx.attempt.is_solved {
        commands::quiet(cx, ui, true, Command::ShowMe);
        if !task.hint.is_empty() {
            commands::quiet(cx, ui, true, Command::Hint);
        }
    } else if matches!(&task.kind, Kind::Number { vary, .. } if !vary.is_empty()) {
        commands::quiet(cx, ui, true, Command::Again);
    } else {
        commands::attach(cx, ui.add(quiet("Again")), Command::Again);
    }
}

/// The size of a lesson's words.
pub fn text_size(cx: &Context, ui: &Ui) -> f32 {
    body_size(ui) + if cx.presenting { 3.0 } else { 1.5 }
}
