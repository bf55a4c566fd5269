//! Finds anything by typing. The arrows choose, and Enter takes.

use crate::app::context::Context;
use crate::session::Command;
use crate::session::find::find;
use egui::{Button, Key, Modifiers, TextEdit, Ui};

/// What has been typed, and the index of the chosen line.
#[derive(Default)]
pub struct Form {
    query: String,
    chosen: usize,
}

pub fn show(cx: &mut Context, ui: &mut Ui, form: &mut Form) {
    let [up, down, enter, escape] = [Key::ArrowUp, Key::ArrowDown, Key::Enter, Key::Escape]
        .map(|key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key)));
    let field = TextEdit::singleline(&mut form.query)
        .hint_text("a topic, a term, a slider or a command")
        .desired_width(f32::INFINITY);
    let field = ui.add(field).accessible_name("What to find");
    field.request_focus();
    if field.changed() {
        // The key that opened this may have been typed into it.
        *form = Form { query: form.query.trim_start_matches('/').into(), chosen: 0 };
    }
    let all = find(&form.query, &cx.editor.scene, cx.course);
    if all.is_empty() && !form.query.trim().is_empty() {
        ui.weak("Nothing has that name.");
    }
    form.chosen = (form.chosen + usize::from(down)).saturating_sub(usize::from(up)).min(all.len().saturating_sub(1));
    let mut taken = None;
    for (index, found) in all.into_iter().enumerate() {
        let line = Button::selectable(index == form.chosen, found.name).shortcut_text(found.kind).truncate();
        let line = ui.add(line.min_size(egui::Vec2::X * ui.available_width())).on_hover_text("Brings this up");
        if line.clicked() || enter && index == form.chosen {
            taken = Some(found.command);
        }
    }
    if escape || taken.is_some() {
        field.surrender_focus();
        *form = Form::default();
        // First, since the command may open another dialog.
        cx.send(Command::CloseDialog);
        cx.commands.extend(taken);
    }
}
