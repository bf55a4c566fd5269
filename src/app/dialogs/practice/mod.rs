//! Practice: the choice of topics, and then one problem at a time beside its picture.

mod part;

use super::topics;
use crate::app::context::{Context, Mode};
use crate::app::widgets::{self, blocks, button, button_if, colored};
use crate::figure::{Figure, Look, Notes};
use crate::lesson::course;
use crate::lesson::problems::{Exercise, Sitting, TOPICS, Topic};
use crate::lesson::progress::Practised;
use crate::session::{Command, LessonStep};
use crate::text::named::Named;
use egui::{Sense, Ui, vec2};
use glam::dvec2;

/// In points: a dialog narrower than this has its picture under the problem.
const TWO_COLUMNS: f32 = 760.0;
/// The share of its height that such a dialog keeps for the givens. Longer ones scroll.
const MOST_FOR_GIVENS: f32 = 0.45;

#[derive(Default)]
pub struct Form {
    topics: Vec<&'static Topic>,
}

pub fn show(cx: &mut Context, ui: &mut Ui, form: &mut Form, sitting: &mut Option<Sitting>) {
    let Some(open) = sitting else { return choose(cx, ui, form) };
    let mut is_left = bar(cx, ui, open);
    ui.separator();
    let (was_over, current) = (open.exercises[open.current].is_over(), open.current);
    // The givens stay in sight while the parts scroll.
    let height = (ui.ctx().content_rect().bottom() - 24.0 - ui.cursor().top()).clamp(200.0, 1500.0);
    ui.push_id(current, |ui| {
        if ui.available_width() < TWO_COLUMNS {
            is_left |= one_column(cx, ui, open, height);
        } else {
            two_columns(cx, ui, &mut open.exercises[current], open.holds_back, height);
        }
    });
    if let Some(result) = open.exercises[current].result().filter(|_| !was_over) {
        cx.send(Command::NotePractised(result));
    }
    if is_left {
        *sitting = None;
    }
}

fn two_columns(cx: &mut Context, ui: &mut Ui, exercise: &mut Exercise, holds_back: bool, height: f32) {
    let column = (0.5 * ui.available_width()).floor();
    ui.horizontal_top(|ui| {
        widgets::column(ui, vec2(column - 12.0, height), |ui| {
            statement(cx, ui, exercise, &exercise.question.text(), true);
            pictures(cx, ui, exercise, (height - ui.min_rect().height() - 36.0).clamp(160.0, column));
        });
        ui.add_space(8.0);
        widgets::column(ui, vec2(ui.available_width() - 1.0, height), |ui| {
            area("parts", height).auto_shrink(false).show(ui, |ui| parts(cx, ui, exercise, holds_back));
        });
    });
}

/// Returns whether the student has left the problems.
fn one_column(cx: &mut Context, ui: &mut Ui, sitting: &mut Sitting, height: f32) -> bool {
    let (top, has_next) = (ui.cursor().top(), sitting.current + 1 < sitting.exercises.len());
    let exercise = &sitting.exercises[sitting.current];

    area("givens", MOST_FOR_GIVENS * height)
        .show(ui, |ui| statement(cx, ui, exercise, &exercise.question.givens, true));
    let conventions = exercise.question.conventions.clone();
    ui.separator();
    let rest = area("parts", height - (ui.cursor().top() - top)).auto_shrink(false).show(ui, |ui| {
        let (current, mut is_left) = (sitting.current, false);
        statement(cx, ui, &sitting.exercises[current], &conventions, false);
        parts(cx, ui, &mut sitting.exercises[current], sitting.holds_back);
        if has_next && (sitting.holds_back || sitting.exercises[current].is_over()) {
            sitting.current += usize::from(ui.add(widgets::primary("On to the next problem →", cx.palette)).clicked());
        } else if sitting.is_over() {
            is_left = ui.add(widgets::primary("Choose new problems", cx.palette)).clicked();
        }
        pictures(cx, ui, &sitting.exercises[current], 0.75 * ui.available_width());
        is_left
    });
    rest.inner
}

fn area(name: &str, height: f32) -> egui::ScrollArea {
    egui::ScrollArea::vertical().id_salt(name).max_height(height).min_scrolled_height(height)
}

fn choose(cx: &mut Context, ui: &mut Ui, form: &mut Form) {
    let (practised, revisit) = (cx.saved.practised(), cx.saved.to_revisit());
    let is_due = |topic: &Topic| {
        let went_wrong = practised.iter().find(|result| result.topic == topic.id).map(|last| last.right < last.parts);
        went_wrong.unwrap_or_else(|| course::named(topic.id).is_ok_and(|lesson| revisit.score(&lesson).0 > 0))
    };
    ui.horizontal_wrapped(|ui| {
        ui.label("Choose your topics:");
        topics::all_or_none(ui, &mut form.topics);
        let help = "The topics whose last problem went wrong, or whose lesson has a task to revisit";
        if button_if(ui, TOPICS.iter().any(is_due), "Those to revisit", help) {
            form.topics = TOPICS.iter().filter(|topic| is_due(topic)).collect();
        }
    });
    let palette = cx.palette;
    // On a phone the topics are longer than the screen.
    if cx.mode == Mode::Phone {
        starts(cx, ui, form);
    }
    topics::show(ui, &mut form.topics, &|ui, topic| match (Practised::score(&practised, topic.id), is_due(topic)) {
        ((_, 0), false) => {}
        ((_, 0), true) => _ = ui.label(colored("↻", palette.fov)),
        ((right, parts), true) => _ = ui.label(colored(format!("↻ {right}/{parts}"), palette.fov)),
        ((right, parts), false) => _ = ui.label(colored(format!("✓ {right}/{parts}"), palette.near)),
    });
    if !practised.is_empty() || TOPICS.iter().any(is_due) {
        ui.weak("↻ means: worth another look. 3/4 means: three parts of four were right at the first try.");
    }
    if cx.mode != Mode::Phone {
        ui.separator();
        starts(cx, ui, form);
    }
}

