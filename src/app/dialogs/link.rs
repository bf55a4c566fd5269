//! Making, embedding and opening links.

use super::Dialog;
use crate::app::App;
use crate::app::widgets::{self, colored};
use crate::lesson::Lesson;
use egui::{Context, Ui};

pub struct State {
    embeds: bool,
    controls: String,
    incoming: String,
}

impl Default for State {
    fn default() -> Self {
        Self { embeds: false, controls: "fovy, near, far".into(), incoming: String::new() }
    }
}

impl App {
    fn knows_site(&self) -> bool {
        self.platform.site().is_some() || !self.saved.preferences.site.trim().is_empty()
    }

    /// Copies a link to the state on show, or to a lesson. With no site known, it still opens in the desktop program.
    pub(in crate::app) fn copy_link(&mut self, ctx: &Context, lesson: Option<&Lesson>) {
        match self.link(lesson, None) {
            Ok(link) => ctx.copy_text(link),
            Err(cause) => return self.fail(cause),
        }
        if self.knows_site() {
            self.tell("Copied the link.");
        } else {
            self.tell("Copied a link that opens in the desktop program. For one that opens in a browser, give your site's address.");
            self.dialogs.open = self.dialogs.open.or(Some(Dialog::Link));
        }
    }
}

pub(super) fn site_field(app: &mut App, ui: &mut Ui) {
    if app.platform.site().is_none() {
        widgets::field(ui, "Site", &mut app.saved.preferences.site, "https://example.edu/graphics/viewlab/")
            .on_hover_text("Where you have put the browser version");
    }
}

pub fn show(app: &mut App, ui: &mut Ui) {
    site_field(app, ui);
    let state = &mut app.dialogs.link;
    ui.checkbox(&mut state.embeds, "Embed: show only the views and some sliders")
        .on_hover_text("For an iframe in your own page");
    if state.embeds {
        widgets::field(ui, "Sliders", &mut state.controls, "fovy, near, far, eye");
    }
    let embed = state
        .embeds
        .then(|| state.controls.split([',', ' ']).filter(|name| !name.is_empty()).map(String::from).collect());
    match app.link(None, embed) {
        Ok(link) => {
            ui.add(
                egui::Label::new(egui::RichText::new(link.chars().take(200).collect::<String>()).monospace().weak())
                    .truncate(),
            );
            if ui
                .add(widgets::primary("Copy this link", app.palette))
                .on_hover_text("It opens exactly what is on show")
                .clicked()
            {
                ui.ctx().copy_text(link);
                app.tell("Copied the link.");
            }
        }
        Err(cause) => {
            ui.label(colored(cause, app.palette.wrong));
        }
    }
    ui.separator();
    widgets::field(ui, "A link to open", &mut app.dialogs.link.incoming, "paste it here");
    if widgets::button_if(
        ui,
        app.dialogs.link.incoming.contains('#'),
        "Open the link",
        "Shows the state that it carries",
    ) {
        let address = std::mem::take(&mut app.dialogs.link.incoming);
        app.dialogs.close();
        app.open_link(&address);
    }
}
