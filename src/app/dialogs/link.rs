//! Making, embedding and opening links.

use crate::app::context::Context;
use crate::app::widgets::{self, colored};
use crate::format::path;
use crate::session::Command;
use crate::session::links::{Site, link_to_state};
use egui::Ui;

/// What kind of link to make, and one to open.
pub struct Form {
    embeds: bool,
    controls: String,
    incoming: String,
}

impl Default for Form {
    fn default() -> Self {
        Self { embeds: false, controls: "fovy, near, far".into(), incoming: String::new() }
    }
}

pub fn site_field(cx: &mut Context, ui: &mut Ui) {
    if cx.platform.site().is_some() {
        return;
    }
    let mut preferences = cx.saved.preferences.clone();
    let field = widgets::field(ui, "Site", &mut preferences.site, "https://example.edu/graphics/viewlab/");
    if field.on_hover_text("Where you have put the browser version").changed() {
        cx.send(Command::SetPreferences(preferences));
    }
}

pub fn show(cx: &mut Context, ui: &mut Ui, form: &mut Form) {
    site_field(cx, ui);
    ui.checkbox(&mut form.embeds, "Embed: show only the views and some sliders")
        .on_hover_text("For an iframe in your own page");
    if form.embeds {
        widgets::field(ui, "Sliders", &mut form.controls, "fovy, near, far, eye");
    }
    let site = cx.platform.site().unwrap_or_else(|| cx.saved.preferences.site.clone());
    let embed = form.embeds.then(|| path::parse_list(&form.controls)).transpose();
    match embed.and_then(|embed| {
        link_to_state(
            &Site { address: &site, conventions: &cx.saved.preferences.conventions },
            cx.editor.defined(),
            cx.origin,
            embed,
        )
    }) {
        Ok(link) => {
            ui.add(
                egui::Label::new(egui::RichText::new(link.chars().take(200).collect::<String>()).monospace().weak())
                    .truncate(),
            );
            if ui
                .add(widgets::primary("Copy this link", cx.palette))
                .on_hover_text("It opens exactly what is on show")
                .clicked()
            {
                cx.send(Command::Copy("link", link));
            }
        }
        Err(cause) => {
            ui.label(colored(cause, cx.palette.wrong));
        }
    }
    ui.separator();
    widgets::field(ui, "A link to open", &mut form.incoming, "paste it here");
    if widgets::button_if(ui, form.incoming.contains('#'), "Open the link", "Shows the state that it carries") {
        let address = std::mem::take(&mut form.incoming);
        cx.send(Command::CloseDialog);
        cx.send(Command::OpenLink(address));
    }
}
