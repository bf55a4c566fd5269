//! The two plots against distance: what the depth buffer stores, and how far one step of it reaches.

use super::plot::Plot;
use super::room::{message, over, pair};
use crate::figure::block::Block;
use crate::figure::look::Subject;
use crate::figure::setter::Setter;
use crate::figure::shapes::Rect;
use crate::lesson::secret::Secret;
use crate::mesh::Rgb;
use crate::scene::presentation::Panel;
use crate::text::number::{short, significant};
use crate::viewing::DepthRange;
use crate::viewing::depth::{DepthCurve, DepthFormat};
use glam::{DVec2, FloatExt, dvec2};

/// One curve on the plots.
struct Series {
    name: &'static str,
    curve: DepthCurve,
    format: DepthFormat,
    color: Rgb,
}

/// What both plots show.
struct Curves {
    /// The first is the scene's own buffer.
    all: Vec<Series>,
    /// The nearest and the farthest distance.
    span: [f64; 2],
    /// The chosen point's distance.
    marked: Option<f64>,
    gap: f64,
}

pub fn plots(subject: Subject, room: DVec2, panel: Panel) -> Block {
    let Some(curves) = Curves::of(subject) else {
        let why = "This matrix has no near and far planes at right angles to the line of sight, so depth is not a function of distance.";
        return message(subject.look, room, why);
    };
    let setter = subject.look.setter();
    let (stored, resolution) = (|room| curves.stored(setter, room), |room| curves.resolution(setter, room));
    match panel {
        Panel::StoredDepth => stored(room),
        Panel::DepthResolution => resolution(room),
        _ if subject.notes.withholds(Secret::Captions) => pair(room, 0.5, &stored, &resolution),
        _ => {
            let remarks = curves.remarks(setter.scaled(0.85), &subject.scene.chosen_point_name(), room.x);
            over(room, remarks, &|room| pair(room, 0.5, &stored, &resolution))
        }
    }
}

impl Curves {
    fn of(Subject { scene, pipeline, look, .. }: Subject) -> Option<Self> {
        let (curve, palette) = (DepthCurve::of(scene.volume()?, scene.content.depth), look.palette);
        let format = scene.content.display.depth_format();
        let mut all = vec![Series { name: "this buffer", curve, format, color: palette.eye }];
        if scene.content.lab.compare {
            let other = |name, range, color| Series {
                name,
                curve: DepthCurve { range, ..curve },
                format: DepthFormat::Float,
                color,
            };
            all.push(other("float, 0…1", DepthRange::ZeroToOne, palette.muted));
            all.push(other("float, reversed", DepthRange::Reversed, palette.guide));
            // This buffer may be one of those two. Then it takes that one's name.
            if let Some(twin) = (1..3).find(|&index| (all[index].curve, all[index].format) == (curve, format)) {
                all[0].name = all.remove(twin).name;
            }
        }
        let distance = scene.chosen_point().map(|point| -pipeline.trace(point).view.z);
        let marked = distance.filter(|z| (curve.near..=curve.far).contains(z));
        let endless = (20.0 * curve.near).max(2.0 * scene.focus_distance()).max(1.5 * marked.unwrap_or(0.0));
        let end = if curve.far.is_finite() { curve.far } else { endless };
        Some(Self { all, span: [curve.near.min(end), curve.near.max(end)], marked, gap: scene.content.lab.gap })
    }

    /// Closer together towards near, where the curves bend most.
    fn distances(&self) -> impl Iterator<Item = f64> {
        let [near, far] = self.span;
        (0..=160).map(move |i| near + (far - near) * (f64::from(i) / 160.0).powi(3))
    }

    /// An empty plot under its title. `levels` are the lowest, the highest and the step between grid lines.
    fn axes(
        &self,
        setter: Setter,
        room: DVec2,
        title: &str,
        levels: [f64; 3],
        label: fn(f64) -> String,
    ) -> (Block, Plot) {
        let (em, [near, far]) = (setter.size, self.span);
        let mut block = Block::blank(room.max(dvec2(12.0, 6.5) * em));
        let title = setter.muted().sentence(title, block.size.x);
        let corner = dvec2(3.4 * em, title.size.y + 0.5 * em);
        let rect = Rect { min: corner, size: block.size - corner - dvec2(0.5, 1.5) * em };
        let plot =
            Plot { rect, low: dvec2(near.min(0.0), levels[0]), high: dvec2(far + 0.06 * (far - near), levels[1]) };
        block.pin(title, dvec2(block.size.x / 2.0, 0.0), dvec2(0.5, 0.0));
        let rough = (far - near.min(0.0)) / 4.0;
        let power = 10.0_f64.powf(rough.log10().floor());
        let step = [1.0, 2.0, 5.0, 10.0].map(|digit| digit * power).into_iter().find(|step| *step >= rough);
        plot.grid(&mut block, setter.muted(), dvec2(step.unwrap_or(rough), levels[2]), [short, label]);
        (block, plot)
    }

