//! One mark, and where it is in a scene.

use crate::lesson::names::Names;
use crate::scene::Role;
use crate::scene::parameters::Parameter;
use crate::scene::presentation::View;
use crate::text::named::named_enum;
use glam::{DQuat, DVec3};

named_enum!(
    /// What a mark is. Its name is the key that holds its vectors, and its label says what those are.
    Shape {
        Point = "point" "the point",
        Label = "at" "the place of the label",
        Vector = "vector" "its tail and its tip",
        Line = "line" "two ends",
        Length = "length" "two ends",
        Plane = "plane" "three or more corners",
        Angle = "angle" "the vertex and two directions",
        RightAngle = "right-angle" "the vertex and two directions",
        Circle = "circle" "the centre and the axis",
        Grid = "grid" "two opposite corners",
    }
);

named_enum!(
    /// The space that a mark's coordinates are in.
    MarkSpace {
        World = "world" "world space",
        Model = "model" "the chosen object's model space",
        View = "view" "view space",
        Cube = "cube" "normalised coordinates",
        Window = "window" "pixels, and depth from 0 to 1",
 Stage = "stage" "the axes of the middle view, wherever the stage bar is",
    }
);

/// A mark as a lesson gives it.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub shape: Shape,
    /// As many expressions as the shape needs.
    pub vectors: Vec<String>,
    pub space: MarkSpace,
    /// The radius of an arc or a circle, or the side of a grid's cells.
    pub size: String,
    /// The axis about which an angle turns anticlockwise. Without one it takes the short way.
    pub about: Option<String>,
    /// How far a dimension line stands to the left of what it measures, in heights of a letter.
    pub offset: f64,
    /// Lesson text.
    pub label: String,
    pub role: Role,
    pub is_dashed: bool,
    /// Empty for each view of the step's subject that looks at the camera.
    pub views: Vec<View>,
    /// It is drawn only while this is true.
    pub when: Option<String>,
    /// What it stands for. Pointing at the one lights the other.
    pub controls: Vec<Parameter>,
    /// Its last point can be dragged, which changes its controls.
    pub can_be_dragged: bool,
    /// A point with a name can be picked as an answer.
    pub name: String,
}

const STEPS_A_TURN: f64 = 72.0;
const MOST_CELLS: f64 = 64.0;

impl Mark {
    /// The points to join, in the mark's own space. An angle has its vertex first, and then its arc.
    /// `None` if it has no place just now, as an angle with an arm of no length.
    pub fn points(&self, names: &Names) -> Option<Vec<DVec3>> {
        let vectors: Vec<DVec3> = self.vectors.iter().map(|text| names.vector(text).ok()).collect::<Option<_>>()?;
        let size = names.evaluate(&self.size).ok()?;
        let points = match (self.shape, &vectors[..]) {
            (Shape::Angle, &[vertex, from, to]) => {
                let (from, to) = (from.try_normalize()?, to.try_normalize()?);
                let axis = match &self.about {
                    Some(about) => names.vector(about).ok()?.try_normalize()?,
                    None => from.cross(to).normalize_or(from.any_orthonormal_vector()),
                };
                let angle = from.cross(to).dot(axis).atan2(from.dot(to));
                [vec![vertex], arc(vertex, from * size, axis, angle)].concat()
            }
            (Shape::RightAngle, &[vertex, from, to]) => {
                let (from, to) = (from.try_normalize()? * size, to.try_normalize()? * size);
                vec![vertex + from, vertex + from + to, vertex + to]
            }
            (Shape::Circle, &[centre, axis]) => {
                let axis = axis.try_normalize()?;
                arc(centre, axis.any_orthonormal_vector() * size, axis, std::f64::consts::TAU)
            }
            (Shape::Grid, &[from, to]) => grid(from.min(to), from.max(to), size)?,
            _ => vectors,
        };
        points.iter().all(|point| point.length() < 1e12).then_some(points)
    }

    pub fn stands_for(&self, parameter: Parameter) -> bool {
        self.controls.iter().any(|control| control.parts().iter().any(|part| parameter.parts().contains(part)))
    }
}

/// The two ends of each line of a grid, which lies across the box's two longer sides.
fn grid(low: DVec3, high: DVec3, cell: f64) -> Option<Vec<DVec3>> {
    let (size, mut ends) = (high - low, Vec::new());
    for axis in (0..3).filter(|&axis| axis != size.min_position()) {
        let cells = (size[axis] / cell + 1e-9).floor();
        if !(0.0..=MOST_CELLS).contains(&cells) {
            return None;
        }
        for line in 0..=cells as u32 {
            for mut end in [low, high] {
                end[axis] = low[axis] + f64::from(line) * cell;
                ends.push(end);
            }
        }
    }
    Some(ends)
}

/// The tip of `arm` as it turns about an axis, by an angle in radians.
fn arc(centre: DVec3, arm: DVec3, axis: DVec3, angle: f64) -> Vec<DVec3> {
    let steps = 2.0 * (angle.abs() / std::f64::consts::TAU * STEPS_A_TURN / 2.0).ceil().max(1.0);
    (0..=steps as usize).map(|step| centre + DQuat::from_axis_angle(axis, angle * step as f64 / steps) * arm).collect()
}
