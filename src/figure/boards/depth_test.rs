//! The depth test in words: for the current fragment, and for every fragment of one pixel.

use super::depth_words::{Scale, source_name};
use super::grids;
use super::room::{fitted, fitted_up_to, message, pair};
use crate::figure::block::Block;
use crate::figure::filling::Filling;
use crate::figure::fragments::{Event, Record};
use crate::figure::look::Subject;
use crate::figure::setter::Setter;
use crate::lesson::secret::Secret;
use crate::text::digits::{Digits, reads_as};
use crate::text::number::{fixed, short};
use crate::viewing::depth::DepthCurve;
use glam::{DVec2, dvec2};

const MOST_LISTED: usize = 100;

/// Both grids, and the words beside them.
pub fn laboratory(subject: Subject, room: DVec2) -> Block {
    let filling = &Filling::of(subject);
    let depths = |room| grids::depths(subject, filling, room);
    let words =
        |room: DVec2| fitted_up_to(1.5, subject.look, room, &|setter| commentary(setter, subject, filling, room.x));
    let rest = |room: DVec2| {
        if room.x > 2.0 * room.y {
            let mut both = grids::colors(subject, filling, DVec2::splat(room.y));
            both.put(words(dvec2(room.x - room.y - 10.0, room.y)), dvec2(room.y + 10.0, 0.0));
            return both;
        }
        pair(room, 0.45, &|room| grids::colors(subject, filling, room), &words)
    };
    pair(room, (room.y / room.x).clamp(0.25, 0.58), &depths, &rest)
}

/// The current fragment against the buffer, large.
pub fn comparison(subject: Subject, filling: &Filling, room: DVec2) -> Block {
    let Subject { scene, look, notes, .. } = subject;
    let (scale, palette) = (Scale::of(scene), look.palette);
    let Some(event) = filling.current else {
        let state = if filling.done == 0 { "Cleared: no fragment yet." } else { "All fragments have been tested." };
        return message(look, room, state);
    };
    let arriving = if notes.withholds(Secret::Arriving) { "?".into() } else { scale.text(event.verdict.depth, 3) };
    let name = source_name(scene, &filling.record, &event);
    fitted_up_to(1.6, look, room, &|setter| {
        let pixel = format!("pixel ({}, {})", event.fragment.x, event.fragment.y);
        let value = |words: &str, value: &str| {
            Block::line(vec![setter.words(words), setter.bold(value)], 0.3 * setter.size)
                .read_as(format!("{words} {value}"))
        };
        let mut lines = vec![
            setter.colored(palette.selection).sentence(&pixel, room.x),
            value(&format!("{name} arrives at"), &arriving),
            value("the buffer had", &scale.text(event.verdict.against, 3)),
        ];
        // Its room is kept, so that nothing moves when it is told.
        let verdict = verdict(setter, subject, &filling.record, &event, room.x);
        lines.push(if filling.hides_verdict { Block::blank(verdict.size) } else { verdict });
        Block::column(lines, 0.3 * setter.size, 0.0)
    })
}

fn verdict(setter: Setter, Subject { scene, .. }: Subject, record: &Record, event: &Event, width: f64) -> Block {
    let color = if event.verdict.kept { setter.palette.near } else { setter.palette.wrong };
    setter.colored(color).sentence(&Scale::of(scene).comparison(scene, record, event), width)
}

fn commentary(setter: Setter, subject: Subject, filling: &Filling, width: f64) -> Block {
    let (scene, record, small) = (subject.scene, &filling.record, setter.small());
    let unit = if Scale::of(scene).is_distance() { "; depth as distance" } else { "" };
    let mut lines =
        vec![small.muted().sentence(&format!("{} of {} fragments{unit}", filling.done, record.events.len()), width)];
    if let Some(event) = &filling.current {
        let place = format!("{}, at ({}, {})", source_name(scene, record, event), event.fragment.x, event.fragment.y);
        lines.push(small.sentence(&place, width));
        if !filling.hides_verdict {
            lines.push(verdict(setter, subject, record, event, width));
            lines.extend(increments(subject, record, event).iter().map(|line| small.muted().sentence(line, width)));
        }
    } else {
        let order = if scene.content.lab.shuffle > 0 { "The order is shuffled. " } else { "" };
        let hint = "Press › to test one fragment at a time, or click a pixel of the image for its history.";
        lines.push(small.sentence(&format!("{order}{}", if subject.look.hints { hint } else { "" }), width));
        if record.edge_on > 0 {
            let remark = format!("Triangles that are edge-on, and make no fragments: {}.", record.edge_on);
            lines.push(small.muted().sentence(&remark, width));
        }
    }
    Block::column(lines, 0.25 * setter.size, 0.0)
}

/// The plane of a fragment's triangle, and what a step along each axis adds to its depth.
fn increments(Subject { scene, .. }: Subject, record: &Record, event: &Event) -> Vec<String> {
    let Some(plane) = record.sources[event.source].plane else { return Vec::new() };
    // At pixel centres, so that the formula gives a cell's depth from its column and row.
    let depth = |x: f64, y: f64| Scale::of(scene).value(plane.z_at(x + 0.5, y + 0.5));
    let origin = depth(0.0, 0.0);
    let (per_x, per_y) = (depth(1.0, 0.0) - origin, depth(0.0, 1.0) - origin);
    let (x, y) = (event.fragment.x as f64, event.fragment.y as f64);
    let digits = Digits::enough(|digits| {
        let printed = digits.read(origin) + digits.read(per_x) * x + digits.read(per_y) * y;
        reads_as(printed, origin + per_x * x + per_y * y, short)
    });
    vec![
        format!("z = {} + {}·x + {}·y", digits.text(origin), digits.operand(per_x), digits.operand(per_y)),
        format!("step in x: −A/C = {}", short(per_x)),
        format!("step in y: −B/C = {}", short(per_y)),
    ]
}

/// Every fragment that reached the picked pixel, and what became of it.
pub fn history(subject: Subject, room: DVec2) -> Block {
    let Subject { scene, pipeline, look, .. } = subject;
    let record = Record::of(scene, pipeline, look.palette);
    let winner = record.events.iter().rposition(|event| event.verdict.kept);
    let [x, y] = scene.selection.pixel;
    let ending = match winner.zip(scene.volume()) {
        Some((index, volume)) => {
            let distance = DepthCurve::of(volume, scene.content.depth).distance(record.events[index].verdict.depth);
            format!("The surface that is seen is {} from the eye's plane.", fixed(distance, 2))
        }
        None if record.events.is_empty() => {
            "No triangle covers this pixel's centre, so it keeps the background.".into()
        }
        None => String::new(),
    };
    fitted(look, room, &|setter| {
        let mut lines = vec![setter.sentence(&format!("Pixel ({x}, {y}): its fragments, in the order drawn"), room.x)];
        for (index, event) in record.events.iter().enumerate().take(MOST_LISTED) {
            let fate = match event.verdict.kept {
                _ if Some(index) == winner => "✓ seen",
                true => "overwritten",
                false => "",
            };
            let parts = vec![
                setter.colored(record.sources[event.source].color).words("■"),
                setter.sentence(&source_name(scene, &record, event), room.x),
                verdict(setter, subject, &record, event, room.x),
                setter.sentence(fate, room.x),
            ];
            lines.push(Block::wrapped(parts, room.x, dvec2(0.6 * setter.size, 0.0), 0.0));
        }
        lines.push(setter.small().muted().sentence(&ending, room.x));
        Block::column(lines, 0.25 * setter.size, 0.0)
    })
}
