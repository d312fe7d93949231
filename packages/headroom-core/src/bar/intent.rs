//! Tells scrolling that the reader means from the jitter of a finger or a wheel.

use super::BarOptions;
use crate::geometry::{Direction, within};

/// After a pause, the time since the last sample says nothing about speed.
const LONGEST_FRAME: f64 = 50.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Intent {
    /// The direction of the last movement, however small.
    pub heading: Direction,
    /// The direction of the last movement that passed the tolerance.
    pub direction: Option<Direction>,
    /// Travel is measured from here. It is a position and not a sum, so that the result does not
    /// depend on how the scroll was cut into frames.
    origin: f64,
    time: f64,
}

impl Default for Intent {
    fn default() -> Self {
        Self { heading: Direction::Down, direction: None, origin: 0.0, time: -LONGEST_FRAME }
    }
}

/// One movement by the reader.
#[derive(Clone, Copy, Default)]
pub(super) struct Step {
    /// The signed distance, or 0 if it was too slow to count.
    pub distance: f64,
    /// The direction, if travel has passed the tolerance.
    pub meant: Option<Direction>,
}

impl Intent {
    pub fn step(&mut self, from: f64, to: f64, time: f64, options: &BarOptions) -> Step {
        let heading = if to > from { Direction::Down } else { Direction::Up };
        if heading != self.heading {
            self.heading = heading;
            self.origin = from;
        }
        let elapsed = within(time - self.time, 1.0, LONGEST_FRAME);
        if time.is_finite() {
            self.time = time;
        }
        if (to - from).abs() * 1000.0 < options.min_speed * elapsed {
            self.origin = to;
            return Step::default();
        }
        let meant = ((to - self.origin).abs() > options.tolerance.get(heading)).then_some(heading);
        self.direction = meant.or(self.direction);
        Step { distance: to - from, meant }
    }

    /// Keeps the travel so far across a jump that the reader did not make.
    pub fn carry(&mut self, jump: f64) {
        self.origin += jump;
    }

    pub fn restart(&mut self, position: f64) {
        self.origin = position;
    }
}
