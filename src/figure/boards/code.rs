//! The camera as library calls, for an export. The window has its own, whose arguments can be dragged.

use super::room::fitted;
use crate::explain::code::{Piece, listing, literal};
use crate::figure::block::Block;
use crate::figure::face::Face;
use crate::figure::look::Subject;
use glam::DVec2;

pub fn calls(Subject { scene, look, .. }: Subject, room: DVec2) -> Block {
    let (language, palette) = (scene.presentation.language, look.palette);
    let lines = listing(scene, language);
    fitted(look, room, &|setter| {
        let piece = |piece: &Piece| {
            let (text, color) = match piece {
                Piece::Text(text) => (text.to_string(), palette.text),
                Piece::Argument(value, control) => (
                    literal(*value, language),
                    control.map_or(palette.muted, |control| palette.of(control.field.about().role)),
                ),
            };
            Block::words(text, setter.size, Face::Mono, color)
        };
        let line = |pieces: &Vec<Piece>| Block::line(pieces.iter().map(piece).collect(), 0.0);
        Block::column(lines.iter().map(line).collect(), 0.2 * setter.size, 0.0)
    })
}
