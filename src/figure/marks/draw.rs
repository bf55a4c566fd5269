//! Draws marks, in front of everything else.

use super::chosen::{in_view, world_from_space};
use crate::figure::block::Target;
use crate::figure::drawing::Figure;
use crate::figure::handles::Handle;
use crate::figure::label::Label;
use crate::figure::look::{Look, Subject};
use crate::figure::pen::Pen;
use crate::figure::shapes::Stroke;
use crate::lesson::marks::{Mark, Shape, ready_made};
use crate::lesson::secret::Secret;
use crate::lesson::task::Kind;
use crate::lesson::{Names, text};
use crate::scene::Role;
use crate::scene::parameters::{Field, Parameter};
use crate::scene::presentation::View;
use crate::text::named::Named;
use glam::{DVec2, DVec3};

/// A mark's label is what the step is about, so it is larger than the others.
const LABEL_SCALE: f64 = 1.08;

/// The step's marks, and those of the control that is being pointed at.
pub fn draw(figure: &mut Figure, subject: Subject, view: View) {
    let Subject { scene, notes, .. } = subject;
    let own = in_view(view, scene, notes);
    let is_unmarked = |control| !own.iter().any(|(_, mark)| mark.stands_for(control));
    let has_room = view.has_observer() && view != View::Canonical && !notes.withholds(Secret::Captions);
    let pointed =
        notes.pointed.filter(|&control| has_room && is_unmarked(control) && !notes.withholds_control(control));
    // A section of an oblique view is there to show its angle.
    let slant = Parameter::from(if view == View::Side { Field::Phi } else { Field::Theta });
    let slant =
        Some(slant).filter(|&slant| view.is_section() && has_room && own.is_empty() && scene.value(slant).is_some());
    let lent = pointed.or(slant).map_or(&[][..], ready_made);
    if own.is_empty() && lent.is_empty() {
        return;
    }
    let names = notes.names(scene);
    for (index, mark) in own {
        if mark.when.as_ref().is_none_or(|when| names.holds(when)) && !one(figure, subject, &names, mark, Some(index)) {
            let label = text::spoken(&text::parse(&mark.label, &names));
            let shape = if mark.shape == Shape::Label { "label" } else { mark.shape.id() };
            figure.out_of_frame.push(if label.is_empty() {
                format!("a {shape}")
            } else {
                format!("the {shape} “{label}”")
            });
        }
    }
    for mark in lent {
        one(figure, subject, &names, mark, None);
    }
}

/// `index` is its place among the step's marks. Returns whether all of it is in the figure.
fn one(figure: &mut Figure, subject: Subject, names: &Names, mark: &Mark, index: Option<usize>) -> bool {
    let Subject { scene, pipeline, look, notes } = subject;
    let (Some(points), Some(world_from_space)) = (mark.points(names), world_from_space(mark.space, scene, pipeline))
    else {
        return true;
    };
    let clip_from_space = figure.clip_from_world * world_from_space;
    let mut pen = Pen::new(figure, look, clip_from_space);
    let mut pen = pen.in_front();
    let control = notes.pointed.filter(|&control| mark.stands_for(control));
    let mut pen = pen.standing_for(control.or(mark.controls.first().copied()));
    let color = look.palette.of(mark.role);
    let width = if mark.is_dashed || mark.role == Role::Muted || matches!(mark.shape, Shape::Circle | Shape::Plane) {
        1.1
    } else {
        2.0
    };
    let stroke = Stroke { dashed: mark.is_dashed, ..Stroke::new(color, width).on_top() };
    if control.is_some() && index.is_some() {
        shape(&mut pen, look, mark, &points, Stroke::new(color, width + 5.0).on_top().faint(0.2));
    }
    let (anchor, away) = shape(&mut pen, look, mark, &points, stroke);

    let last = points[points.len() - 1];
    if let Some(index) = index.filter(|_| mark.can_be_dragged) {
        pen.large_ring(last, color, Handle::Mark(index));
    }
    let paragraphs = text::parse(&mark.label, names);
    let spoken = text::spoken(&paragraphs);
    let task = notes.step.and_then(|step| step.task.as_ref());
    if !mark.name.is_empty() && task.is_some_and(|task| matches!(task.kind, Kind::Pick(_))) {
        pen.target(last, if spoken.is_empty() { &mark.name } else { &spoken }, Target::Mark(mark.name.clone()));
        if notes.picked == Some(&mark.name) {
            pen.ring(last, if notes.is_solved { look.palette.near } else { look.palette.wrong }, 11.0);
        }
    }
    if let Some(anchor) = anchor.filter(|_| !paragraphs.is_empty()) {
        let block = look.setter().scaled(LABEL_SCALE).colored(color).paragraphs(&paragraphs, 0.8 * look.size.x);
        pen.flat().put_label(anchor, Label { at: anchor, text: spoken, block, away, is_needed: true, control: None });
    }
    points.iter().all(|&point| pen.visible(point).is_some())
}

