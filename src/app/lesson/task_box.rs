//! A step's task: the question, the way to answer it, and the verdict. It is set before it is shown, so that the
//! hall knows how much room it needs.

use crate::app::context::Context;
use crate::app::widgets::{self, blocks, commands};
use crate::figure::{Block, Setter, working};
use crate::lesson::attempt::Attempt;
use crate::lesson::task::{Kind, Task};
use crate::lesson::{Names, answer, formula};
use crate::render::color32;
use crate::session::Command;
use egui::{Rect, TextEdit, Ui, Vec2, vec2};

const PADDING: Vec2 = vec2(10.0, 8.0);
const GAP: f32 = 5.0;

/// One row of the box.
enum Row {
    Words(Block),
    /// With its index.
    Choice(usize, Block),
    /// What stands before the fields, and their rows and columns.
    Fields(Block, [usize; 2]),
    /// Buttons for factors, each with its index. An empty row keeps its height.
    Factors(Vec<(usize, Block)>, f32),
    /// It is scrolled into sight when what it says changes.
    Verdict(Block),
}

/// A task in one state, set to a width.
pub struct TaskBox {
    /// The first is the question.
    rows: Vec<Row>,
    is_solved: bool,
}

pub fn field_id(index: usize) -> egui::Id {
    egui::Id::unique(("answer", index))
}

impl TaskBox {
    /// The first setter is for the question, and the second for what is said about the answer.
    pub fn set(cx: &Context, task: &Task, attempt: &Attempt, [large, small]: [Setter; 2], width: f32) -> Self {
        let (names, width) = (cx.names().solved(attempt.is_solved), f64::from(width - 2.0 * PADDING.x - 2.0));
        let current = cx.origin.lesson_step.as_ref();
        let was_solved_before = current.is_some_and(|current| cx.saved.progress().has(&current.lesson, current.index));
        let lead = match task.kind {
            _ if cx.in_hall() => "",
            _ if was_solved_before && !attempt.is_solved => "[**✓ Solved before.**](near) ",
            _ if task.is_prediction => "[**Predict.**](eye) ",
            Kind::Choice { .. } => "",
            Kind::Goal(_) | Kind::Match => "[**Try it.**](eye) ",
            _ => "[**Your turn.**](eye) ",
        };
        let mut rows = vec![Row::Words(large.text(&format!("{lead}{}", task.ask), &names, width))];
        rows.extend(ways_to_answer(task, attempt, &names, large, width));
        if attempt.is_solved {
            let answer = answer::in_words(task, &cx.editor.defined(), &cx.origin.scene);
            let reason = match &task.kind {
                Kind::Choice { choices, right, .. } => &choices[*right].why,
                _ => "",
            };
            let praise = if attempt.was_shown { "" } else { "[**✓ Right.**](near) " };
            // The working leads up to the answer.
            let (before, after) = if task.working.is_empty() { ("", praise) } else { (praise, "") };
            rows.push(Row::Words(large.text(before, &names, width)));
            rows.extend(working::set(small, &task.working, &names, width).into_iter().map(Row::Words));
            rows.push(Row::Words(large.text(&format!("{after}{answer}"), &names, width)));
            rows.push(Row::Verdict(small.text(&format!("{reason} {}", task.why), &names, width)));
        } else {
            rows.push(Row::Verdict(small.text(&feedback(task, attempt), &names, width)));
        }
        rows.retain(|row| !matches!(row, Row::Words(block) if block.items.is_empty()));
        Self { rows, is_solved: attempt.is_solved }
    }

    pub fn without_question(mut self) -> Self {
        self.rows.remove(0);
        self
    }

    pub fn height(&self, ui: &Ui) -> f32 {
        let line = |label: &Block| blocks::size(label).y.max(field_height(ui));
        let height = |row: &Row| match row {
            Row::Verdict(block) if block.items.is_empty() => -GAP,
            Row::Words(block) | Row::Verdict(block) => blocks::size(block).y,
            Row::Choice(_, face) => blocks::button_height(ui, face),
            Row::Fields(label, [1, 1]) => line(label),
            Row::Fields(label, [rows, _]) => blocks::size(label).y + *rows as f32 * (field_height(ui) + GAP),
            Row::Factors(_, height) => *height,
        };
        self.rows.iter().map(|row| height(row) + GAP).sum::<f32>() - GAP + 2.0 * PADDING.y + 4.0
    }

