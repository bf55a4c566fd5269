//! Solves each kind of problem from its numbers, with glam and geometry, and nothing of viewlab's.

use viewlab::viewing::glam::dcamera::rh::{proj::opengl, view::look_at_mat4};
use viewlab::viewing::glam::*;

type Answers = Vec<Vec<f64>>;

/// A book, by what it does to OpenGL's matrices.
#[derive(Clone, Copy)]
pub struct Convention {
    /// The sign of z ahead.
    ahead: f64,
    up: f64,
    ends: [f64; 2],
    has_rows: bool,
    negates_w: bool,
}

impl Convention {
    pub fn of(id: &str) -> Self {
        let ends = match id {
            "opengl" => [-1.0, 1.0],
            "shirley" | "gortler" => [1.0, -1.0],
            _ => [0.0, 1.0],
        };
        let sign = |is_negative: bool| if is_negative { -1.0 } else { 1.0 };
        Self {
            ahead: sign(id != "direct3d"),
            up: sign(id == "vulkan"),
            ends,
            has_rows: id == "direct3d",
            negates_w: id == "shirley",
        }
    }

    fn mirror(self) -> DMat4 {
        DMat4::from_scale(dvec3(1.0, 1.0, -self.ahead))
    }

    fn projection(self, opengl: DMat4) -> DMat4 {
        let [near, far] = self.ends;
        let after = DMat4::from_translation(DVec3::Z * (near + far) / 2.0)
            * DMat4::from_scale(dvec3(1.0, self.up, (far - near) / 2.0));
        after * opengl * self.mirror() * if self.negates_w && opengl.w_axis.w == 0.0 { -1.0 } else { 1.0 }
    }

    fn read(self, cells: &[f64]) -> DMat4 {
        let matrix = DMat4::from_cols_slice(cells);
        if self.has_rows { matrix } else { matrix.transpose() }
    }

    fn print(self, matrix: DMat4) -> Vec<f64> {
        if self.has_rows { matrix } else { matrix.transpose() }.to_cols_array().into()
    }

    /// The points of view space that land on the corners left, bottom, near and right, top, far.
    fn corners(self, matrix: DMat4) -> [DVec3; 2] {
        [dvec3(-1.0, -self.up, self.ends[0]), dvec3(1.0, self.up, self.ends[1])]
            .map(|ndc| matrix.inverse().project_point3(ndc))
    }

    fn planes(self, corners: [DVec3; 2]) -> Vec<f64> {
        corners.map(|corner| if self.ends[0] > 0.0 { corner.z } else { corner.z.abs() }).into()
    }
}

fn all<const N: usize>(vector: impl Into<[f64; N]>) -> Vec<f64> {
    vector.into().into()
}

fn v2(numbers: &[f64], at: usize) -> DVec2 {
    DVec2::from_slice(&numbers[at..])
}

fn v3(numbers: &[f64], at: usize) -> DVec3 {
    DVec3::from_slice(&numbers[at..])
}

/// Where the line from `a` through `b` has this z.
fn at_z(a: DVec3, b: DVec3, z: f64) -> DVec3 {
    a.lerp(b, (z - a.z) / (b.z - a.z))
}

/// Where a function that grows from `low` to `high` reaches 0.
fn root(mut low: f64, mut high: f64, function: &dyn Fn(f64) -> f64) -> f64 {
    for _ in 0..80 {
        let middle = low.midpoint(high);
        if function(middle) < 0.0 { low = middle } else { high = middle }
    }
    low
}

pub fn solve(kind: &str, numbers: &[f64], text: &str, book: Convention) -> Answers {
    let chapters = [models, cameras, parallel, perspective, frustums, to_the_screen, backwards, visibility, precision];
    chapters
        .iter()
        .find_map(|chapter| chapter(kind, numbers, text, book))
        .unwrap_or_else(|| panic!("no solver for {kind}"))
}

