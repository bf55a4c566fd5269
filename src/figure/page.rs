//! One or several figures side by side, laid out for export.

use super::palette::Palette;
use super::{Figure, Label, Look};
use crate::scene::Scene;
use crate::scene::presentation::View;
use crate::viewing::Undefined;
use glam::{DVec2, dvec2};

/// A figure is laid out at about the size that it has in the window, and then magnified, so that its text and lines
/// keep their proportions at any size.
const USUAL_SIDE: f64 = 400.0;
const HEADING: f64 = 28.0;

/// Figures side by side, as one exported picture.
pub struct Page {
    pub title: String,
    /// In points.
    pub size: DVec2,
    pub palette: &'static Palette,
    /// Each with its top left corner.
    pub figures: Vec<(DVec2, Figure)>,
    pub headings: Vec<Label>,
}

impl Page {
    /// `goal` is the scene of [`View::Goal`].
    pub fn of(
        scene: &Scene,
        goal: Option<&Scene>,
        views: &[View],
        pixels: [u32; 2],
        palette: &'static Palette,
        bare: bool,
    ) -> Result<Self, Undefined> {
        let count = views.len() as f64;
        let pixels = dvec2(pixels[0].into(), pixels[1].into());
        let size = pixels / ((pixels / dvec2(count, 1.0)).min_element() / USUAL_SIDE).max(1.0);
        let top = if views.len() > 1 { HEADING.min(size.y / 4.0) } else { 0.0 };
        let look = Look { bare: bare && views.len() == 1, ..Look::new(dvec2(size.x / count, size.y - top), palette) };
        let mut figures = Vec::new();
        for (index, &view) in views.iter().enumerate() {
            let scene = if view == View::Goal { goal.unwrap_or(scene) } else { scene };
            figures.push((dvec2(index as f64 * look.size.x, top), Figure::of(view, scene, &scene.pipeline()?, &look)));
        }
        let heading = |(corner, figure): &(DVec2, Figure)| Label {
            at: *corner + dvec2(look.size.x, -top + 4.0) / 2.0,
            text: figure.title.clone(),
            color: palette.text,
            size: 15.0,
        };
        let headings = if top > 0.0 { figures.iter().map(heading).collect() } else { Vec::new() };
        let title = if scene.content.title.is_empty() {
            figures.iter().map(|(_, figure)| &*figure.title).collect::<Vec<_>>().join(", ")
        } else {
            scene.content.title.clone()
        };
        Ok(Self { title, size, palette, figures, headings })
    }
}
