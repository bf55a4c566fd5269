//! Opens the window.

use super::{Failure, Source, bad_usage};
use crate::app::App;
use crate::app::platform::desktop::Desktop;
use crate::mesh::import::is_model;
use crate::render::gl::{ADVICE, check_version};
use mundy::{ColorScheme, Interest, Preferences, ReducedMotion};
use std::time::Duration;

const NO_DISPLAY: &str = "There is no display to open a window on. Start viewlab from a desktop, or connect with `ssh -X`. \
    `viewlab render` and `viewlab explain` need no display.";

pub fn options() -> Result<eframe::NativeOptions, Failure> {
    let icon = eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png"))?;
    let viewport = egui::ViewportBuilder::default()
        .with_title("viewlab")
        .with_app_id("viewlab")
        .with_icon(icon)
        .with_inner_size([1280.0, 720.0]);
    Ok(eframe::NativeOptions { viewport, dithering: false, system_font_fallback: false, ..Default::default() })
}

pub(super) fn open(source: &Source) -> Result<(), Failure> {
    // Bad input is reported here, before any window. A model may be large, so it is left to load with a progress bar.
    let mut position = 1;
    match (&source.file, &source.lesson) {
        (None, None) if source.step.is_some() => bad_usage("--step needs a lesson"),
        (None, None) => {}
        (Some(path), _) if is_model(path) && std::path::Path::new(path).is_file() => {}
        _ => position = source.load()?.1.map_or(1, |found| found.index + 1),
    }
    let has = |name: &str| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    if cfg!(all(unix, not(target_os = "macos")))
        && !["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"].into_iter().any(has)
    {
        return Err(NO_DISPLAY.into());
    }

    let create =
        |creation: &eframe::CreationContext| -> Result<Box<dyn eframe::App>, Box<dyn std::error::Error + Send + Sync>> {
            creation.gl.as_deref().map_or(Ok(()), check_version)?;
            let mut app =
                App::new(&creation.egui_ctx, creation.gl.clone(), Box::new(Desktop::for_user(&creation.egui_ctx)));

            follow_system(&creation.egui_ctx, &mut app);
            match (source.link(), &source.file, &source.lesson) {
                (Some(address), ..) => app.session.open_link(address),
                (_, Some(path), _) => app.session.open_path(path, position),
                (.., Some(id)) => app.session.open_lesson(id, position)?,
                _ => app.session.resume(),
            }
            app.session.forget_history();
            Ok(Box::new(app))
        };
    eframe::run_native("viewlab", options()?, Box::new(create)).map_err(|error| match error {
        eframe::Error::AppCreation(cause) => cause.to_string().into(),
        eframe::Error::Winit(_) | eframe::Error::WinitEventLoop(_) => NO_DISPLAY.into(),
        other => format!("viewlab needs OpenGL 3.3, and could not get it: {other}. {ADVICE}").into(),
    })
}

/// winit knows nothing of reduced motion, nor of the theme under X11.
fn follow_system(ctx: &egui::Context, app: &mut App) {
    let interest = Interest::ColorScheme | Interest::ReducedMotion;
    let wishes = Preferences::once_blocking(interest, Duration::from_millis(150)).unwrap_or_default();
    if wishes.color_scheme == ColorScheme::Dark {
        ctx.options_mut(|options| options.fallback_theme = egui::Theme::Dark);
    }
    if wishes.reduced_motion == ReducedMotion::Reduce {
        app.session.saved.reduce_motion();
    }
}
