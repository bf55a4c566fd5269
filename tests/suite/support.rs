//! Helpers that several test files share.

use std::path::Path;
use std::process::{Command, Output};
use viewlab::export::{Exporter, Format, Request};
use viewlab::figure::palette::LIGHT;
use viewlab::render::gl::Headless;
use viewlab::render::picture::Picture;
use viewlab::scene::Scene;
use viewlab::scene::presentation::View;

/// Both renderers. A machine without OpenGL fails here.
pub struct Studio {
    pub gl: Exporter,
    pub cpu: Exporter,
    _context: Headless,
}

impl Studio {
    pub fn new() -> Self {
        let context = Headless::new().unwrap();
        Self {
            gl: Exporter::new(Some(context.gl.clone())).unwrap(),
            cpu: Exporter::new(None).unwrap(),
            _context: context,
        }
    }

    pub fn draw(&mut self, scene: &Scene, view: View, size: [u32; 2]) -> Picture {
        self.gl.picture(scene, &request(view, size)).unwrap()
    }
}

pub fn request(view: View, size: [u32; 2]) -> Request {
    Request {
        cards: vec![view.into()],
        size,
        format: Format::Png,
        palette: &LIGHT,
        bare: true,
        step: None,
        is_solved: false,
    }
}

/// The share of pixels that differ by more than `tolerance` in some channel.
pub fn difference(a: &Picture, b: &Picture, tolerance: u8) -> f64 {
    assert_eq!((a.width, a.height), (b.width, b.height));
    let differs = |(a, b): &(&[u8; 3], &[u8; 3])| (0..3).any(|i| a[i].abs_diff(b[i]) > tolerance);
    a.pixels.iter().zip(&b.pixels).filter(differs).count() as f64 / a.pixels.len() as f64
}

pub fn share(picture: &Picture, color: [u8; 3]) -> f64 {
    picture.pixels.iter().filter(|pixel| **pixel == color).count() as f64 / picture.pixels.len() as f64
}

pub fn crop(picture: &Picture, rect: egui::Rect) -> Picture {
    let columns = rect.left() as usize..rect.right() as usize;
    let rows = rect.top() as usize..rect.bottom() as usize;
    let pixels = rows.clone().flat_map(|y| columns.clone().map(move |x| picture.at(x, y))).collect();
    Picture { width: columns.len(), height: rows.len(), pixels }
}

/// The header and the samples of a PNG file.
pub fn decode_png(bytes: &[u8]) -> (png::OutputInfo, Vec<u8>) {
    let mut reader = png::Decoder::new(std::io::Cursor::new(bytes)).read_info().unwrap();
    let mut samples = vec![0; reader.output_buffer_size().unwrap()];
    (reader.next_frame(&mut samples).unwrap(), samples)
}

pub fn read_png(bytes: &[u8]) -> Picture {
    let (info, samples) = decode_png(bytes);
    assert_eq!((info.color_type, info.bit_depth), (png::ColorType::Rgb, png::BitDepth::Eight));
    Picture { width: info.width as usize, height: info.height as usize, pixels: samples.as_chunks().0.into() }
}

/// The real binary, with no display.
pub fn program(folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_viewlab"));
    command
        .current_dir(folder)
        .env("VIEWLAB_HOME", folder.join("home"))
        .env_remove("DISPLAY")
        .env_remove("WAYLAND_DISPLAY");
    command
}

/// Exit status, standard output and standard error.
pub fn run(folder: &Path, arguments: &str) -> (i32, String, String) {
    outcome(program(folder).args(arguments.split_whitespace()).output().unwrap())
}

pub fn outcome(output: Output) -> (i32, String, String) {
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

/// A number from the environment, for the long runs.
pub fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

pub fn one_of<T: Clone>(random: &mut fastrand::Rng, items: &[T]) -> T {
    items[random.usize(..items.len())].clone()
}
