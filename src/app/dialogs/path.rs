//! Stands in for the system's file dialog where there is none.

use crate::app::context::Context;
use crate::app::widgets;
use crate::session::dialogs::Dialogs;
use crate::session::platform::Purpose;
use egui::Ui;

pub fn show(cx: &Context, ui: &mut Ui, dialogs: &mut Dialogs) {
    let Some((purpose, text)) = dialogs.paths.last_mut() else { return };
    if let Purpose::Save(name, _) = purpose {
        ui.weak(format!("To save {name}"));
    }
    let field = widgets::field(ui, "Path", text, "from the folder that viewlab was started in");
    let entered = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
    if ui.memory(|memory| memory.focused().is_none()) && !field.lost_focus() {
        field.request_focus();
    }
    let path = text.trim();
    if let Some(folder) = std::path::absolute(path).ok().as_deref().and_then(std::path::Path::parent) {
        ui.weak(format!("In the folder {}", folder.display()));
    }
    let replaces = matches!(purpose, Purpose::Save(..)) && cx.platform.exists(path);
    let verb = match purpose {
        Purpose::Open(_) => "Open it",
        Purpose::Save(..) if replaces => "Replace it",
        Purpose::Save(..) => "Save it",
    };
    if widgets::button_if(ui, !path.is_empty(), verb, "Uses this path") || (entered && !replaces && !path.is_empty()) {
        cx.platform.choose(purpose.clone(), path);
        dialogs.close();
    }
}
