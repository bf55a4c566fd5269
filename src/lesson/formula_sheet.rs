//! The results of the course, which are kept in `assets/formulas.toml`.

use serde::Deserialize;
use std::sync::LazyLock;

/// One result.
#[derive(Debug, Deserialize)]
pub struct Entry {
    pub name: String,
    /// Lesson text, with no live numbers.
    pub text: String,
    /// The step that derives it, as `lesson/step`.
    pub taught: String,
}

#[derive(Deserialize)]
struct File {
    formula: Vec<Entry>,
}

/// In the order of the course.
pub static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    toml::from_str::<File>(include_str!("../../assets/formulas.toml")).expect("the formula sheet is sound").formula
});
