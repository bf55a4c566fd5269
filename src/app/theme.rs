//! egui's styles, from our palettes.

use crate::figure::palette::{DARK, LIGHT, Palette, mix};
use crate::render::{color32, fonts};
use crate::session::saved;
use egui::{CornerRadius, FontId, Stroke, Style, TextStyle, Theme, ThemePreference, vec2};

/// The window that the layout is designed for, in points.
const DESIGN: egui::Vec2 = vec2(1280.0, 720.0);

pub fn install(ctx: &egui::Context) {
    fonts::install(ctx);
    ctx.options_mut(|options| (options.zoom_with_keyboard, options.fallback_theme) = (false, Theme::Light));
    ctx.style_mut_of(Theme::Light, |style| apply(style, &LIGHT));
    ctx.style_mut_of(Theme::Dark, |style| apply(style, &DARK));
}

fn set_sizes(style: &mut Style, body: f32) {
    style.text_styles = [
        (TextStyle::Small, FontId::proportional(body - 1.5)),
        (TextStyle::Body, FontId::proportional(body)),
        (TextStyle::Button, FontId::proportional(body)),
        (TextStyle::Monospace, FontId::monospace(body - 0.5)),
        (TextStyle::Heading, fonts::bold(body + 1.0)),
    ]
    .into();
    style.spacing.interact_size = vec2(30.0, body + 7.5);
}

/// Large type, for the last row of a lecture hall.
pub fn enlarge(style: &mut Style) {
    set_sizes(style, 16.0);
}

fn apply(style: &mut Style, palette: &Palette) {
    set_sizes(style, 13.5);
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

/// A larger window gets larger type and also more room. One that is a little too small shrinks; a narrow one stacks.
pub fn fit_zoom(ctx: &egui::Context, chosen: f32) {
    let size = ctx.content_rect().size() * ctx.zoom_factor();
    let fit = (size / DESIGN).min_elem();
    let automatic = match fit {
        1.0.. => fit.powf(0.8),
        0.78.. if size.x > size.y => fit,
        _ => 1.0,
    };
    // In twentieths, so that resizing the window does not set every glyph afresh on every frame.
    let zoom = ((automatic * 20.0 + 0.01).floor() / 20.0 * chosen).clamp(0.4, 6.0);
    if (zoom - ctx.zoom_factor()).abs() > 1e-3 {
        ctx.set_zoom_factor(zoom);
    }
}

pub fn choose(ctx: &egui::Context, theme: saved::Theme) {
    ctx.set_theme(match theme {
        saved::Theme::System => ThemePreference::System,
        saved::Theme::Light => ThemePreference::Light,
        saved::Theme::Dark => ThemePreference::Dark,
    });
}
