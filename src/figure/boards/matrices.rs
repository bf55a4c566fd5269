//! The Matrices panel: the camera's product, the factor at the stage bar or the model matrix, over a caption.

use super::matrix::bracketed;
use super::room::{largest_type, with_book};
use crate::explain::formulas::{self, name_in_tex};
use crate::explain::values::Values;
use crate::figure::block::{Block, Target};
use crate::figure::equation::{Editable, Equations, Source, Term, as_shown, withhold};
use crate::figure::grid::Grid;
use crate::figure::look::Subject;
use crate::figure::setter::Setter;
use crate::lesson::secret::Secret;
use crate::scene::Scene;
use crate::scene::presentation::Notation;
use crate::scene::stages::Stop;
use crate::text::digits::substituted;
use crate::text::expression::to_tex;
use crate::text::number::short;
use crate::viewing::book::Book;
use crate::viewing::transformation::Transformation;
use crate::viewing::{Camera, Projection};
use glam::{DVec2, dvec2};

/// The room that is kept for a cell's formula, in ems of the caption.
const CAPTION_HEIGHT: f64 = 3.0;

/// Where there is no room for everything, the caption goes first, and then the vectors.
pub fn equation(subject: Subject, room: DVec2) -> Block {
    let scene = &as_shown(subject.scene, subject.pipeline);
    let named = (subject.scene.book() != Book::OpenGl).then_some(scene.book());
    with_book(subject.look, named, room, &|room| in_one_book(Subject { scene, ..subject }, room))
}

fn in_one_book(subject: Subject, room: DVec2) -> Block {
    let (mut terms, stop) = Equations::new(subject.scene, subject.pipeline, subject.notes.pointed).terms();
    withhold(&mut terms, subject.notes);
    let choices = [(true, true), (false, true), (false, false)];
    let mut blocks = choices.into_iter().map(|(caption, vectors)| set(subject, room, &terms, stop, [caption, vectors]));
    blocks.find(|block| block.size == room).unwrap_or_else(|| set(subject, room, &terms, stop, [true, true]))
}

fn set(
    subject: Subject,
    room: DVec2,
    terms: &[Term],
    stop: Option<Stop>,
    [has_caption, has_vectors]: [bool; 2],
) -> Block {
    let Subject { scene, look, notes, .. } = subject;
    let small = |setter: Setter| setter.scaled(0.7);
    let at_rest = |setter: Setter| {
        let is_secret = notes.secrets().iter().any(|secret| matches!(secret, Secret::Captions | Secret::Cells { .. }));
        let mut caption = match stop {
            _ if is_secret || !has_caption => Block::default(),
            Some(stop) => factor_in_words(small(setter), scene, &stop, room),
            // Clear of the menu in the corner.
            None => classes(small(setter), subject, terms, room.x - 60.0),
        };
        // The same room whatever is pointed at, or the cells would move from under the pointer.
        if look.hints && has_caption {
            caption.size.y = caption.size.y.max(CAPTION_HEIGHT * small(setter).size);
        }
        caption
    };
    let whole = |setter: Setter, caption: Block| {
        let mut all = Vec::new();
        for (index, term) in terms.iter().enumerate() {
            if has_vectors || !matches!(term.source, Source::Point(_)) {
                let sign = if all.is_empty() { "" } else { term.grid.sign };
                let matrix = bracketed(setter, &term.grid, index, notes.focus);
                all.push(if sign.is_empty() {
                    matrix
                } else {
                    Block::line(vec![setter.words(sign), matrix], 0.35 * setter.size)
                });
            }
        }
        let mut block = Block::blank(dvec2(room.x, 0.0));
        block.add_below(Block::wrapped(all, room.x, DVec2::splat(0.35 * setter.size), 0.5), 0.0, 0.5);
        block.add_below(caption, 0.3 * setter.size, 0.5);
        block
    };
    let setter = largest_type(look, room, &|setter| whole(setter, at_rest(setter)));
    let mut caption = at_rest(setter);
    if let Some(&Target::Cell { term, place, .. }) = notes.focus
        && let Some(words) = terms.get(term).and_then(|term| cell_in_words(small(setter), scene, term, place, room.x))
        && words.size.y <= caption.size.y + 2.0
    {
        caption = Block { size: words.size.with_y(caption.size.y), ..words };
    }
    whole(setter, caption).centred(room)
}

