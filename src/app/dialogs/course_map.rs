//! The whole course at a glance: where the student is, what is solved, and what to revisit.

use crate::app::context::Context;
use crate::app::widgets::{self, colored, commands};
use crate::figure::palette::{ink_on, mix};
use crate::lesson::problems::TOPICS;
use crate::lesson::progress::{Practised, Progress};
use crate::lesson::{Home, Lesson, course};
use crate::render::color32;
use crate::session::{Command, LessonStep};
use egui::{Button, Ui};
use std::sync::Arc;

/// In ems: the least width of a column of chapters.
const COLUMN: f32 = 23.0;

pub fn show(cx: &mut Context, ui: &mut Ui) {
    let lessons: Vec<Arc<Lesson>> =
        cx.course.lessons.iter().cloned().chain(course::all().unwrap_or_default()).collect();
    let records = [cx.saved.progress(), cx.saved.to_revisit()];
    summary(cx, ui, &lessons, &records);
    let count = ((ui.available_width() / (COLUMN * widgets::body_size(ui))) as usize).clamp(1, 3);
    ui.columns(count, |columns| {
        let mut done = 0;
        for chapter in lessons.chunk_by(|a, b| a.chapter == b.chapter) {
            // A chapter goes to the column that its middle falls in.
            let column = &mut columns[(2 * done + chapter.len()) * count / (2 * lessons.len())];
            column.with_layout(egui::Layout::top_down(egui::Align::Min), |ui| {
                ui.add_space(5.0);
                widgets::plain_heading(
                    ui,
                    if chapter[0].chapter.is_empty() { "Your lessons" } else { &chapter[0].chapter },
                );
                for lesson in chapter {
                    row(cx, ui, lesson, &records);
                }
            });
            done += chapter.len();
        }
    });
}

fn summary(cx: &mut Context, ui: &mut Ui, lessons: &[Arc<Lesson>], [solved, due]: &[Progress; 2]) {
    let total = |count: &dyn Fn(&Lesson) -> usize| lessons.iter().map(|lesson| count(lesson)).sum::<usize>();
    let (done, all) = (total(&|lesson| solved.score(lesson).0), total(&|lesson| solved.score(lesson).1));
    ui.horizontal_wrapped(|ui| {
        ui.label(colored(format!("✓ {done} of {all} tasks solved"), cx.palette.near));
        commands::button(cx, ui, Command::Practise);
        let to_revisit = total(&|lesson| due.score(lesson).0);
        if to_revisit > 0 {
            ui.label(colored(format!("↻ {to_revisit} to revisit:"), cx.palette.fov));
            ui.weak("shown to you, or answered wrongly. Solve one at the first try to clear it.");
        }
    });
}

fn row(cx: &mut Context, ui: &mut Ui, lesson: &Arc<Lesson>, [solved, due]: &[Progress; 2]) {
    let current =
        cx.origin.lesson_step.as_ref().filter(|current| current.lesson.is_same(lesson)).map(|current| current.index);
    let title = if current.is_some() {
        colored(format!("▸ {}", lesson.title), cx.palette.eye)
    } else {
        lesson.title.as_str().into()
    };
    let mut chosen = None;
    ui.spacing_mut().item_spacing = egui::vec2(2.0, 1.0);
    ui.spacing_mut().button_padding.x = 1.0;
    let help = if lesson.summary.is_empty() { "Opens this lesson" } else { &lesson.summary };
    if ui.add(Button::new(title).frame_when_inactive(false).truncate()).on_hover_text(help).clicked() {
        chosen = Some(0);
    }
    ui.horizontal_wrapped(|ui| {
        for (index, step) in lesson.steps.iter().enumerate() {
            let (face, state, color) = match () {
                () if due.has(lesson, index) => ("↻".into(), ", to revisit", cx.palette.fov),
                () if solved.has(lesson, index) => ("✓".into(), ", solved", cx.palette.near),
                () => ((index + 1).to_string(), "", cx.palette.muted),
            };
            let is_here = current == Some(index);
            let fill = if is_here { cx.palette.eye } else { mix(cx.palette.card, color, 0.08) };
            let face = colored(face, if is_here { ink_on(fill) } else { color }).small();
            let side = egui::Vec2::splat(ui.spacing().interact_size.y) + egui::vec2(3.0, 0.0);
            let button =
                Button::new((egui::Atom::grow(), face, egui::Atom::grow())).gap(0.0).fill(color32(fill)).min_size(side);
            let name = format!("{}, step {}{state}", lesson.title, index + 1);
            if ui.add(button).accessible_name(name).on_hover_text(&step.title).clicked() {
                chosen = Some(index);
            }
        }
        practice(cx, ui, lesson);
    });
    ui.add_space(4.0);
    if let Some(index) = chosen {
        cx.send(Command::CloseDialog);
        cx.send(Command::Visit(LessonStep { lesson: lesson.clone(), index }));
    }
}

/// How the last problems on a lesson went, as a button that sets more.
fn practice(cx: &mut Context, ui: &mut Ui, lesson: &Lesson) {
    let Some(topic) = TOPICS.iter().find(|topic| lesson.home == Home::BuiltIn && topic.id == lesson.id) else { return };
    let (right, parts) = Practised::score(&cx.saved.practised(), topic.id);
    if parts > 0 {
        let face = colored(
            format!(" practice {right}/{parts}"),
            if right == parts { cx.palette.near } else { cx.palette.fov },
        );
        let help = "The parts of your last problems that were right at the first try. Click for more problems";
        if ui.add(Button::new(face.small()).frame_when_inactive(false)).on_hover_text(help).clicked() {
            cx.send(Command::StartPractice(vec![topic; topic.kinds()], false));
        }
    }
}
