//! The list of a scene's values: what each is called, what it may hold, and what the window says about it.

use crate::mesh::import::MOST_TRIANGLES;
use crate::scene::display::{Cue, Method, Mistake, Shading, Style};
use crate::scene::forms::{CameraKind, ProjectionKind};
use crate::scene::lab::{ClipAxis, Unit};
use crate::scene::object::Order;
use crate::scene::overlays::Switch;
use crate::scene::presentation::{ALL_STEPS, Equation, Language, Notation, Panel, Route};
use crate::scene::role::Role;
use crate::text::named::{Named, Options, named_enum};
use crate::viewing::DepthRange;

named_enum!(
    /// A table of a scene file. `Object`, `Point`, `Segment` and `Pixel` are the chosen ones.
    Group {
        Camera = "camera" "camera",
        Projection = "projection" "projection",
        Viewport = "viewport" "viewport",
        Object = "object" "object",
        Point = "point" "point",
        Segment = "segment" "segment",
        Pixel = "pixel" "pixel",
        Display = "display" "display",
        Overlays = "overlays" "overlays",
        Lab = "lab" "laboratories",
        Show = "show" "arrangement",
        WorldObserver = "world-observer" "observer of world space",
        CubeObserver = "cube-observer" "observer of the cube",
    }
);

impl Group {
    /// Those that every scene has once, with fixed keys.
    pub const SETTINGS: [Self; 6] =
        [Self::Display, Self::Overlays, Self::Lab, Self::Show, Self::WorldObserver, Self::CubeObserver];
}

/// What a field may hold.
#[derive(Clone, Copy)]
pub enum Kind {
    /// These four may hold any number. The two given are the ends of the slider.
    Number(f64, f64),
    Angle(f64, f64),
    Vector(f64, f64),
    Angles(f64, f64),
    /// These two must lie within their ends.
    Within(f64, f64),
    Count(usize, usize),
    /// Exactly this many.
    Points(usize),
    Matrix,
    Flag,
    Color,
    Text,
    Choice(fn() -> Options),
    Panels,
}

/// All that is known about a field without a scene.
#[derive(Clone, Copy)]
pub struct About {
    /// The two observers share their fields, which are listed under the first.
    pub group: Group,
    /// Its key in a file.
    pub key: &'static str,
    pub kind: Kind,
    pub label: &'static str,
    pub role: Role,
    pub help: &'static str,
}

/// Makes [`Field`] from a table. A line has a field's name, key, kind, label, colour and help.
macro_rules! fields {
    ($($group:ident { $($name:ident $key:literal $kind:expr, $label:literal, $role:ident, $help:literal;)+ })+) => {
        /// One key of a scene file. A scene has only those that the forms of its camera and projection have.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Field {
            $($($name,)+)+
            Overlay(Switch),
        }

        impl Field {
            pub fn all() -> impl Iterator<Item = Self> {
                [$($(Self::$name,)+)+].into_iter().chain(Switch::members().map(Self::Overlay))
            }

            pub fn about(self) -> About {
                use Kind::*;
                let (group, key, kind, label, role, help) = match self {
                    $($(Self::$name => (Group::$group, $key, $kind, $label, Role::$role, $help),)+)+
                    Self::Overlay(switch) => {
                        (Group::Overlays, switch.id(), Flag, switch.label(), Role::Plain, switch.help())
                    }
                };
                About { group, key, kind, label, role, help }
            }
        }
    };
}

