//! Thick, smooth lines, tested against the depth buffer.

use super::Raster;
use crate::figure::Line;
use crate::render::{DASH, DASH_INK};
use crate::viewing::clipping::cut_polygon;
use glam::{DVec2, dvec2};

impl Raster {
    /// Draws a line, or only its hidden or its visible parts.
    pub(super) fn line(&mut self, line: &Line, only_hidden: Option<bool>, origin: DVec2, scale: DVec2) {
        let stroke = line.stroke;
        let [from, to] = line.ends.map(|end| (end.truncate() - origin) * scale);
        let reach = stroke.width * scale.y / 2.0 + 0.5;
        let length = from.distance(to);
        let along = (to - from).normalize_or(DVec2::X);
        let band = [
            from + along.perp() * reach,
            from - along.perp() * reach,
            to - along.perp() * reach,
            to + along.perp() * reach,
        ];
        for y in
            (from.y.min(to.y) - reach) as usize..((from.y.max(to.y) + reach + 1.0) as usize).min(self.colors.height)
        {
            let row = cut_polygon(
                &cut_polygon(&band, |p| p.y - y as f64, DVec2::lerp),
                |p| y as f64 + 1.0 - p.y,
                DVec2::lerp,
            );
            let (mut left, mut right) = (f64::MAX, f64::MIN);
            for corner in row {
                left = left.min(corner.x);
                right = right.max(corner.x);
            }
            for x in left as usize..((right + 1.0) as usize).min(self.colors.width) {
                let offset = dvec2(x as f64 + 0.5, y as f64 + 0.5) - from;
                let part = (offset.dot(along) / length.max(1e-9)).clamp(0.0, 1.0);
                let is_hidden = self.hides(x, y, line.ends[0].lerp(line.ends[1], part).z);
                let is_gap = stroke.dashed && (part * length / (DASH * scale.y)).fract() > DASH_INK;
                if !is_gap && only_hidden.is_none_or(|wanted| wanted == is_hidden) {
                    let coverage = (reach - offset.perp_dot(along).abs()).clamp(0.0, 1.0);
                    self.blend(
                        x,
                        y,
                        stroke.color,
                        coverage * stroke.opacity * if is_hidden { stroke.hidden } else { 1.0 },
                    );
                }
            }
        }
    }
}
