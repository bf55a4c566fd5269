//! What the window says about each knob.

use crate::scene::Role;

/// Key, label, colour, the slider's range, and a line of help.
type About = (&'static str, &'static str, Role, [f64; 2], &'static str);

pub(super) const TURN: [f64; 2] = [-180.0, 180.0];

const REACH: [f64; 2] = [-10.0, 10.0];

const UNIT: [f64; 2] = [-1.0, 1.0];

const NONE: [f64; 2] = [0.0, 1.0];

#[rustfmt::skip]
pub(super) const ABOUT: &[About] = &[
    ("fovy", "fovy", Role::Fov, [5.0, 150.0], "The angle between the top and bottom planes"),
    ("dolly", "dolly", Role::Fov, [0.0, 75.0], "Changes fovy and moves the eye, so that the target keeps its size. At 0° the view is parallel"),
    ("aspect", "aspect", Role::Fov, [0.4, 3.0], "Width over height. You can type a ratio such as 16:9"),
    ("near", "near", Role::Near, [0.1, 30.0], "The distance from the eye to the near plane"),
    ("far", "far", Role::Far, [1.0, 100.0], "The distance from the eye to the far plane. In perspective you can type inf"),
    ("left", "left", Role::Fov, [-8.0, 8.0], "The x of the volume's left side"),
    ("right", "right", Role::Fov, [-8.0, 8.0], "The x of the volume's right side"),
    ("bottom", "bottom", Role::Fov, [-8.0, 8.0], "The y of the volume's bottom"),
    ("top", "top", Role::Fov, [-8.0, 8.0], "The y of the volume's top"),
    ("front", "front", Role::Near, REACH, "The n coordinate of the front plane, F"),
    ("back", "back", Role::Far, REACH, "The n coordinate of the back plane, B"),
    ("theta", "θ", Role::Fov, [20.0, 160.0], "The projectors' angle to the plane, seen from above. 90° is orthographic"),
    ("phi", "φ", Role::Fov, [20.0, 160.0], "The projectors' angle to the plane, seen from the side. 90° is orthographic"),
    ("plane", "plane", Role::Near, [0.0, 12.0], "The distance from the eye to the projection plane, which the shear leaves alone"),
    ("depth", "depth range", Role::Plain, NONE, "Where near and far land after the divide"),
    ("eye", "eye", Role::Eye, REACH, "Where the camera is"),
    ("at", "at", Role::Eye, REACH, "The target: the point that the camera looks at"),
    ("up", "up", Role::Eye, UNIT, "Roughly which way is up. It need not be at right angles to the line of sight"),
    ("yaw", "yaw", Role::Eye, TURN, "Turns the camera left about the world's y axis"),
    ("pitch", "pitch", Role::Eye, [-90.0, 90.0], "Tips the camera up about its own u axis"),
    ("roll", "roll", Role::Eye, TURN, "Rolls the camera about its line of sight"),
    ("azimuth", "azimuth", Role::Eye, TURN, "Swings the eye around the target, from z towards x"),
    ("elevation", "elevation", Role::Eye, [-90.0, 90.0], "Raises the eye above the target"),
    ("twist", "twist", Role::Eye, TURN, "Rolls the camera about its line of sight"),
    ("distance", "distance", Role::Eye, [1.0, 20.0], "From the target to the eye"),
    ("angles", "angle", Role::Eye, [0.0, 180.0], "The angle between the line of sight and this axis. The squared cosines sum to 1"),
    ("vrp", "VRP", Role::Eye, REACH, "The view reference point: the origin of u, v, n, on the view plane"),
    ("vpn", "VPN", Role::Eye, UNIT, "The view plane normal, which points into the scene"),
    ("vpn-azimuth", "VPN az.", Role::Eye, TURN, "VPN as a spherical angle, from z towards x"),
    ("vpn-elevation", "VPN el.", Role::Eye, [-90.0, 90.0], "VPN as a spherical angle, above the horizontal"),
    ("vup", "VUP", Role::Eye, UNIT, "Roughly which way is up; v is its part in the view plane"),
    ("camera.kind", "camera", Role::Plain, NONE, "The form in which the camera is given. Changing it keeps the picture"),
    ("projection.kind", "projection", Role::Plain, NONE, "The form in which the projection is given"),
    ("viewport.width", "width", Role::Guide, [100.0, 1200.0], "The viewport's width in pixels"),
    ("viewport.height", "height", Role::Guide, [100.0, 1200.0], "The viewport's height in pixels"),
    ("viewport.x", "offset x", Role::Guide, [0.0, 600.0], "The viewport's left edge in the window"),
    ("viewport.y", "offset y", Role::Guide, [0.0, 600.0], "The viewport's bottom edge in the window"),
    ("point.at", "P", Role::Selection, [-6.0, 6.0], "The chosen point, in world space"),
    ("segment.from", "A", Role::Selection, [-12.0, 12.0], "The segment's first end, in world space"),
    ("segment.to", "B", Role::Selection, [-12.0, 12.0], "The segment's second end, in world space"),
    ("object.translate", "move", Role::Plain, [-6.0, 6.0], "Moves the chosen object"),
    ("object.rotate", "turn", Role::Plain, TURN, "Turns the chosen object about x, then y, then z"),
    ("object.scale", "scale", Role::Plain, [0.0, 3.0], "Stretches the chosen object"),
    ("object.z-up", "z is up", Role::Plain, NONE, "Stands up a model that was made with z as its up"),
    ("display.shading", "shading", Role::Plain, NONE, "Unlit draws each object in its exact colour"),
    ("display.antialias", "antialias", Role::Plain, NONE, "Smooths the image's edges with several samples a pixel"),
    ("display.edges", "outline edges", Role::Plain, NONE, "Draws a line along each crease"),
    ("display.cull", "cull back faces", Role::Plain, NONE, "Skips triangles that are clockwise in the window"),
    ("display.method", "visibility", Role::Plain, NONE, "How the image decides which surface owns a pixel"),
    ("display.style", "style", Role::Plain, NONE, "Surfaces, or one of the ways to draw hidden lines"),
    ("display.cue", "depth cue", Role::Plain, NONE, "Changes colour with distance"),
    ("display.light-azimuth", "light az.", Role::Plain, TURN, "Swings the light around the scene"),
    ("display.light-elevation", "light el.", Role::Plain, [-90.0, 90.0], "Raises the light"),
    ("display.ambient", "ambient", Role::Plain, NONE, "The light that reaches every face, whichever way it is turned"),
    ("display.gloss", "gloss", Role::Plain, NONE, "From matt to a sharp highlight"),
    ("display.opacity", "opacity", Role::Plain, NONE, "From transparent to opaque"),
    ("display.bits", "bits", Role::Plain, NONE, "The depth buffer's bits a pixel"),
    ("display.float", "float buffer", Role::Plain, NONE, "Stores depth as a 32-bit float, not as an integer"),
    ("display.linear", "linear depth image", Role::Plain, NONE, "Shows the depth buffer as distance, not as stored"),
    ("display.mistake", "mistake", Role::Plain, NONE, "Draws what code with a common mistake would draw"),
    ("lab.basis", "build u, v, n", Role::Eye, NONE, "Draws the construction step by step: n, up, u, v"),
    ("lab.clip-step", "planes", Role::Plain, NONE, "How many of the six planes have been tried"),
    ("lab.clip-axis", "plot", Role::Plain, NONE, "The coordinate that is plotted with W"),
    ("lab.divide-first", "divide first", Role::Plain, NONE, "Also shows the wrong answer that dividing before clipping gives"),
    ("lab.grid", "grid", Role::Plain, NONE, "Pixels along each side"),
    ("lab.grid-unit", "step by", Role::Plain, NONE, "How much one step draws"),
    ("lab.compare", "compare conventions", Role::Plain, NONE, "Overlays the other depth conventions and formats"),
    ("show.image-zoom", "zoom", Role::Plain, NONE, "Shrinks the image to show what lies around it"),
    ("show.route", "route", Role::Plain, NONE, "The factors that the stage bar steps through"),
    ("show.flatten", "end by flattening", Role::Plain, NONE, "Adds a last stage that drops z"),
    ("show.equation", "show", Role::Plain, NONE, "Which product is written out"),
    ("show.notation", "notation", Role::Plain, NONE, "Numbers, symbols or fractions"),
    ("show.row-vectors", "row vectors", Role::Plain, NONE, "Writes points as rows, so that matrices are transposed and apply left to right"),
    ("show.language", "library", Role::Plain, NONE, "The library whose calls are shown"),
];
