//! Enumerations whose members have a name in files and a label in the window.

use crate::viewing::DepthRange;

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
}

/// A [`Named`] value whose type is not known.
pub trait Choice {
    /// The name and label of each member.
    fn options(&self) -> Vec<(&'static str, &'static str)>;
    fn index(&self) -> usize;
    fn choose(&mut self, index: usize);
}

impl<T: Named> Choice for T {
    fn options(&self) -> Vec<(&'static str, &'static str)> {
        T::ALL.iter().map(|entry| (entry.1, entry.2)).collect()
    }

    fn index(&self) -> usize {
        T::ALL.iter().position(|entry| entry.0 == *self).unwrap_or(0)
    }

    fn choose(&mut self, index: usize) {
        *self = T::ALL[index.min(T::ALL.len() - 1)].0;
    }
}

/// Declares a [`Named`] enumeration. The first member is the default.
macro_rules! named_enum {
    ($(#[$doc:meta])* $name:ident { $($member:ident = $id:literal $label:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name { $($member),+ }

        impl $crate::scene::named::Named for $name {
            const ALL: &'static [(Self, &'static str, &'static str)] = &[$((Self::$member, $id, $label)),+];
        }

        impl Default for $name {
            fn default() -> Self {
                <Self as $crate::scene::named::Named>::ALL[0].0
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
