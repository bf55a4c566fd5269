//! The built-in shapes. Simple solids are one unit wide and centred; buildings stand on y = 0.

use super::triangles::Rgb;
use super::{Mesh, Triangles};
use crate::text::named::{Named, named_enum};
use glam::{Vec2, Vec3, vec2, vec3};
use std::f32::consts::{PI, TAU};
use std::sync::{Arc, OnceLock};

named_enum!(
    /// The built-in objects.
    Shape {
        Cube = "cube" "cube",
        Sphere = "sphere" "sphere",
        Cylinder = "cylinder" "cylinder",
        Cone = "cone" "cone",
        Torus = "torus" "torus",
        Plate = "plate" "plate",
        Dials = "dials" "cube with circles",
        Bracket = "bracket" "bracket",
        LetterF = "letter-f" "letter F",
        House = "house" "house",
        Tower = "tower" "tower",
        Tracks = "tracks" "railway tracks",
        Floor = "floor" "floor",
    }
);

const WHITE: Rgb = [255; 3];

impl Shape {
    /// The mesh, which is built once and shared.
    pub fn mesh(self) -> &'static Arc<Mesh> {
        static MESHES: [OnceLock<Arc<Mesh>>; Shape::ALL.len()] = [const { OnceLock::new() }; Shape::ALL.len()];
        MESHES[self.index()].get_or_init(|| Arc::new(Mesh::new(self.build())))
    }

    /// Whether it is painted in several colours already, and needs none from its object.
    pub fn is_painted(self) -> bool {
        matches!(self, Self::House | Self::Tower | Self::Tracks)
    }

    fn build(self) -> Triangles {
        let mut shape = Builder::default();
        let half = Vec3::splat(0.5);
        match self {
            Self::Cube => shape.block(-half, half, WHITE),
            Self::Sphere => shape.lathe(&arc(0.0, 0.5, -PI / 2.0, PI / 2.0, 12)),
            Self::Torus => shape.lathe(&arc(0.36, 0.14, 0.0, TAU, 12)),
            Self::Cylinder => shape.round(0.5),
            Self::Cone => shape.round(0.0),
            Self::Plate => shape.face(&rectangle(vec2(-0.5, -0.5), vec2(0.5, 0.5)).map(|p| p.extend(0.0)), WHITE),
            Self::Dials => shape.dials(),
            Self::Bracket => {
                let profile = [[-1.0, 0.0], [1.0, 0.0], [1.0, 0.4], [0.2, 0.4], [-0.4, 1.4], [-1.0, 1.4]];
                shape.extrude(&profile.map(Vec2::from), -0.6, 0.1, WHITE);
                // From the front this one is hidden, so a drawing has dashed lines.
                shape.block(vec3(0.3, 0.0, -1.0), vec3(0.8, 0.25, -0.6), WHITE);
                shape.block(vec3(-1.0, 0.0, 0.1), vec3(-0.2, 0.4, 0.6), WHITE);
            }
            Self::LetterF => {
                let outline = [[0, 0], [1, 0], [1, 2], [2, 2], [2, 3], [1, 3], [1, 4], [3, 4], [3, 5], [0, 5]];
                shape.extrude(&outline.map(|[x, y]| vec2(x as f32 - 1.5, y as f32) * 0.3), -0.15, 0.15, WHITE);
                // The foot breaks the last symmetry, front to back.
                shape.block(vec3(-0.45, 0.0, 0.15), vec3(-0.15, 0.3, 0.5), [200; 3]);
            }
            Self::House => shape.house(),
            Self::Tower => shape.tower(),
            Self::Tracks => shape.tracks(),
            Self::Floor => shape.floor(),
        }
        shape.0
    }
}

fn rectangle(min: Vec2, max: Vec2) -> [Vec2; 4] {
    [min, vec2(max.x, min.y), max, vec2(min.x, max.y)]
}

/// A circular profile for [`Builder::lathe`], whose centre is `offset` from the axis.
fn arc(offset: f32, radius: f32, from: f32, to: f32, steps: u16) -> Vec<(Vec2, Vec2)> {
    let outward = (0..=steps).map(|i| Vec2::from_angle(from + (to - from) * f32::from(i) / f32::from(steps)));
    outward.map(|normal| (vec2(offset, 0.0) + radius * normal, normal)).collect()
}

#[derive(Default)]
struct Builder(Triangles);

impl Builder {
    fn vertex(&mut self, position: Vec3, normal: Vec3, color: Rgb) -> u32 {
        // Rounding makes the two sides of a seam meet exactly.
        self.0.positions.push((position * 1e5).round() / 1e5);
        self.0.normals.push(normal);
        self.0.colors.push(color);
        self.0.positions.len() as u32 - 1
    }

    fn face(&mut self, corners: &[Vec3], color: Rgb) {
        let corners: Vec<u32> = corners.iter().map(|&corner| self.vertex(corner, Vec3::ZERO, color)).collect();
        self.0.add_polygon(&corners);
    }

    /// A counter-clockwise outline in x and y, given thickness along z.
    fn extrude(&mut self, outline: &[Vec2], back: f32, front: f32, color: Rgb) {
        self.face(&outline.iter().map(|p| p.extend(front)).collect::<Vec<_>>(), color);
        self.face(&outline.iter().rev().map(|p| p.extend(back)).collect::<Vec<_>>(), color);
        for (i, a) in outline.iter().enumerate() {
            let b = outline[(i + 1) % outline.len()];
            self.face(&[a.extend(front), a.extend(back), b.extend(back), b.extend(front)], color);
        }
    }

