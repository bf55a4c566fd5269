//! Draws numbers that are pleasant on paper.

use glam::{DVec3, dvec3};
use std::ops::RangeInclusive;

/// A seeded source of choices. It never draws a `usize`, whose width differs between machines.
pub struct Dice(fastrand::Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.0.u32(..options.len() as u32) as usize]
    }

    pub fn whole(&mut self, range: RangeInclusive<i32>) -> f64 {
        self.0.i32(range).into()
    }

    pub fn sign(&mut self) -> f64 {
        self.pick(&[-1.0, 1.0])
    }

    /// A whole number of either sign. Never 0, which would hide a mistake.
    pub fn signed(&mut self, most: i32) -> f64 {
        self.sign() * self.whole(1..=most)
    }

    pub fn vector(&mut self, most: i32) -> DVec3 {
        dvec3(self.signed(most), self.signed(most), self.signed(most))
    }

    /// The cosine and the sine of an acute angle of the triangle with the sides 3, 4 and 5.
    pub fn acute(&mut self) -> (f64, f64) {
        self.pick(&[(0.8, 0.6), (0.6, 0.8)])
    }

    /// The same, in any quadrant.
    pub fn turn(&mut self) -> (f64, f64) {
        let (cos, sin) = self.acute();
        (self.sign() * cos, self.sign() * sin)
    }

    /// Distances to near and far for which the third row of a perspective matrix has short decimals.
    pub fn planes(&mut self) -> (f64, f64) {
        self.pick(&[(1.0, 5.0), (2.0, 6.0), (3.0, 9.0), (2.0, 10.0), (1.0, 9.0), (4.0, 12.0), (2.0, 12.0), (3.0, 15.0)])
    }
}
