//! The hall's column: the working, the sliders and the question. Nobody scrolls in a lecture, so it makes itself fit.

use super::sliders;
use super::task_box::TaskBox;
use crate::app::context::Context;
use crate::app::theme;
use crate::app::widgets::{self, blocks, controls};
use crate::figure::{Block, working};
use crate::lesson::attempt::Attempt;
use crate::scene::parameters::Parameter;
use egui::Ui;

/// The question is 3.3% of the hall's height. The working may go down to 2.5%.
const QUESTION: f64 = 24.0;
const WORKING_SIZES: [f64; 5] = [26.0, 24.0, 22.0, 20.0, 18.0];
const USUAL_WORKING: f64 = 20.0;
const GAP: f32 = 10.0;
const SCROLL_BAR: f32 = 11.0;

/// What the column holds, from the top.
struct Column {
    prose: Option<Block>,
    lines: Vec<Block>,
    sliders: Vec<Parameter>,
    task: Option<TaskBox>,
}

impl Column {
    /// With all of the working and the task.
    fn whole(cx: &Context, attempt: &Attempt, size: f64, zoom: f64, width: f32) -> Self {
        let (names, setter) = (cx.names(), cx.setter(size).scaled(zoom));
        let sizes = [QUESTION, size.min(QUESTION)].map(|size| cx.setter(size).scaled(zoom));
        let step = cx.origin.step();
        let prose = step
            .filter(|_| cx.screen.shows_prose)
            .map(|step| setter.scaled(0.9).text(&step.text, &names, width.into()));
        Self {
            prose,
            lines: step.map_or(Vec::new(), |step| working::set(setter, &step.staging.working, &names, width.into())),
            sliders: sliders::offered(cx),
            task: cx.origin.task().map(|task| TaskBox::set(cx, task, attempt, sizes, width)),
        }
    }

    fn height(&self, ui: &Ui, width: f32) -> f32 {
        let words: f32 = self.prose.iter().chain(&self.lines).map(|block| blocks::size(block).y + GAP).sum();
        let rows = controls::rows_of(ui, self.sliders.len(), width);
        let sliders = if rows > 0 { controls::height(ui, rows) + GAP } else { 0.0 };
        words + sliders + self.task.as_ref().map_or(0.0, |task| task.height(ui))
    }
}

/// The height that the column would like, whichever lines are on show and whether or not the task is solved.
pub fn height(cx: &Context, ui: &Ui, width: f32) -> f32 {
    let attempts = [Attempt::default(), shown_answer()];
    attempts
        .iter()
        .map(|attempt| Column::whole(cx, attempt, USUAL_WORKING, 1.0, width).height(ui, width))
        .fold(0.0, f32::max)
}

/// The largest working that fits with all its lines, so that it keeps its size as they appear. The answer makes it
/// smaller, sooner than push out the lines that lead to it.
fn working_size(cx: &Context, ui: &Ui, width: f32, room: f32) -> f64 {
    let fits = |attempt: &Attempt, size: f64| Column::whole(cx, attempt, size, 1.0, width).height(ui, width) <= room;
    let is_fit =
        |&size: &f64| fits(&Attempt::default(), size) && (!cx.attempt.is_solved || fits(&shown_answer(), size));
    WORKING_SIZES.into_iter().find(is_fit).unwrap_or(cx.least_text())
}

fn shown_answer() -> Attempt {
    Attempt { is_solved: true, was_shown: true, ..Attempt::default() }
}

/// Returns whether it needs scrolling all the same.
pub fn show(cx: &mut Context, ui: &mut Ui) -> bool {
    let (width, room, zoom) = (ui.available_width() - 1.0, ui.available_height() - 1.0, cx.hall_zoom());
    let size = working_size(cx, ui, width, room);
    // Whoever has zoomed in wants nothing gone, and may scroll.
    let width = if zoom > 1.0 { width - SCROLL_BAR } else { width };
    theme::magnify(ui, zoom as f32);
    let fits = |column: &Column| zoom > 1.0 || column.height(ui, width) <= room;
    let is_solved = cx.attempt.is_solved;
    let mut column = Column::whole(cx, cx.attempt, size, zoom, width);
    column.lines.truncate(cx.screen.working(cx.origin, cx.attempt)[0]);
    column.task.take_if(|_| !cx.screen.is_asking(cx.origin, cx.attempt));
    // What has been dealt with gives way, as on a full blackboard. An answer needs its working more than its sliders.
    if !fits(&column) && is_solved && !column.lines.is_empty() {
        column.sliders.clear();
    }
    while !fits(&column) && column.lines.len() > 2 {
        column.lines.remove(0);
    }
    if !fits(&column) {
        column.sliders.clear();
    }
    while !fits(&column) && !column.lines.is_empty() {
        column.lines.remove(0);
    }
    if !fits(&column) && is_solved {
        column.task = column.task.map(TaskBox::without_question);
    }
    widgets::scrolling(ui, "lesson", |ui| {
        ui.set_max_width(width);
        // The sliders come first, so that a new line does not push them from under the pointer.
        sliders::show(cx, ui, &column.sliders);
        ui.add_space(if column.sliders.is_empty() { 0.0 } else { GAP - ui.spacing().item_spacing.y });
        for block in column.prose.iter().chain(&column.lines) {
            blocks::show(cx, ui, block);
            ui.add_space(GAP - ui.spacing().item_spacing.y);
        }
        if let Some(task) = column.task {
            task.show(cx, ui);
        }
    })
}
