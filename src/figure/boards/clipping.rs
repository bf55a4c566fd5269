//! The clipping laboratory: boundary coordinates, outcodes and the planes one by one, and the plot against W.

use super::room::{fitted, message, pair};
use super::wedge::{NAMES, wedge};
use crate::explain::clip::{BOUNDARIES, SegmentClipping, clip_coordinates, code};
use crate::figure::block::{Block, MIDDLE};
use crate::figure::face::Face;
use crate::figure::look::Subject;
use crate::figure::palette::Palette;
use crate::figure::setter::Setter;
use crate::lesson::Names;
use crate::lesson::secret::Secret;
use crate::mesh::Rgb;
use crate::text::number::{cell, fixed, triple};
use crate::viewing::clipping::{PLANES, PlaneStep, boundary_coordinates, clip_polygon};
use glam::{DVec2, DVec4, dvec2};

const NOTHING: &str =
    "Choose a segment or a triangle to clip, then drag its ends in world space. Or open one of the examples.";

/// The segment or the triangle, in clip coordinates.
struct Work {
    /// `None` for a triangle.
    segment: Option<SegmentClipping>,
    corners: Vec<DVec4>,
    /// How many planes have been tried, and what they have left.
    planes: usize,
    kept: Vec<DVec4>,
}

impl Work {
    fn of(Subject { scene, pipeline, .. }: Subject) -> Option<Self> {
        let planes = scene.presentation.playback.clip_step;
        if scene.content.overlays.triangle {
            let corners = scene.content.lab.triangle.map(|corner| pipeline.opengl_from_world() * corner.extend(1.0));
            return Some(Self { segment: None, corners: corners.into(), planes, kept: clip_polygon(&corners, planes) });
        }
        let segment = SegmentClipping::of(pipeline, scene.chosen_segment()?);
        let [a, b] = segment.ends;
        let kept = segment.surviving(planes).into_iter().flatten().map(|t| a.lerp(b, t)).collect();
        Some(Self { segment: Some(segment), corners: vec![a, b], planes, kept })
    }

    /// What is left after each plane that has been tried.
    fn progress(&self) -> Vec<(&'static str, Vec<String>)> {
        let Some(segment) = &self.segment else {
            let left = |tried| match clip_polygon(&self.corners, tried).len() {
                0 => "none".into(),
                count => format!("{count}-gon"),
            };
            return vec![("kept", (1..=self.planes).map(left).collect())];
        };
        let row = |value: fn(&PlaneStep) -> Option<f64>| {
            let steps = segment.clipped.steps.iter().take(self.planes);
            steps.map(|step| value(step).map_or("–".into(), |t| fixed(t, 2))).collect()
        };
        vec![
            ("t", row(|step| step.hit)),
            ("t_in", row(|step| Some(step.t_in))),
            ("t_out", row(|step| Some(step.t_out))),
        ]
    }
}

pub fn laboratory(subject: Subject, room: DVec2) -> Block {
    if Work::of(subject).is_none() {
        return message(subject.look, room, NOTHING);
    }
    pair(room, 0.7, &|room| table(subject, room), &|room| plot(subject, room.max(DVec2::splat(120.0))))
}

pub fn plot(subject: Subject, room: DVec2) -> Block {
    let Some(work) = Work::of(subject) else { return message(subject.look, room, NOTHING) };
    wedge(subject.look.setter(), room, subject.scene.content.lab.clip_axis, &work.corners, &work.kept)
}

pub fn table(subject: Subject, room: DVec2) -> Block {
    let Subject { scene, look, notes, .. } = subject;
    let Some(work) = Work::of(subject) else { return message(look, room, NOTHING) };
    // A line may break between two corners, but not within one.
    let named = |(name, corner): (&&str, &DVec4)| {
        format!("{name} = {}", clip_coordinates(*corner, cell)).replace(' ', "\u{a0}")
    };
    let corners: Vec<String> = NAMES.iter().zip(&work.corners).map(named).collect();
    let heading = format!("(X, Y, Z, W):  {}", corners.join(",  "));
    let remarks = match &work.segment {
        _ if notes.withholds(Secret::Captions) => Vec::new(),
        Some(segment) => {
            let trivial = (!notes.is_composed()).then(|| (segment.trivial(), look.palette.text));
            segment_remarks(look.palette, segment, work.planes, trivial, scene.content.lab.divide_first)
        }
        None => triangle_remarks(look.palette, &work.corners, work.planes),
    };
    let outcodes: Vec<String> = work.corners.iter().copied().map(code).collect();
    // A step that teaches outcodes draws them where they belong, in its picture.
    let has_outcodes = !notes.is_composed() && !notes.withholds(Secret::Captions);
    let names = Names::new(scene, scene);
    let set = |setter: Setter, has_words: bool| {
        let small = setter.small();
        let mut table = cells(setter, &work, has_outcodes.then_some(&outcodes[..]));
        if !has_words {
            return table;
        }
        if has_outcodes && table.size.x > room.x {
            let named: Vec<String> = NAMES.iter().zip(&outcodes).map(|(name, code)| format!("{name} {code}")).collect();
            table = cells(setter, &work, None);
            table.add_below(small.sentence(&format!("outcodes: {}", named.join(", ")), room.x), 0.0, 0.0);
        }
        let mut parts = vec![small.colored(look.palette.selection).sentence(&heading, room.x), table];
        parts.extend(
            remarks.iter().map(|(remark, color)| with_subscripts(small.colored(*color), remark, &names, room.x)),
        );
        Block::column(parts, 0.15 * setter.size, 0.0)
    };
    // A step has words of its own, so there the table comes first.
    let whole = fitted(look, room, &|setter| set(setter, true));
    if whole.size == room || !notes.is_composed() { whole } else { fitted(look, room, &|setter| set(setter, false)) }
}

