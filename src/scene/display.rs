//! How the image is drawn: its light, its way of hiding surfaces, and its depth buffer.

use crate::mesh::Rgb;
use crate::text::named::named_enum;
use crate::viewing::depth::DepthFormat;
use glam::{DVec3, dvec3};

named_enum!(
    /// Whether surfaces are lit.
    Shading {
        Lit = "lit" "lit",
        Unlit = "unlit" "unlit",
    }
);

named_enum!(
    /// How the image decides which surface owns a pixel.
    Method {
        ZBuffer = "z-buffer" "z-buffer",
        None = "none" "none",
        Culling = "culling" "culling only",
        DepthOrder = "depth-order" "depth order",
    }
);

named_enum!(
    /// Whether surfaces or only their edges are drawn.
    Style {
        Solid = "solid" "solid surfaces",
        Wireframe = "wireframe" "wireframe",
        Highlighted = "highlighted" "visible lines bold",
        Dashed = "dashed" "hidden lines dashed",
        Removed = "removed" "hidden lines removed",
    }
);

named_enum!(
    /// How distance changes a colour.
    Cue {
        None = "none" "none",
        Brightness = "brightness" "brightness",
        Haze = "haze" "haze",
    }
);

named_enum!(
    /// A common fault in viewing code, which can be shown beside the right picture.
    Mistake {
        None = "none" "none",
        Radians = "radians" "degrees passed as radians",
        IntegerAspect = "integer-aspect" "integer aspect",
        Transposed = "transposed" "transposed matrix",
        WrongOrder = "wrong-order" "factors in the wrong order",
        Pose = "pose" "pose used as view matrix",
        NearZero = "near-zero" "near = 0",
        LeftHanded = "left-handed" "left-handed view",
        ZeroToOne = "zero-to-one" "0…1 matrix in OpenGL",
        NoDivide = "no-divide" "no divide",
        DivideFirst = "divide-first" "dividing before clipping",
        NoDepthTest = "no-depth-test" "no depth test",
        DepthNotCleared = "depth-not-cleared" "depth not cleared",
        Winding = "winding" "wrong winding",
        RawDepth = "raw-depth" "depth buffer shown raw",
    }
);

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
