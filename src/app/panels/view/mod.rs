//! A view as a panel: its figure and its buttons.

mod input;
mod keyboard;
mod steady;

use super::panel_ui::{PanelUi, Place, look};
use crate::app::context::{Context, Mode};
use crate::app::widgets::blocks::{self, Touched};
use crate::app::widgets::{self, body_size, describe};
use crate::explain::description;
use crate::figure::handles::Handle;
use crate::figure::observer::Framing;
use crate::figure::{Block, Figure, Target};
use crate::lesson::text::{Paragraph, Span, Style};
use crate::scene::presentation::{Observer, View};
use crate::session::Command;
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
    fn drawn(&self) -> Option<(Rect, &Figure)> {
        self.drawn.as_ref().map(|(rect, figure)| (*rect, figure))
    }

    fn show(&mut self, cx: &mut Context, ui: &mut Ui, place: Place) -> bool {
        let view = self.view;
        let rect = Rect::from_min_size(ui.max_rect().min, ui.max_rect().size().floor().max(vec2(1.0, 1.0)));
        let response = ui.interact(rect, ui.scope_id().with("figure"), Sense::CLICK | Sense::DRAG);
        describe(&response, Role::Image, || view.label().into());
        let mut look = look(cx, rect, place);
        if has_buttons(cx, rect, view) {
            look.buttons = dvec2(200.0, 24.0);
        }
        if let Some(drawn) = &self.drawn {
            let kept = cx.is_locked().then(|| cx.editor.scene.content.clone());
            if input::handle(cx, ui, &response, (view, &look), drawn, &mut self.held)
                | keyboard::move_handles(cx, ui, drawn)
            {
                if let Some(content) = kept {
                    cx.editor.scene.content = content;
                }
                cx.editor.refresh();
            }
        }
        let is_same_size = self.drawn.as_ref().is_some_and(|(_, figure)| figure.drawing.size == look.size);
        self.framing =
            steady::steady_framing(cx, ui, self.framing.filter(|_| is_same_size), view, &look, response.dragged());
        look.framing = self.framing;

        let goal = if view == View::Goal { cx.origin.solution() } else { None };
        let (scene, pipeline) =
            goal.and_then(|goal| Some((goal, goal.pipeline().ok()?))).unwrap_or((&cx.editor.shown, cx.editor.pipeline));
        let figure = Figure::of_card(place.card, scene, &pipeline, &look, &cx.notes());
        ui.ctx().accesskit_node_builder(response.id, |node| {
            let labels: Vec<&str> = figure.labels.iter().map(|label| label.text.as_str()).collect();
            let labels = if labels.is_empty() { String::new() } else { format!(" Its labels: {}.", labels.join("; ")) };
            node.set_description(description::of(view, scene, &pipeline) + &labels);
        });
        cx.canvas.paint(ui.painter(), response.id, rect.min, &figure, cx.palette);
        if let Some(Touched { target: Target::Mark(name), clicked: true, .. }) =
            blocks::touch(cx, ui, &figure.board, rect.min)
        {
            cx.send(Command::Pick(name));
        }
        self.drawn = Some((rect, figure));
        false
    }

    fn show_floating(&mut self, cx: &mut Context, ui: &mut Ui) {
        let rect = ui.max_rect();
        let foot = rect.with_min_y(rect.bottom() - body_size(ui) - 10.0).shrink2(vec2(4.0, 0.0));
        if has_buttons(cx, rect, self.view) {
            widgets::child(ui, "buttons", foot)
                .horizontal(|ui| widgets::right_aligned(ui, |ui| observer_buttons(cx, ui, self.view)));
        }
        if self.view == View::Mistake {
            faulty_code(cx, &mut widgets::child(ui, "remarks", rect.shrink(12.0)));
        }
    }
}

/// A step has chosen where its observer stands, and Reset puts it back.
fn has_buttons(cx: &Context, rect: Rect, view: View) -> bool {
    let is_workbench = cx.mode == Mode::Desk && cx.embed.is_none() && !cx.shows_step();
    is_workbench && matches!(view, View::World | View::Canonical) && rect.width() > 280.0 && rect.height() > 120.0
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
fn faulty_code(cx: &mut Context, ui: &mut Ui) {
    let palette = cx.palette;
    let is_riddle = cx.origin.task().is_some()
        && !cx.attempt.is_solved
        && cx.editor.scene.content.display.mistake == cx.origin.scene.content.display.mistake;
    if !is_riddle && let Some(fault) = cx.editor.scene.content.display.mistake.fault() {
        let rect = ui.max_rect().expand(6.0);
        let mut ui = widgets::child(ui, "fault", rect);
        ui.set_clip_rect(rect);
        let (setter, width) = (cx.setter(cx.least_text()), f64::from(rect.width()) - 12.0);
        let code = |mark: &str, code: &str, color| {
            let text = Span::Text(format!("{mark} {code}"), Style { code: true, ..Style::default() });
            setter.colored(color).paragraphs(&[Paragraph { spans: vec![text], centred: false }], width)
        };
        let mut lines = vec![code("✗", fault.line, palette.wrong), code("✓", fault.fix, palette.near)];
        // A step tells the symptom in its own words.
        lines.extend((!cx.shows_step()).then(|| setter.sentence(fault.symptom, width)));
        let block = Block::column(lines, 2.0, 0.0);
        ui.add_space((rect.height() - blocks::size(&block).y - 11.0).max(0.0));
        widgets::tinted(palette, palette.wrong).inner_margin(4).show(&mut ui, |ui| {
            ui.set_width(ui.available_width());
            blocks::show(cx, ui, &block);
        });
    }
}
