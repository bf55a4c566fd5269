//! Moves each label from the point that it names to the clearest place beside it.

use super::text_width::text_width;
use super::{Figure, Label, Line, Look, Rect};
use glam::{DVec2, DVec3, dvec2};

pub(super) fn arrange(figure: &mut Figure, look: &Look) {
    let size = figure.drawing.size;
    let around = |middle: DVec2, half: DVec2| Rect { min: middle - half, size: 2.0 * half };
    let mut taken: Vec<Rect> =
        figure.markers.iter().map(|marker| around(marker.at, DVec2::splat(marker.radius + 1.0))).collect();
    let half_size = |label: &Label| dvec2(text_width(&label.text, label.size) / 2.0 + 2.0, label.size * 0.6);
    taken.extend(figure.captions.iter().map(|caption| around(caption.at, half_size(caption))));
    // The window puts its buttons in this corner.
    if look.handles {
        taken.push(Rect { min: size - dvec2(175.0, 24.0), size: dvec2(175.0, 24.0) });
    }
    let lines = &figure.drawing.lines[..figure.drawing.lines.len().min(300)];
    figure.labels.truncate(100);
    let anchors: Vec<DVec2> = figure.labels.iter().map(|label| label.at).collect();
    for label in &mut figure.labels {
        let half = half_size(label);
        let outward = (label.at - size / 2.0).normalize_or(DVec2::X);
        let reach = around(label.at, 2.0 * half + 24.0);
        let near_lines: Vec<&Line> =
            lines.iter().filter(|line| crosses(&reach, line.ends.map(DVec3::truncate))).collect();
        let candidates = [5.0, 18.0]
            .into_iter()
            .flat_map(|gap| (0..8).map(move |i| (gap, DVec2::from_angle(f64::from(i) * std::f64::consts::FRAC_PI_4))));
        let costed = candidates.map(|(gap, direction)| {
            let middle = (label.at + direction.round() * half + direction * (gap + 2.0)).min(size - half).max(half);
            let place = around(middle, half);
            let overlaps: f64 = taken.iter().map(|other| overlap(&place, other)).sum();
            let crossings: f64 = near_lines
                .iter()
                .filter(|line| crosses(&place, line.ends.map(DVec3::truncate)))
                .map(|line| line.stroke.opacity)
                .sum();
            // A label that is nearer to another named point than to its own would be read as that one's.
            let own = distance(&place, label.at);
            let rivals =
                anchors.iter().filter(|&&other| other.distance(label.at) > 4.0 && distance(&place, other) < own);
            (
                overlaps + 14.0 * crossings + 70.0 * rivals.count() as f64 + 1.6 * gap - 4.0 * direction.dot(outward),
                place,
            )
        });
        if let Some((_, place)) = costed.min_by(|a, b| a.0.total_cmp(&b.0)) {
            label.at = place.middle();
            taken.push(place);
        }
    }
    figure.labels.append(&mut figure.captions);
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