fn models(kind: &str, n: &[f64], text: &str, book: Convention) -> Option<Answers> {
    Some(match kind {
        "From a model to a pixel" | "A parallel camera, from model to pixel" => {
            let world = v3(n, 0) * n[3] + v3(n, 4);
            let view = (book.mirror() * look_at_mat4(v3(n, 7), v3(n, 7) - DVec3::Z, DVec3::Y)).transform_point3(world);
            let clip = book.read(&n[12..]) * view.extend(1.0);
            let ndc = clip.xyz() / clip.w;
            vec![all(world), all(view), all(clip), all(ndc), all((ndc.xy() + 1.0) / 2.0 * v2(n, 10))]
        }
        "The order of factors" => {
            let axis = DVec3::AXES[["$x$ axis", "$y$ axis", "$z$ axis"].iter().position(|name| text.contains(name))?];
            let (s, r, t) = (
                DMat4::from_scale(DVec3::splat(n[0])),
                DMat4::from_axis_angle(axis, n[1].to_radians()),
                DMat4::from_translation(v3(n, 2)),
            );
            vec![
                book.print(t * r * s),
                all((t * r * s).transform_point3(v3(n, 5))),
                all((r * t * s).transform_point3(v3(n, 5))),
            ]
        }
        "A change of frame" => {
            let frame = DAffine3::from_cols(v3(n, 3), v3(n, 6), v3(n, 3).cross(v3(n, 6)), v3(n, 0));
            vec![
                all(frame.z_axis),
                all(frame.transform_point3(v3(n, 9))),
                all(frame.inverse().transform_point3(v3(n, 12))),
            ]
        }
        "Transforming a normal" => {
            let model = DMat3::from_diagonal(v3(n, 6));
            vec![
                all(model * v3(n, 3)),
                vec![(model * v3(n, 0)).dot(model * v3(n, 3))],
                all(model.inverse().transpose() * v3(n, 0)),
            ]
        }
        _ => return None,
    })
}

fn cameras(kind: &str, n: &[f64], _: &str, book: Convention) -> Option<Answers> {
    Some(match kind {
        "Building a view matrix" => {
            let opengl = look_at_mat4(v3(n, 0), v3(n, 3), v3(n, 6));
            let (view, axis) = (book.mirror() * opengl, |row: usize| all(opengl.row(row).xyz()));
            vec![axis(2), axis(0), axis(1), book.print(view), all(view.transform_point3(v3(n, 9)))]
        }
        "Reading a view matrix" => {
            let view = book.read(&n[3..]);
            let (eye, sight) = (view.inverse().w_axis.xyz(), view.inverse().transform_vector3(DVec3::Z * book.ahead));
            vec![all(sight), all(eye), all(eye - sight * eye.y / sight.y), all(view.transform_point3(v3(n, 0)))]
        }
        "The frame of a view plane" => {
            let view = DMat4::from_scale(dvec3(1.0, 1.0, -1.0)) * look_at_mat4(v3(n, 0), v3(n, 0) + v3(n, 3), v3(n, 6));
            vec![
                all(view.row(2).xyz()),
                all(view.row(1).xyz()),
                all(view.row(0).xyz()),
                all(view.transform_point3(v3(n, 9))),
            ]
        }
        "Projecting onto a view plane" => {
            let (eye, point) = (v3(n, 0), v3(n, 3));
            vec![
                all(at_z(point, point + eye, 0.0).xy()),
                all(at_z(eye, point, 0.0).xy()),
                vec![point.z * eye.z / (eye.z - point.z)],
            ]
        }
        _ => return None,
    })
}