/// A remark is plain text, which the command line prints too.
fn with_subscripts(setter: Setter, remark: &str, names: &Names, width: f64) -> Block {
    let text = remark.replace("t_in", r"$t_\text{in}$").replace("t_out", r"$t_\text{out}$");
    setter.text(&text, names, width).read_as(remark.to_owned())
}

/// The outcodes are a last column, if they are given.
fn cells(setter: Setter, work: &Work, outcodes: Option<&[String]>) -> Block {
    let (em, palette, small) = (setter.size, setter.palette, setter.small().muted());
    let (first, column, line) = (2.4 * small.size, (3.3 * em).max(3.55 * small.size), 1.22 * em);
    let mut block =
        Block::blank(dvec2(first + 6.0 * column + if outcodes.is_some() { 4.2 * small.size } else { 0.0 }, 0.0));
    let mut add_row = |name: Block, cells: Vec<Block>, last: Block, spoken: String| {
        let mut row = Block::blank(dvec2(block.size.x, line));
        row.pin(name, dvec2(0.0, line / 2.0), MIDDLE.with_x(0.0));
        for (index, cell) in cells.into_iter().enumerate() {
            row.pin(cell, dvec2(first + (index as f64 + 0.5) * column, line / 2.0), MIDDLE);
        }
        row.pin(last, dvec2(block.size.x, line / 2.0), MIDDLE.with_x(1.0));
        block.add_below(row.read_as(spoken), 0.0, 0.0);
    };
    for (names, last) in [(PLANES, ""), (BOUNDARIES, outcodes.map_or("", |_| "outcode"))] {
        let is_at_work = |plane: usize| plane + 1 == work.planes && work.planes < 6;
        let heading = |(plane, name)| if is_at_work(plane) { small.colored(palette.text) } else { small }.words(name);
        add_row(
            Block::default(),
            names.into_iter().enumerate().map(heading).collect(),
            small.words(last),
            names.join(", "),
        );
    }
    for (index, (name, &corner)) in NAMES.into_iter().zip(&work.corners).enumerate() {
        let code = outcodes.map_or("", |outcodes| &outcodes[index]);
        let values = boundary_coordinates(corner);
        let number =
            |value: f64| setter.colored(if value < 0.0 { palette.wrong } else { palette.text }).number(cell(value));
        let outcode = Block::words(code, small.size, Face::Mono, palette.text);
        let spoken = format!(
            "{name}: {}{}",
            values.map(cell).join(", "),
            outcodes.map_or(String::new(), |_| format!("; outcode {code}"))
        );
        add_row(setter.colored(palette.selection).words(name), values.map(number).into(), outcode, spoken);
    }
    for (name, texts) in work.progress().into_iter().filter(|_| work.planes > 0) {
        let numbers = texts.iter().map(|text| setter.colored(palette.guide).number(text)).collect();
        let symbol = name.split_once('_').and_then(|(t, end)| small.formula(&format!("{t}_\\text{{{end}}}")));
        let heading =
            symbol.or_else(|| small.formula(name).filter(|_| name == "t")).unwrap_or_else(|| small.words(name));
        add_row(heading, numbers, Block::default(), format!("{name}: {}", texts.join(", ")));
    }
    block
}

fn segment_remarks(
    palette: &Palette,
    clipping: &SegmentClipping,
    planes: usize,
    trivial: Option<(String, Rgb)>,
    divides_first: bool,
) -> Vec<(String, Rgb)> {
    let mut remarks: Vec<(String, Rgb)> =
        clipping.remarks().into_iter().map(|remark| (remark, palette.muted)).collect();
    remarks.extend(trivial);
    // The table has every plane's result. The arithmetic is for the last one that was tried.
    if let Some(step) = clipping.clipped.steps.iter().take(planes).next_back() {
        remarks.push((clipping.step(step), palette.guide));
    }
    if planes >= clipping.clipped.steps.len() && planes > 0 {
        remarks.push((clipping.result(), palette.selection));
    }
    if divides_first {
        let wrong = match clipping.divided_first() {
            Ok(Some([a, b])) if clipping.ends.iter().all(|end| end.w > 0.0) => {
                format!("{} to {}, the same: no end is behind the eye.", triple(a), triple(b))
            }
            Ok(Some([a, b])) => format!("{} to {} is drawn.", triple(a), triple(b)),
            Ok(None) => "it is rejected, and nothing is drawn.".into(),
            Err(cause) => cause.into(),
        };
        remarks.push((format!("Divided first: {wrong}"), palette.wrong));
    }
    remarks
}

fn triangle_remarks(palette: &Palette, corners: &[DVec4], planes: usize) -> Vec<(String, Rgb)> {
    let mut remarks = Vec::new();
    if is_flat(corners) {
        remarks.push(("The corners are in line: the triangle has no area and draws nothing.".into(), palette.muted));
    }
    if let Some(plane) = planes.checked_sub(1) {
        let (before, after) = (clip_polygon(corners, plane), clip_polygon(corners, plane + 1));
        let effect = match before.iter().filter(|corner| boundary_coordinates(**corner)[plane] < 0.0).count() {
            0 => "no corner is outside".into(),
            outside => format!("{outside} outside, so {} corners become {}", before.len(), after.len()),
        };
        remarks.push((format!("{}: {effect}.", PLANES[plane]), palette.guide));
    }
    remarks
}

fn is_flat(corners: &[DVec4]) -> bool {
    let (a, b) = (corners[1] - corners[0], corners[2] - corners[0]);
    a.length_squared() * b.length_squared() - a.dot(b).powi(2) <= 1e-12 * a.length_squared() * b.length_squared()
}
