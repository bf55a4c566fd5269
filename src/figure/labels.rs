//! Moves each label from the point that it names to the clearest place beside it.

use super::drawing::Figure;
use super::label::Label;
use super::look::Look;
use super::shapes::{Line, Rect};
use glam::{DVec2, DVec3};

/// Beyond these counts, labels are dropped and lines are ignored, to keep a frame quick.
const MOST_LABELS: usize = 100;
const MOST_LINES: usize = 600;
/// How far a label may stand from its point, in ems.
const GAPS: [f64; 3] = [0.45, 1.4, 2.6];
/// What each fault of a place costs, against one point of distance.
const COVERING_A_LABEL: f64 = 2000.0;
const CROSSING_A_LINE: f64 = 9.0;
const NEARER_A_RIVAL: f64 = 40.0;

/// What a label should keep clear of.
struct Obstacles<'a> {
    /// Labels, captions and buttons.
    words: Vec<Rect>,
    markers: Vec<Rect>,
    lines: &'a [Line],
    /// The points that labels name.
    anchors: Vec<DVec2>,
}

pub(super) fn arrange(figure: &mut Figure, look: &Look) {
    let mut labels = std::mem::take(&mut figure.labels);
    labels.sort_by_key(|label| !label.is_needed);
    labels.truncate(MOST_LABELS);
    let mut obstacles = Obstacles {
        words: vec![Rect { min: look.size - look.buttons, size: look.buttons }],
        markers: figure.markers.iter().map(|marker| around(marker.at, DVec2::splat(marker.radius + 1.0))).collect(),
        lines: &figure.drawing.lines[..figure.drawing.lines.len().min(MOST_LINES)],
        anchors: labels.iter().map(|label| label.at).collect(),
    };
    let mut captions = std::mem::take(&mut figure.captions);
    captions.retain(|caption| {
        let is_clear = obstacles.is_clear(&caption.rect());
        obstacles.words.extend(is_clear.then(|| caption.rect()));
        is_clear
    });
    for mut label in labels {
        let place = obstacles.best_place(&label, look);
        if label.is_needed || obstacles.is_clear(&place) {
            label.at = place.middle();
            obstacles.words.push(place);
            figure.labels.push(label);
        }
    }
    figure.labels.append(&mut captions);
}

impl Obstacles<'_> {
    fn is_clear(&self, place: &Rect) -> bool {
        self.words.iter().all(|other| overlap(place, other) < 2.0 * place.size.y.min(other.size.y).max(1.0))
    }

    fn best_place(&self, label: &Label, look: &Look) -> Rect {
        let half = label.block.size / 2.0 + DVec2::X * 2.0;
        let (wanted, keenness) = match label.away.try_normalize() {
            Some(away) => (away, 22.0),
            None => ((label.at - look.size / 2.0).normalize_or(DVec2::X), 2.5),
        };
        let reach = around(label.at, 2.0 * half + GAPS[2] * look.text_size);
        let lines: Vec<&Line> =
            self.lines.iter().filter(|line| crosses(&reach, line.ends.map(DVec3::truncate))).collect();
        let mut best = (f64::INFINITY, around(label.at, half));
        for gap in GAPS.map(|ems| ems * look.text_size) {
            for direction in (0..8).map(|eighth| DVec2::from_angle(f64::from(eighth) * std::f64::consts::FRAC_PI_4)) {
                let middle = (label.at + direction.round() * half + direction * gap).min(look.size - half).max(half);
                let place = around(middle, half);
                let least = gap - keenness * direction.dot(wanted);
                // Obstacles only add to that, and most places lose without them.
                let cost = if least < best.0 { least + self.cost(&place, label.at, &lines) } else { least };
                if cost < best.0 {
                    best = (cost, place);
                }
            }
        }
        best.1
    }

    fn cost(&self, place: &Rect, anchor: DVec2, lines: &[&Line]) -> f64 {
        let covered: f64 = self.words.iter().chain(&self.markers).map(|other| overlap(place, other)).sum();
        let crossed = lines.iter().filter(|line| crosses(place, line.ends.map(DVec3::truncate)));
        // A label that is nearer to another named point than to its own would be read as that one's.
        let own = distance(place, anchor);
        let rivals = self.anchors.iter().filter(|&&other| other.distance(anchor) > 4.0 && distance(place, other) < own);
        0.6 * covered
            + COVERING_A_LABEL * f64::from(!self.is_clear(place))
            + CROSSING_A_LINE * crossed.map(|line| line.stroke.opacity * line.stroke.width.max(1.0).sqrt()).sum::<f64>()
            + NEARER_A_RIVAL * rivals.count() as f64
    }
}

fn around(middle: DVec2, half: DVec2) -> Rect {
    Rect { min: middle - half, size: 2.0 * half }
}

fn distance(rect: &Rect, point: DVec2) -> f64 {
    point.distance(point.clamp(rect.min, rect.min + rect.size))
}

fn overlap(a: &Rect, b: &Rect) -> f64 {
    ((a.min + a.size).min(b.min + b.size) - a.min.max(b.min)).max(DVec2::ZERO).element_product()
}

fn crosses(rect: &Rect, [from, to]: [DVec2; 2]) -> bool {
    let offset = (from + to) / 2.0 - rect.middle();
    let half = rect.size / 2.0;
    let along = (to - from) / 2.0;
    // A segment misses a box only if x, y or its own normal separates them.
    offset.abs().cmple(half + along.abs()).all() && offset.perp_dot(along).abs() <= half.dot(along.perp().abs())
}
