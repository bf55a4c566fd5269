//! A view as a panel: its figure and its buttons.

mod input;
mod steady;

use super::panel_ui::PanelUi;
use crate::app::context::Context;
use crate::app::widgets::{self, body_size, colored, describe};
use crate::figure::handles::Handle;
use crate::figure::observer::Framing;
use crate::figure::{Figure, Look};
use crate::scene::presentation::{Observer, View};
use crate::text::named::Named;
use egui::accesskit::Role;
use egui::{Button, Rect, RichText, Sense, Ui, vec2};
use glam::dvec2;

/// A view, with what it drew last and what the pointer holds in it.
pub struct ViewPanel {
    view: View,
    drawn: Option<(Rect, Figure)>,
    /// The handle that is being dragged.
    held: Option<Handle>,
    framing: Option<Framing>,
}

impl ViewPanel {
    pub fn new(view: View) -> Self {
        Self { view, drawn: None, held: None, framing: None }
    }
}

impl PanelUi for ViewPanel {
    fn help(&self) -> &'static str {
        "Shows this view here"
    }

    fn scales(&self) -> bool {
        true
    }

    fn drawn(&self) -> Option<(Rect, &Figure)> {
        self.drawn.as_ref().map(|(rect, figure)| (*rect, figure))
    }

    fn show(&mut self, cx: &mut Context, ui: &mut Ui) {
        let view = self.view;
        let rect = Rect::from_min_size(ui.max_rect().min, ui.max_rect().size().max(vec2(1.0, 1.0)));
        let response = ui.interact(rect, ui.scope_id().with("figure"), Sense::CLICK | Sense::DRAG);
        describe(&response, Role::Image, || view.label().into());
        let size = dvec2(rect.width().into(), rect.height().into());
        let (weight, text_size) = if cx.presenting { (1.7, 17.0) } else { (1.0, 13.0) };
        let mut look = Look { weight, text_size, handles: true, ..Look::new(size, cx.palette) };

        if let Some(drawn) = &self.drawn
            && input::handle(&mut cx.editor.scene, ui, &response, (view, &look), drawn, &mut self.held)
        {
            cx.editor.refresh();
        }
        let is_same_size = self.drawn.as_ref().is_some_and(|(_, figure)| figure.drawing.size == size);
        self.framing =
            steady::steady_framing(cx, ui, self.framing.filter(|_| is_same_size), view, size, response.dragged());
        look.framing = self.framing;
        let goal = if view == View::Goal { cx.origin.solution() } else { None };
        let (scene, pipeline) =
            goal.and_then(|goal| Some((goal, goal.pipeline().ok()?))).unwrap_or((&cx.editor.shown, cx.editor.pipeline));
        let figure = Figure::of(view, scene, &pipeline, &look);
        if ui.is_rect_visible(rect) {
            cx.canvas.paint(ui.painter(), response.id, rect.min, &figure, cx.palette);
        }
        self.drawn = Some((rect, figure));
    }

    fn show_floating(&mut self, cx: &mut Context, ui: &mut Ui) {
        let rect = ui.max_rect();
        let foot = rect.with_min_y(rect.bottom() - body_size(ui) - 10.0).shrink2(vec2(4.0, 0.0));
        if !cx.presenting && cx.embed.is_none() && rect.width() > 280.0 && rect.height() > 120.0 {
            widgets::child(ui, "buttons", foot)
                .horizontal(|ui| widgets::right_aligned(ui, |ui| observer_buttons(cx, ui, self.view)));
        }
        if self.view == View::Mistake {
            faulty_code(cx, &mut widgets::child(ui, "remarks", rect.shrink(12.0)));
        }
    }
}

fn observer_buttons(cx: &mut Context, ui: &mut Ui, view: View) {
    let mut scene = cx.editor.scene.clone();
    let Some(observer) = input::observer(&mut scene, view) else { return };
    let usual = if view == View::World { Observer::WORLD } else { Observer::CUBE };
    let front = match view {
        View::World => ("front", Observer::FRONT, "Looks along −z"),
        _ => ("near face", Observer::FRONT, "Looks straight through the near face, which shows the image"),
    };
    let fit = Observer { zoom: 1.0, pan_x: 0.0, pan_y: 0.0, ..if observer.parallel { usual } else { *observer } };
    ui.spacing_mut().item_spacing.x = 0.0;
    ui.spacing_mut().button_padding.x = 5.0;
    for (name, wanted, help) in [
        ("fit", fit, "Frames everything again"),
        ("top", Observer::TOP, "Looks down"),
        ("side", Observer::SIDE, "Looks along −x"),
        front,
    ] {
        let button = Button::new(RichText::new(name).small().weak())
            .fill(ui.visuals().panel_fill.gamma_multiply(0.8))
            .stroke(egui::Stroke::NONE);
        if ui.add(button).accessible_name(format!("{}: {name}", view.label())).on_hover_text(help).clicked() {
            *observer = wanted;
            return cx.editor.glide_to(scene);
        }
    }
}

/// The line that makes the mistake and the line that mends it, unless a task asks what they are.
fn faulty_code(cx: &Context, ui: &mut Ui) {
    let palette = cx.palette;
    let is_riddle = cx.origin.task().is_some()
        && !cx.attempt.is_solved
        && cx.editor.scene.content.display.mistake == cx.origin.scene.content.display.mistake;
    if !is_riddle && let Some(fault) = cx.editor.scene.content.display.mistake.fault() {
        let rect = ui.max_rect().expand(6.0);
        let height = 2.0 * body_size(ui) + 18.0;
        let ui = &mut widgets::child(ui, "fault", rect.with_min_y(rect.bottom() - height));
        ui.set_clip_rect(rect);
        widgets::tinted(palette, palette.wrong).inner_margin(4).show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.spacing_mut().item_spacing.y = 2.0;
            let size = (ui.available_width() / (0.61 * (fault.line.len().max(fault.fix.len()) + 2) as f32))
                .clamp(6.0, body_size(ui))
                .floor();
            for (mark, code, color) in [("✗", fault.line, palette.wrong), ("✓", fault.fix, palette.near)] {
                ui.label(colored(format!("{mark} {code}"), color).monospace().size(size)).on_hover_text(fault.symptom);
            }
        });
    }
}