fields! {
    Camera {
        CameraKind "kind" Choice(CameraKind::options), "camera", Plain, "The form in which the camera is given. Changing it keeps the picture";
        Eye "eye" Vector(-10.0, 10.0), "eye", Eye, "Where the camera is";
        At "at" Vector(-10.0, 10.0), "at", Eye, "The target: the point that the camera looks at";
        Up "up" Vector(-1.0, 1.0), "up", Eye, "Roughly which way is up. It need not be at right angles to the line of sight";
        Yaw "yaw" Angle(-180.0, 180.0), "yaw", Eye, "Turns the camera left about the world's y axis";
        Pitch "pitch" Angle(-90.0, 90.0), "pitch", Guide, "Tips the camera up about its own u axis";
        Roll "roll" Angle(-180.0, 180.0), "roll", Roll, "Rolls the camera about its line of sight";
        Azimuth "azimuth" Angle(-180.0, 180.0), "azimuth", Eye, "Swings the eye around the target, from z towards x";
        Elevation "elevation" Angle(-90.0, 90.0), "elevation", Guide, "Raises the eye above the target";
        Distance "distance" Number(1.0, 20.0), "distance", Eye, "From the target to the eye";
        Twist "twist" Angle(-180.0, 180.0), "twist", Roll, "Rolls the camera about its line of sight";
        DirectionAngles "angles" Angles(0.0, 180.0), "angle", Eye, "The angle between the line of sight and this axis. The squared cosines sum to 1";
        Vrp "vrp" Vector(-10.0, 10.0), "VRP", Eye, "The view reference point: the origin of u, v, n, on the view plane";
        Vpn "vpn" Vector(-1.0, 1.0), "VPN", Eye, "The view plane normal, which points into the scene";
        Vup "vup" Vector(-1.0, 1.0), "VUP", Eye, "Roughly which way is up; v is its part in the view plane";
        VpnAzimuth "vpn-azimuth" Angle(-180.0, 180.0), "VPN az.", Eye, "VPN as a spherical angle, from z towards x";
        VpnElevation "vpn-elevation" Angle(-90.0, 90.0), "VPN el.", Eye, "VPN as a spherical angle, above the horizontal";
        Rotation "rotation" Points(3), "R", Eye, "The rows of R: the camera's right, down and ahead";
        Translation "translation" Vector(-10.0, 10.0), "t", Eye, "Where the world's origin is, seen from the camera. It is not the camera's place";
        ViewRows "rows" Matrix, "rows", Plain, "The view matrix";
    }
    Projection {
        ProjectionKind "kind" Choice(ProjectionKind::options), "projection", Plain, "The form in which the projection is given";
        Fovy "fovy" Angle(5.0, 150.0), "fovy", Fov, "The angle between the top and bottom planes";
        Dolly "dolly" Angle(0.0, 75.0), "dolly zoom", Fov, "Changes fovy and moves the eye, so that the target keeps its size. At 0° the view is parallel";
        Aspect "aspect" Number(0.4, 3.0), "aspect", Fov, "Width over height. You can type a ratio such as 16:9";
        Near "near" Number(0.1, 30.0), "near", Near, "The distance from the eye to the near plane";
        Far "far" Number(1.0, 100.0), "far", Far, "The distance from the eye to the far plane. In perspective you can type inf";
        Left "left" Number(-8.0, 8.0), "left", Fov, "The x of the volume's left side";
        Right "right" Number(-8.0, 8.0), "right", Fov, "The x of the volume's right side";
        Bottom "bottom" Number(-8.0, 8.0), "bottom", Fov, "The y of the volume's bottom";
        Top "top" Number(-8.0, 8.0), "top", Fov, "The y of the volume's top";
        Front "front" Number(-10.0, 10.0), "front", Near, "The n coordinate of the front plane, F";
        Back "back" Number(-10.0, 10.0), "back", Far, "The n coordinate of the back plane, B";
        Theta "theta" Angle(20.0, 160.0), "θ", Fov, "The projectors' angle to the plane, seen from above. 90° is orthographic";
        Phi "phi" Angle(20.0, 160.0), "φ", Fov, "The projectors' angle to the plane, seen from the side. 90° is orthographic";
        Plane "plane" Number(0.0, 12.0), "plane", Near, "The distance from the eye to the projection plane, which the shear leaves alone";
        Fx "fx" Number(100.0, 2000.0), "fx", Fov, "The focal length, in widths of a pixel";
        Fy "fy" Number(100.0, 2000.0), "fy", Fov, "The focal length, in heights of a pixel";
        Cx "cx" Number(0.0, 800.0), "cx", Guide, "The column of the principal point, which is straight ahead";
        Cy "cy" Number(0.0, 600.0), "cy", Guide, "The row of the principal point, from the top";
        ImageWidth "width" Number(100.0, 2000.0), "width", Guide, "The image's width in pixels";
        ImageHeight "height" Number(100.0, 2000.0), "height", Guide, "The image's height in pixels";
        FocalLength "focal-length" Number(10.0, 200.0), "focal mm", Fov, "The focal length in millimetres, for the sensor's width";
        ProjectionRows "rows" Matrix, "rows", Plain, "The projection matrix";
        Depth "depth" Choice(DepthRange::options), "depth range", Plain, "Where near and far land after the divide";
    }
    Viewport {
        ViewportWidth "width" Number(100.0, 1200.0), "width", Guide, "The viewport's width in pixels";
        ViewportHeight "height" Number(100.0, 1200.0), "height", Guide, "The viewport's height in pixels";
        ViewportX "x" Number(0.0, 600.0), "offset x", Guide, "The viewport's left edge in the window";
        ViewportY "y" Number(0.0, 600.0), "offset y", Guide, "The viewport's bottom edge in the window";
    }
    Object {
        Name "name" Text, "name", Plain, "What the object is called";
        Color "color" Color, "color", Plain, "The object's colour";
        Translate "translate" Vector(-6.0, 6.0), "move", Plain, "Moves the chosen object";
        Rotate "rotate" Angles(-180.0, 180.0), "turn", Plain, "Turns the chosen object about x, then y, then z";
        Scale "scale" Vector(0.0, 3.0), "scale", Plain, "Stretches the chosen object";
        Order "order" Choice(Order::options), "order", Plain, "How the factors are written. The one on the right acts first";
        ModelRows "rows" Matrix, "rows", Plain, "A matrix that is applied before the other factors";
        ZUp "z-up" Flag, "z is up", Plain, "Stands up a model that was made with z as its up";
    }
    Point {
        PointAt "at" Vector(-6.0, 6.0), "P", Selection, "The chosen point, in world space";
        PointLabel "label" Text, "label", Plain, "What the point is called";
    }
    Segment {
        SegmentFrom "from" Vector(-12.0, 12.0), "A", Selection, "The segment's first end, in world space";
        SegmentTo "to" Vector(-12.0, 12.0), "B", Selection, "The segment's second end, in world space";
    }
    Pixel {
        RayX "x" Number(0.0, 800.0), "pixel x", Selection, "The pixel's window x, from the left";
        RayY "y" Number(0.0, 600.0), "pixel y", Selection, "The pixel's window y, from the bottom";
        RayDepth "depth" Within(0.0, 1.0), "depth", Selection, "The window depth of a point on the pixel's ray";
    }
    Display {
        Shading "shading" Choice(Shading::options), "shading", Plain, "Unlit draws each object in its exact colour";
        Background "background" Color, "background", Plain, "The image's background";
        Antialias "antialias" Flag, "antialias", Plain, "Smooths the image's edges with several samples a pixel";
        Edges "edges" Flag, "outline edges", Plain, "Draws a line along each crease";
        Cull "cull" Flag, "cull back faces", Plain, "Skips triangles that are clockwise in the window";
        Method "method" Choice(Method::options), "visibility", Plain, "How the image decides which surface owns a pixel";
        Style "style" Choice(Style::options), "style", Plain, "Surfaces, or one of the ways to draw hidden lines";
        Cue "cue" Choice(Cue::options), "depth cue", Plain, "Changes colour with distance";
        LightAzimuth "light-azimuth" Angle(-180.0, 180.0), "light az.", Plain, "Swings the light around the scene";
        LightElevation "light-elevation" Angle(-90.0, 90.0), "light el.", Plain, "Raises the light";
        LightColor "light-color" Color, "light-color", Plain, "The colour of the light";
        Ambient "ambient" Within(0.0, 1.0), "ambient", Plain, "The light that reaches every face, whichever way it is turned";
        Gloss "gloss" Within(0.0, 1.0), "gloss", Plain, "From matt to a sharp highlight";
        Opacity "opacity" Within(0.0, 1.0), "opacity", Plain, "From transparent to opaque";
        Bits "bits" Count(4, 24), "bits", Plain, "The depth buffer's bits a pixel";
        Float "float" Flag, "float buffer", Plain, "Stores depth as a 32-bit float, not as an integer";
        Linear "linear" Flag, "linear depth image", Plain, "Shows the depth buffer as distance, not as stored";
        Mistake "mistake" Choice(Mistake::options), "mistake", Plain, "Draws what code with a common mistake would draw";
    }
    Lab {
        ChosenObject "object" Count(1, 100_000), "object", Plain, "The chosen object, from 1";
        ChosenPoint "point" Count(1, 100_000), "point", Plain, "The chosen point, from 1";
        ChosenSegment "segment" Count(1, 100_000), "segment", Plain, "The chosen segment, from 1";
        Face "face" Count(0, MOST_TRIANGLES), "face", Plain, "The picked triangle, from 1, or 0";
        Edge "edge" Points(2), "edge", Plain, "The picked edge";
        PixelX "pixel-x" Count(0, 1_000_000), "pixel-x", Plain, "The picked pixel's column";
        PixelY "pixel-y" Count(0, 1_000_000), "pixel-y", Plain, "The picked pixel's row";
        History "history" Flag, "history", Plain, "Lists the picked pixel's fragments";
        Basis "basis" Count(0, 4), "build u, v, n", Eye, "Draws the construction step by step: n, up, u, v";
        PictureDistance "d" Number(-6.0, 6.0), "d", Guide, "From the eye to the picture plane. Below 0 it is behind the eye";
        Unfold "unfold" Within(0.0, 1.0), "unfold", Guide, "Swings the glass box's top and side into the plane of its front";
        Free "value" Number(0.0, 1.0), "value", Selection, "A number that this step's picture is drawn with";
        FreeName "value-name" Text, "value-name", Plain, "What that number's slider is called";
        FreeFrom "value-from" Number(-10.0, 10.0), "value-from", Plain, "Where that slider starts";
        FreeTo "value-to" Number(-10.0, 10.0), "value-to", Plain, "Where that slider ends";
        Sensor "sensor" Within(1.0, 70.0), "sensor mm", Guide, "The width of the camera's sensor, in millimetres";
        PairsFrom "pairs-from" Points(5), "pairs-from", Plain, "Five points";
        PairsTo "pairs-to" Points(5), "pairs-to", Plain, "Where a map takes them";
        Triangle "triangle" Points(3), "triangle", Plain, "The triangle to clip";
        ClipAxis "clip-axis" Choice(ClipAxis::options), "plot", Plain, "The coordinate that is plotted with W";
        DivideFirst "divide-first" Flag, "divide first", Plain, "Also shows the wrong answer that dividing before clipping gives";
        Grid "grid" Count(8, 64), "grid", Plain, "Pixels along each side";
        GridUnit "grid-unit" Choice(Unit::options), "step by", Plain, "How much one step draws";
        Shuffle "shuffle" Count(0, 1_000_000), "shuffle", Plain, "Seeds the order of drawing";
        Compare "compare" Flag, "compare conventions", Plain, "Overlays the other depth conventions and formats";
        Gap "gap" Within(0.0, 1e6), "gap", Plain, "A distance to mark on the plot of resolution";
        ClipStep "clip-step" Count(0, 6), "planes", Plain, "How many of the six planes have been tried";
        GridStep "grid-step" Count(0, ALL_STEPS), "grid-step", Plain, "How many fragments have been tested";
    }
    Show {
        Row "views" Panels, "views", Plain, "The panels of the row";
        Maximised "maximised" Count(0, 3), "maximised", Plain, "The one that fills the row, from 1, or 0";
        ImageZoom "image-zoom" Within(0.05, 1.0), "zoom", Plain, "Shrinks the image to show what lies around it";
        Route "route" Choice(Route::options), "route", Plain, "The factors that the stage bar steps through";
        Stage "stage" Within(0.0, 5.0), "stage", Plain, "From 0 for model space to 4 for the window";
        Flatten "flatten" Flag, "end by flattening", Plain, "Adds a last stage that drops z";
        Tab "tab" Choice(Panel::options), "tab", Plain, "The numbers to show";
        Equation "equation" Choice(Equation::options), "show", Plain, "Which product is written out";
        Notation "notation" Choice(Notation::options), "notation", Plain, "Numbers, symbols or fractions";
        RowVectors "row-vectors" Flag, "row vectors", Plain, "Writes points as rows, so that matrices are transposed and apply left to right";
        Language "language" Choice(Language::options), "library", Plain, "The library whose calls are shown";
    }
    WorldObserver {
        ObserverAzimuth "azimuth" Angle(-180.0, 180.0), "azimuth", Plain, "Swings the observer around";
        ObserverElevation "elevation" Angle(-180.0, 180.0), "elevation", Plain, "Raises the observer";
        Zoom "zoom" Within(0.05, 50.0), "zoom", Plain, "Magnifies the view";
        PanX "pan-x" Number(-180.0, 180.0), "pan-x", Plain, "Slides the view sideways";
        PanY "pan-y" Number(-180.0, 180.0), "pan-y", Plain, "Slides the view up";
        Parallel "parallel" Flag, "parallel", Plain, "Looks without perspective";
        Close "close" Flag, "close", Plain, "Frames the objects, not the volume";
    }
}

impl Field {
    pub fn key(self) -> &'static str {
        self.about().key
    }
}
