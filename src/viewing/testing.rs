//! Random cameras for property tests, and the way that those tests are run. The integration tests share this file.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use viewlab::viewing::glam::{DMat4, DVec3, dvec3};
use viewlab::viewing::{Bounds, Camera, DepthRange, Projection};

/// Tries a property on the same cases in every run, and reports the simplest one that it can find to fail.
#[track_caller]
pub fn check<S: Strategy>(cases: u32, strategy: S, property: impl FnMut(S::Value)) {
    let property = std::cell::RefCell::new(property);
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 200,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&strategy, |value| {
        property.borrow_mut()(value);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

#[track_caller]
pub fn assert_close(got: f64, want: f64, tolerance: f64) {
    assert!((got - want).abs() <= tolerance, "got {got}, want {want}");
}

#[track_caller]
pub fn assert_same(got: DMat4, want: DMat4, tolerance: f64) {
    assert!(got.abs_diff_eq(want, tolerance), "got {got}\nwant {want}");
}

#[track_caller]
pub fn assert_mentions(text: &str, words: &[&str]) {
    assert!(words.iter().all(|word| text.contains(word)), "{text:?} should mention {words:?}");
}

pub fn point(reach: f64) -> impl Strategy<Value = DVec3> + Clone {
    [-reach..reach, -reach..reach, -reach..reach].prop_map(DVec3::from_array)
}

pub fn direction() -> impl Strategy<Value = DVec3> + Clone {
    point(1.0).prop_filter_map("no direction", |vector| (vector.length() > 0.1).then(|| vector.normalize()))
}

pub fn depth_range() -> impl Strategy<Value = DepthRange> {
    prop::sample::select(&[DepthRange::OpenGl, DepthRange::ZeroToOne, DepthRange::Reversed][..])
}

pub fn look_at() -> impl Strategy<Value = Camera> {
    (point(2.0), direction(), 2.0..8.0, point(0.3)).prop_map(|(at, back, distance, lean): (_, _, f64, _)| {
        Camera::LookAt { eye: at + back * distance, at, up: dvec3(0.0, 1.0, 0.0) + lean }
    })
}

pub fn bounds() -> impl Strategy<Value = Bounds> {
    [-2.0..0.2, -2.0..0.2, 0.5..3.0, 1.0..4.0, 1.0..4.0, 2.0..20.0].prop_map(
        |[left, bottom, near, width, height, depth]: [f64; 6]| Bounds {
            left,
            right: left + width,
            bottom,
            top: bottom + height,
            near,
            far: near + depth,
        },
    )
}

/// Any form that needs no particular camera, but a typed matrix.
pub fn projection() -> impl Strategy<Value = Projection> {
    let perspective =
        (15.0..120.0, 0.5..2.5, bounds(), prop::bool::weighted(0.25)).prop_map(|(fovy, aspect, bounds, is_endless)| {
            Projection::Perspective {
                fovy,
                aspect,
                near: bounds.near,
                far: if is_endless { f64::INFINITY } else { bounds.far },
            }
        });
    let oblique = (bounds(), 50.0..130.0, 50.0..130.0, 0.0..5.0)
        .prop_map(|(bounds, theta, phi, plane)| Projection::Oblique { bounds, theta, phi, plane });
    prop_oneof![2 => perspective, 1 => bounds().prop_map(Projection::Frustum), 1 => bounds().prop_map(Projection::Ortho), 1 => oblique]
}