fn parallel(kind: &str, n: &[f64], _: &str, book: Convention) -> Option<Answers> {
    Some(match kind {
        "From a box to its matrix" => {
            let matrix = book.projection(opengl::orthographic(n[0], n[1], n[2], n[3], n[4].abs(), n[5].abs()));
            vec![
                vec![matrix.x_axis.x, matrix.y_axis.y, matrix.z_axis.z],
                book.print(matrix),
                all(matrix.project_point3(v3(n, 6))),
            ]
        }
        "From a matrix to its box" => {
            let matrix = book.read(&n[3..]);
            let [low, high] = book.corners(matrix);
            vec![
                vec![low.x, high.x],
                vec![low.y, high.y],
                book.planes([low, high]),
                all(matrix.project_point3(v3(n, 0))),
            ]
        }
        "Foreshortening from a direction" => {
            let lengths = DVec3::from(DVec3::AXES.map(|axis| axis.reject_from(v3(n, 0)).length()));
            vec![all(v3(n, 0).normalize()), all(lengths), all(lengths * v3(n, 3))]
        }
        "A direction from foreshortening" => {
            let drawn = v2(n, 1) / n[0];
            let [x, y] = drawn.to_array().map(|length| length.acos().sin());
            let sight = dvec3(x, y, (1.0 - x * x - y * y).sqrt());
            vec![
                all(drawn),
                vec![DVec3::Z.reject_from(sight).length()],
                vec![sight.angle_between(sight.with_y(0.0)).to_degrees()],
            ]
        }
        "Drawing with a receding axis" => {
            let tip = n[0] * dvec2(n[1].to_radians().cos(), n[1].to_radians().sin());
            let (projector, point) = (tip.extend(1.0), v3(n, 2));
            vec![
                all(tip),
                all(at_z(point, point + projector, 0.0).xy()),
                vec![90.0 - projector.angle_between(DVec3::Z).to_degrees()],
            ]
        }
        "Slanted projectors" => {
            let [tip, place] = [DVec3::NEG_Z, v3(n, 3)].map(|point| at_z(point, point + v3(n, 0), 0.0).xy());
            vec![all(tip), all(place), vec![tip.length()], vec![tip.y.atan2(tip.x).to_degrees()]]
        }
        _ => return None,
    })
}

fn perspective(kind: &str, n: &[f64], _: &str, book: Convention) -> Option<Answers> {
    let image = |point: DVec3| at_z(DVec3::ZERO, point, book.ahead * n[0]).xy();
    Some(match kind {
        "Projecting onto a plane" => {
            let (point, image) = (v3(n, 1), at_z(DVec3::ZERO, v3(n, 1), n[0]));
            vec![
                vec![0.0, 0.0, 1.0 / n[0], 0.0],
                all(point.extend(point.x / image.x)),
                all(image),
                all(at_z(DVec3::ZERO, point, n[4]).xy()),
            ]
        }
        "An eye away from the origin" => {
            let (eye, point) = (v3(n, 0), v3(n, 5));
            vec![
                vec![0.0, 0.0, -1.0 / eye.z, 1.0],
                all(at_z(eye, point, 0.0).xy()),
                all(at_z(point, 1e12 * eye, 0.0).xy()),
            ]
        }
        "Where a line vanishes" => {
            vec![all(image(v3(n, 1))), all(image(v3(n, 4))), all(image(v3(n, 1).lerp(v3(n, 4), 1e9)))]
        }
        "Two vanishing points" => {
            vec![vec![image(v3(n, 1)).x], vec![image(v3(n, 1).cross(DVec3::Y)).x], all(image(v3(n, 4)))]
        }
        "Angles and the window" => {
            let matrix = opengl::perspective(n[0].to_radians(), n[2] / n[3], n[1], 99.0);
            let corner = matrix.inverse().project_point3(dvec3(1.0, 1.0, -1.0));
            let across = 2.0 * corner.with_y(0.0).angle_between(DVec3::NEG_Z).to_degrees();
            vec![all(corner.yx()), vec![across], vec![matrix.project_point3(dvec3(0.0, n[4], -n[5])).y * n[3] / 2.0]]
        }
        "Zoom and dolly" => {
            let share = |slope: f64, distance: f64| n[2] / distance / slope / 2.0;
            let slope = root(0.0, 1.0, &|slope| share(n[1], n[3]) - share(slope, n[5]));
            let ratio = |distance: f64| share(1.0, distance + n[4]) / share(1.0, distance);
            vec![vec![share(n[1], n[3])], vec![slope], vec![ratio(n[3]), ratio(n[5])]]
        }
        _ => return None,
    })
}