/// A cell's formula, the same with numbers, and its value.
fn cell_in_words(setter: Setter, scene: &Scene, term: &Term, place: [usize; 2], width: f64) -> Option<Block> {
    let [row, column] = place;
    let formula = term.formula(place)?;
    if term.grid.rows.iter().flatten().any(|cell| cell.place == place && cell.is_withheld) {
        return None;
    }
    let [down, across] = if scene.has_row_vectors() { [column, row] } else { [row, column] };
    let heading = format!("{}, row {}, column {}:", term.grid.name, down + 1, across + 1);
    if !formula.contains(char::is_alphabetic) {
        return Some(setter.sentence(&format!("{heading} always {formula}"), width));
    }
    let (values, value) = (Values::of(scene), term.matrix.col(column)[row]);
    let mut parts = vec![
        scene.symbols().in_formula(formula),
        substituted(formula, &|name| values.in_book(name), value),
        short(value),
    ];
    parts.dedup();
    let tex: Option<Vec<String>> = parts.iter().map(|part| to_tex(part, &name_in_tex)).collect();
    let setter = setter.colored(setter.palette.of(formulas::role(formula)));
    let plain = parts.join(" = ");
    let Some(set) = tex.and_then(|tex| setter.formula(&tex.join("="))).filter(|set| set.size.x <= width) else {
        return Some(setter.sentence(&plain, width));
    };
    let named = Block::line(vec![setter.muted().words(&heading), set.clone()], 0.6 * setter.size);
    Some(if named.size.x <= width { named } else { set }.read_as(format!("{heading} {plain}")))
}

/// What the factor does. Its symbols are beside that, if there is room for them.
fn factor_in_words(setter: Setter, scene: &Scene, stop: &Stop, room: DVec2) -> Block {
    let identity = if stop.is_identity() { " Here it is the identity." } else { "" };
    let effect = format!("{}{identity}", stop.factor.effect);
    if let Some(symbols) =
        formulas::cells(stop.factor.symbols).filter(|_| scene.presentation.notation != Notation::Symbols)
    {
        let mut grid = Grid::matrix("", stop.factor.matrix, Some(&symbols), Notation::Symbols);
        if scene.has_row_vectors() {
            grid.transpose();
        }
        let symbols = bracketed(setter, &grid, usize::MAX, None);
        let rest = room.x - symbols.size.x - setter.size;
        if rest > 10.0 * setter.size && symbols.size.y < 0.5 * room.y {
            let mut words = setter.sentence(&effect, rest);
            words.baseline = words.size.y / 2.0;
            return Block::line(vec![symbols, words], setter.size);
        }
    }
    setter.sentence(&effect, room.x)
}

/// The class of whichever matrix has been typed into, or else what can be done here.
fn classes(setter: Setter, Subject { scene, look, notes, .. }: Subject, terms: &[Term], width: f64) -> Block {
    let mut lines = Vec::new();
    for term in terms {
        let name = match term.editable {
            Some(Editable::Model) => {
                format!("model matrix of the {}", scene.chosen_object().map_or("scene", |object| object.label()))
            }
            Some(Editable::View) if matches!(scene.content.camera, Camera::Matrix(_)) => "view matrix".into(),
            Some(Editable::Projection) if matches!(scene.content.projection, Projection::Matrix(_)) => {
                "projection matrix".into()
            }
            _ => continue,
        };
        lines.push(class_in_words(setter, &format!("The {name}"), Transformation::of(term.matrix), width));
    }
    if lines.is_empty() && (look.hints || scene.has_row_vectors()) {
        let order = if scene.has_row_vectors() {
            "Row vectors: a point goes left to right."
        } else {
            "Column vectors: a point goes right to left."
        };
        let is_workbench = look.hints && (notes.step.is_none() || notes.in_workbench);
        let hint = if is_workbench { " Point at a cell for its formula, or click it to type." } else { "" };
        lines.push(setter.muted().sentence(&format!("{order}{hint}"), width));
    }
    Block::column(lines, 0.0, 0.5)
}

pub fn class_in_words(setter: Setter, name: &str, class: Transformation, width: f64) -> Block {
    let color = if class == Transformation::Singular { setter.palette.wrong } else { setter.palette.text };
    setter.colored(color).sentence(&format!("{name} is {}.", class.described()), width)
}
