//! Whether the reader has passed a point.

#[cfg(feature = "flat")]
pub mod flat;

use crate::geometry::length;

/// A line that the reader passes. They must come back some way before it counts as ahead again.
///
/// ```
/// use headroom_core::Threshold;
///
/// let mut line = Threshold::new(8.0);
/// assert!(line.update(1.0));
/// assert!(line.update(-1.0));
/// assert!(!line.update(-9.0));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Threshold {
    hysteresis: f64,
    passed: bool,
}

impl Threshold {
    /// A line that is ahead again once the reader is `hysteresis` back from it.
    pub fn new(hysteresis: f64) -> Self {
        Self { hysteresis: length(hysteresis), passed: false }
    }

    /// Changes the hysteresis, keeping the state.
    pub fn set_hysteresis(&mut self, hysteresis: f64) {
        self.hysteresis = length(hysteresis);
    }

    /// The reader is `beyond` the line, or before it if that is negative. Returns whether it is passed.
    pub fn update(&mut self, beyond: f64) -> bool {
        if !beyond.is_nan() {
            self.passed = beyond > if self.passed { -self.hysteresis } else { 0.0 };
        }
        self.passed
    }
}
