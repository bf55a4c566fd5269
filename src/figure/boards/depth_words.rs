//! Depths, and the verdicts of the depth test, in words.

use crate::figure::fragments::{Event, Record};
use crate::scene::Scene;
use crate::scene::display::Method;
use crate::text::number::significant;
use crate::viewing::DepthRange;
use crate::viewing::depth::DepthCurve;

/// Depth as the laboratory writes it. In a parallel view it is in proportion to distance, so distance is shown, as in the
/// classic example, and a cleared cell is ∞.
pub struct Scale(Option<DepthCurve>);

impl Scale {
    pub fn of(scene: &Scene) -> Self {
        Self(
            scene.volume().map(|volume| DepthCurve::of(volume, scene.content.depth)).filter(|curve| !curve.perspective),
        )
    }

    pub fn is_distance(&self) -> bool {
        self.0.is_some()
    }

    pub fn value(&self, depth: f64) -> f64 {
        self.0.map_or(depth, |curve| (curve.distance(depth) * 1e4).round() / 1e4)
    }

    pub fn text(&self, depth: f64, digits: i32) -> String {
        match self.0 {
            Some(curve) if depth == f64::from(curve.range != DepthRange::Reversed) => "∞".into(),
            _ => significant(self.value(depth), digits),
        }
    }

    pub fn comparison(&self, scene: &Scene, record: &Record, event: &Event) -> String {
        let verdict = event.verdict;
        // As many digits as it takes to tell the two apart.
        let digits =
            (3..9).find(|&digits| self.text(verdict.depth, digits) != self.text(verdict.against, digits)).unwrap_or(4);
        let new = self.text(verdict.depth, digits);
        let old = self.text(verdict.against, digits);
        let sign = if self.value(verdict.depth) < self.value(verdict.against) { '<' } else { '>' };
        if record.sources[event.source].culled {
            format!("{new}, but a back face: culled")
        } else if scene.content.display.method != Method::ZBuffer {
            format!("{new}, no depth test: drawn")
        } else if verdict.depth == verdict.against {
            format!("{new} = {old}, a tie: rejected")
        } else if verdict.kept {
            format!("{new} {sign} {old}, nearer: kept")
        } else {
            format!("{new} {sign} {old}, farther: rejected")
        }
    }
}

pub fn source_name(scene: &Scene, record: &Record, event: &Event) -> String {
    let source = record.sources[event.source];
    let object = &scene.content.objects[source.object];
    if object.mesh().count() == 1 {
        object.label().into()
    } else {
        format!("{}, triangle {}", object.label(), source.index + 1)
    }
}
