//! A step's task: the question, the way to answer it, and the verdict.

use super::App;
use super::lesson_panel::text_size;
use super::widgets::{self, prose, quiet};
use crate::lesson::attempt::Attempt;
use crate::lesson::task::{Choice, Kind, Names, Task};
use crate::lesson::text;
use crate::render::color32;
use crate::scene::number;
use egui::{TextEdit, Ui};

pub fn show(app: &mut App, ui: &mut Ui, task: &Task, names: &Names) {
    let is_settled = !app.session.is_moving() && !ui.input(|input| input.pointer.any_down());
    if !app.session.attempt.is_solved && is_settled && task.is_reached(&app.session.scene, &app.session.origin.scene) {
        solve(app);
    }
    let (palette, size) = (app.palette, text_size(app, ui));
    let attempt = app.session.attempt.clone();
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
            Kind::Choice { choices, right, .. } => choice_buttons(app, ui, choices, *right, names),
            Kind::Number { .. } if !attempt.is_solved => answer_field(app, ui, task),
            _ => {}
        }
        if attempt.is_solved
            && task.why.is_empty()
            && let Some(answer) = task.answer(&app.session.defined(), &app.session.origin.scene)
        {
            say(ui, &format!("The answer is {}.", number::short(answer)));
        }
        let verdict = verdict(task, &attempt);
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
fn choice_buttons(app: &mut App, ui: &mut Ui, choices: &[Choice], right: usize, names: &Names) {
    let Attempt { picked, is_solved, .. } = app.session.attempt;
    for (index, choice) in choices.iter().enumerate().filter(|(index, _)| !is_solved || *index == right) {
        let rim =
            (picked == Some(index)).then(|| color32(if index == right { app.palette.near } else { app.palette.wrong }));
        let face = text::parse(&format!("**{}** \u{2009}{}", index + 1, choice.text), names);
        let response = prose::button(ui, app.palette, &face, text_size(app, ui), rim);
        if response.on_hover_text(format!("Choose this (key {})", index + 1)).clicked() {
            pick(app, index);
        }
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

fn answer_field(app: &mut App, ui: &mut Ui, task: &Task) {
    ui.horizontal(|ui| {
        let field = ui.add(
            TextEdit::singleline(&mut app.session.attempt.typed)
                .id(answer_id())
                .hint_text("answer")
                .desired_width(110.0)
                .background_color(color32(app.palette.card)),
        );
        let field = field
            .accessible_name("Your answer")
            .on_hover_text("A number, or arithmetic such as 1.5*300. Enter comes here, and checks it");
        let entered = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
        if widgets::button(ui, "Check", "Checks your answer") || entered {
            let (scene, start) = (app.session.defined(), &app.session.origin.scene);
            let accepts = |given: f64| task.accepts(given, &scene, start);
            let typed = &app.session.attempt.typed;
            match number::parse(typed).or_else(|_| number::parse_angle(typed)) {
                Ok(given) if accepts(given) => solve(app),
                Ok(given) if accepts(-given) => {
                    app.session.attempt.feedback = Some("The size is right. Check the sign.".into())
                }
                Ok(_) => app.session.attempt.feedback = Some(task.hint.clone()),
                Err(_) => {
                    app.session.attempt.feedback = Some("Type a number or a sum, such as −1.5 or 3/4 + 1.".into())
                }
            }
        }
    });
}

pub fn answer_id() -> egui::Id {
    egui::Id::unique("answer")
}

/// Hint, Show me and New numbers, from the right.
pub fn buttons(app: &mut App, ui: &mut Ui) {
    let Some(task) = app.session.task().cloned() else { return };
    ui.spacing_mut().item_spacing.x = 2.0;
    if !app.session.attempt.is_solved {
        if ui.add(quiet("Show me")).on_hover_text("Plays the solution (M)").clicked() {
            show_me(app);
        }
        if !task.hint.is_empty() && ui.add(quiet("Hint")).on_hover_text("A nudge (H)").clicked() {
            hint(app);
        }
    } else {
        let is_varied = matches!(&task.kind, Kind::Number { vary, .. } if !vary.is_empty());
        if ui
            .add(quiet(if is_varied { "New numbers" } else { "Again" }))
            .on_hover_text("Sets the task again (N)")
            .clicked()
        {
            again(app, ui.input(|input| input.time));
        }
    }
}

pub fn hint(app: &mut App) {
    let attempt = &mut app.session.attempt;
    if !attempt.is_solved {
        attempt.shows_hint = true;
        attempt.picked = None;
        attempt.feedback = None;
    }
}

/// The clock is the seed, so that two students get different numbers.
pub fn again(app: &mut App, time: f64) {
    let session = &mut app.session;
    match session.task().and_then(|task| task.fresh(&session.origin.scene, &session.scene, time.to_bits())) {
        Some(scene) => {
            session.attempt = Attempt::default();
            session.glide_to(scene);
        }
        None => session.reset(),
    }
}

fn solve(app: &mut App) {
    app.session.attempt.is_solved = true;
    if !app.session.attempt.was_shown
        && let Some(place) = app.session.place()
    {
        app.saved.note_solved(&place.lesson, place.index);
    }
}

/// Chooses an answer. The right one plays what the prediction was about.
pub fn pick(app: &mut App, index: usize) {
    let Some(Task { kind: Kind::Choice { choices, right, .. }, solution, .. }) = app.session.task().cloned() else {
        return;
    };
    if index < choices.len() && !app.session.attempt.is_solved {
        app.session.attempt.picked = Some(index);
        if index == right {
            solve(app);
            if let Some(solution) = solution {
                app.session.glide_to(solution);
            }
        }
    }
}

pub fn show_me(app: &mut App) {
    let Some(task) = app.session.task().cloned().filter(|_| !app.session.attempt.is_solved) else { return };
    app.session.attempt.was_shown = true;
    match (task.kind, task.solution) {
        (Kind::Choice { right, .. }, _) => pick(app, right),
        (Kind::Goal(_) | Kind::Match, Some(solution)) => {
            app.session.glide_to(solution);
            solve(app);
        }
        _ => solve(app),
    }
}
