//! The colours of the two themes. Every colour that is used for text has a contrast of 4.5:1 or more.

use crate::mesh::Rgb;
use crate::scene::Role;

/// The colours of one theme. Each quantity has the same colour wherever it appears.
#[derive(Debug, PartialEq)]
pub struct Palette {
    pub dark: bool,
    /// Between the cards.
    pub page: Rgb,
    pub card: Rgb,
    /// Boxes and buttons on a card.
    pub well: Rgb,
    pub border: Rgb,
    pub text: Rgb,
    pub muted: Rgb,
    /// The image's background.
    pub sky: Rgb,
    /// An object with no colour of its own.
    pub clay: Rgb,
    pub floor: Rgb,
    pub eye: Rgb,
    pub fov: Rgb,
    pub near: Rgb,
    pub far: Rgb,
    pub selection: Rgb,
    pub guide: Rgb,
    pub roll: Rgb,
    pub wrong: Rgb,
    /// Front faces and back faces.
    pub sides: [Rgb; 2],
}

pub const LIGHT: Palette = Palette {
    dark: false,
    page: [238, 241, 245],
    card: [255, 255, 255],
    well: [243, 245, 249],
    border: [208, 214, 224],
    text: [24, 30, 44],
    muted: [98, 107, 124],
    sky: [242, 247, 253],
    clay: [176, 186, 204],
    floor: [236, 238, 244],
    eye: [21, 101, 192],
    fov: [176, 86, 0],
    near: [0, 122, 84],
    far: [128, 66, 200],
    selection: [204, 20, 100],
    guide: [0, 116, 136],
    roll: [118, 104, 0],
    wrong: [196, 40, 28],
    sides: [[248, 212, 104], [112, 124, 156]],
};

pub const DARK: Palette = Palette {
    dark: true,
    page: [16, 18, 24],
    card: [27, 30, 39],
    well: [39, 43, 55],
    border: [66, 73, 90],
    text: [232, 235, 242],
    muted: [154, 163, 181],
    sky: [34, 40, 54],
    clay: [150, 160, 180],
    floor: [84, 90, 106],
    eye: [106, 172, 255],
    fov: [255, 166, 72],
    near: [62, 208, 152],
    far: [192, 150, 255],
    selection: [255, 118, 174],
    guide: [84, 208, 226],
    roll: [220, 208, 96],
    wrong: [255, 128, 112],
    sides: [[248, 212, 104], [112, 124, 156]],
};

impl Palette {
    pub fn of(&self, role: Role) -> Rgb {
        match role {
            Role::Plain => self.text,
            Role::Eye => self.eye,
            Role::Fov => self.fov,
            Role::Near => self.near,
            Role::Far => self.far,
            Role::Selection => self.selection,
            Role::Guide => self.guide,
            Role::Roll => self.roll,
            Role::Muted => self.muted,
        }
    }
}

pub fn mix(from: Rgb, to: Rgb, amount: f64) -> Rgb {
    [0, 1, 2].map(|i| (f64::from(from[i]) * (1.0 - amount) + f64::from(to[i]) * amount).round() as u8)
}

/// WCAG's contrast ratio, from 1 to 21.
pub fn contrast(a: Rgb, b: Rgb) -> f64 {
    let linear = |part: u8| {
        let c = f64::from(part) / 255.0;
        if c <= 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) }
    };
    let [a, b] = [a, b].map(|[r, g, b]| 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05);
    a.max(b) / a.min(b)
}

/// Black or white, whichever reads better on a colour.
pub fn ink_on(color: Rgb) -> Rgb {
    if contrast(color, [0; 3]) > contrast(color, [255; 3]) { [0; 3] } else { [255; 3] }
}
