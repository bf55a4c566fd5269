//! Messages over the window, and the progress of loading.

use crate::app::context::Context;
use crate::app::widgets::{self, colored};
use crate::session::Command;
use crate::session::notices::Notices;
use egui::{Align2, Label, Ui};

pub fn show(cx: &mut Context, ctx: &egui::Context, notices: &mut Notices) {
    if notices.list.iter().any(|notice| !notice.is_error) {
        ctx.request_repaint_after_secs(0.5);
    }
    if notices.list.is_empty() && cx.platform.loading().is_none() {
        return;
    }
    // The top of the hall has the step's claim.
    let (side, offset) = if cx.in_hall() { (Align2::CENTER_BOTTOM, -16.0) } else { (Align2::CENTER_TOP, 44.0) };
    let area = egui::Area::new(egui::Id::unique("notices")).order(egui::Order::Foreground).anchor(side, [0.0, offset]);
    area.show(ctx, |ui| {
        ui.set_max_width((ctx.content_rect().width() - 40.0).clamp(60.0, 620.0));
        loading(cx, ui);
        let palette = cx.palette;
        notices.list.retain(|notice| {
            let frame =
                widgets::tinted(palette, if notice.is_error { palette.wrong } else { palette.eye }).inner_margin(9);
            let contents = |ui: &mut Ui| {
                let is_dismissed = notice.is_error && widgets::icon(ui, "✕", "Dismiss");
                let said = ui.add(Label::new(colored(&notice.text, palette.text)).wrap());
                ui.ctx().accesskit_node_builder(said.id, |node| node.set_live(egui::accesskit::Live::Polite));
                !is_dismissed
            };
            frame.show(ui, |ui| ui.horizontal_top(contents).inner).inner
        });
    });
}

fn loading(cx: &mut Context, ui: &mut Ui) {
    let Some((name, fraction)) = cx.platform.loading() else {
        return;
    };
    ui.ctx().request_repaint_after_secs(0.1);
    widgets::tinted(cx.palette, cx.palette.eye).inner_margin(9).show(ui, |ui| {
        ui.horizontal(|ui| {
            ui.add(egui::ProgressBar::new(fraction).desired_width(260.0).text(format!("Loading {name}")));
            widgets::commands::button(cx, ui, Command::CancelLoading);
        });
    });
}
