//! The hall's column: the working, the sliders and the question. Nobody scrolls in a lecture, so it makes itself fit.

use super::sliders;
use super::task_box::TaskBox;
use crate::app::context::Context;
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

/// What the column holds, from the top.
struct Column {
    prose: Option<Block>,
    lines: Vec<Block>,
    sliders: Vec<Parameter>,
    task: Option<TaskBox>,
}

impl Column {
    /// With all of the working and the task.
    fn whole(cx: &Context, attempt: &Attempt, size: f64, width: f32) -> Self {
        let (names, setter) = (cx.names(), cx.setter(size));
        let step = cx.origin.step();
        let prose = step
            .filter(|_| cx.screen.shows_prose)
            .map(|step| setter.scaled(0.9).text(&step.text, &names, width.into()));
        Self {
            prose,
            lines: step.map_or(Vec::new(), |step| working::set(setter, &step.staging.working, &names, width.into())),
            sliders: sliders::offered(cx),
            task: cx.origin.task().map(|task| {
                TaskBox::set(cx, task, attempt, [cx.setter(QUESTION), cx.setter(size.min(QUESTION))], width)
            }),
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
    let attempts = [Attempt::default(), Attempt { is_solved: true, was_shown: true, ..Attempt::default() }];
    attempts
        .iter()
        .map(|attempt| Column::whole(cx, attempt, USUAL_WORKING, width).height(ui, width))
        .fold(0.0, f32::max)
}

/// Returns whether it needs scrolling all the same.
pub fn show(cx: &mut Context, ui: &mut Ui) -> bool {
    // Whoever has zoomed in wants nothing smaller and nothing gone, and may scroll.
    let is_zoomed = cx.saved.preferences.zoom > 1.0;
    let (width, room) = (ui.available_width() - if is_zoomed { 12.0 } else { 1.0 }, ui.available_height() - 1.0);
    let fits = |column: &Column| is_zoomed || column.height(ui, width) <= room;
    let is_solved = cx.attempt.is_solved;
    // The size is chosen for all the lines, so that it does not change as they appear.
    let settled = Attempt { is_solved, was_shown: true, ..Attempt::default() };
    let size = WORKING_SIZES.into_iter().find(|&size| fits(&Column::whole(cx, &settled, size, width)));
    let mut column = Column::whole(cx, cx.attempt, size.unwrap_or(cx.least_text()), width);
    column.lines.truncate(cx.screen.working(cx.origin, cx.attempt)[0]);
    column.task.take_if(|_| !cx.screen.is_asking(cx.origin, cx.attempt));
    // What has been dealt with gives way: first the early lines, as on a full blackboard.
    while !fits(&column) && column.lines.len() > if is_solved { 0 } else { 2 } {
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
        for block in column.prose.iter().chain(&column.lines) {
            blocks::show(cx, ui, block);
            ui.add_space(GAP - ui.spacing().item_spacing.y);
        }
        sliders::show(cx, ui, &column.sliders);
        if let Some(task) = column.task {
            ui.add_space(if column.sliders.is_empty() { 0.0 } else { GAP - ui.spacing().item_spacing.y });
            task.show(cx, ui);
        }
    })
}
