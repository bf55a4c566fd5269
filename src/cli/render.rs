//! The `render` command.

use super::unseen::Unseen;
use super::{Failure, Notation, Source, bad_usage, write_output};
use crate::app::platform::disk::Disk;
use crate::export::{Exporter, Format, Request, handout};
use crate::figure::palette::{DARK, LIGHT};
use crate::lesson::Step;
use crate::lesson::composition::Card;
use crate::render::gl::Headless;
use crate::render::picture::check_size;
use crate::scene::Scene;
use crate::scene::conventions::Conventions;
use crate::scene::presentation::{Panel, View};
use crate::session::opening::Opened;
use crate::session::{Course, LessonStep};
use crate::text::named::Named;
use crate::text::paths;
use clap::Args;
use std::path::Path;

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    source: Source,
    /// The file to write. Its ending chooses the format: .png, .svg, .gif, or .html for a lesson's handout
    #[arg(short, long)]
    output: String,
    /// A panel; `all` is the views side by side, and `app` the whole window [default: image; for an animation, canonical]
    #[arg(long, ignore_case = true, value_parser = view_names())]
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
    /// With `--view app`, draw the hall
    #[arg(long)]
    present: bool,
    /// Put the answers in a handout, or draw a step with its task solved
    #[arg(long)]
    answers: bool,
    /// Make the handout of the lesson's whole chapter, or of a whole folder of lessons
    #[arg(long)]
    chapter: bool,
    #[command(flatten)]
    notation: Notation,
}

fn view_names() -> Vec<&'static str> {
    Panel::members()
        .filter(|panel| *panel != Panel::View(View::Goal))
        .map(Panel::id_in_row)
        .chain(["all", "app"])
        .collect()
}

pub fn size(text: &str) -> Result<[u32; 2], String> {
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
    if format.is_some() && (options.chapter || options.notation.conventions() != Conventions::default()) {
        bad_usage("--chapter, --book and --symbols are for a handout. A picture takes its book from its scene");
    }
    options.size.map_or(Ok(()), check_size)?;
    let (scene, lesson_step) = options.source.load()?;
    let bytes = match format {
        Some(format) => picture(options, format, scene, lesson_step)?,
        None => {
            let lesson = lesson_step.ok_or("A handout needs a lesson: give --lesson ID or a lesson file.")?.lesson;
            let folder = options.source.file.as_deref().filter(|path| options.chapter && Path::new(path).is_dir());
            let lessons = match folder.map(|path| Disk::for_user().open(path)) {
                Some(Ok(Opened::Lessons(lessons, _))) => lessons,
                _ if options.chapter => Course::default().chapter_of(&lesson),
                _ => vec![lesson],
            };
            handout::to_html(&lessons, &options.notation.conventions(), options.answers)?.into_bytes()
        }
    };
    write_output(&options.output, &bytes)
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
        let mut window = Unseen::new(Some(gl.clone()), options.size.unwrap_or([1280, 720]), options.dark);
        let session = &mut window.app.session;
        session.presenting = options.present;
        session.begin(scene, lesson_step, None);
        session.screen.lines = usize::MAX;
        if options.answers {
            session.show_me();
        }
        return Ok(window.picture(gl)?.to_png()?);
    }
    let step = lesson_step.map(|current| current.step().clone());
    let scene = step.as_ref().and_then(Step::solution).filter(|_| options.answers).cloned().unwrap_or(scene);
    let cards: Vec<Card> = match (Panel::members().find(|panel| panel.id_in_row() == name), &step) {
        (Some(panel), _) => vec![panel.into()],
        (None, Some(step)) if !step.staging.subject.is_empty() => step.staging.subject.clone(),
        (None, _) => scene.views().into_iter().map(Card::from).collect(),
    };
    let viewport = scene.viewport_in_use();
    let size = options.size.unwrap_or(match (cards.len(), cards[0].view()) {
        (1, Some(View::Image | View::Depth | View::Mistake)) => {
            [viewport.width, viewport.height].map(|side| side.round() as u32)
        }
        (1, _) => [800, 600],
        (count, _) => [500 * count as u32, 500],
    });
    let palette = if options.dark { &DARK } else { &LIGHT };
    let request = Request { cards, size, format, palette, bare: true, step, is_solved: options.answers };
    Ok(Exporter::new(gl)?.export(&scene, &request)?)
}
