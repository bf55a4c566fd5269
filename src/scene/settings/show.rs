//! How the window is arranged, and where its observers stand.

use crate::scene::code::Language;
use crate::scene::named::named_enum;
use crate::scene::stages::{CANONICAL, Route};

named_enum!(View {
    World = "world" "World space",
    Canonical = "canonical" "Canonical volume",
    Image = "image" "Image",
    Depth = "depth" "Depth buffer",
    Side = "side" "Side section",
    Top = "top" "Top section",
    Sheet = "sheet" "Multiview sheet",
    Mistake = "mistake" "With the mistake",
    Goal = "goal" "Match this",
});

named_enum!(Tab {
    Matrices = "matrices" "Matrices",
    Point = "point" "Point",
    Clipping = "clipping" "Clipping",
    Depth = "depth" "Depth",
    ZBuffer = "z-buffer" "Z-buffer",
    Surfaces = "surfaces" "Surfaces",
    Objects = "objects" "Objects",
    Code = "code" "Code",
});

named_enum!(Notation { Numbers = "numbers" "numbers", Symbols = "symbols" "symbols", Fractions = "fractions" "fractions", });

named_enum!(
    /// Which product the Matrices tab writes out.
    Equation {
        Stage = "stage" "follow the stage bar",
        Camera = "camera" "projection · view",
        Projection = "projection" "projection matrix",
        View = "view" "view matrix",
        Model = "model" "model matrix",
    }
);

/// How the window is arranged.
#[derive(Clone, Debug, PartialEq)]
pub struct Show {
    pub views: Vec<View>,
    /// The view that fills the row, from 1; or 0.
    pub maximised: usize,
    /// Below 1, the image shrinks to show what lies around it.
    pub image_zoom: f64,
    pub route: Route,
    pub stage: f64,
    /// Adds a last stage that drops z.
    pub flatten: bool,
    pub tab: Tab,
    pub equation: Equation,
    pub notation: Notation,
    pub row_vectors: bool,
    pub language: Language,
}

impl Default for Show {
    fn default() -> Self {
        Self {
            views: vec![View::World, View::Canonical, View::Image],
            maximised: 0,
            image_zoom: 1.0,
            route: Route::Whole,
            stage: CANONICAL,
            flatten: false,
            tab: Tab::Matrices,
            equation: Equation::Stage,
            notation: Notation::Numbers,
            row_vectors: false,
            language: Language::Glu,
        }
    }
}

/// The second camera, through which world space or the cube is seen. It frames what there is to see.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observer {
    pub azimuth: f64,
    pub elevation: f64,
    pub zoom: f64,
    /// In half-heights of the view.
    pub pan_x: f64,
    pub pan_y: f64,
    pub parallel: bool,
    /// Frames the objects, not the view volume.
    pub close: bool,
}

impl Observer {
    pub const WORLD: Self = Self::from(65.0, 24.0, false);
    pub const CUBE: Self = Self::from(52.0, 18.0, false);
    pub const FRONT: Self = Self::from(0.0, 0.0, true);
    pub const SIDE: Self = Self::from(90.0, 0.0, true);
    pub const TOP: Self = Self::from(90.0, 90.0, true);

    const fn from(azimuth: f64, elevation: f64, parallel: bool) -> Self {
        Self { azimuth, elevation, zoom: 1.0, pan_x: 0.0, pan_y: 0.0, parallel, close: false }
    }
}
