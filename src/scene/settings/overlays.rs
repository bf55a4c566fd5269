//! The switches for what is drawn besides the objects.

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
    regions "regions" = false, "Regions of depth", "Colours what lies behind the eye, nearer than near, and beyond far";
    normals "normals" = false, "Normals", "The outward normal of each face of the chosen object";
    sides "sides" = false, "Front and back faces", "Colours each face by whether it is turned towards the eye";
    light "light" = false, "Light", "The direction of the light, with a handle to drag";
    marks "marks" = false, "Points in rendered images", "Keeps points and segments in `viewlab render --view image`";
}
