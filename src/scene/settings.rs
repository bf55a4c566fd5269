//! The parts of a scene that say how it is drawn, studied and looked at.

use super::Rgb;
use super::code::Language;
use super::mistakes::Mistake;
use super::named::named_enum;
use super::stages::{CANONICAL, Route};
use crate::viewing::depth::DepthFormat;
use glam::{DVec3, dvec3};

named_enum!(Shading { Lit = "lit" "lit", Unlit = "unlit" "unlit", });

named_enum!(
    /// How the image decides which surface owns a pixel.
    Method {
        ZBuffer = "z-buffer" "z-buffer",
        None = "none" "none",
        Culling = "culling" "culling only",
        DepthOrder = "depth-order" "depth order",
    }
);

named_enum!(Style {
    Solid = "solid" "solid surfaces",
    Wireframe = "wireframe" "wireframe",
    Highlighted = "highlighted" "visible lines bold",
    Dashed = "dashed" "hidden lines dashed",
    Removed = "removed" "hidden lines removed",
});

named_enum!(Cue { None = "none" "none", Brightness = "brightness" "brightness", Haze = "haze" "haze", });

/// How the image is drawn.
#[derive(Clone, Debug, PartialEq)]
pub struct Display {
    pub shading: Shading,
    /// `None` follows the theme.
    pub background: Option<Rgb>,
    pub antialias: bool,
    pub edges: bool,
    pub cull: bool,
    pub method: Method,
    pub style: Style,
    pub cue: Cue,
    pub light_azimuth: f64,
    pub light_elevation: f64,
    pub light_color: Option<Rgb>,
    pub ambient: f64,
    pub gloss: f64,
    pub opacity: f64,
    pub bits: usize,
    pub float: bool,
    /// Shows the depth buffer as distance, not as stored.
    pub linear: bool,
    pub mistake: Mistake,
}

impl Default for Display {
    fn default() -> Self {
        Self {
            shading: Shading::Lit,
            background: None,
            antialias: true,
            edges: true,
            cull: false,
            method: Method::ZBuffer,
            style: Style::Solid,
            cue: Cue::None,
            light_azimuth: 22.0,
            light_elevation: 49.0,
            light_color: None,
            ambient: 0.62,
            gloss: 0.0,
            opacity: 1.0,
            bits: 24,
            float: false,
            linear: false,
            mistake: Mistake::None,
        }
    }
}

impl Display {
    pub fn depth_format(&self) -> DepthFormat {
        if self.float { DepthFormat::Float } else { DepthFormat::Bits(self.bits as u32) }
    }

    /// The unit vector towards the light, in world space.
    pub fn light(&self) -> DVec3 {
        direction(self.light_azimuth, self.light_elevation)
    }
}

/// The unit vector turned `azimuth` from z towards x, and raised by `elevation`.
pub fn direction(azimuth: f64, elevation: f64) -> DVec3 {
    let (sin_a, cos_a) = azimuth.to_radians().sin_cos();
    let (sin_e, cos_e) = elevation.to_radians().sin_cos();
    dvec3(sin_a * cos_e, sin_e, cos_a * cos_e)
}

/// The azimuth and elevation of a vector.
pub fn spherical_angles(vector: DVec3) -> [f64; 2] {
    [vector.x.atan2(vector.z), vector.y.atan2(vector.x.hypot(vector.z))].map(f64::to_degrees)
}

macro_rules! overlays {
    ($($field:ident $key:literal = $on:literal, $label:literal, $help:literal;)+) => {
        /// What is drawn besides the objects.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct Overlays { $(pub $field: bool),+ }

        impl Default for Overlays {
            fn default() -> Self {
                Self { $($field: $on),+ }
            }
        }

        impl Overlays {
            /// Each overlay's key, label and line of help.
            pub const ALL: &[[&str; 3]] = &[$([$key, $label, $help]),+];

            pub fn switches(&mut self) -> Vec<(&'static str, &mut bool)> {
                vec![$(($key, &mut self.$field)),+]
            }
        }
    };
}

