//! The chosen object's model matrix: whole, as factors that can change places, and as found from five pairs.

use super::matrices::class_in_words;
use super::matrix::bracketed;
use super::room::{fitted, message};
use crate::figure::block::{Block, MIDDLE, Target};
use crate::figure::grid::Grid;
use crate::figure::look::Subject;
use crate::figure::setter::Setter;
use crate::figure::shapes::Rect;
use crate::lesson::secret::{Matrix, Secret};
use crate::scene::object::Order;
use crate::scene::presentation::Notation;
use crate::text::named::Named;
use crate::text::number::triple;
use crate::viewing::transformation::{Transformation, from_five_pairs};
use glam::{DMat4, DVec2, dvec2};

pub fn whole(Subject { scene, look, .. }: Subject, room: DVec2) -> Block {
    let Some(object) = scene.chosen_object() else { return message(look, room, "The scene is empty.") };
    let matrix = object.world_from_model();
    let typed = if object.rows == DMat4::IDENTITY { "" } else { "·typed" };
    let order = object.order.label().replace('R', "Rz·Ry·Rx");
    let name = format!("model = {order}{typed}{}", if object.z_up { "·Rx(−90°)" } else { "" });
    let grid = Grid::matrix(&name, matrix, None, Notation::Numbers);
    fitted(look, room, &|setter| {
        let class = class_in_words(setter.small(), "It", Transformation::of(matrix), room.x);
        Block::column(vec![bracketed(setter, &grid, 0, None), class], 0.3 * setter.size, 0.5)
    })
}

/// The factors with a button between each two, and their product if there is room for it.
pub fn factors(Subject { scene, look, notes, .. }: Subject, room: DVec2) -> Block {
    let Some(object) = scene.chosen_object() else { return message(look, room, "The scene is empty.") };
    let mut factors = object.factors().to_vec();
    if factors.iter().any(|(_, matrix)| *matrix != DMat4::IDENTITY) {
        factors.retain(|&(letter, matrix)| letter != 'S' || matrix != DMat4::IDENTITY);
    }
    let name: Vec<String> = factors.iter().map(|(letter, _)| letter.to_string()).collect();
    let mut product = Grid::narrow(&name.join("·"), factors.iter().map(|(_, matrix)| *matrix).product());
    product.withhold(&|place| notes.secrets().iter().any(|secret: &Secret| secret.hides_cell(Matrix::Model, place)));
    let set = |setter: Setter, has_product: bool| {
        let mut parts = Vec::new();
        for (index, &(letter, matrix)) in factors.iter().enumerate() {
            if let Some(&(before, _)) = factors.get(index.wrapping_sub(1)) {
                let order = object.order.swapped(before, letter);
                parts.push(swap_button(setter, order, &format!("Swap {before} and {letter}"), notes.focus));
            }
            parts.push(bracketed(setter, &Grid::narrow(&letter.to_string(), matrix), index, None));
        }
        if has_product {
            parts.push(Block::line(
                vec![setter.words("="), bracketed(setter, &product, factors.len(), None)],
                0.3 * setter.size,
            ));
        }
        Block::wrapped(parts, room.x, DVec2::splat(0.3 * setter.size), 0.5)
    };
    let whole = fitted(look, room, &|setter| set(setter, true));
    if whole.size == room { whole } else { fitted(look, room, &|setter| set(setter, false)) }
}

fn swap_button(setter: Setter, order: Order, name: &str, focus: Option<&Target>) -> Block {
    let (rect, palette) = (Rect::sized(DVec2::splat((1.7 * setter.size).max(40.0))), setter.palette);
    let mut button = Block { baseline: rect.size.y / 2.0 + 0.35 * setter.size, ..Block::blank(rect.size) };
    button.patch(rect, if focus == Some(&Target::Reorder(order)) { palette.border } else { palette.well }, 6.0);
    button.pin(setter.colored(palette.eye).words("⇄"), rect.middle(), MIDDLE);
    button.spot(rect, name, Target::Reorder(order));
    button
}

/// The five pairs, and the one map that they fix.
pub fn five_pairs(Subject { scene, look, .. }: Subject, room: DVec2) -> Block {
    let lab = &scene.content.lab;
    let map = match from_five_pairs(lab.pairs_from, lab.pairs_to) {
        Ok(map) => Grid::narrow("the map", map),
        Err(undefined) => return message(look, room, &undefined.reason),
    };
    fitted(look, room, &|setter| {
        let pair = |index: usize| {
            let words = format!("{}.  {} → {}", index + 1, triple(lab.pairs_from[index]), triple(lab.pairs_to[index]));
            setter.small().words(&words).read_as(words)
        };
        let mut pairs = Block::column((0..5).map(pair).collect(), 0.1 * setter.size, 0.0);
        pairs.baseline = pairs.size.y / 2.0;
        Block::wrapped(vec![pairs, bracketed(setter, &map, 0, None)], room.x, dvec2(1.5, 0.3) * setter.size, 0.5)
    })
}