/// Returns where in the figure its label belongs, and on which side of that.
fn shape(pen: &mut Pen, look: &Look, mark: &Mark, points: &[DVec3], stroke: Stroke) -> (Option<DVec2>, DVec2) {
    let (first, last) = (points[0], points[points.len() - 1]);
    let way =
        |pen: &Pen, from: DVec3, to: DVec3| pen.project(to).zip(pen.project(from)).map_or(DVec2::ZERO, |(a, b)| a - b);
    match mark.shape {
        Shape::Point if !mark.can_be_dragged => pen.large_dot(first, stroke.color, None),
        Shape::Point | Shape::Label => {}
        Shape::Vector => {
            pen.arrow(first, last, Stroke { width: 1.2 * stroke.width, ..stroke });
            return (pen.project(last), way(pen, first, last));
        }
        Shape::Line => {
            pen.line(first, last, stroke);
            return (pen.project(first.midpoint(last)), DVec2::ZERO);
        }
        Shape::Length => return dimension(pen, [first, last], mark.offset * look.text_size, stroke),
        Shape::Plane => {
            pen.pane(points, stroke.color, 0.14 * stroke.opacity);
            pen.outline(points, stroke);
        }
        Shape::Grid => {
            for ends in points.chunks(2) {
                pen.line(ends[0], ends[1], Stroke { width: 0.7, ..stroke }.faint(0.4 * stroke.opacity));
            }
        }
        Shape::RightAngle | Shape::Circle => join(pen, points, Stroke { width: stroke.width.min(1.3), ..stroke }),
        Shape::Angle => {
            let arc = &points[1..];
            pen.pane(points, stroke.color, 0.16 * stroke.opacity);
            join(pen, arc, stroke);
            if mark.about.is_some() && !mark.can_be_dragged && arc.len() > 3 {
                pen.arrow(arc[arc.len() - 3], last, stroke);
            }
            let middle = arc[arc.len() / 2];
            return (pen.project(middle), way(pen, first, middle));
        }
    }
    (pen.project(last), DVec2::ZERO)
}

fn join(pen: &mut Pen, points: &[DVec3], stroke: Stroke) {
    for (index, ends) in points.windows(2).enumerate() {
        // Each step of an arc is shorter than a dash, so the steps themselves are the dashes.
        if !stroke.dashed || points.len() < 5 || index % 2 == 0 {
            pen.line(ends[0], ends[1], Stroke { dashed: stroke.dashed && points.len() < 5, ..stroke });
        }
    }
}

/// A dimension line with a head at each end, `offset` points to the left of what it measures.
fn dimension(pen: &mut Pen, ends: [DVec3; 2], offset: f64, stroke: Stroke) -> (Option<DVec2>, DVec2) {
    let [Some(from), Some(to)] = ends.map(|end| pen.project(end)) else { return (None, DVec2::ZERO) };
    // The figure's y runs down.
    let aside = -(to - from).normalize_or(DVec2::X).perp() * offset;
    let middle = from.midpoint(to) + aside;
    let mut flat = pen.flat();
    for end in [from, to] {
        flat.arrow(middle, end + aside, Stroke { width: 0.75 * stroke.width, ..stroke });
        if offset != 0.0 {
            flat.line(end, end + aside + 4.0 * aside.normalize(), Stroke { width: 0.8, ..stroke });
        }
    }
    (Some(middle), aside)
}
