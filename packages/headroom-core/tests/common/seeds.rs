//! Shared by the tests here and those beside the private machines.
#![allow(dead_code, reason = "each test file uses a part")]

use super::Viewport;
use fastrand::Rng;

pub fn page() -> Viewport {
    Viewport::new(800.0, 3000.0)
}

/// Checks a property on 500 seeds, and names the one that fails.
pub fn for_seeds(property: impl Fn(&mut Rng) + std::panic::RefUnwindSafe) {
    for seed in 0..500 {
        let outcome = std::panic::catch_unwind(|| property(&mut Rng::with_seed(seed)));
        assert!(outcome.is_ok(), "seed {seed}");
    }
}

/// A whole number of pixels.
pub fn pixels(rng: &mut Rng, range: std::ops::RangeInclusive<i32>) -> f64 {
    f64::from(rng.i32(range))
}

pub fn wild(rng: &mut Rng) -> f64 {
    let odd = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX, f64::MIN, -1.0, 0.0];
    if rng.bool() { odd[rng.usize(..odd.len())] } else { rng.f64() * 4000.0 }
}
