//! The answers of the course, worked out again from the words of each task.

use crate::viewing::testing::assert_close;
use viewlab::lesson::task::Kind;
use viewlab::lesson::{Names, Step, course, formula};

/// Every step, with its address.
pub fn steps() -> Vec<(String, Step)> {
    let mut steps = Vec::new();
    for lesson in course::all().unwrap() {
        for step in &lesson.steps {
            steps.push((format!("{}/{}", lesson.id, step.id.as_ref().unwrap()), step.clone()));
        }
    }
    steps
}

fn sin(degrees: f64) -> f64 {
    degrees.to_radians().sin()
}

fn cos(degrees: f64) -> f64 {
    degrees.to_radians().cos()
}

fn tan(degrees: f64) -> f64 {
    degrees.to_radians().tan()
}

fn atan(slope: f64) -> f64 {
    slope.atan().to_degrees()
}

/// A step's address, and its numbers.
type Answers = Vec<(&'static str, Vec<f64>)>;

#[rustfmt::skip]
fn cameras_and_parallel_views() -> Answers {
    vec![
        ("three-views/remember", vec![2.0 * 6.0 * tan(30.0), 1.5 * 2.0 * 6.0 * tan(30.0)]),
        ("pipeline/model-space", vec![-0.5, -0.5, 0.5]),
        ("pipeline/world-space", vec![2.0 * 0.5 + 1.0, 1.0, 1.0]),
        ("pipeline/fourth-coordinate", vec![0.0, -3.0, 2.0, 1.0]),
        ("pipeline/view-space", vec![2.0, 1.0, 1.0 - 5.0]),
        ("pipeline/clip-coordinates", vec![2.0, 1.0, -2.0 * -4.0 - 9.0, 4.0]),
        ("pipeline/the-divide", vec![2.0 / 4.0, 1.0 / 4.0, -1.0 / 4.0]),
        ("pipeline/window-space", vec![1.5 * 300.0, 1.25 * 300.0, 0.75 / 2.0]),
        // (−3, 2, 1) in the world, (−3, 2, −6) from the eye, and (−3, 2, 3, 6) in clip coordinates.
        ("pipeline/remember", vec![0.5 * 300.0, 4.0 / 3.0 * 300.0, 1.5 / 2.0]),
        ("frustum-to-cube/depth-is-warped-too", vec![(12.0 - 9.0) / 6.0]),
        ("model-view/two-frames", vec![3.0 + 1.6 - 0.6, 1.0 + 1.2 + 0.8]),
        ("model-view/columns", vec![0., 0., 1., 3., 0., 1., 0., 0., -1., 0., 0., 2., 0., 0., 0., 1.]),
        ("model-view/order", vec![0.0, 3.0]),
        ("model-view/back-again", vec![0.8 + 2.4, -0.6 + 3.2]),
        ("model-view/camera-or-world", vec![-2.0, 0.0, 0.0]),
        ("model-view/normals", vec![0.5, 1.0]),
        ("model-view/remember", vec![-3.0 - 1.0, 0.9 + 3.0 - 2.0, 0.3 - 6.0]),
        // From the target to the eye is (2.4, 3, 3.2), which is 5 long.
        ("look-at/n-points-backwards", vec![0.48, 0.6, 0.64]),
        ("look-at/u-points-to-the-right", vec![0.64 / 0.8, 0.0, -0.48 / 0.8]),
        ("look-at/the-third-axis", vec![0.6 * -0.6, 0.64 * 0.8 + 0.48 * 0.6, -0.6 * 0.8]),
        ("look-at/first-translate", vec![-2.4, -4.0, -3.2]),
        // From the eye to P is (−1, −1, −4).
        ("look-at/dot-products", vec![-0.8 + 2.4, 0.36 - 0.8 + 1.92, -0.48 - 0.6 - 2.56]),
        ("look-at/the-last-column", vec![-(0.48 * 2.4 + 0.6 * 4.0 + 0.64 * 3.2)]),
        ("look-at/remember", vec![0.6, 0., -0.8, 0., 0., 1., 0., -2., 0.8, 0., 0.6, -5.]),
        ("camera-forms/pitch", vec![-cos(25.0) * sin(40.0), sin(25.0), -cos(25.0) * cos(40.0)]),
        ("camera-forms/three-turns", vec![0.0, 0.0, -1.0, -sin(30.0), cos(30.0), 0.0, cos(30.0), sin(30.0), 0.0]),
        ("camera-forms/direction-angles", vec![135.0]),
        ("camera-forms/one-pose", vec![60.0, -30.0]),
        ("homogeneous/project-a-point", vec![1.5 * 0.4, 2.0 * 0.4, -2.0]),
        ("homogeneous/a-matrix-cannot-divide", vec![-1.0, -3.0, 4.0]),
        ("homogeneous/the-flattening-matrix", vec![0.0, 0.0, -0.5, 0.0]),
        ("homogeneous/either-sign", vec![-2.5 * 3.0 / 5.0]),
        ("homogeneous/remember", vec![10.0 / 4.0, -3.0 * 0.4, 5.0 * 0.4]),
        ("orthographic/six-planes", vec![1.0, 0.5, -4.5]),
        ("orthographic/remember", vec![(4.0 - 2.0) / 4.0, (0.0 - 1.0) / 2.0, (3.0 - 5.0) / 4.0]),
        ("axonometric/measure-it", vec![cos(40.0)]),
        ("axonometric/dimetric", vec![45.0]),
        ("axonometric/squares", vec![(0.19_f64 + 0.0975).sqrt()]),
        ("axonometric/why-0-816", vec![0.816_496_6]),
        ("axonometric/isometric", vec![atan(0.5_f64.sqrt())]),
        ("axonometric/remember", [20.0, 20.0, 8.0].map(|rest: f64| (rest / 24.0).sqrt()).into()),
        ("oblique/phi", vec![tan(30.0), tan(20.0)]),
        ("oblique/it-is-a-shear", vec![1.0, 0.0, -tan(30.0), 0.0]),
        ("oblique/the-receding-axis", vec![tan(40.0).hypot(tan(28.0)), atan(tan(28.0) / tan(40.0))]),
        ("oblique/cavalier", vec![90.0 - atan(cos(30.0)), atan(2.0)]),
        ("oblique/cabinet", vec![atan(8_f64.sqrt())]),
        ("oblique/remember", vec![2.0 + 2.0 * cos(30.0), 2.0]),
    ]
}

#[rustfmt::skip]
fn perspective_views() -> Answers {
    vec![
        // The camera has turned by the angle whose tangent is 1.4/4.8.
        ("vanishing-points/work-one-out", vec![2.0 * 1.4 / 4.8, 0.0]),
        ("vanishing-points/a-point-at-infinity", vec![-0.6 / -0.8, 0.0]),
        ("vanishing-points/read-it-from-the-last-row", vec![1.0 / 0.5, 1.0 / 0.1]),
        ("vanishing-points/remember", vec![3.0 * 2.0 / 4.0, 3.0 / 4.0]),
        ("lens/from-angle-to-sides", vec![3.0 * tan(25.0)]),
        ("lens/width", vec![12.0 * tan(30.0), 6.0 * tan(30.0)]),
        ("lens/the-angle-across", vec![2.0 * atan(2.0 * tan(30.0))]),
        ("lens/walking", vec![12.0 / 8.0]),
        ("lens/the-dolly-zoom", vec![6.0 * tan(22.5) / tan(7.5)]),
        ("lens/remember", vec![2.0 * atan(0.625), 4.0]),
        ("perspective-matrix/last-row", vec![0.0, 0.0, -1.0, 0.0]),
        ("perspective-matrix/mirror", vec![1.0, -1.0]),
        ("perspective-matrix/squash", vec![(8.0 * -4.0 + 12.0) / 4.0]),
        ("perspective-matrix/remember", vec![-1.5 / 6.0, 3.0 / 6.0, 3.0 / 6.0]),
        ("off-axis/shift-the-window", vec![-0.5 / 2.0, 3.5 / 2.0]),
        ("off-axis/the-horizon-gives-it-away", vec![-1.6 / 2.4]),
        ("off-axis/remember", vec![-1.0, 0.5, -0.5 / 1.5]),
        ("view-plane/place-the-plane", vec![cos(20.0) * sin(-60.0), sin(-20.0), cos(20.0) * cos(60.0)]),
        ("view-plane/start-from-the-plane", vec![0.0, 0.8, -0.6]),
        // u = (0.8, 0, −0.6), and from the VRP to P is (−4, 0.5, −2).
        ("view-plane/matrix-1-into-u-v-n", vec![-3.2 + 1.2, 0.5, 2.4 + 1.6]),
        ("view-plane/matrix-2-shear", vec![0.0, 0.0, -4.0]),
        ("view-plane/matrix-3-perspective", vec![4.0 / 2.0]),
        ("view-plane/matrix-4-normalise", vec![-2.0 / 0.5, 12.0 / 4.0, 4.0 / 3.5 - 1.0]),
        // P is (−2, 2.5, 3) in the frame, so the plane is two thirds of the way from the eye to it.
        ("view-plane/remember", vec![1.0 - 3.0 * 2.0 / 3.0, -0.5 + 3.0 * 2.0 / 3.0, 3.0 / 1.5]),
        ("transform-classes/midpoints", vec![-5.0 / 6.0, 5.0 / 14.0, -5.0 / 21.0]),
        ("transform-classes/count-the-freedoms", vec![15.0 / 3.0]),
        ("transform-classes/find-a-projection", vec![1.0, -0.5, (10.0 / 3.0 - 8.0 / 3.0) / 2.0]),
    ]
}

#[rustfmt::skip]
fn to_the_screen() -> Answers {
    vec![
        ("clipping/six-boundary-coordinates", vec![2.0 - 3.0, 2.0 + 3.0]),
        // x = −4 + 6t meets z = −2 − 2t at the left plane, and z reaches −3 halfway.
        ("clipping/where-it-crosses", vec![2.0 / 8.0]),
        ("clipping/plane-by-plane", vec![0.25, 0.5]),
        ("clipping/triangles", vec![3.0 + 1.0 + 1.0]),
        ("clipping/where-the-divide-sends-things", vec![5.0 / 3.0 + 8.0 / 12.0]),
        // The distance is 0.6 + 2t. It reaches near, 1, and then x = 3t overtakes it.
        ("clipping/remember", vec![0.4 / 2.0, 0.6]),
        ("viewport/find-the-pixel", vec![200.0 + 1.5 * 240.0, 120.0 + 0.5 * 180.0]),
        ("viewport/pixel-grid", vec![6.0, 1.0]),
        ("viewport/which-way-is-up", vec![150.0 / 300.0]),
        ("viewport/a-stretched-picture", vec![2.5 * 0.75, 800.0 / 320.0]),
        ("viewport/remember", vec![(480.0 - 600.0) / 200.0, (360.0 - 400.0) / 100.0]),
        ("interpolation/two-midpoints", vec![(0.5 - 0.25) / (0.5 - 1.0 / 6.0)]),
        ("interpolation/weights", vec![5.0 + 6.0 + 12.0]),
        // The pixel at y' = −1/3 sees the floor, which is 1 below, at this distance.
        ("interpolation/one-over-w", vec![3.0]),
        ("interpolation/remember", vec![1.0 / 0.5, (1.0 + 1.5) / 0.5]),
        ("pixel-to-ray/undo-the-viewport", vec![150.0 / 300.0, 75.0 / 300.0, -0.25]),
        // This is the corner that the lesson on the pipeline carries to that pixel.
        ("pixel-to-ray/unproject", vec![2.0, 1.0, -4.0]),
        ("pixel-to-ray/two-ends", vec![0.5 * 9.0, 0.25 * 9.0, 5.0 - 9.0]),
        // The ray falls by ½ and goes right by 0.3 for each unit ahead, from 3 above the ground.
        ("pixel-to-ray/picking", vec![0.3 * 6.0, 0.0, 5.0 - 6.0]),
        ("pixel-to-ray/remember", vec![1.0 - 0.5 * 10.0, 2.0 + 0.5 * 5.0, 6.0 - 5.0]),
        ("back-faces/test-one-by-hand", vec![0.8 * -3.0 + 0.6 * 3.0 - 1.0]),
        ("back-faces/remember", vec![2.0, 2.0, 4.0, -2.0 - 2.0 + 16.0]),
        ("depth-cues/haze", vec![0.2 + 0.8 * 5.0 / 20.0]),
        ("depth-cues/light", vec![0.4 + 0.5 / 2.0]),
        ("z-buffer/by-hand", vec![5.0, 6.0, 5.0, 4.0]),
        ("z-buffer/remember", vec![4.0, 3.0, 3.5, 2.0]),
        ("depth-precision/depth-is-not-distance", vec![(1.0 - 1.0 / 51.0) / (1.0 - 1.0 / 101.0)]),
        ("depth-precision/where-half-of-it-goes", vec![38.0 / 20.0]),
        ("depth-precision/z-fighting", vec![256.0 * (50.0 - 0.025) / 65536.0]),
        ("depth-precision/predict-it", vec![256.0 * 0.005_f64.sqrt()]),
        ("depth-precision/cure-it", vec![20.0 / 64.0]),
        ("depth-precision/remember", vec![4e7 / 16_777_216.0, 4e8 / 16_777_216.0]),
        ("pinhole/in-pixels", vec![320.0 + 500.0 / 4.0, 240.0 + 300.0 / 4.0]),
        ("pinhole/millimetres", vec![30.0 * 25.0, 2.0 * atan(12.0 / 30.0)]),
        ("pinhole/k", vec![520.0, 0.0, 300.0, 0.0, 500.0, 260.0]),
        ("pinhole/extrinsics", vec![-0.6 + 4.0, 0.8 + 3.0, 2.0]),
        ("pinhole/to-opengl", vec![-0.6, 0.8, 0.0, -1.0, 0.8, 0.6, 0.0, -5.0]),
        ("pinhole/half-a-pixel", vec![639.0 / 2.0, 479.0 / 2.0]),
        ("pinhole/k-to-frustum", vec![-240.0 / 200.0, 400.0 / 200.0, -280.0 / 200.0, 1.0]),
        // In the camera P is (1, 0.5, 4).
        ("pinhole/remember", vec![320.0 + 125.0, 240.0 + 62.5, 480.0 - 303.0]),
        // Depth from 0 to 1 has −f/(f − n) and −fn/(f − n).
        ("conventions/depth", vec![0.0, 0.0, -6.0 / 4.0, -12.0 / 4.0]),
        ("conventions/left-handed", vec![0.0, 0.0, 1.5, -3.0, 0.0, 0.0, 1.0, 0.0]),
        ("conventions/rows", vec![3.0, 4.0, 4.0, 1.0]),
        ("conventions/negative-planes", vec![-4.0, 2.0 / 4.0, -0.5]),
        ("conventions/remember", vec![0.0, 1.0, 0.0, 0.0, 0.0, 0.0, -6.0 / 4.0, -10.0 / 4.0]),
        ("common-mistakes/all-white", vec![(10.0 - 0.2) / (10.0 - 0.01)]),
    ]
}

#[test]
fn the_answers_to_calculations_are_those_worked_by_hand() {
    let mut by_hand = [cameras_and_parallel_views(), perspective_views(), to_the_screen()].into_iter().flatten();
    for (address, step) in steps() {
        let Some(got) = step.task.as_ref().and_then(|task| task.answer(&step.scene, &step.scene)) else { continue };
        let (name, want) = by_hand.next().unwrap();
        assert_eq!((address.as_str(), got.len()), (name, want.len()));
        assert!(got.iter().zip(&want).all(|(got, want)| (got - want).abs() < 1e-3), "{name}: {got:?}, not {want:?}");
    }
    assert_eq!(by_hand.next(), None);
}

/// What a student derives is what the core computes with, in the step's own scene.
#[test]
fn the_formulas_agree_with_the_scene() {
    let checks = [
        ("homogeneous/similar-triangles", "y=P.y z=P.z d=d", "2.5 * 2 / 5"),
        ("orthographic/box-to-cube-scale", "n=near f=far", "projection.r3c3"),
        ("orthographic/the-product", "l=left r=right", "projection.r1c4"),
        ("oblique/theta", "k=1 θ=theta", "receding.length * cos(receding.angle)"),
        ("vanishing-points/the-limit", "d=2 cx=0.6 cz=-0.8", "1.5"),
        ("perspective-matrix/row-1", "l=left r=right n=near", "projection.r1c1"),
        ("perspective-matrix/rows-1-and-2", "l=left r=right", "projection.r1c3"),
        ("perspective-matrix/row-3", "n=near f=far", "projection.r3c3"),
        ("perspective-matrix/fovy", "", "projection.r2c2"),
        ("off-axis/one-new-cell", "b=bottom t=top n=near", "projection.r2c3 / projection.r2c2"),
        ("view-plane/the-ray", "pu=P.uvn.x pn=P.uvn.z", "P.ndc.x * right"),
        ("viewport/two-corners", "W=width", "200 + 480 / 2"),
        ("interpolation/a-over-w", "w1=2 w2=6", "(3 - 2) / (6 - 2)"),
        ("pixel-to-ray/distance-from-depth", "s=pixel.depth", "eye.z - ray.point.z"),
        // The plane 3x + 2z = 0 falls by 3 for each 2 across.
        ("z-buffer/increment", "A=3 C=2", "-1.5"),
    ];
    let mut checks = checks.into_iter();
    for (address, step) in steps() {
        let Some(Kind::Formula { answer, symbols }) = step.task.as_ref().map(|task| &task.kind) else { continue };
        let (name, meanings, want) = checks.next().unwrap();
        assert_eq!(address, name);
        let names = Names::new(&step.scene, &step.scene);
        let value = |symbol: &str| {
            let meaning = meanings.split(' ').find_map(|pair| pair.strip_prefix(symbol)?.strip_prefix('='));
            names.evaluate(meaning.unwrap_or(symbol)).ok()
        };
        let derived = viewlab::text::expression::evaluate(&formula::read(answer, symbols).unwrap(), &value).unwrap();
        assert_close(derived, names.evaluate(want).unwrap(), 1e-9);
    }
    assert_eq!(checks.next(), None);
}
