//! Pixels in memory, and the file formats that hold them.

use crate::figure::palette::mix;
use crate::mesh::Rgb;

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

/// Pixels in rows, the top row first.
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

    /// Copies another picture in, with its top left corner at a place. What does not fit is left out.
    pub fn paste(&mut self, other: &Self, [left, top]: [usize; 2]) {
        for y in top..self.height.min(top + other.height) {
            for x in left..self.width.min(left + other.width) {
                self.pixels[y * self.width + x] = other.at(x - left, y - top);
            }
        }
    }

    pub fn map<Other>(&self, convert: impl Fn(Pixel) -> Other) -> Picture<Other> {
        Picture {
            width: self.width,
            height: self.height,
            pixels: self.pixels.iter().map(|&pixel| convert(pixel)).collect(),
        }
    }

    fn encode(&self, color: png::ColorType, depth: png::BitDepth, samples: &[u8]) -> Result<Vec<u8>, String> {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.width as u32, self.height as u32);
        encoder.set_color(color);
        encoder.set_depth(depth);
        let written = encoder.write_header().and_then(|mut writer| writer.write_image_data(samples));
        written.map(|()| bytes).map_err(|error| error.to_string())
    }
}

impl Picture<u16> {
    /// As 16-bit grey.
    pub fn to_png(&self) -> Result<Vec<u8>, String> {
        self.encode(png::ColorType::Grayscale, png::BitDepth::Sixteen, self.map(u16::to_be_bytes).pixels.as_flattened())
    }
}

impl Picture {
    /// Averages each two by two pixels into one.
    pub fn halved(&self) -> Self {
        let (width, height) = (self.width / 2, self.height / 2);
        let pair = |x: usize, y: usize| mix(self.at(2 * x, y), self.at(2 * x + 1, y), 0.5);
        let row = |y: usize| (0..width).map(move |x| mix(pair(x, 2 * y), pair(x, 2 * y + 1), 0.5));
        Self { width, height, pixels: (0..height).flat_map(row).collect() }
    }

    pub fn to_png(&self) -> Result<Vec<u8>, String> {
        self.encode(png::ColorType::Rgb, png::BitDepth::Eight, self.pixels.as_flattened())
    }
}
