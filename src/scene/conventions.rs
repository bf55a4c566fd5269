//! Whose conventions a scene is written out in. They never change its picture.

use super::symbols::Symbols;
use crate::viewing::book::Book;

/// A book, and letters of one's own.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Conventions {
    /// `None` leaves the choice to the user's preferences.
    pub book: Option<Book>,
    pub symbols: Symbols,
}

/// How a book differs from OpenGL, in a sentence.
pub fn differences(book: Book) -> &'static str {
    match book {
        Book::OpenGl => "The camera looks along −z, n and f are distances, and near lands on −1.",
        Book::Shirley => "n and f are negative, w is z in perspective, and near lands on +1.",
        Book::Gortler => "n and f are negative, and near lands on +1.",
        Book::Direct3d => "The camera looks along +z, depth runs from 0 to 1, and points are rows.",
        Book::Vulkan => "Depth runs from 0 to 1, and y runs down.",
    }
}