    fn draw(&self, block: &mut Block, plot: &Plot, setter: Setter, level: &dyn Fn(&Series, f64) -> f64) {
        let weight = setter.size / 13.0;
        for series in self.all.iter().rev() {
            block.path(self.distances().map(|z| plot.at(z, level(series, z))).collect(), series.color, 2.0 * weight);
        }
        if let Some(z) = self.marked {
            block.dot(plot.at(z, level(&self.all[0], z)), setter.palette.selection, 4.5 * weight);
        }
    }

    fn stored(&self, setter: Setter, room: DVec2) -> Block {
        let Series { curve, format, .. } = self.all[0];
        let steps = if let DepthFormat::Bits(bits @ ..=6) = format { (1 << bits) - 1 } else { 32 };
        let title = format!("stored depth by distance; ticks: {}", if steps == 32 { "each 1/32" } else { "each step" });
        let (mut block, plot) = self.axes(setter, room, &title, [-0.06, 1.06, 0.5], short);
        for z in (0..=steps).map(|step| curve.distance(f64::from(step) / f64::from(steps))) {
            if z <= plot.high.x {
                block.path(vec![plot.at(z, -0.06), plot.at(z, 0.06)], setter.palette.text, 1.0);
            }
        }
        self.draw(&mut block, &plot, setter, &|series, z| series.curve.depth(z));
        block.read_as("Plot of stored depth against distance")
    }

    fn resolution(&self, setter: Setter, room: DVec2) -> Block {
        let level = |series: &Series, z: f64| series.curve.resolution(z, series.format).max(1e-12).log10();
        let [near, far] = self.span;
        let gap = (self.gap > 0.0).then(|| self.gap.log10());
        // Zoomed on the far half, since the plunge towards near would take all the height.
        let samples =
            self.all.iter().flat_map(|series| [0.04, 0.5, 0.98].map(|part| level(series, near.lerp(far, part))));
        let (mut low, mut high) = (f64::MAX, f64::MIN);
        for level in samples.chain(gap) {
            (low, high) = (low.min(level), high.max(level));
        }
        let decade =
            |power: f64| if power.abs() <= 3.0 { short(10.0_f64.powf(power)) } else { format!("1e{}", short(power)) };
        let step = ((high.ceil() - low.floor()) / 5.0).ceil().max(1.0);
        let levels = [low.floor() - 0.4, high.ceil().max(high + 0.18 * (high - low)) + 0.4, step];
        let (mut block, plot) = self.axes(setter, room, "distance that one step spans", levels, decade);
        self.draw(&mut block, &plot, setter, &level);
        for series in self.all.iter().filter(|_| self.all.len() > 1) {
            let top = self.distances().skip(130).map(|z| level(series, z)).fold(f64::MIN, f64::max);
            block.pin(setter.colored(series.color).words(series.name), plot.at(far, top), DVec2::ONE);
        }
        if let Some(gap) = gap {
            block.dashes(vec![plot.at(plot.low.x, gap), plot.at(far, gap)], setter.palette.wrong, 1.2);
            // The curves rise, so at the far end there is room on the side that they are not on.
            let is_crossed = self.all.iter().any(|series| level(series, near.lerp(far, 0.98)) > gap);
            let name = setter.colored(setter.palette.wrong).words(format!("gap {}", short(self.gap)));
            block.pin(name, plot.at(far, gap), dvec2(1.0, f64::from(!is_crossed)));
        }
        block.read_as("Plot of resolution against distance")
    }

    fn remarks(&self, setter: Setter, point: &str, width: f64) -> Block {
        let Series { curve, format, .. } = self.all[0];
        let mut remark = match format {
            DepthFormat::Float => "A float's values crowd towards depth 0.".into(),
            _ => format!("Half of the stored values are spent by distance {}.", short(curve.distance(0.5))),
        };
        if let Some(z) = self.first_fight() {
            remark += &format!(" A gap of {} can fight beyond {}.", short(self.gap), significant(z, 2));
        }
        let mut lines = vec![setter.sentence(&remark, width)];
        if let Some(z) = self.marked {
            let (depth, step) = (significant(curve.depth(z), 6), short(curve.resolution(z, format)));
            let line = format!("{point} is {} away. Its depth is {depth}, and one step there spans {step}.", short(z));
            lines.push(setter.colored(setter.palette.selection).sentence(&line, width));
        }
        Block::column(lines, 0.0, 0.0)
    }

    /// The nearest distance at which one step of the buffer is wider than the gap.
    fn first_fight(&self) -> Option<f64> {
        let fights = |z: f64| self.gap > 0.0 && self.all[0].curve.resolution(z, self.all[0].format) > self.gap;
        // A float's steps jump up and down, so a coarse search comes before the halving.
        let (mut safe, mut fighting) = (self.span[0], self.distances().find(|&z| fights(z))?);
        for _ in 0..40 {
            let middle = safe.midpoint(fighting);
            if fights(middle) { fighting = middle } else { safe = middle }
        }
        Some(fighting)
    }
}
