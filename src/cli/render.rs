//! The `render` command.

use super::{Failure, Source, bad_usage};
use crate::app::App;
use crate::app::platform::desktop::Desktop;
use crate::app::platform::writing;
use crate::export::{Exporter, Format, Request, handout};
use crate::figure::palette::{DARK, LIGHT};
use crate::render::canvas::Canvas;
use crate::render::gl::{Headless, Offscreen};
use crate::render::picture::{Picture, check_size};
use crate::scene::Scene;
use crate::scene::presentation::View;
use crate::session::LessonStep;
use crate::text::named::Named;
use crate::text::{Problem, paths};
use clap::Args;
use egui::{Pos2, Rect};

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    source: Source,
    /// The file to write. Its ending chooses the format: .png, .svg, .gif, or .html for a lesson's handout
    #[arg(short, long)]
    output: String,
    /// `all` is the views side by side, and `app` the whole window [default: image; for an animation, canonical]
    #[arg(long, ignore_case = true, value_parser = ["world", "canonical", "image", "depth", "all", "app", "side", "top", "sheet", "mistake"])]
    view: Option<String>,
    /// In pixels [default: the viewport's size for image and depth]
    #[arg(long, value_name = "WxH", value_parser = size)]
    size: Option<[u32; 2]>,
    /// `cpu` is viewlab's own rasteriser; it draws image and depth, and needs no OpenGL
    #[arg(long, ignore_case = true, value_parser = ["gl", "cpu"], default_value = "gl")]
    backend: String,
    /// Play the stage bar into an animated PNG. A GIF always does
    #[arg(long)]
    animate: bool,
    /// Use the dark theme
    #[arg(long)]
    dark: bool,
    /// Put the answers in a handout
    #[arg(long)]
    answers: bool,
}

fn size(text: &str) -> Result<[u32; 2], String> {
    let sides = text
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| Some([width.trim().parse().ok()?, height.trim().parse().ok()?]));
    sides.ok_or_else(|| "write the width and height in pixels, as in 800x600".into())
}

pub fn run(options: &Options) -> Result<(), Failure> {
    let format = match (paths::extension(&options.output).as_str(), options.animate) {
        ("png", false) => Some(Format::Png),
        ("png", true) | ("apng", _) => Some(Format::AnimatedPng),
        ("gif", _) => Some(Format::Gif),
        ("svg", false) => Some(Format::Svg),
        ("html" | "htm", false) => None,
        _ => bad_usage("the output must end in .png, .svg, .gif or .html, and only .png and .gif can be animated"),
    };
    options.size.map_or(Ok(()), check_size)?;
    let (scene, lesson_step) = options.source.load()?;
    let bytes = match format {
        Some(format) => picture(options, format, scene, lesson_step)?,
        None => handout::to_html(
            &lesson_step.ok_or("A handout needs a lesson: give --lesson ID or a lesson file.")?.lesson,
            options.answers,
        )?
        .into_bytes(),
    };
    Ok(writing::write(options.output.as_ref(), &bytes)
        .map_err(|cause| Problem::new(&options.output, format!("Cannot be written: {cause}.")))?)
}

fn picture(
    options: &Options,
    format: Format,
    scene: Scene,
    lesson_step: Option<LessonStep>,
) -> Result<Vec<u8>, Failure> {
    let is_animated = format.is_animated();
    let name = options.view.as_deref().unwrap_or(if is_animated { "canonical" } else { "image" }).to_lowercase();
    let uses_gl = options.backend.eq_ignore_ascii_case("gl") && format != Format::Svg;
    if name == "app" && (format != Format::Png || !uses_gl) {
        bad_usage("--view app is drawn as a PNG, with OpenGL");
    }
    let headless = uses_gl.then(Headless::new).transpose()?;
    let gl = headless.as_ref().map(|headless| headless.gl.clone());
    if let (Some(gl), "app") = (&gl, name.as_str()) {
        let set_up = |app: &mut App| app.session.begin(scene, lesson_step, None);
        return Ok(app_picture(gl, options.size.unwrap_or([1280, 720]), options.dark, set_up)?.to_png()?);
    }
    let views = View::members().find(|view| view.id() == name).map_or_else(|| scene.views(), |view| vec![view]);
    let viewport = scene.viewport_in_use();
    let size = options.size.unwrap_or(match views[..] {
        [View::Image | View::Depth | View::Mistake] => {
            [viewport.width, viewport.height].map(|side| side.round() as u32)
        }
        [_] => [800, 600],
        _ => [500 * views.len() as u32, 500],
    });
    let goal = lesson_step.and_then(|lesson_step| lesson_step.step().solution().cloned());
    let request = Request { views, size, format, palette: if options.dark { &DARK } else { &LIGHT }, bare: true, goal };
    Ok(Exporter::new(gl)?.export(&scene, &request)?)
}

/// The whole window, as it looks once `set_up` has run and everything has come to rest.
fn app_picture(
    gl: &std::sync::Arc<glow::Context>,
    size: [u32; 2],
    dark: bool,
    set_up: impl FnOnce(&mut App),
) -> Result<Picture, String> {
    let ctx = egui::Context::default();
    let mut offscreen = Offscreen::new(gl.clone())?;
    let mut app = App::new(&ctx, Some(gl.clone()), Box::new(Desktop::new(&ctx, None)));
    ctx.set_theme(if dark { egui::Theme::Dark } else { egui::Theme::Light });
    app.session.saved.preferences.motion = false;
    app.canvas = Canvas::default();
    set_up(&mut app);
    // egui takes a few frames to settle its zoom and the sizes of things.
    const FRAMES: u8 = 5;
    for frame in 1..=FRAMES {
        let screen = Rect::from_min_size(Pos2::ZERO, egui::vec2(size[0] as f32, size[1] as f32) / ctx.zoom_factor());
        let mut output = ctx.run_ui(
            egui::RawInput { screen_rect: Some(screen), time: Some(frame.into()), ..Default::default() },
            |ui| app.show(ui),
        );
        match frame {
            FRAMES => offscreen.paint(&ctx, output, size, App::background(&ctx))?,
            _ => offscreen.update_textures(&mut output.textures_delta),
        }
    }
    let mut gpu = app.canvas.gpu();
    gpu.destroy(gl);
    gpu.failure.take().map_or_else(|| offscreen.finish(), Err).map(|()| offscreen.read())
}
