//! One or several figures side by side, laid out for export.

use super::block::{Block, MIDDLE};
use super::drawing::Figure;
use super::look::Look;
use super::notes::Notes;
use super::palette::Palette;
use super::setter::Setter;
use crate::lesson::composition::Card;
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
    pub headings: Block,
}

impl Page {
    /// [`View::Goal`] shows the solution of the step in `notes`.
    pub fn of(
        scene: &Scene,
        notes: &Notes,
        cards: &[Card],
        pixels: [u32; 2],
        palette: &'static Palette,
        bare: bool,
    ) -> Result<Self, Undefined> {
        let pixels = dvec2(pixels[0].into(), pixels[1].into());
        let size = pixels / ((pixels / dvec2(cards.len() as f64, 1.0)).min_element() / USUAL_SIDE).max(1.0);
        let top = if cards.len() > 1 { HEADING.min(size.y / 4.0) } else { 0.0 };
        let shares: f64 = cards.iter().map(|card| card.share).sum();
        let (mut figures, mut headings, mut left) = (Vec::new(), Block::blank(size), 0.0);
        for card in cards {
            let room = dvec2(size.x * card.share / shares, size.y - top);
            let look = Look { bare: bare && cards.len() == 1, ..Look::new(room, palette) };
            let goal = notes.step.and_then(|step| step.solution()).filter(|_| card.view() == Some(View::Goal));
            let scene = goal.unwrap_or(scene);
            let figure = Figure::of_card(card, scene, &scene.pipeline()?, &look, notes);
            if top > 0.0 {
                let heading = Setter::new(palette, 15.0, 15.0).words(&figure.title);
                headings.pin(heading, dvec2(left + room.x / 2.0, top / 2.0 + 2.0), MIDDLE);
            }
            figures.push((dvec2(left, top), figure));
            left += room.x;
        }
        let title = if scene.content.title.is_empty() {
            figures.iter().map(|(_, figure)| &*figure.title).collect::<Vec<_>>().join(", ")
        } else {
            scene.content.title.clone()
        };
        Ok(Self { title, size, palette, figures, headings })
    }
}