    pub fn show(self, cx: &mut Context, ui: &mut Ui) -> Rect {
        let color = if self.is_solved { cx.palette.near } else { cx.palette.eye };
        let mut said = String::new();
        let frame = widgets::tinted(cx.palette, color).inner_margin(PADDING).show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.spacing_mut().item_spacing.y = GAP;
            for (index, row) in self.rows.iter().enumerate() {
                match row {
                    Row::Verdict(block) if block.items.is_empty() => {}
                    Row::Words(block) if self.is_solved && index > 0 => blocks::announce(cx, ui, block),
                    Row::Words(block) => _ = blocks::show(cx, ui, block),
                    Row::Verdict(block) => {
                        blocks::announce(cx, ui, block);
                        said = block.spots().next().map_or("", |(_, name, _)| name).into();
                    }
                    Row::Choice(index, face) => choice(cx, ui, *index, face),
                    Row::Fields(label, shape) => fields(cx, ui, label, *shape),
                    Row::Factors(factors, height) => factor_buttons(cx, ui, factors, *height),
                }
            }
        });
        // Live numbers change what is said without its being news.
        said.retain(char::is_alphabetic);
        let (id, now) = (ui.scope_id().with("verdict"), (said, self.is_solved));
        let before = ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(id, now.clone()), now.clone()));
        if before != now {
            frame.response.scroll_to_me(Some(egui::Align::BOTTOM));
        }
        frame.response.rect
    }
}

fn ways_to_answer(task: &Task, attempt: &Attempt, names: &Names, setter: Setter, width: f64) -> Vec<Row> {
    let face_width = width - 2.0 * f64::from(blocks::BUTTON_PADDING.x);
    match (&task.kind, task.fields()) {
        // Once the task is solved, only the right choice is left.
        (Kind::Choice { choices, right, .. }, _) => {
            let face = |index: usize| {
                let text = setter.text(&choices[index].text, names, face_width - 1.3 * setter.size);
                let name = format!("{} {}", index + 1, text.spots().next().map_or("", |(_, name, _)| name));
                Block::line(vec![setter.bold((index + 1).to_string()), text], 0.55 * setter.size).read_as(name)
            };
            (0..choices.len())
                .filter(|index| !attempt.is_solved || index == right)
                .map(|index| Row::Choice(index, face(index)))
                .collect()
        }
        _ if attempt.is_solved => Vec::new(),
        (Kind::Order(factors), _) => {
            let face = |index: usize| (index, setter.text(&factors[index], names, face_width));
            let tallest = (0..factors.len()).map(|index| face(index).1.size.y as f32).fold(32.0, f32::max);
            // A factor that is taken leaves a gap, so that the others stay under the pointer.
            let offer = |index: usize| match face(index) {
                (_, taken) if attempt.order.contains(&index) => (index, Block::blank(taken.size)),
                offered => offered,
            };
            let label = match task.label.as_str() {
                _ if attempt.feedback.is_some() => "Click a factor to take it out again:",
                "" => "Your order, from the left:",
                own => own,
            };
            let height = tallest + 2.0 * blocks::BUTTON_PADDING.y + 1.0;
            vec![
                Row::Factors(answer::offered_order(factors.len()).into_iter().map(offer).collect(), height),
                Row::Words(setter.scaled(0.9).muted().text(label, names, width)),
                Row::Factors(attempt.order.iter().copied().map(face).collect(), height),
            ]
        }
        (kind, Some(shape)) => {
            let mut rows = vec![Row::Fields(
                setter.text(&task.label, names, if shape == [1, 1] { width / 2.0 } else { width }),
                shape,
            )];
            if let Kind::Formula { symbols, .. } = kind
                && let Some(set) = formula::to_tex(&names.symbols().typed_as_usual(&attempt.typed, symbols), symbols)
                    .and_then(|tex| setter.formula(&names.symbols().in_tex(&tex)))
                && set.size.x < width - 5.0 * setter.size
            {
                rows.push(Row::Words(Block::line(
                    vec![setter.scaled(0.87).muted().words("read as"), set],
                    0.5 * setter.size,
                )));
            }
            rows
        }
        _ => Vec::new(),
    }
}

