//! Fits a board to its room.

use crate::figure::block::Block;
use crate::figure::look::Look;
use crate::figure::setter::Setter;
use crate::scene::conventions::differences;
use crate::text::named::Named;
use crate::viewing::book::Book;
use glam::{DVec2, dvec2};

/// In points. Larger type than this is no easier to read.
const LARGEST: f64 = 46.0;
const GAP: f64 = 12.0;

/// The largest type in which a board fits, or else the least that the look allows.
pub fn largest_type(look: &Look, room: DVec2, build: &dyn Fn(Setter) -> Block) -> Setter {
    let setter = |size: f64| Setter::new(look.palette, size, look.least_text.max(size.min(look.text_size)).min(size));
    let mut fitting = look.least_text;
    let mut too_large = (room.min_element() / 7.0).clamp(look.text_size, LARGEST).floor() + 1.0;
    while too_large - fitting > 1.0 {
        let size = fitting.midpoint(too_large).floor().max(fitting + 1.0);
        if build(setter(size)).size.cmple(room).all() { fitting = size } else { too_large = size }
    }
    setter(fitting)
}

pub fn fitted(look: &Look, room: DVec2, build: &dyn Fn(Setter) -> Block) -> Block {
    build(largest_type(look, room, build)).centred(room)
}

/// For words, which are no headline however much room they have. `most` is in sizes of the look's own text.
pub fn fitted_up_to(most: f64, look: &Look, room: DVec2, build: &dyn Fn(Setter) -> Block) -> Block {
    let setter = largest_type(look, room, build);
    build(Setter { size: setter.size.min((most * look.text_size).round()), ..setter }).centred(room)
}

/// Two boards, side by side if the room is wide and else one over the other. The first has `share` of the room.
pub fn pair(room: DVec2, share: f64, first: &dyn Fn(DVec2) -> Block, second: &dyn Fn(DVec2) -> Block) -> Block {
    let along = if room.x > 1.25 * room.y && room.x > 460.0 { dvec2(1.0, 0.0) } else { dvec2(0.0, 1.0) };
    let length = room.dot(along) - GAP;
    let with_length = |length: f64| (room * (DVec2::ONE - along) + along * length).max(DVec2::ONE).floor();
    let mut both = first(with_length(share * length));
    let used = both.size.dot(along);
    both.put(second(with_length((length - used).max(0.8 * (1.0 - share) * length))), along * (used + GAP));
    both
}

/// A board over some lines of words, which get the room that they need.
pub fn over(room: DVec2, words: Block, board: &dyn Fn(DVec2) -> Block) -> Block {
    let mut both = board(dvec2(room.x, (room.y - words.size.y - 4.0).max(room.y / 2.0).floor()));
    both.add_below(words, 3.0, 0.5);
    both
}

/// A sentence in place of a board that has nothing to show.
pub fn message(look: &Look, room: DVec2, text: &str) -> Block {
    look.setter().muted().sentence(text, (room.x - 16.0).min(30.0 * look.text_size)).centred(room)
}

/// A board over the name of the book that it is written in, where there is more than one about.
pub fn with_book(look: &Look, book: Option<Book>, room: DVec2, board: &dyn Fn(DVec2) -> Block) -> Block {
    let Some(book) = book else { return board(room) };
    let setter = look.setter().small().colored(look.palette.guide);
    let whole = setter.sentence(&format!("As in {}. {}", book.label(), differences(book)), (room.x - 60.0).max(40.0));
    let words = if whole.size.y < 0.2 * room.y { whole } else { setter.words(format!("As in {}", book.label())) };
    let mut both = over(room, words, board);
    both.size = both.size.max(room);
    both
}