fn starts(cx: &mut Context, ui: &mut Ui, form: &Form) {
    let palette = cx.palette;
    ui.horizontal_wrapped(|ui| {
        let start = widgets::primary_if(ui, !form.topics.is_empty(), "Practise part by part", palette);
        if start.on_hover_text("Every kind of problem on these topics. Each answer is checked at once").clicked() {
            cx.send(Command::StartPractice(Topic::every_kind(&form.topics), false));
        }
        if button_if(
            ui,
            !form.topics.is_empty(),
            "Sit a paper",
            "One problem on each topic. Nothing is checked until you hand it in",
        ) {
            cx.send(Command::StartPractice(form.topics.clone(), true));
        }
        let book = cx.saved.preferences.conventions.book.unwrap_or_default().label();
        ui.add(egui::Label::new(egui::RichText::new(format!("Written as in {book}.")).weak()).extend());
    });
}

/// The way between the problems. Returns whether the student has left them.
fn bar(cx: &mut Context, ui: &mut Ui, sitting: &mut Sitting) -> bool {
    let bar = ui.horizontal_wrapped(|ui| {
        for (index, exercise) in sitting.exercises.iter().enumerate() {
            let (mark, state) = match exercise.result() {
                Some(result) if result.right == result.parts => (" ✓", ", right"),
                Some(_) => (" ↻", ", to revisit"),
                None => ("", ""),
            };
            let number = ui.selectable_value(&mut sitting.current, index, format!(" {}{mark} ", index + 1));
            number.accessible_name(format!("Problem {}{state}", index + 1)).on_hover_text(exercise.question.kind);
        }
        if button_if(
            ui,
            sitting.current + 1 < sitting.exercises.len(),
            "Next problem →",
            "You can come back to this one",
        ) {
            sitting.current += 1;
        }
        if sitting.holds_back
            && ui.add(widgets::primary("Hand in", cx.palette)).on_hover_text("Marks the whole paper").clicked()
        {
            cx.commands.extend(sitting.hand_in().into_iter().map(Command::NotePractised));
        }
        if sitting.is_over() {
            score(ui, sitting);
        }
        let is_left = button(ui, "New problems", "Leaves these, and goes back to the topics");
        if sitting.exercises.iter().filter_map(Exercise::result).any(|result| result.right < result.parts) {
            ui.add(egui::Label::new(egui::RichText::new("↻ marks a problem with a miss.").weak()).extend());
        }
        is_left
    });
    bar.inner
}

fn score(ui: &mut Ui, sitting: &Sitting) {
    let (right, parts) = sitting.score();
    let words = egui::RichText::new(format!("{right} of {parts} parts were right at the first try.")).strong();
    ui.add(egui::Label::new(words).extend());
}

fn statement(cx: &mut Context, ui: &mut Ui, exercise: &Exercise, text: &str, has_heading: bool) {
    if has_heading {
        widgets::plain_heading(ui, exercise.question.kind);
    }
    let setter = cx.setter(widgets::body_size(ui).into());
    blocks::show(cx, ui, &setter.text(text, &exercise.names(), ui.available_width().into()));
}

fn parts(cx: &mut Context, ui: &mut Ui, exercise: &mut Exercise, holds_back: bool) {
    ui.spacing_mut().item_spacing.y = 6.0;
    for index in 0..exercise.tries.len() {
        ui.push_id(index, |ui| part::show(cx, ui, exercise, index, holds_back));
        // A later part would give away how to do this one.
        if !holds_back && !exercise.tries[index].is_over {
            break;
        }
    }
}

fn pictures(cx: &mut Context, ui: &mut Ui, exercise: &Exercise, height: f32) {
    let (scene, is_over) = (&exercise.step.scene, exercise.is_over());
    let size = vec2(ui.available_width(), height).max(vec2(1.0, 1.0)).floor();
    let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
    widgets::describe(&response, egui::accesskit::Role::Image, || "A picture of the problem".into());
    if let Ok(pipeline) = scene.pipeline() {
        let (look, notes) =
            (Look::new(dvec2(size.x.into(), size.y.into()), cx.palette), Notes::of_step(Some(&exercise.step), is_over));
        let figure = Figure::of_card(&exercise.step.staging.subject[0], scene, &pipeline, &look, &notes);
        cx.canvas.paint(&ui.painter_at(rect), response.id, rect.min, &figure, cx.palette);
    }
    ui.horizontal_wrapped(|ui| {
        let open = ui.add_enabled(is_over, egui::Button::new("Show it in the three views"));
        if open
            .on_hover_text("Opens its scene in the workbench")
            .on_disabled_hover_text("Once you are through: the workbench has the answers")
            .clicked()
        {
            cx.send(Command::ShowProblem(exercise.question.to_scene().into()));
        }
        if button(ui, "Open its lesson", "Your problems wait under Lessons > Practise")
            && let Ok(lesson) = course::named(exercise.question.topic)
        {
            cx.send(Command::CloseDialog);
            cx.send(Command::GoTo(LessonStep { lesson, index: 0 }));
        }
    });
}
