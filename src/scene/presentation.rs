//! How the window is arranged, and where its observers stand.

use crate::text::named::{Named, named_enum};

named_enum!(
    /// A picture of the scene.
    View {
        World = "world" "World space",
        Canonical = "canonical" "Canonical volume",
        Image = "image" "Image",
        Depth = "depth" "Depth buffer",
        Side = "side" "Side section",
        Top = "top" "Top section",
        Sheet = "sheet" "Multiview sheet",
        Mistake = "mistake" "With the mistake",
        Goal = "goal" "Match this",
        Above = "above" "From above",
    }
);

impl View {
    pub const USUAL: [Self; 3] = [Self::World, Self::Canonical, Self::Image];

    /// Whether it shows view space, flat.
    pub fn is_section(self) -> bool {
        matches!(self, Self::Side | Self::Top | Self::Above)
    }

    /// Whether it looks at the camera, and not through it.
    pub fn has_observer(self) -> bool {
        self.is_section() || matches!(self, Self::World | Self::Canonical)
    }
}

/// Anything that shows the scene. Each can stand in the row, or in the place of the tabs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Panel {
    View(View),
    Matrices,
    Point,
    Clipping,
    DepthPlots,
    ZBuffer,
    Surfaces,
    Objects,
    Code,
    ClippingTable,
    WPlot,
    StoredDepth,
    DepthResolution,
    DepthGrid,
    DepthTest,
    FaceTests,
    FamilyTree,
    ModelFactors,
    FivePairs,
    Ray,
    Pinhole,
    Texture,
}

impl Named for Panel {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Matrices, "matrices", "Matrices"),
        (Self::Point, "point", "Point"),
        (Self::Clipping, "clipping", "Clipping"),
        (Self::DepthPlots, "depth", "Depth"),
        (Self::ZBuffer, "z-buffer", "Z-buffer"),
        (Self::Surfaces, "surfaces", "Surfaces"),
        (Self::Objects, "objects", "Objects"),
        (Self::Code, "code", "Code"),
        (Self::View(View::World), "world", "World space"),
        (Self::View(View::Canonical), "canonical", "Canonical volume"),
        (Self::View(View::Image), "image", "Image"),
        (Self::View(View::Depth), "depth-buffer", "Depth buffer"),
        (Self::View(View::Side), "side", "Side section"),
        (Self::View(View::Top), "top", "Top section"),
        (Self::View(View::Sheet), "sheet", "Multiview sheet"),
        (Self::View(View::Mistake), "mistake", "With the mistake"),
        (Self::View(View::Goal), "goal", "Match this"),
        (Self::View(View::Above), "above", "From above"),
        (Self::ClippingTable, "clipping-table", "Clipping table"),
        (Self::WPlot, "w-plot", "W plot"),
        (Self::StoredDepth, "stored-depth", "Stored depth"),
        (Self::DepthResolution, "depth-resolution", "Depth resolution"),
        (Self::DepthGrid, "depth-grid", "Z-buffer grid"),
        (Self::DepthTest, "depth-test", "Depth test"),
        (Self::FaceTests, "face-tests", "Face tests"),
        (Self::FamilyTree, "family-tree", "Family tree"),
        (Self::ModelFactors, "model-factors", "Model factors"),
        (Self::FivePairs, "five-pairs", "Five pairs"),
        (Self::Ray, "ray", "Pixel to ray"),
        (Self::Pinhole, "pinhole", "Pinhole"),
        (Self::Texture, "texture", "Interpolation"),
    ];
}

impl Panel {
    /// Those that have a tab in the workbench.
    pub const TABS: [Self; 8] = [
        Self::Matrices,
        Self::Point,
        Self::Clipping,
        Self::DepthPlots,
        Self::ZBuffer,
        Self::Surfaces,
        Self::Objects,
        Self::Code,
    ];

    /// Those that share the last tab.
    pub const MORE: [Self; 3] = [Self::Ray, Self::Texture, Self::Pinhole];

