//! A layout, and the cuts that all layouts are made with.

use crate::lesson::composition::Card;
use egui::Rect;

pub const GAP: f32 = 7.0;
pub(super) const STAGE_BAR: f32 = 46.0;

/// A panel's card in its place.
#[derive(Clone, Debug)]
pub struct Placed {
    pub card: Card,
    pub rect: Rect,
    pub is_subject: bool,
}

/// The rectangle of each card that is on show.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    /// The subject's first.
    pub panels: Vec<Placed>,
    pub stage_bar: Option<Rect>,
    /// The workbench's sliders, its tabs and its welcome.
    pub camera: Option<Rect>,
    pub tabs: Option<Rect>,
    pub welcome: Option<Rect>,
    /// A few sliders side by side: an embedded figure's, or those that were called up.
    pub strip: Option<Rect>,
    pub lesson: Option<Rect>,
    /// The hall's title, and a phone's chips.
    pub title: Option<Rect>,
    pub chips: Option<Rect>,
    /// The names of the cards whose contents need scrolling.
    pub overflowing: Vec<String>,
}

impl Layout {
    pub fn cards(&self) -> impl Iterator<Item = Rect> {
        let others =
            [self.stage_bar, self.camera, self.tabs, self.welcome, self.strip, self.lesson, self.title, self.chips];
        self.panels.iter().map(|placed| placed.rect).chain(others.into_iter().flatten())
    }

    pub fn subject(&self) -> Vec<Rect> {
        self.panels.iter().filter(|placed| placed.is_subject).map(|placed| placed.rect).collect()
    }

    pub(super) fn place(&mut self, cards: &[Card], rects: Vec<Rect>, is_subject: bool) {
        self.panels.extend(cards.iter().zip(rects).map(|(card, rect)| Placed { card: card.clone(), rect, is_subject }));
    }

    /// Some cards and nothing else: an embedded figure, or a maximised panel.
    pub fn alone(cards: &[Card], mut area: Rect, has_stage_bar: bool) -> Self {
        let mut layout = Self { stage_bar: has_stage_bar.then(|| cut_bottom(&mut area, STAGE_BAR)), ..Self::default() };
        layout.place(cards, row(area, cards), true);
        layout
    }
}

/// These four take a piece off a side of an area, and leave a gap after it. What is left keeps some room.
pub fn cut_left(area: &mut Rect, width: f32) -> Rect {
    let piece = area.with_max_x((area.left() + width.min(0.85 * area.width())).round());
    area.min.x = (piece.right() + GAP).min(area.right());
    piece
}

pub fn cut_right(area: &mut Rect, width: f32) -> Rect {
    let piece = area.with_min_x((area.right() - width.min(0.85 * area.width())).round());
    area.max.x = (piece.left() - GAP).max(area.left());
    piece
}

pub fn cut_top(area: &mut Rect, height: f32) -> Rect {
    let piece = area.with_max_y((area.top() + height.min(0.85 * area.height())).round());
    area.min.y = (piece.bottom() + GAP).min(area.bottom());
    piece
}

pub fn cut_bottom(area: &mut Rect, height: f32) -> Rect {
    let piece = area.with_min_y((area.bottom() - height.min(0.85 * area.height())).round());
    area.max.y = (piece.top() - GAP).max(area.top());
    piece
}

/// Cuts an area into a piece for each card, by their shares.
fn shared_out(mut area: Rect, cards: &[Card], axis: usize) -> Vec<Rect> {
    let room = area.size()[axis] - GAP * (cards.len() as f32 - 1.0);
    let shares: f64 = cards.iter().map(|card| card.share).sum();
    let mut rects = Vec::new();
    for card in &cards[..cards.len().saturating_sub(1)] {
        rects.push([cut_left, cut_top][axis](&mut area, room * (card.share / shares) as f32));
    }
    rects.push(area);
    rects
}

pub(super) fn row(area: Rect, cards: &[Card]) -> Vec<Rect> {
    shared_out(area, cards, 0)
}

pub(super) fn column(area: Rect, cards: &[Card]) -> Vec<Rect> {
    shared_out(area, cards, 1)
}

/// Side by side, unless that would make them slivers.
pub(super) fn tiled(mut area: Rect, cards: &[Card]) -> Vec<Rect> {
    match cards.len() {
        3 if area.aspect_ratio() < 0.7 => column(area, cards),
        3 if area.aspect_ratio() < 1.6 => {
            let half = area.height() / 2.0;
            [vec![cut_top(&mut area, half)], row(area, &cards[1..])].concat()
        }
        2 if area.aspect_ratio() < 1.05 => column(area, cards),
        _ => row(area, cards),
    }
}
