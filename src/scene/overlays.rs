//! The switches for what is drawn besides the objects.

use crate::text::named::Named;

/// Makes [`Overlays`] and [`Switch`] from one table. A line has a switch's name, its field, its key in a file, whether
/// it is on at first, its label and a line of help.
macro_rules! overlays {
    ($($name:ident $field:ident $key:literal = $on:literal, $label:literal, $help:literal;)+) => {
        /// What is drawn besides the objects.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct Overlays { $(pub $field: bool),+ }

        impl Default for Overlays {
            fn default() -> Self {
                Self { $($field: $on),+ }
            }
        }

        impl Overlays {
            pub fn is_on(&self, switch: Switch) -> bool {
                match switch { $(Switch::$name => self.$field),+ }
            }

            pub fn set(&mut self, switch: Switch, is_on: bool) {
                match switch { $(Switch::$name => self.$field = is_on),+ }
            }
        }

        /// Names one field of [`Overlays`].
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Switch { $($name),+ }

        impl Named for Switch {
            const ALL: &'static [(Self, &'static str, &'static str)] = &[$((Self::$name, $key, $label)),+];
        }

        impl Switch {
            pub fn help(self) -> &'static str {
                match self { $(Self::$name => $help),+ }
            }
        }
    };
}

overlays! {
    Axes axes "axes" = true, "Axes", "The x, y and z axes of the space on show";
    Origin origin "origin" = false, "Axes at the origin", "Draws the world's axes where they really are, not in a corner";
    Frame frame "frame" = true, "Camera axes and target", "The camera's own u, v and n, and the point it looks at";
    Volume volume "volume" = true, "View volume", "The frustum or box, with its near and far planes";
    Ghost ghost "ghost" = true, "Ghost what is outside", "Shows faintly what the planes cut away";
    Picture picture "picture" = false, "Image on the near plane", "The picture, where the projectors cross the near plane";
    PicturePlane picture_plane "picture-plane" = false, "Picture plane", "A plane at its own distance d, before or behind the eye, with the picture on it";
    Projectors projectors "projectors" = false, "Projectors", "The lines that carry the chosen object's corners to the picture";
    Slices slices "slices" = false, "Evenly spaced planes", "Equal steps of distance, which bunch up in the cube";
    DepthSteps depth_steps "depth-steps" = false, "Steps of the depth buffer", "A plane for each value that a buffer of up to 6 bits can store";
    Vanishing vanishing "vanishing" = false, "Vanishing points of the axes", "Where lines along x, y and z meet in the picture";
    Edge edge "edge" = false, "Vanishing point of an edge", "Click near any edge to follow its direction to infinity";
    Horizon horizon "horizon" = false, "Horizon", "The line on which all horizontal directions vanish";
    Foreshortening foreshortening "foreshortening" = false, "Foreshortening and angles", "The unit axes as a parallel projection draws them";
    Receding receding "receding" = false, "Receding axis", "A unit step into the scene as an oblique view draws it, with its length and angle";
    GlassBox glass_box "glass-box" = false, "Glass box", "The front, top and side views on a box around the chosen object";
    ObjectAxes object_axes "object-axes" = false, "Object's own axes", "The frame that the chosen object was modelled in";
    Factors factors "factors" = false, "Object after each factor", "Ghosts of the chosen object on its way through its model matrix";
    Midpoint midpoint "midpoint" = false, "Midpoint", "Where the middle of an edge lands, against the middle of its image";
    Pairs pairs "pairs" = false, "Five point pairs", "The pairs that fix a projective map";
    Window window "window" = false, "Window and viewport", "The window around the viewport, in pixels";
    Triangle triangle "triangle" = false, "Triangle to clip", "A triangle whose corners you can drag through the planes";
    Regions regions "regions" = false, "Regions of depth", "Colours what lies behind the eye, nearer than near, and beyond far";
    Normals normals "normals" = false, "Normals", "The outward normal of each face of the chosen object";
    Sides sides "sides" = false, "Front and back faces", "Colours each face by whether it is turned towards the eye";
    Light light "light" = false, "Light", "The direction of the light, with a handle to drag";
    Marks marks "marks" = false, "Points in rendered images", "Keeps points and segments in `viewlab render --view image`";
}
