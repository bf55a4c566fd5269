//! Pixels in memory, and the file formats that hold them.

use crate::scene::Rgb;

/// The longest side of a picture, and its most pixels.
pub const LONGEST_SIDE: u32 = 16_384;
pub const MOST_PIXELS: u64 = 64_000_000;

pub fn check_size([width, height]: [u32; 2]) -> Result<(), String> {
    if width.min(height) == 0 || width.max(height) > LONGEST_SIDE || u64::from(width) * u64::from(height) > MOST_PIXELS
    {
        return Err(format!(
            "A picture of {width}×{height} is beyond the limits: 1 to {LONGEST_SIDE} a side, and {} megapixels.",
            MOST_PIXELS / 1_000_000
        ));
    }
    Ok(())
}

#[derive(Clone, Debug, PartialEq)]
pub struct Picture<Pixel = Rgb> {
    pub width: usize,
    pub height: usize,
    /// Top row first.
    pub pixels: Vec<Pixel>,
}

impl<Pixel: Copy> Picture<Pixel> {
    pub fn filled(width: usize, height: usize, pixel: Pixel) -> Self {
        Self { width, height, pixels: vec![pixel; width * height] }
    }

    pub fn at(&self, x: usize, y: usize) -> Pixel {
        self.pixels[y * self.width + x]
    }

    pub fn map<Other>(&self, convert: impl Fn(Pixel) -> Other) -> Picture<Other> {
        Picture {
            width: self.width,
            height: self.height,
            pixels: self.pixels.iter().map(|&pixel| convert(pixel)).collect(),
        }
    }

    fn encoder<'a>(
        &self,
        bytes: &'a mut Vec<u8>,
        color: png::ColorType,
        depth: png::BitDepth,
    ) -> png::Encoder<'static, &'a mut Vec<u8>> {
        let mut encoder = png::Encoder::new(bytes, self.width as u32, self.height as u32);
        encoder.set_color(color);
        encoder.set_depth(depth);
        encoder
    }
}

fn write_frames<'a>(
    encoder: png::Encoder<&mut Vec<u8>>,
    frames: impl IntoIterator<Item = &'a [u8]>,
) -> Result<(), String> {
    let write = || {
        let mut writer = encoder.write_header()?;
        frames.into_iter().try_for_each(|frame| writer.write_image_data(frame))?;
        writer.finish()
    };
    write().map_err(|error: png::EncodingError| error.to_string())
}

impl Picture<u16> {
    /// As 16-bit grey.
    pub fn to_png(&self) -> Result<Vec<u8>, String> {
        let mut bytes = Vec::new();
        let encoder = self.encoder(&mut bytes, png::ColorType::Grayscale, png::BitDepth::Sixteen);
        write_frames(encoder, [self.map(u16::to_be_bytes).pixels.as_flattened()]).map(|()| bytes)
    }
}

impl Picture {
    pub fn to_png(&self) -> Result<Vec<u8>, String> {
        let mut bytes = Vec::new();
        write_frames(self.encoder(&mut bytes, png::ColorType::Rgb, png::BitDepth::Eight), [self.pixels.as_flattened()])
            .map(|()| bytes)
    }
}

/// One frame of an animation, and how many hundredths of a second it stays.
pub type Frame = (Picture, u16);

/// An animated PNG that loops. There must be `count` frames, all of one size.
pub fn to_animated_png(
    count: usize,
    mut frames: impl Iterator<Item = Result<Frame, String>>,
) -> Result<Vec<u8>, String> {
    let first = frames.next().ok_or("There is nothing to animate.")??;
    let (mut bytes, failed) = (Vec::new(), |error: png::EncodingError| error.to_string());
    let mut encoder = first.0.encoder(&mut bytes, png::ColorType::Rgb, png::BitDepth::Eight);
    encoder.set_animated(count as u32, 0).map_err(failed)?;
    let mut writer = encoder.write_header().map_err(failed)?;
    for frame in [Ok(first)].into_iter().chain(frames) {
        let (picture, delay) = frame?;
        writer
            .set_frame_delay(delay, 100)
            .and_then(|()| writer.write_image_data(picture.pixels.as_flattened()))
            .map_err(failed)?;
    }
    writer.finish().map_err(failed).map(|()| bytes)
}

/// A GIF that loops.
pub fn to_gif(
    [width, height]: [u32; 2],
    frames: impl Iterator<Item = Result<Frame, String>>,
) -> Result<Vec<u8>, String> {
    let failed = |error: gif::EncodingError| error.to_string();
    let mut encoder = gif::Encoder::new(Vec::new(), width as u16, height as u16, &[]).map_err(failed)?;
    encoder.set_repeat(gif::Repeat::Infinite).map_err(failed)?;
    for frame in frames {
        let (picture, delay) = frame?;
        let frame = gif::Frame::from_rgb_speed(width as u16, height as u16, picture.pixels.as_flattened(), 10);
        encoder.write_frame(&gif::Frame { delay, ..frame }).map_err(failed)?;
    }
    encoder.into_inner().map_err(failed)
}
