//! Enumerations whose members have a name in files and a label in the window.

use crate::viewing::DepthRange;
use crate::viewing::book::Book;

/// The name and the label of each member of an enumeration.
pub type Options = Vec<(&'static str, &'static str)>;

/// An enumeration that files and menus can name. Names are part of the file format, and labels are not.
pub trait Named: Copy + PartialEq + 'static {
    /// Each member, with its name and its label.
    const ALL: &'static [(Self, &'static str, &'static str)];

    fn id(self) -> &'static str {
        Self::ALL[self.index()].1
    }

    fn label(self) -> &'static str {
        Self::ALL[self.index()].2
    }

    fn members() -> impl Iterator<Item = Self> {
        Self::ALL.iter().map(|entry| entry.0)
    }

    fn options() -> Options {
        Self::ALL.iter().map(|entry| (entry.1, entry.2)).collect()
    }

    /// Its place among [`Self::options`].
    fn index(self) -> usize {
        Self::ALL.iter().position(|entry| entry.0 == self).unwrap_or(0)
    }

    /// The member at a place, or the last.
    fn at(index: usize) -> Self {
        Self::ALL[index.min(Self::ALL.len() - 1)].0
    }
}

/// Declares a [`Named`] enumeration. The first member is the default.
macro_rules! named_enum {
    ($(#[$doc:meta])* $name:ident { $($member:ident = $id:literal $label:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name { $($member),+ }

        impl $crate::text::named::Named for $name {
            const ALL: &'static [(Self, &'static str, &'static str)] = &[$((Self::$member, $id, $label)),+];
        }

        impl Default for $name {
            fn default() -> Self {
                <Self as $crate::text::named::Named>::ALL[0].0
            }
        }
    };
}
pub(crate) use named_enum;

impl Named for DepthRange {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::OpenGl, "opengl", "−1…1 (OpenGL)"),
        (Self::ZeroToOne, "zero-to-one", "0…1 (Direct3D, Vulkan)"),
        (Self::Reversed, "reversed", "reversed, 1…0"),
    ];
}

impl Named for Book {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::OpenGl, "opengl", "OpenGL"),
        (Self::Shirley, "shirley", "Marschner and Shirley"),
        (Self::Gortler, "gortler", "Gortler"),
        (Self::Direct3d, "direct3d", "Direct3D"),
        (Self::Vulkan, "vulkan", "Vulkan"),
    ];
}

/// Names are the same in any letter case, and with `_` or a space for `-`.
pub fn plain(name: &str) -> String {
    name.trim().to_lowercase().replace(['_', ' ', '\u{a0}'], "-")
}

/// The end of a message about an unknown name: the nearest known one, or else all of them.
pub fn suggestion(unknown: &str, known: &[&str]) -> String {
    let nearest = known.iter().map(|name| (strsim::damerau_levenshtein(unknown, name), name)).min();
    match nearest {
        Some((distance, name)) if distance <= 2.max(name.len() / 2) => format!("Did you mean “{name}”?"),
        _ => format!("Use one of: {}.", known.join(", ")),
    }
}
