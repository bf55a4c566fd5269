//! The lesson's column: the place in the course, the claim, the text, the working, the sliders and the task.

use super::task_box::TaskBox;
use super::{footer, sliders};
use crate::app::context::{Context, Mode};
use crate::app::widgets::{self, blocks, commands};
use crate::figure::working;
use crate::lesson::{Home, Names, Step, course, in_book};
use crate::render::color32;
use crate::session::{Command, LessonStep};
use egui::{Rect, RichText, Sense, Ui, Vec2, vec2};

pub const MARGIN: Vec2 = vec2(14.0, 9.0);
const TEXT_SIZE: f64 = 15.0;
/// The scroll bar's room is always kept, so that lines do not break afresh when it appears.
const SCROLL_BAR: f32 = 10.0;

/// Returns whether the text needs scrolling.
pub fn show(cx: &mut Context, ui: &mut Ui) -> bool {
    let Some(current) = &cx.origin.lesson_step else { return false };
    let whole = ui.max_rect();
    let foot = whole.with_min_y(whole.bottom() - ui.spacing().interact_size.y.max(29.0));
    let mut body = whole.with_max_y(foot.top() - 6.0);
    body.max.x += SCROLL_BAR - 1.0;
    ui.set_clip_rect(whole.expand2(vec2(SCROLL_BAR + 3.0, 3.0)));
    let key = (&current.lesson.id, current.index);
    let (wish, mut task) = (egui::Id::unique("to the task"), None);
    let scrolls = widgets::scrolling(&mut widgets::child(ui, key, body), "lesson", |ui| {
        ui.set_max_width(whole.width() - 3.0);
        place(cx, ui, current);
        task = contents(cx, ui, current);
        if let (Some(task), Some(true)) = (task, ui.data_mut(|data| data.remove_temp(wish))) {
            ui.scroll_to_rect(task, None);
        }
    });
    let is_task_below = task.is_some_and(|task| task.bottom() > body.bottom() + 12.0 && task.top() > body.top() + 12.0);
    if widgets::child(ui, "footer", foot).horizontal_centered(|ui| footer::show(cx, ui, current, is_task_below)).inner {
        ui.data_mut(|data| data.insert_temp(wish, true));
    }
    scrolls
}

fn place(cx: &mut Context, ui: &mut Ui, current: &LessonStep) {
    let lesson = &current.lesson;
    let position = course::FILES.iter().position(|(id, _)| *id == lesson.id).filter(|_| lesson.home == Home::BuiltIn);
    let number = position.map_or(String::new(), |index| format!("{} · ", index + 1));
    let name = egui::Button::new(RichText::new(format!("☰ {number}{}", lesson.title)).small().weak());
    ui.scope(|ui| {
        ui.spacing_mut().button_padding.x = 0.0;
        let name = name.frame_when_inactive(false).wrap();
        widgets::menu(ui, name, "Choose step", |ui| steps(cx, ui, current)).on_hover_text("Go to another step");
    });

    dashes(cx, ui, current);
}

/// One for each step.
fn dashes(cx: &mut Context, ui: &mut Ui, current: &LessonStep) {
    let (lesson, [here, count], is_preview) =
        (&current.lesson, cx.screen.place(current), cx.screen.previewed.is_some());
    let pitch = (ui.available_width() / count as f32).min(26.0);
    let (rect, response) = ui.allocate_exact_size(vec2(pitch * count as f32, 12.0), Sense::CLICK);
    widgets::describe(&response, egui::accesskit::Role::Label, || format!("Step {} of {count}", here + 1));
    // They are too small for a finger, which has the menu above them.
    if let Some(pointer) = response.hover_pos().filter(|_| cx.mode == Mode::Desk) {
        let index = (((pointer.x - rect.left()) / pitch) as usize).min(count - 1);
        let (title, command) = if is_preview {
            ("Edits this step", Command::EditStep(index))
        } else {
            (lesson.steps[index].title.as_str(), Command::GoTo(LessonStep { index, ..current.clone() }))
        };
        if response.on_hover_text_at_pointer(format!("{}. {title}", index + 1)).clicked() {
            cx.send(command);
        }
    }
    let progress = cx.saved.progress();
    // A step with no task is done once the next task is.
    let is_done = |index: usize| {
        let asking = (index..lesson.steps.len()).find(|&later| lesson.steps[later].task.is_some());
        !is_preview && asking.is_some_and(|later| progress.has(lesson, later))
    };
    for index in 0..count {
        let (color, height) = match index {
            _ if index == here => (cx.palette.eye, 8.0),
            _ if is_done(index) => (cx.palette.near, 5.0),
            _ => (cx.palette.border, 5.0),
        };
        let middle = rect.left_center() + Vec2::X * pitch * (index as f32 + 0.44);
        ui.painter().rect_filled(Rect::from_center_size(middle, vec2(0.88 * pitch, height)), 4.0, color32(color));
    }
}

