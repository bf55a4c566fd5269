//! Messages at the top of the window, and the progress of loading.

use crate::app::App;
use crate::app::widgets::{self, colored};
use egui::{Align2, Context, Label, Ui};

/// For each line of a notice.
const SECONDS: f64 = 4.0;
const MOST: usize = 4;

pub fn show(app: &mut App, ctx: &Context) {
    let now = ctx.input(|input| input.time);
    app.notices.retain_mut(|notice| {
        notice.is_error || now - *notice.since.get_or_insert(now) < SECONDS * notice.text.lines().count() as f64
    });
    app.notices.drain(..app.notices.len().saturating_sub(MOST));
    if app.notices.iter().any(|notice| !notice.is_error) {
        ctx.request_repaint_after_secs(0.5);
    }
    if app.notices.is_empty() && app.platform.loading().is_none() {
        return;
    }
    let area = egui::Area::new(egui::Id::unique("notices"))
        .order(egui::Order::Foreground)
        .anchor(Align2::CENTER_TOP, [0.0, 44.0]);
    area.show(ctx, |ui| {
        ui.set_max_width((ctx.content_rect().width() - 40.0).clamp(60.0, 620.0));
        loading(app, ui);
        let palette = app.palette;
        app.notices.retain(|notice| {
            let frame =
                widgets::tinted(palette, if notice.is_error { palette.wrong } else { palette.eye }).inner_margin(9);
            let contents = |ui: &mut Ui| {
                let is_dismissed = notice.is_error && widgets::icon(ui, "✕", "Dismiss");
                ui.add(Label::new(colored(&notice.text, palette.text)).wrap());
                !is_dismissed
            };
            frame.show(ui, |ui| ui.horizontal_top(contents).inner).inner
        });
    });
}

fn loading(app: &mut App, ui: &mut Ui) {
    let Some((name, fraction)) = app.platform.loading().map(|(name, fraction)| (name.to_owned(), fraction)) else {
        return;
    };
    ui.ctx().request_repaint_after_secs(0.1);
    widgets::tinted(app.palette, app.palette.eye).inner_margin(9).show(ui, |ui| {
        ui.horizontal(|ui| {
            ui.add(egui::ProgressBar::new(fraction).desired_width(260.0).text(format!("Loading {name}")));
            if widgets::button(ui, "Cancel", "Stops loading, and keeps the scene that is open") {
                app.platform.cancel();
            }
        });
    });
}
