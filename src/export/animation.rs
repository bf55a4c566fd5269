//! The stage animation as a looping GIF or PNG, made a frame at a time so that the window need not wait for it.

use super::exporter::Exporter;
use super::request::{Format, Request};
use crate::render::picture::{Picture, check_size};
use crate::scene::Scene;
use crate::scene::stages::{Stages, eased};
use std::cell::RefCell;
use std::error::Error;
use std::rc::Rc;

const FRAMES_A_STAGE: usize = 24;
const MOST_PIXELS: u64 = 4_200_000;

/// Bytes that we can still reach after an encoder has taken ownership of its output.
#[derive(Clone, Default)]
struct Output(Rc<RefCell<Vec<u8>>>);

impl std::io::Write for Output {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// Both write the end of the file when they are dropped.
enum Encoder {
    Gif(gif::Encoder<Output>),
    Png(png::Writer<Output>),
}

impl Encoder {
    fn new(output: Output, request: &Request, frames: usize) -> Result<Self, Box<dyn Error>> {
        let [width, height] = request.size;
        if request.format == Format::Gif {
            let mut encoder = gif::Encoder::new(output, width as u16, height as u16, &[])?;
            encoder.set_repeat(gif::Repeat::Infinite)?;
            return Ok(Self::Gif(encoder));
        }
        let mut encoder = png::Encoder::new(output, width, height);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_animated(frames as u32, 0)?;
        Ok(Self::Png(encoder.write_header()?))
    }

    /// `delay` is in hundredths of a second.
    fn add(&mut self, picture: &Picture, size: [u32; 2], delay: u16) -> Result<(), Box<dyn Error>> {
        let bytes = picture.pixels.as_flattened();
        match self {
            Self::Gif(encoder) => {
                let frame = gif::Frame::from_rgb_speed(size[0] as u16, size[1] as u16, bytes, 10);
                encoder.write_frame(&gif::Frame { delay, ..frame })?;
            }
            Self::Png(writer) => {
                writer.set_frame_delay(delay, 100)?;
                writer.write_image_data(bytes)?;
            }
        }
        Ok(())
    }
}

/// From world space to the last stage, resting at each stop.
pub struct Animation {
    scene: Scene,
    request: Request,
    stages: Stages,
    frames: std::ops::Range<usize>,
    encoder: Encoder,
    output: Output,
}

impl Animation {
    pub fn new(scene: &Scene, request: &Request) -> Result<Self, String> {
        check_size(request.size)?;
        if u64::from(request.size[0]) * u64::from(request.size[1]) > MOST_PIXELS {
            return Err(format!("An animation has at most {MOST_PIXELS} pixels a frame."));
        }
        let stages = Stages::of(scene, &scene.pipeline().map_err(|undefined| undefined.reason)?);
        let frames = 0..(stages.stops.len() - 2) * FRAMES_A_STAGE + 1;
        let output = Output::default();
        let encoder = Encoder::new(output.clone(), request, frames.end).map_err(|error| error.to_string())?;
        Ok(Self { scene: scene.clone(), request: request.clone(), stages, frames, encoder, output })
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f32 {
        self.frames.start as f32 / self.frames.end as f32
    }

    /// Draws one more frame, or returns `false` if all are drawn.
    pub fn advance(&mut self, exporter: &mut Exporter) -> Result<bool, String> {
        let Some(frame) = self.frames.next() else { return Ok(false) };
        self.scene.presentation.stage = self.stages.position(1.0 + eased(frame as f64 / FRAMES_A_STAGE as f64));
        let picture = exporter.picture(&self.scene, &self.request)?;
        let delay = if frame % FRAMES_A_STAGE == 0 { 90 } else { 5 };
        self.encoder.add(&picture, self.request.size, delay).map_err(|error| error.to_string())?;
        Ok(true)
    }

    pub fn into_bytes(self) -> Vec<u8> {
        drop(self.encoder);
        self.output.0.take()
    }
}