fn steps(cx: &mut Context, ui: &mut Ui, current: &LessonStep) {
    widgets::long_list(ui, |ui| {
        commands::item(cx, ui, Command::CourseMap);
        ui.separator();
        for (index, step) in current.lesson.steps.iter().enumerate().filter(|_| cx.screen.previewed.is_none()) {
            let solved = if cx.saved.progress().has(&current.lesson, index) { " ✓" } else { "" };
            let entry = ui.selectable_label(index == current.index, format!("{}. {}{solved}", index + 1, step.title));
            if entry.on_hover_text("Goes to this step").clicked() {
                cx.send(Command::GoTo(LessonStep { index, ..current.clone() }));
            }
        }
    });
}

/// Returns where the task is, if it is on show.
fn contents(cx: &mut Context, ui: &mut Ui, current: &LessonStep) -> Option<Rect> {
    let (step, names, width) = (current.step(), cx.names(), ui.available_width());
    let setter = cx.setter(TEXT_SIZE);
    let gap = if cx.mode == Mode::Phone { 1.0 } else { 4.0 };
    ui.spacing_mut().item_spacing.y = 7.0;
    ui.add_space(gap);
    widgets::heading(
        ui,
        egui::Label::new(RichText::new(names.symbols().in_words(current.title())).heading().size(18.0)).wrap(),
    );
    if let Some(remark) = cx.saved.preferences.conventions.book.and_then(|book| in_book::remark(&cx.editor.shown, book))
    {
        ui.label(RichText::new(remark).small().color(color32(cx.palette.guide)));
    }
    blocks::show(cx, ui, &setter.text(&step.text, &names, width.into()));

    ui.add_space(gap);
    let [shown, _] = cx.screen.working(cx.origin, cx.attempt);
    let mut newest = None;
    for line in working::set(setter, &step.staging.working, &names, width.into()).iter().take(shown) {
        newest = Some(blocks::show(cx, ui, line).rect);
    }
    ui.add_space(gap);
    ui.spacing_mut().item_spacing.y = gap + 1.0;
    sliders::show(cx, ui, &sliders::offered(cx));
    ui.add_space(gap + 2.0);
    let task = step.task.as_ref().filter(|_| cx.screen.is_asking(cx.origin, cx.attempt));
    let task = task.map(|task| TaskBox::set(cx, task, cx.attempt, [setter; 2], width).show(cx, ui));
    let newest = newest.map(|line| task.map_or(line, |task| line.union(task)));
    // What a press of Next has added is brought into sight.
    let id = ui.scope_id().with("lines shown");
    let before = ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(id, shown), shown));
    if let Some(rect) = newest.filter(|_| shown > before) {
        ui.scroll_to_rect(rect, None);
    }
    aside(cx, ui, step, &names);
    if step.staging.takes_own_camera {
        commands::quiet(cx, ui, true, Command::OwnCamera);
    }
    task
}

fn aside(cx: &mut Context, ui: &mut Ui, step: &Step, names: &Names) {
    let Some([title, text]) = &step.staging.aside else { return };
    // It may speak of the answer, so it waits for the task as the answer does.
    if step.task.is_some() && !cx.attempt.is_solved {
        return;
    }
    let id = ui.scope_id().with("aside");
    let mut is_open = ui.data(|data| data.get_temp(id)).unwrap_or(false);
    let heading = widgets::quiet(format!("{} {title}", if is_open { '▾' } else { '▸' })).wrap();
    let was_opened = ui.add(heading).on_hover_text("A remark that the argument does not need").clicked();
    is_open ^= was_opened;
    ui.data_mut(|data| data.insert_temp(id, is_open));
    if is_open {
        let block = cx.setter(TEXT_SIZE - 1.0).text(text, names, ui.available_width().into());
        let response = blocks::show(cx, ui, &block);
        if was_opened {
            response.scroll_to_me(None);
        }
    }
}
