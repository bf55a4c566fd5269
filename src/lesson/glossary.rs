//! The terms of the subject, which are kept in `assets/glossary.toml`.

use crate::format::path;
use crate::scene::parameters::Parameter;
use serde::Deserialize;
use std::sync::LazyLock;

/// One term.
#[derive(Debug, PartialEq, Deserialize)]
pub struct Entry {
    /// The first is its heading.
    pub names: Vec<String>,
    /// Lesson text, with no live numbers.
    pub meaning: String,
    /// The step that teaches it, as `lesson/step`.
    pub taught: String,
    /// Its name is also a plain word, which a lesson may use before the term is taught.
    #[serde(default)]
    pub everyday: bool,
    control: Option<String>,
}

#[derive(Deserialize)]
struct File {
    term: Vec<Entry>,
}

pub static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    toml::from_str::<File>(include_str!("../../assets/glossary.toml")).expect("the glossary is sound").term
});

/// The entry for a term in any letter case, with or without “the” or a plural's s.
pub fn find(term: &str) -> Option<&'static Entry> {
    let term = term.trim().to_lowercase();
    let term = term.strip_prefix("the ").unwrap_or(&term);
    let is_named = |name: &String| {
        [Some(term), term.strip_suffix('s')].iter().flatten().any(|form| name.eq_ignore_ascii_case(form))
    };
    ENTRIES.iter().find(|entry| entry.names.iter().any(is_named))
}

impl Entry {
    /// The control that the term is the name of.
    pub fn control(&self) -> Option<Parameter> {
        path::parse(self.control.as_ref()?)
    }
}
