//! How the reader is moving: which way, how fast, and whether they seem to want the top.

pub mod flat;

use crate::geometry::{Direction, ROUNDING, Viewport, within};

/// Travel since the last reversal must exceed this to set the direction.
const TOLERANCE: f64 = 5.0;
/// The speed is averaged over about this many milliseconds.
const SMOOTHING: f64 = 50.0;
/// The first step after a pause is taken to have lasted a frame.
const FRAME: f64 = 16.0;

#[derive(Clone, Copy, Debug, Default)]
struct Motion {
    viewport: Viewport,
    position: f64,
    /// Where the reader last reversed, or last went further the same way.
    turn: f64,
    direction: Option<Direction>,
    /// In pixels a second.
    speed: f64,
    /// Of the last step, while scrolling goes on.
    time: Option<f64>,
}

impl Motion {
    /// Layout put the page at `position`, which is no movement of the reader's.
    fn layout(&mut self, position: f64, viewport: Viewport) {
        let to = viewport.admit(position).unwrap_or(0.0);
        self.turn += to - self.position;
        (self.position, self.viewport) = (to, viewport);
    }

    fn scroll(&mut self, position: f64, time: f64) {
        let Some(to) = self.viewport.admit(position).filter(|&to| to != self.position) else {
            return;
        };
        let from = core::mem::replace(&mut self.position, to);
        let elapsed = self.time.map_or(FRAME, |last| within(time - last, 1.0, 1000.0));
        let weight = if self.time.is_some() { within(elapsed / SMOOTHING, 0.0, 1.0) } else { 1.0 };
        self.speed += ((to - from).abs() * 1000.0 / elapsed - self.speed) * weight;
        self.time = Some(time);
        let heading = if to > self.turn { Direction::Down } else { Direction::Up };
        if Some(heading) == self.direction || (to - self.turn).abs() > TOLERANCE {
            (self.direction, self.turn) = (Some(heading), to);
        }
    }

    fn end(&mut self) {
        (self.speed, self.time) = (0.0, None);
    }

    fn distance_to_end(&self) -> f64 {
        let distance = self.viewport.last_position() - self.position;
        if distance < ROUNDING { 0.0 } else { distance }
    }

    fn wants_top(&self, beyond: f64) -> bool {
        self.position > beyond && self.direction == Some(Direction::Up)
    }
}

#[cfg(test)]
mod tests {
    use super::Direction::{Down, Up};
    use super::*;
    use crate::testing::{for_seeds, page, wild};

    fn on_page() -> Motion {
        let mut motion = Motion::default();
        motion.layout(0.0, page());
        motion
    }

    #[test]
    fn the_direction_ignores_jitter_and_the_top_is_wanted_on_turning_up() {
        let mut motion = on_page();
        for (position, direction, wanted) in [
            (3.0, None, false),
            (900.0, Some(Down), false),
            (896.0, Some(Down), false),
            (894.0, Some(Up), true),
            (2200.0, Some(Down), false),
            (300.0, Some(Up), false),
        ] {
            motion.scroll(position, 0.0);
            assert_eq!(
                (motion.direction, motion.wants_top(400.0)),
                (direction, wanted),
                "at {position}"
            );
        }
    }

    #[test]
    fn a_steady_scroll_gives_its_speed_until_it_ends_and_layout_gives_none() {
        let mut motion = on_page();
        (1..=10).for_each(|frame| motion.scroll(f64::from(frame) * 16.0, f64::from(frame) * 16.0));
        assert_eq!((motion.speed, motion.distance_to_end()), (1000.0, 2040.0));
        motion.end();
        motion.layout(40.0, page());
        motion.scroll(40.0, 500.0);
        assert_eq!((motion.speed, motion.time, motion.direction), (0.0, None, Some(Down)));
    }

    #[test]
    fn no_input_gives_a_value_out_of_range() {
        for_seeds(|rng| {
            let mut motion = on_page();
            for _ in 0..30 {
                motion.scroll(wild(rng), wild(rng));
                assert!(motion.speed.is_finite() && motion.speed >= 0.0);
                assert!((motion.position + motion.distance_to_end() - 2200.0).abs() < ROUNDING);
            }
        });
    }
}
