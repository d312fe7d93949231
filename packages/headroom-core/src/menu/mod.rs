//! When a menu has been scrolled away from, and which of its items is nearest to where its column snaps.

#[cfg(feature = "flat")]
pub mod current_page;
#[cfg(feature = "flat")]
pub mod flat;
#[cfg(feature = "flat")]
mod panel;

use crate::geometry::length;

/// How far the page has scrolled since something opened.
///
/// ```
/// use headroom_core::Drift;
///
/// let mut drift = Drift::new(500.0);
/// drift.scroll(485.0);
/// assert!(!drift.exceeds(20.0));
/// drift.scroll(479.0);
/// assert!(drift.exceeds(20.0));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Drift {
    position: f64,
    distance: f64,
}

impl Drift {
    /// Starts to count from `position`.
    pub fn new(position: f64) -> Self {
        Self { position: length(position), distance: 0.0 }
    }

    /// The reader scrolled to `position`.
    pub fn scroll(&mut self, position: f64) {
        let before = self.position;
        self.layout(position);
        self.distance += self.position - before;
    }

    /// Layout moved the page to `position`, which does not count.
    pub fn layout(&mut self, position: f64) {
        if position.is_finite() {
            self.position = length(position);
        }
    }

    /// Whether the reader is more than `limit` from where they were, either way.
    pub fn exceeds(&self, limit: f64) -> bool {
        self.distance.abs() > limit
    }
}

/// The index of the stop that is nearest to `position`. Stops may be uneven and in any order.
///
/// ```
/// assert_eq!(headroom_core::nearest_stop(&[0.0, 56.0, 180.0], 110.0), Some(1));
/// ```
pub fn nearest_stop(stops: &[f64], position: f64) -> Option<usize> {
    let distance = |index: &usize| (stops[*index] - position).abs();
    (0..stops.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))
}