/// What to say about an attempt that has not yet succeeded, as lesson text.
fn feedback(task: &Task, attempt: &Attempt) -> String {
    let why = match &task.kind {
        Kind::Choice { choices, .. } => attempt.picked.map(|index| choices[index].why.as_str()),
        _ => attempt.feedback.as_deref(),
    };
    match why {
        Some(why) => format!("**✗ Not quite.** {why}"),
        None if attempt.shows_hint && !task.hint.is_empty() => format!("**Hint.** {}", task.hint),
        None => String::new(),
    }
}

fn choice(cx: &mut Context, ui: &mut Ui, index: usize, face: &Block) {
    let rim = if cx.attempt.is_solved { cx.palette.near } else { cx.palette.wrong };
    let response =
        blocks::button(cx, ui, face, ui.available_width(), (cx.attempt.picked == Some(index)).then_some(rim));
    // A tooltip would cover the next choice.
    if response.clicked() {
        cx.send(Command::Choose(index));
    }
}

fn factor_buttons(cx: &mut Context, ui: &mut Ui, factors: &[(usize, Block)], height: f32) {
    ui.horizontal_wrapped(|ui| {
        ui.set_min_height(height);
        for (index, face) in factors {
            if face.items.is_empty() {
                ui.allocate_space(blocks::size(face) + 2.0 * blocks::BUTTON_PADDING);
                continue;
            }
            let help = if cx.attempt.order.contains(index) {
                "Takes this factor out again"
            } else {
                "Writes this factor next"
            };
            if blocks::button(cx, ui, face, 0.0, None).on_hover_text(help).clicked() {
                cx.send(Command::PlaceFactor(*index));
            }
        }
    });
}

fn field_height(ui: &Ui) -> f32 {
    ui.spacing().interact_size.y.max(1.2 * widgets::body_size(ui) + 10.0)
}

/// One field has its label before it and its button after it. A vector or a matrix has its label above it.
fn fields(cx: &mut Context, ui: &mut Ui, label: &Block, [rows, columns]: [usize; 2]) {
    let (em, height) = (widgets::body_size(ui), field_height(ui));
    let check = |cx: &mut Context, ui: &mut Ui| {
        commands::attach(cx, ui.add(egui::Button::new("Check").min_size(Vec2::Y * height)), Command::CheckAnswer);
    };
    let row_layout = egui::Layout::left_to_right(egui::Align::Center);
    let first_row = vec2(ui.available_width().max(0.0), blocks::size(label).y.max(height));
    if rows * columns == 1 {
        ui.allocate_ui_with_layout(first_row, row_layout, |ui| {
            blocks::show(cx, ui, label);
            field(cx, ui, 0, "Your answer", vec2((ui.available_width() - 5.2 * em).min(14.0 * em), height));
            check(cx, ui);
        });
        return;
    }
    if !label.items.is_empty() {
        blocks::show(cx, ui, label);
    }
    let width =
        ((ui.available_width() - 5.2 * em) / columns as f32 - ui.spacing().item_spacing.x).min(6.0 * em).floor();
    for row in 0..rows {
        ui.horizontal(|ui| {
            for column in 0..columns {
                let name = if rows == 1 {
                    format!("Entry {}", column + 1)
                } else {
                    format!("Row {}, column {}", row + 1, column + 1)
                };
                field(cx, ui, row * columns + column, &name, vec2(width, height));
            }
            if row + 1 == rows {
                check(cx, ui);
            }
        });
    }
}

fn field(cx: &mut Context, ui: &mut Ui, index: usize, name: &str, size: Vec2) {
    let (hint, help) = match cx.origin.task().map(|task| &task.kind) {
        Some(Kind::Formula { .. }) => {
            ("a formula", "As on a calculator, such as 2a/(b + c). Any equivalent form will do")
        }
        _ => ("", "A number, or arithmetic such as 1.5*300. Enter checks it"),
    };
    let mut typed = cx.attempt.field(index).to_owned();
    let field = TextEdit::singleline(&mut typed).id(field_id(index)).hint_text(hint).align(egui::Align2::LEFT_CENTER);
    let field = ui
        .add_sized(size.max(Vec2::splat(20.0)), field.background_color(color32(cx.palette.card)))
        .accessible_name(name)
        .on_hover_text(help);
    if field.changed() {
        cx.send(Command::TypeAnswer(index, typed));
    }
    if field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter)) {
        cx.send(Command::CheckAnswer);
    }
}
