//! egui's styles, from our palettes.

use super::context::Mode;
use crate::figure::palette::{DARK, LIGHT, Palette, mix};
use crate::render::rounded::FewerTriangles;
use crate::render::{color32, fonts};
use crate::session::saved;
use egui::{CornerRadius, FontId, Stroke, Style, TextStyle, Theme, ThemePreference, vec2};

/// The window that the layout is designed for, in points.
const DESIGN: egui::Vec2 = vec2(1280.0, 720.0);

/// The hall is laid out at this height, and at this width or more.
const HALL: egui::Vec2 = vec2(900.0, 720.0);
/// The least side of what a finger must hit.
pub const TOUCH: f32 = 40.0;

pub fn install(ctx: &egui::Context) {
    fonts::install(ctx);
    ctx.add_plugin(FewerTriangles);
    ctx.options_mut(|options| (options.zoom_with_keyboard, options.fallback_theme) = (false, Theme::Light));
    ctx.style_mut_of(Theme::Light, |style| apply(style, &LIGHT));
    ctx.style_mut_of(Theme::Dark, |style| apply(style, &DARK));
}

fn set_sizes(style: &mut Style, body: f32, small: f32) {
    style.text_styles = [
        (TextStyle::Small, FontId::proportional(small)),
        (TextStyle::Body, FontId::proportional(body)),
        (TextStyle::Button, FontId::proportional(body)),
        (TextStyle::Monospace, FontId::monospace(small)),
        (TextStyle::Heading, fonts::bold(body)),
    ]
    .into();
    style.spacing.interact_size = vec2(30.0, body + 7.0);
    style.spacing.icon_width = body;
    style.spacing.icon_width_inner = 0.57 * body;
}

/// Type for the last row of a hall, or targets for a finger.
pub fn suit(style: &mut Style, mode: Mode) {
    match mode {
        Mode::Desk | Mode::Phone => set_sizes(style, 14.0, 13.0),
        Mode::Hall => set_sizes(style, 19.0, 18.0),
    }
    if mode == Mode::Phone {
        style.spacing.interact_size = egui::Vec2::splat(TOUCH);
    }
}

/// Enlarges the type of the controls in a part of the window.
pub fn magnify(ui: &mut egui::Ui, factor: f32) {
    let [body, small] = [TextStyle::Body, TextStyle::Small].map(|text| text.resolve(ui.style()).size);
    set_sizes(ui.style_mut(), (factor * body).round(), (factor * small).round());
}

/// Enlarges the type of a panel of controls that has more room than the `usual`.
pub fn fill_room(ui: &mut egui::Ui, usual: egui::Vec2) {
    let old = ui.style().clone();
    let body = TextStyle::Body.resolve(&old).size;
    let fitting = (14.0 * (ui.available_size() / usual).min_elem()).min(28.0).floor();
    if fitting > body {
        set_sizes(ui.style_mut(), fitting, (0.93 * fitting).round());
        ui.spacing_mut().interact_size = ui.spacing().interact_size.max(old.spacing.interact_size);
    }
}

fn apply(style: &mut Style, palette: &Palette) {
    suit(style, Mode::Desk);
    style.spacing.item_spacing = vec2(6.0, 4.0);
    style.spacing.button_padding = vec2(7.0, 2.0);
    style.spacing.slider_rail_height = 4.0;
    style.spacing.tooltip_width = 340.0;
    style.spacing.scroll =
        egui::style::ScrollStyle { bar_width: 6.0, foreground_color: false, ..egui::style::ScrollStyle::solid() };
    style.interaction.selectable_labels = false;
    style.animation_time = 0.0;

    let visuals = &mut style.visuals;
    let [card, well, border, text] = [palette.card, palette.well, palette.border, palette.text].map(color32);
    visuals.panel_fill = card;
    visuals.window_fill = card;
    visuals.extreme_bg_color = well;
    visuals.faint_bg_color = well;
    visuals.window_stroke = Stroke::new(1.0, border);
    visuals.weak_text_color = Some(color32(palette.muted));
    visuals.error_fg_color = color32(palette.wrong);
    visuals.warn_fg_color = color32(palette.fov);
    visuals.selection.bg_fill = color32(mix(palette.card, palette.eye, 0.2));
    visuals.selection.stroke = Stroke::new(1.0, text);
    visuals.handle_shape = egui::style::HandleShape::Circle;
    visuals.text_cursor.blink = false;
    visuals.window_highlight_topmost = false;
    let widgets = &mut visuals.widgets;
    let states = [
        (&mut widgets.noninteractive, 0.0),
        (&mut widgets.inactive, 0.0),
        (&mut widgets.open, 0.4),
        (&mut widgets.hovered, 0.4),
        (&mut widgets.active, 0.8),
    ];
    for (widget, emphasis) in states {
        let fill = color32(mix(palette.well, palette.border, emphasis));
        widget.bg_fill = color32(mix(palette.well, palette.border, emphasis.max(0.5)));
        widget.weak_bg_fill = fill;
        widget.expansion = 0.0;
        widget.bg_stroke = Stroke::new(1.0, color32(mix(palette.border, palette.eye, emphasis)));
        widget.fg_stroke = Stroke::new(1.4, text);
        widget.corner_radius = CornerRadius::same(4);
    }
}

/// A larger window gets larger type and also more room. The hall always has the same proportions.
pub fn fit_zoom(ctx: &egui::Context, chosen: f32, is_presenting: bool) {
    let size = ctx.content_rect().size() * ctx.zoom_factor();
    let zoom = if is_presenting {
        ((size / HALL).min_elem() * 100.0 - 0.01).ceil() / 100.0
    } else if cfg!(target_arch = "wasm32") {
        // A browser's own zoom makes the page smaller in points. Fitting the page would undo it.
        chosen
    } else {
        // In twentieths, so that resizing the window does not set every glyph afresh on every frame.
        ((size / DESIGN).min_elem().max(1.0).powf(0.8) * 20.0 + 0.01).floor() / 20.0 * chosen
    };
    if (zoom.clamp(0.4, 6.0) - ctx.zoom_factor()).abs() > 1e-3 {
        ctx.set_zoom_factor(zoom.clamp(0.4, 6.0));
    }
}

pub fn choose(ctx: &egui::Context, theme: saved::Theme) {
    ctx.set_theme(match theme {
        saved::Theme::System => ThemePreference::System,
        saved::Theme::Light => ThemePreference::Light,
        saved::Theme::Dark => ThemePreference::Dark,
    });
}
