//! The step's text, and the way from step to step.

use super::session::Place;
use super::widgets::{self, body_size, prose};
use super::{App, task_panel};
use crate::app::cards;
use crate::lesson::task::Names;
use crate::lesson::{Home, course, text};
use egui::{Label, RichText, Ui};

impl App {
    /// The lesson after or before this one, in the opened course if it belongs to one.
    fn neighbour(&self, forward: bool) -> Option<Place> {
        let place = self.session.place()?;
        let beside = |index: usize| if forward { Some(index + 1) } else { index.checked_sub(1) };
        let lesson = if place.lesson.home == Home::BuiltIn {
            let index = course::FILES.iter().position(|(id, _)| *id == place.lesson.id)?;
            course::named(course::FILES.get(beside(index)?)?.0).ok()?
        } else {
            let index = self.files.course.iter().position(|lesson| lesson.is_same(&place.lesson))?;
            self.files.course.get(beside(index)?)?.clone()
        };
        Some(Place { index: if forward { 0 } else { lesson.steps.len() - 1 }, lesson })
    }

    fn next_place(&self, forward: bool) -> Option<Place> {
        let place = self.session.place()?;
        let index = if forward { Some(place.index + 1) } else { place.index.checked_sub(1) };
        index
            .filter(|index| *index < place.lesson.steps.len())
            .map(|index| Place { index, ..place.clone() })
            .or_else(|| self.neighbour(forward))
    }

    /// A lecturer has only a clicker, so while presenting the first press answers the question.
    pub(super) fn turn_page(&mut self, forward: bool) {
        if forward && self.presenting && self.session.task().is_some() && !self.session.attempt.is_solved {
            task_panel::show_me(self);
        } else if let Some(place) = self.next_place(forward) {
            self.go_to(place);
        }
    }
}

pub fn text_size(app: &App, ui: &Ui) -> f32 {
    body_size(ui) + if app.presenting { 3.0 } else { 1.5 }
}

pub fn show(app: &mut App, ui: &mut Ui) {
    let Some(place) = app.session.place().cloned() else { return cards::scrolling(app, ui, "lesson", invitation) };
    let (step, whole) = (place.step(), ui.max_rect());
    ui.horizontal(|ui| {
        widgets::right_aligned(ui, |ui| {
            let count = widgets::quiet(format!("{} / {}", place.index + 1, place.lesson.steps.len()));
            widgets::menu(ui, count, "Choose step", |ui| steps(app, ui, &place))
                .on_hover_text(format!("{}: go to another step", place.lesson.title));
            let title = if step.title.is_empty() { &place.lesson.title } else { &step.title };
            ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                ui.add(Label::new(RichText::new(title).heading().size(text_size(app, ui) + 0.5)).truncate());
            });
        });
    });
    let footer = whole.with_min_y(whole.bottom() - ui.spacing().interact_size.y - 3.0);
    let body = ui.available_rect_before_wrap().with_max_y(footer.top() - 4.0);
    let names = Names::new(&app.session.defined(), &app.session.origin.scene);
    let key = (&place.lesson.id, place.index);
    cards::scrolling(app, &mut cards::child(ui, key, body), "lesson", |app, ui| {
        prose::show(ui, app.palette, &text::parse(&step.text, &names), text_size(app, ui));
        if let Some(task) = &step.task {
            ui.add_space(2.0);
            task_panel::show(app, ui, task, &names);
        }
    });
    cards::child(ui, "footer", footer).horizontal(|ui| buttons(app, ui, &place));
}

fn steps(app: &mut App, ui: &mut Ui, place: &Place) {
    ui.heading(&place.lesson.title);
    for (index, step) in place.lesson.steps.iter().enumerate() {
        let solved = if app.saved.progress().is_solved(&place.lesson, index) { " ✓" } else { "" };
        if ui
            .selectable_label(index == place.index, format!("{}. {}{solved}", index + 1, step.title))
            .on_hover_text("Goes to this step")
            .clicked()
        {
            app.go_to(Place { index, ..place.clone() });
        }
    }
}

fn buttons(app: &mut App, ui: &mut Ui, place: &Place) {
    ui.spacing_mut().button_padding.y = 3.5;
    if widgets::button_if(ui, app.next_place(false).is_some(), "← Back", "The step before (Page Up)") {
        app.turn_page(false);
    }
    widgets::right_aligned(ui, |ui| {
        let next = app.next_place(true);
        let is_last = place.index + 1 == place.lesson.steps.len() && next.is_some();
        let help = next
            .as_ref()
            .map_or(String::new(), |next| format!("{}: {} (Page Down)", next.lesson.title, next.step().title));
        if ui
            .add_enabled(
                next.is_some(),
                widgets::primary(if is_last { "Next lesson →" } else { "Next →" }, app.palette),
            )
            .on_hover_text(help)
            .clicked()
        {
            app.turn_page(true);
        }
        if app.session.task().is_some() {
            task_panel::buttons(app, ui);
        } else {
            ui.centered_and_justified(|ui| {
                ui.add(Label::new(RichText::new(&place.lesson.title).small().weak()).truncate())
            });
        }
    });
}

/// With no lesson open, the card says what can be done.
fn invitation(app: &mut App, ui: &mut Ui) {
    let title = &app.session.scene.title;
    ui.add(Label::new(RichText::new(if title.is_empty() { "Your scene" } else { title }).heading()).truncate());
    if let Some(fault) = app.session.scene.display.mistake.fault() {
        ui.label(fault.symptom);
        ui.separator();
    }
    for tip in [
        "Drag a slider, and watch which cells of the matrices light up.",
        "Drag the eye or a ring in world space. Drag the image to orbit the camera.",
        "Click a surface to follow that point through the Point tab.",
        "Press ▶ to see the frustum warp into the cube.",
    ] {
        ui.label(format!("• {tip}"));
    }
    ui.add_space(6.0);
    let progress = app.saved.progress();
    let unfinished = course::FILES
        .iter()
        .filter_map(|(id, _)| course::named(id).ok())
        .find(|lesson| matches!(progress.score(lesson), (solved, all) if solved < all));
    if let Some(lesson) = unfinished
        && ui
            .add(widgets::primary(&format!("Lesson: {} →", lesson.title), app.palette))
            .on_hover_text("The first lesson with tasks left. Undo brings this scene back")
            .clicked()
    {
        app.go_to(Place { lesson, index: 0 });
    }
}
