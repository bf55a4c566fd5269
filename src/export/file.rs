//! A scene as the bytes of a file: PNG, SVG, or the stage animation.

use super::animation::Animation;
use super::exporter::{Exporter, page};
use super::request::{Format, Request};
use crate::render::picture::check_size;
use crate::render::svg;
use crate::scene::Scene;
use crate::scene::presentation::View;

impl Exporter {
    pub fn export(&mut self, scene: &Scene, request: &Request) -> Result<Vec<u8>, String> {
        check_size(request.size)?;
        match request.format {
            Format::Svg => svg::to_svg(&page(scene, request)?, request.size).map(String::into_bytes),
            Format::Png if request.bare && request.cards.len() == 1 && request.shows_only(&[View::Depth]) => {
                self.depths(scene, request)?.to_png()
            }
            Format::Png => self.picture(scene, request)?.to_png(),
            Format::Gif | Format::AnimatedPng => {
                let mut animation = Animation::new(scene, request)?;
                while animation.advance(self)? {}
                Ok(animation.into_bytes())
            }
        }
    }
}