fn frustums(kind: &str, n: &[f64], _: &str, book: Convention) -> Option<Answers> {
    Some(match kind {
        "From a frustum to its matrix" => {
            let matrix = book.projection(opengl::frustum(n[0], n[1], n[2], n[3], n[4].abs(), n[5].abs()));
            vec![all(matrix.row(0)), all(matrix.row(1)), all(matrix.row(2)), all(matrix.project_point3(v3(n, 6)))]
        }
        "From a matrix to its camera" => {
            let matrix = book.read(&n[3..]);
            let [low, high] = book.corners(matrix);
            let fovy = low.with_x(0.0).angle_between(high.with_x(0.0)).to_degrees();
            vec![vec![fovy], vec![high.x / high.y], book.planes([low, high]), all(matrix.project_point3(v3(n, 0)))]
        }
        "Projecting with K, R and t" => {
            let pose = DAffine3::from_mat3_translation(DMat3::from_cols_slice(&n[9..]).transpose(), v3(n, 6));
            let local = pose.transform_point3(v3(n, 3));
            vec![all(local), all(at_z(DVec3::ZERO, local, n[0]).xy() + v2(n, 1)), all(pose.inverse().translation)]
        }
        "From a sensor to a frustum" => {
            let (pixel, near) = (n[1] / n[2], n[6]);
            let edge = |place: DVec2| (place - v2(n, 4)) * pixel / n[0] * near * dvec2(1.0, -1.0);
            let (first, last) = (edge(DVec2::splat(-0.5)), edge(v2(n, 2) - 0.5));
            let fovy = 2.0 * (n[3] * pixel / 2.0).atan2(n[0]).to_degrees();
            vec![vec![n[0] / pixel], vec![fovy], vec![first.x, last.x], vec![last.y, first.y]]
        }
        _ => return None,
    })
}

fn to_the_screen(kind: &str, n: &[f64], _: &str, book: Convention) -> Option<Answers> {
    Some(match kind {
        "Clipping a segment" => {
            let (a, b) = (DVec4::from_slice(n), DVec4::from_slice(&n[4..]));
            let sides = |p: DVec4| vec![p.w + p.x, p.w - p.x, p.w + p.y, p.w - p.y];
            let room = |t: f64| a.lerp(b, t).w - a.lerp(b, t).xy().abs().max_element();
            let inside = (0..100).map(|step| f64::from(step) / 100.0).find(|t| room(*t) > 1e-9)?;
            let (enters, leaves) = (root(0.0, inside, &room), root(inside, 1.0, &|t| -room(t)));
            vec![sides(a), sides(b), vec![enters, leaves], all(a.lerp(b, enters).xy() / a.lerp(b, enters).w)]
        }
        "Clipping a triangle" => {
            let [a, b, c] = [0, 3, 6].map(|at| v3(n, at));
            let [p, q] = [b, c].map(|other| at_z(a, other, book.ahead * n[9]));
            vec![all(p), all(q), vec![(c - p).cross(q - b).length() / (b - a).cross(c - a).length()]]
        }
        "From the cube to a pixel" => {
            let place = |ndc: DVec2| v2(n, 2) + (ndc + 1.0) / 2.0 * v2(n, 0);
            let (centre, window) = (place(DVec2::ZERO), place(v2(n, 4)));
            let matrix = [all(place(DVec2::ONE) - centre), all(centre)].concat();
            vec![
                matrix,
                all(window),
                all((window - 0.5).round() + 0.5),
                all(2.0 * (v2(n, 6) - v2(n, 2)) / v2(n, 0) - 1.0),
            ]
        }
        "From a window to a viewport" => {
            let extent = v2(n, 2) - v2(n, 0);
            vec![
                all(v2(n, 4) / extent),
                all(v2(n, 6) + v2(n, 4) * (v2(n, 8) - v2(n, 0)) / extent),
                vec![n[4] / extent.x * extent.y],
            ]
        }
        _ => return None,
    })
}