    /// The laboratory that it is a part of, or else itself.
    pub fn laboratory(self) -> Self {
        match self {
            Self::ClippingTable | Self::WPlot => Self::Clipping,
            Self::StoredDepth | Self::DepthResolution => Self::DepthPlots,
            Self::DepthGrid | Self::DepthTest => Self::ZBuffer,
            Self::FaceTests => Self::Surfaces,
            other => other,
        }
    }

    pub fn view(self) -> Option<View> {
        if let Self::View(view) = self { Some(view) } else { None }
    }

    /// Its name in a file's `views`. There `depth` is the buffer, while as a `tab` it is the plots.
    pub fn id_in_row(self) -> &'static str {
        match self {
            Self::View(view) => view.id(),
            Self::DepthPlots => "depth-plots",
            other => other.id(),
        }
    }
}

/// The five spaces, as positions on the stage bar.
pub const MODEL: f64 = 0.0;
pub const WORLD: f64 = 1.0;
pub const VIEW: f64 = 2.0;
pub const CANONICAL: f64 = 3.0;
pub const WINDOW: f64 = 4.0;

named_enum!(
    /// The factors that the stage bar steps through.
    Route {
        Whole = "whole" "Whole matrices",
        LookAt = "look-at" "View as R·T",
        FiveStep = "five-step" "Five-step",
        Nsh = "nsh" "N·S·H",
        Squash = "squash" "Squash",
        Uvn = "uvn" "uvn",
        Parallel = "parallel" "Parallel",
        Flatten = "flatten" "Flatten",
        FlattenAtOrigin = "flatten-at-origin" "Flatten onto z = 0",
        FlattenInThree = "flatten-in-three" "Flatten as T·M·T",
    }
);

named_enum!(
    /// A library whose calls can be shown.
    Language {
        Glu = "glu" "OpenGL / GLU",
        MatH = "mat-h" "mat.h",
        Glm = "glm" "glm",
        Glam = "glam" "glam",
        Three = "three-js" "three.js",
        OpenCv = "opencv" "OpenCV",
    }
);

/// Stands for "to the end" in a step count.
pub const ALL_STEPS: usize = 1_000_000;

/// How far the laboratories have been stepped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Playback {
    /// How many planes have been tried.
    pub clip_step: usize,
    /// How many fragments have been tested.
    pub grid_step: usize,
}

named_enum!(
    /// How the cells of a matrix are written.
    Notation {
        Numbers = "numbers" "numbers",
        Symbols = "symbols" "symbols",
        Fractions = "fractions" "fractions",
    }
);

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

/// How a scene is being looked at. Changing it is no edit, and undo leaves it alone.
#[derive(Clone, Debug, PartialEq)]
pub struct Presentation {
    /// One to three panels, side by side.
    pub row: Vec<Panel>,
    /// The index of the one that fills the row.
    pub maximised: Option<usize>,
    /// Below 1, the image shrinks to show what lies around it.
    pub image_zoom: f64,
    pub route: Route,
    pub stage: f64,
    /// Adds a last stage that drops z.
    pub flatten: bool,
    pub tab: Panel,
    pub equation: Equation,
    pub notation: Notation,
    pub row_vectors: bool,
    pub language: Language,
    pub playback: Playback,
    pub world_observer: Observer,
    pub cube_observer: Observer,
}

impl Default for Presentation {
    fn default() -> Self {
        Self {
            row: View::USUAL.map(Panel::View).into(),
            maximised: None,
            image_zoom: 1.0,
            route: Route::Whole,
            stage: CANONICAL,
            flatten: false,
            tab: Panel::Matrices,
            equation: Equation::Stage,
            notation: Notation::Numbers,
            row_vectors: false,
            language: Language::Glu,
            playback: Playback { clip_step: 6, grid_step: ALL_STEPS },
            world_observer: Observer::WORLD,
            cube_observer: Observer::CUBE,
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
