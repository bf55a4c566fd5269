//! What a step says to a reader whose book is not the one that it is worked in.

use super::composition::{Card, Contents};
use super::steps::{BookResult, Step};
use crate::explain::formulas::{self, abbreviated, name_in_tex};
use crate::scene::Scene;
use crate::scene::conventions::differences;
use crate::text::expression::to_tex;
use crate::text::named::Named;
use crate::viewing::book::Book;

/// `None` if the step is worked in that book.
pub fn remark(scene: &Scene, book: Book) -> Option<String> {
    let own = scene.book();
    (own != book).then(|| format!("Worked as in {}. In {}: {}", own.label(), book.label(), differences(book)))
}

/// The step's result, as that book writes it.
pub fn result(step: &Step, scene: &Scene, book: Book) -> Option<Card> {
    let (which, written) = (step.staging.book_result.filter(|_| scene.book() != book)?, scene.in_book(book));
    let of = if which == BookResult::View { formulas::view } else { formulas::projection };
    let cells = of(&written)?;
    if of(scene).as_ref() == Some(&cells) && scene.has_row_vectors() == written.has_row_vectors() {
        return None;
    }
    let cell = |down: usize, across: usize| {
        if written.has_row_vectors() { &cells[across][down] } else { &cells[down][across] }
    };
    let mut rows = Vec::new();
    for down in 0..4 {
        let row: Option<Vec<String>> =
            (0..4).map(|across| to_tex(&abbreviated(cell(down, across)), &name_in_tex)).collect();
        rows.push(row?.join(" & "));
    }
    // Two braces in a row would start a live number.
    let text = format!(r"$$\begin{{bmatrix}} {} \end{{bmatrix}}$$", rows.join(r" \\[0.3em] ")).replace("{{", "{ {");
    Some(Card {
        title: format!("In {}", book.label()),
        contents: Contents::Text { text, solved: String::new() },
        share: 1.3,
    })
}