overlays! {
    axes "axes" = true, "Axes", "The x, y and z axes of the space on show";
    origin "origin" = false, "Axes at the origin", "Draws the world's axes where they really are, not in a corner";
    frame "frame" = true, "Camera axes and target", "The camera's own u, v and n, and the point it looks at";
    volume "volume" = true, "View volume", "The frustum or box, with its near and far planes";
    ghost "ghost" = true, "Ghost what is outside", "Shows faintly what the planes cut away";
    picture "picture" = false, "Image on the near plane", "The picture, where the projectors cross the near plane";
    projectors "projectors" = false, "Projectors", "The lines that carry the chosen object's corners to the picture";
    slices "slices" = false, "Evenly spaced planes", "Equal steps of distance, which bunch up in the cube";
    vanishing "vanishing" = false, "Vanishing points of the axes", "Where lines along x, y and z meet in the picture";
    edge "edge" = false, "Vanishing point of an edge", "Click near any edge to follow its direction to infinity";
    horizon "horizon" = false, "Horizon", "The line on which all horizontal directions vanish";
    foreshortening "foreshortening" = false, "Foreshortening and angles", "The unit axes as a parallel projection draws them";
    glass_box "glass-box" = false, "Glass box", "The front, top and side views on a box around the chosen object";
    midpoint "midpoint" = false, "Midpoint", "Where the middle of an edge lands, against the middle of its image";
    pairs "pairs" = false, "Five point pairs", "The pairs that fix a projective map";
    window "window" = false, "Window and viewport", "The window around the viewport, in pixels";
    triangle "triangle" = false, "Triangle to clip", "A triangle whose corners you can drag through the planes";
    regions "regions" = false, "Regions of depth", "Colours what lies behind the eye, before near and beyond far";
    normals "normals" = false, "Normals", "The outward normal of each face of the chosen object";
    sides "sides" = false, "Front and back faces", "Colours each face by whether it is turned towards the eye";
    light "light" = false, "Light", "The direction of the light, with a handle to drag";
    marks "marks" = false, "Points in rendered images", "Keeps points and segments in `viewlab render --view image`";
}

named_enum!(
    /// How much one step of the z-buffer laboratory draws.
    Unit { Fragment = "fragment" "fragment", ScanLine = "scan-line" "scan line", Triangle = "triangle" "triangle", }
);

named_enum!(Axis { Z = "z" "W against Z", X = "x" "W against X", Y = "y" "W against Y", });

/// Stands for "to the end" in a step count.
pub const ALL_STEPS: usize = 1_000_000;

/// What the laboratories are working on. Objects, points, segments and faces count from 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Lab {
    pub object: usize,
    pub point: usize,
    pub segment: usize,
    /// A triangle of the chosen object, or 0.
    pub face: usize,
    /// The picked edge, in world space.
    pub edge: [DVec3; 2],
    /// How much of the construction of u, v and n is drawn: nothing, n, up, u, v.
    pub basis: usize,
    pub pairs_from: [DVec3; 5],
    pub pairs_to: [DVec3; 5],
    pub triangle: [DVec3; 3],
    /// How many planes have been tried.
    pub clip_step: usize,
    pub clip_axis: Axis,
    pub divide_first: bool,
    pub grid: usize,
    pub grid_unit: Unit,
    /// How many fragments have been tested.
    pub grid_step: usize,
    /// Seeds the drawing order; 0 keeps the scene's.
    pub shuffle: usize,
    /// The pixel whose history is listed, as a column and row of the viewport.
    pub pixel: [usize; 2],
    pub history: bool,
    /// Overlays the other depth conventions on the plots.
    pub compare: bool,
    /// A distance between two surfaces, to mark on the plot of resolution; or 0.
    pub gap: f64,
}

impl Default for Lab {
    fn default() -> Self {
        let corner = |x: f64, y: f64, z: f64| dvec3(x, y, z) / 2.0;
        let pairs_from = [
            corner(-1., -1., 1.),
            corner(1., -1., 1.),
            corner(-1., 1., 1.),
            corner(-1., -1., -1.),
            corner(1., 1., -1.),
        ];
        let mut pairs_to = pairs_from;
        pairs_to[4] = corner(0.5, 0.5, -1.0);
        Self {
            object: 1,
            point: 1,
            segment: 1,
            face: 0,
            edge: [dvec3(-0.4, 1.0, 2.1), dvec3(-0.4, 1.0, 1.1)],
            basis: 0,
            pairs_from,
            pairs_to,
            triangle: [dvec3(-1.0, 1.5, 4.2), dvec3(4.0, 0.8, 0.5), dvec3(-0.5, 3.8, -0.5)],
            clip_step: 6,
            clip_axis: Axis::Z,
            divide_first: false,
            grid: 8,
            grid_unit: Unit::Fragment,
            grid_step: ALL_STEPS,
            shuffle: 0,
            pixel: [0, 0],
            history: false,
            compare: false,
            gap: 0.0,
        }
    }
}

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
