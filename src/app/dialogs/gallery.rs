//! The family tree of projections, with a live thumbnail for each leaf.

use crate::app::context::Context;
use crate::app::widgets::{body_size, describe};
use crate::figure::{Figure, Look};
use crate::render::{color32, fonts};
use crate::scene::Scene;
use crate::scene::display::Mistake;
use crate::scene::gallery::{ENTRIES, Entry};
use crate::scene::overlays::Overlays;
use crate::scene::presentation::{Presentation, View};
use egui::accesskit::Role;
use egui::{Align2, FontId, Pos2, Rect, Sense, Stroke, Ui, pos2, vec2};
use glam::dvec2;

/// Each inner node, with the first and last leaf under it, and its level.
const BRANCHES: [(&str, usize, usize, usize); 6] = [
    ("parallel", 0, 9, 0),
    ("perspective", 10, 13, 0),
    ("orthographic", 0, 6, 1),
    ("oblique", 7, 9, 1),
    ("multiview", 0, 3, 2),
    ("axonometric", 4, 6, 2),
];

const LEVEL: f32 = 30.0;

pub fn show(cx: &mut Context, ui: &mut Ui) {
    let cell = (ui.available_width() / ENTRIES.len() as f32).max(76.0).floor();
    egui::ScrollArea::horizontal().show(ui, |ui| {
        let thumbnail = vec2(cell - 6.0, ((cell - 6.0) * 0.75).floor());
        let (area, _) = ui.allocate_exact_size(
            vec2(cell * ENTRIES.len() as f32, 3.0 * LEVEL + thumbnail.y + 2.8 * body_size(ui)),
            Sense::hover(),
        );
        let spot = |first: usize, last: usize, level: usize| {
            pos2(area.left() + cell * (first + last + 1) as f32 / 2.0, area.top() + LEVEL * level as f32)
        };
        tree(cx, ui, &spot);
        let mut plain = Scene { presentation: Presentation::default(), ..cx.editor.defined() };
        plain.content.overlays = Overlays::default();
        for (index, entry) in ENTRIES.iter().enumerate() {
            leaf(
                cx,
                ui,
                &plain,
                entry,
                Rect::from_min_size((spot(index, index, 3) - vec2(thumbnail.x / 2.0, 0.0)).round(), thumbnail),
            );
        }
    });
}

fn tree(cx: &Context, ui: &Ui, spot: &dyn Fn(usize, usize, usize) -> Pos2) {
    let painter = ui.painter();
    let twig = Stroke::new(1.2, color32(cx.palette.muted));
    let leaves = (0..ENTRIES.len()).map(|leaf| ("", leaf, leaf, 3));
    for (name, first, last, level) in BRANCHES.into_iter().chain(leaves) {
        let at = spot(first, last, level);
        painter.text(at, Align2::CENTER_TOP, name, fonts::bold(13.0), color32(cx.palette.text));
        let parent = BRANCHES
            .iter()
            .filter(|above| above.1 <= first && last <= above.2 && above.3 < level)
            .max_by_key(|above| above.3);
        if let Some(from) = parent.map(|parent| spot(parent.1, parent.2, parent.3) + vec2(0.0, 17.0)) {
            painter.line(vec![from, pos2(from.x, at.y - 7.0), pos2(at.x, at.y - 7.0), at], twig);
        }
    }
}

fn leaf(cx: &mut Context, ui: &Ui, plain: &Scene, entry: &Entry, rect: Rect) {
    let mut scene = entry.applied_to(plain);
    scene.content.display.mistake = Mistake::None;
    let Ok(pipeline) = scene.pipeline() else { return };
    let response = ui.interact(rect.with_max_y(rect.bottom() + 36.0), ui.scope_id().with(entry.name), Sense::click());
    describe(&response, Role::Button, || entry.name.into());
    let look =
        Look { bare: true, weight: 0.7, ..Look::new(dvec2(rect.width().into(), rect.height().into()), cx.palette) };
    cx.canvas.paint(
        ui.painter(),
        response.id,
        rect.min,
        &Figure::of(View::Image, &scene, &pipeline, &look),
        cx.palette,
    );

    let is_current =
        (scene.content.camera, scene.content.projection) == (plain.content.camera, plain.content.projection);
    let rim = if is_current || response.hovered() || response.has_focus() {
        Stroke::new(2.0, color32(cx.palette.eye))
    } else {
        Stroke::new(1.0, color32(cx.palette.border))
    };
    ui.painter().rect_stroke(rect, 2.0, rim, egui::StrokeKind::Outside);
    let mut name = egui::text::LayoutJob::simple(
        entry.name.into(),
        FontId::proportional(12.5),
        color32(cx.palette.text),
        rect.width() + 4.0,
    );
    name.halign = egui::Align::Center;
    ui.painter().galley(
        rect.center_bottom() + vec2(0.0, 4.0),
        ui.painter().layout_job(name),
        egui::Color32::PLACEHOLDER,
    );
    if response.on_hover_text(entry.help).clicked() {
        cx.editor.glide_to(entry.applied_to(&cx.editor.scene));
    }
}
