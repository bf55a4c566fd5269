//! The point's journey: its coordinates in six spaces, and the arithmetic of any one step.

use super::room::{largest_type, message};
use crate::explain::point::{PointStep, Space, explain_hidden, on_view_plane, steps};
use crate::figure::block::{Block, Target};
use crate::figure::equation::space_at;
use crate::figure::look::Subject;
use crate::figure::setter::Setter;
use crate::figure::shapes::Rect;
use crate::text::named::Named;
use crate::text::number::{cell, fixed};
use glam::{DVec2, dvec2};

pub fn journey(subject: Subject, room: DVec2) -> Block {
    let Subject { scene, pipeline, look, notes } = subject;
    let Some(point) = scene.chosen_point() else {
        return message(look, room, "Click a surface in any view to choose a point.");
    };
    let steps = steps(scene, pipeline, point);
    let chosen = notes.space.unwrap_or(space_at(scene.presentation.stage));
    let whole = |setter: Setter, worked: &PointStep| {
        let columns =
            steps.iter().map(|step| column(setter, step, step.space == chosen, notes.withholds_point(step.space)));
        let mut block = Block::blank(dvec2(room.x, 0.0));
        block.add_below(Block::wrapped(columns.collect(), room.x, dvec2(0.0, 4.0), 0.5), 0.0, 0.5);
        let mut lines = vec![arithmetic(setter.small(), worked, notes.withholds_point(worked.space), room.x)];
        if notes.secrets().is_empty() {
            let small = setter.small();
            let on_window = on_view_plane(scene, point).iter().map(|line| small.sentence(line, room.x)).collect();
            lines.push(Block::wrapped(on_window, room.x, DVec2::X * 2.0 * small.size, 0.0));
            let color = if pipeline.trace(point).inside { look.palette.muted } else { look.palette.wrong };
            lines.push(
                setter.small().colored(color).sentence(&explain_hidden(pipeline.opengl_from_world(), point), room.x),
            );
        }
        block.add_below(Block::column(lines, 2.0, 0.0), 0.3 * setter.size, 0.5);
        block
    };
    // Sized for the longest arithmetic, so that choosing another space moves nothing.
    let longest = steps.iter().max_by_key(|step| step.sums.concat().len()).unwrap_or(&steps[0]);
    let setter = largest_type(look, room, &|setter| whole(setter, longest));
    let mut block = whole(setter, &steps[chosen.index()]);
    block.size.y = block.size.y.max(whole(setter, longest).size.y);
    block.centred(room)
}

fn column(setter: Setter, step: &PointStep, is_chosen: bool, is_withheld: bool) -> Block {
    let number = |(row, &value): (usize, &f64)| match step.space {
        _ if is_withheld => "?".into(),
        Space::Window if value.abs() < 1e5 => fixed(value, if row < 2 { 1 } else { 3 }),
        _ => cell(value),
    };
    let mut texts: Vec<String> = step.coordinates.iter().enumerate().map(number).collect();
    let (em, palette) = (setter.size, setter.palette);
    let name = setter.small().muted().words(step.space.label());
    let top = name.size.y + 2.0;
    let rect = Rect::sized(dvec2((name.size.x + 0.6 * em).max(4.1 * em), top + 4.0 * 1.25 * em + 4.0));
    let mut block = Block::blank(rect.size);
    if is_chosen {
        block.patch(rect, palette.well, 0.0);
        block.outline(Rect { min: DVec2::ONE, size: rect.size - 2.0 }, palette.selection, 1.0);
    }
    block.spot(rect, format!("{}: {}", step.space.label(), texts.join(", ")), Target::Space(step.space));
    block.pin(name, dvec2(rect.size.x / 2.0, 2.0), dvec2(0.5, 0.0));
    if texts.is_empty() {
        texts.push("none".into());
    }
    for (row, text) in texts.into_iter().enumerate() {
        let at = dvec2(rect.size.x / 2.0 + 1.6 * em, top + (row as f64 + 0.5) * 1.25 * em);
        block.pin(setter.colored(palette.selection).number(text), at, dvec2(1.0, 0.5));
    }
    block
}

fn arithmetic(setter: Setter, step: &PointStep, is_withheld: bool, width: f64) -> Block {
    let is_missing = step.coordinates.is_empty() && step.space != Space::Model;
    let missing = if is_missing { " There is none, because w = 0." } else { "" };
    let mut lines = vec![setter.muted().sentence(&format!("{}: {}.{missing}", step.space.label(), step.rule), width)];
    if !is_withheld {
        let sums = step.lines().iter().map(|line| setter.sentence(line, width)).collect();
        lines.push(Block::wrapped(sums, width, DVec2::X * 2.0 * setter.size, 0.0));
    }
    Block::column(lines, 0.0, 0.0)
}