fn backwards(kind: &str, n: &[f64], _: &str, book: Convention) -> Option<Answers> {
    Some(match kind {
        // An edge in space whose ends are drawn at 0 and at 1.
        "Along an edge" => {
            let point = |along: f64| dvec2(0.0, n[0]).lerp(dvec2(n[2], n[2]), along);
            let along = root(0.0, 1.0, &|along| point(along).x / point(along).y - n[4]);
            vec![vec![point(along).y], vec![n[1] + along * (n[3] - n[1])], vec![point(0.5).x / point(0.5).y]]
        }
        "Within a triangle" => {
            let on_screen = DMat3::from_cols(v2(n, 0).extend(1.0), v2(n, 2).extend(1.0), v2(n, 4).extend(1.0));
            let ray = (on_screen * DMat3::from_diagonal(v3(n, 6))).inverse() * v2(n, 12).extend(1.0);
            let in_space = ray / ray.element_sum();
            vec![
                all(on_screen.inverse() * v2(n, 12).extend(1.0)),
                vec![in_space.dot(v3(n, 6))],
                vec![in_space.dot(v3(n, 9))],
            ]
        }
        "From a depth to a point" | "Picking the ground" => {
            let (eye, ndc) = (v3(n, 0), 2.0 * v2(n, 8) / v2(n, 6) - 1.0);
            let matrix = book.projection(opengl::perspective(n[3].to_radians(), n[6] / n[7], n[4].abs(), n[5].abs()))
                * book.mirror();
            let way = |z: f64| matrix.inverse().project_point3(ndc.extend(z));
            let near = way(book.ends[0]);
            let rest = match kind {
                "Picking the ground" => [all(eye + near), all(eye - near * eye.y / near.y)],
                _ => [vec![-way(n[10]).z], all(eye + way(n[10]))],
            };
            [[all(ndc), all(near.xy() / -near.z)], rest].concat()
        }
        _ => return None,
    })
}

fn visibility(kind: &str, n: &[f64], text: &str, book: Convention) -> Option<Answers> {
    let nearer = if text.contains("The greater $z$") { f64::max } else { f64::min };
    Some(match kind {
        "Which side is seen" => {
            let [a, b, c, eye] = [0, 3, 6, 9].map(|at| v3(n, at));
            let (normal, volume) =
                (a.cross(b) + b.cross(c) + c.cross(a), -DMat3::from_cols(a - eye, b - eye, c - eye).determinant());
            vec![all(normal), vec![-normal.dot(c)], vec![volume], vec![f64::from(volume > 0.0)]]
        }
        "Winding on the screen" => {
            let [a, b, c] = [0, 3, 6].map(|at| at_z(DVec3::ZERO, v3(n, at), book.ahead * n[9]).xy());
            let area = (a.perp_dot(b) + b.perp_dot(c) + c.perp_dot(a)) / 2.0;
            vec![[all(a), all(b), all(c)].concat(), vec![area], vec![f64::from(area > 0.0)]]
        }
        "One scan line" => {
            let (z, y, x) = (|x: f64, y: f64| -(n[1] * x + n[2] * y + n[4]) / n[3], n[5], n[6]);
            let held = [0.0, 1.0, 2.0, 3.0].map(|step| nearer(z(x + step, y), n[8]));
            vec![vec![z(x, y)], vec![z(x + 1.0, y) - z(x, y), z(x, y + 1.0) - z(x, y)], held.into()]
        }
        "One pixel’s history" => {
            let held = |order: &[f64]| {
                (1..=4).map(|count| order[..count].iter().copied().reduce(nearer).unwrap()).collect::<Vec<_>>()
            };
            let writes = |order: &[f64]| held(order).iter().zip(order).filter(|(held, own)| held == own).count() as f64;
            let winner = n.iter().position(|depth| *depth == held(n)[3])? as f64 + 1.0;
            vec![held(n), vec![winner], vec![writes(n), writes(&[n[3], n[2], n[1], n[0]])]]
        }
        _ => return None,
    })
}

fn precision(kind: &str, n: &[f64], _: &str, _: Convention) -> Option<Answers> {
    let stored = |near: f64, far: f64, distance: f64| {
        (opengl::perspective(1.0, 1.0, near.abs(), far.abs()).project_point3(DVec3::NEG_Z * distance).z + 1.0) / 2.0
    };
    Some(match kind {
        "Depth and distance" => {
            let at = |depth: f64| vec![root(n[0].abs(), n[1].abs(), &|distance| stored(n[0], n[1], distance) - depth)];
            vec![vec![stored(n[0], n[1], n[2])], at(n[3]), at(0.5)]
        }
        "The size of a step" => {
            let step = |near: f64, distance: f64| {
                distance * distance * (n[2].abs() - near) / (near * n[2].abs() * n[0].exp2())
            };
            let (near, wall, gap) = (n[1].abs(), n[3], n[4]);
            vec![
                vec![step(near, wall)],
                vec![root(0.0, wall, &|distance| step(near, distance) - gap)],
                vec![root(near, wall, &|near| gap - step(near, wall))],
            ]
        }
        _ => return None,
    })
}