    fn block(&mut self, min: Vec3, max: Vec3, color: Rgb) {
        self.extrude(&rectangle(min.truncate(), max.truncate()), min.z, max.z, color);
    }

    /// Turns a profile of (radius, height) with its normals about the y axis.
    fn lathe(&mut self, profile: &[(Vec2, Vec2)]) {
        const SIDES: u32 = 24;
        let first = self.0.positions.len() as u32;
        for &(point, normal) in profile {
            for side in 0..SIDES {
                let (sine, cosine) = (TAU * side as f32 / SIDES as f32).sin_cos();
                let turn = |p: Vec2| vec3(p.x * sine, p.y, p.x * cosine);
                self.vertex(turn(point), turn(normal), WHITE);
            }
        }
        for ring in 0..profile.len() as u32 - 1 {
            for side in 0..SIDES {
                let at = |up: u32, along: u32| first + (ring + up) * SIDES + (side + along) % SIDES;
                let has_area = |ring: u32| profile[ring as usize].0.x > 1e-5;
                if has_area(ring) {
                    self.0.indices.push([at(0, 0), at(0, 1), at(1, 1)]);
                }
                if has_area(ring + 1) {
                    self.0.indices.push([at(0, 0), at(1, 1), at(1, 0)]);
                }
            }
        }
    }

    /// A cylinder or a cone.
    fn round(&mut self, top_radius: f32) {
        let foot = vec2(0.5, -0.5);
        let top = vec2(top_radius, 0.5);
        let slope = vec2(1.0, 0.5 - top_radius).normalize();
        self.lathe(&[(vec2(0.0, -0.5), Vec2::ZERO), (foot, Vec2::ZERO)]);
        self.lathe(&[(foot, slope), (top, slope)]);
        self.lathe(&[(top, Vec2::ZERO), (vec2(0.0, 0.5), Vec2::ZERO)]);
    }

    /// Paints an outline just off the side of a box that faces along `normal`.
    fn decal(&mut self, normal: Vec3, distance: f32, outline: &[Vec2], color: Rgb) {
        let up = if normal.y == 0.0 { Vec3::Y } else { Vec3::NEG_Z };
        let place = |p: &Vec2| normal * (distance + 0.004) + up.cross(normal) * p.x + up * p.y;
        self.face(&outline.iter().map(place).collect::<Vec<_>>(), color);
    }

    fn dials(&mut self) {
        self.block(Vec3::splat(-0.5), Vec3::splat(0.5), [226, 208, 176]);
        let circle: Vec<Vec2> = (0..40_u8).map(|i| Vec2::from_angle(TAU * f32::from(i) / 40.0) * 0.38).collect();
        for normal in Vec3::AXES.into_iter().flat_map(|axis| [axis, -axis]) {
            self.decal(normal, 0.5, &circle, WHITE);
        }
    }

    fn house(&mut self) {
        let (wall, roof, glass) = ([240, 222, 186], [200, 92, 72], [110, 160, 210]);
        let gable = [[-0.8, 0.0], [0.8, 0.0], [0.8, 1.0], [0.0, 1.6], [-0.8, 1.0]].map(Vec2::from);
        self.extrude(&gable, -1.0, 1.0, wall);
        // The third and fourth sides of the gable are the roof.
        let sides = 2 * gable.len();
        self.0.colors[sides + 8..sides + 16].fill(roof);
        self.block(vec3(0.3, 1.15, -0.6), vec3(0.55, 1.7, -0.35), [150, 140, 135]);
        self.decal(Vec3::Z, 1.0, &rectangle(vec2(-0.55, 0.0), vec2(-0.15, 0.75)), [130, 88, 60]);
        self.decal(Vec3::Z, 1.0, &rectangle(vec2(0.15, 0.4), vec2(0.55, 0.75)), glass);
        for (normal, from) in [(Vec3::X, -0.7), (Vec3::X, 0.2), (Vec3::NEG_X, -0.25)] {
            self.decal(normal, 0.8, &rectangle(vec2(from, 0.4), vec2(from + 0.5, 0.75)), glass);
        }
    }

    fn tower(&mut self) {
        self.block(vec3(-0.6, 0.0, -0.6), vec3(0.6, 4.0, 0.6), [240, 226, 200]);
        for normal in [Vec3::X, Vec3::Z, Vec3::NEG_X, Vec3::NEG_Z] {
            for (storey, left) in (0..5_u8).flat_map(|storey| [(storey, -0.42), (storey, 0.1)]) {
                let corner = vec2(left, 0.35 + 0.72 * f32::from(storey));
                self.decal(normal, 0.6, &rectangle(corner, corner + vec2(0.32, 0.42)), [96, 140, 190]);
            }
        }
    }

    fn tracks(&mut self) {
        for x in [-0.55, 0.45] {
            self.block(vec3(x, 0.06, -20.0), vec3(x + 0.1, 0.16, 4.0), [130, 138, 152]);
        }
        for z in (0..24_u8).map(|sleeper| 3.5 - f32::from(sleeper)) {
            self.block(vec3(-0.85, 0.0, z - 0.14), vec3(0.85, 0.06, z + 0.14), [168, 124, 84]);
        }
    }

    /// Eight squares by eight, a hair below y = 0 so that it does not fight with what stands on it.
    fn floor(&mut self) {
        for (x, z) in (-4..4_i8).flat_map(|x| (-4..4_i8).map(move |z| (x, z))) {
            let corner = vec2(f32::from(x), f32::from(z));
            let square = rectangle(corner, corner + 1.0).map(|p| vec3(p.x, -0.002, -p.y));
            self.face(&square, if (x + z) % 2 == 0 { WHITE } else { [224, 226, 232] });
        }
    }
}
