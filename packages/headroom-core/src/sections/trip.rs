//! A trip is a scroll that the kit makes to a target. It goes on until it arrives or the reader takes over.

use crate::geometry::ROUNDING;
use crate::{Easing, crosses};

/// On a busy page, what is left of a smooth scroll can land on top of the jump that ends it.
const MOST_LANDINGS: u8 = 3;

crosses! {
    /// How a trip is to be made.
    #[derive(Clone, Copy, Debug, Default)]
    pub(super) struct Pace {
        /// A jump, whatever the duration.
        pub instant: bool,
        /// With none, the browser scrolls smoothly.
        pub duration: Option<f64>,
        pub easing: Easing,
    }
}

crosses! {
    /// What the page must do next for a trip.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(super) enum TripStep {
        Nothing,
        /// Let the browser scroll smoothly, and land if it stops short.
        Glide,
        /// Ask for a position in each frame.
        Animate,
        /// Measure the target again, jump there, and check.
        Land,
        Arrived,
    }
}

#[derive(Clone, Copy, Debug, Default)]
enum Leg {
    #[default]
    Idle,
    Gliding,
    Animating {
        from: f64,
        started: f64,
        duration: f64,
        easing: Easing,
    },
    Landing {
        count: u8,
    },
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Trip {
    leg: Leg,
    target: f64,
}

impl Trip {
    pub fn start(&mut self, from: f64, target: f64, time: f64, pace: Pace) -> TripStep {
        self.target = target;
        let jump = (Leg::Landing { count: 0 }, TripStep::Land);
        let (leg, step) = match pace.duration {
            _ if pace.instant || self.is_at_target(from) => jump,
            None => (Leg::Gliding, TripStep::Glide),
            Some(duration) if duration > 0.0 => (
                Leg::Animating { from, started: time, duration, easing: pace.easing },
                TripStep::Animate,
            ),
            Some(_) => jump,
        };
        self.leg = leg;
        step
    }

    pub fn scrolled(&self, position: f64) -> TripStep {
        match self.leg {
            Leg::Gliding if self.is_at_target(position) => TripStep::Land,
            Leg::Gliding => TripStep::Glide,
            _ => TripStep::Nothing,
        }
    }

    /// Where an animated trip is at `time`. `None` once it must land.
    pub fn position_at(&self, time: f64) -> Option<f64> {
        let Leg::Animating { from, started, duration, easing } = self.leg else { return None };
        let share = (time - started) / duration;
        (share < 1.0).then(|| from + (self.target - from) * easing.at(share))
    }

    /// The page jumped to `target`, which pictures that loaded on the way may have moved.
    pub fn land(&mut self, target: f64) {
        let before = if let Leg::Landing { count } = self.leg { count } else { 0 };
        (self.leg, self.target) = (Leg::Landing { count: before.saturating_add(1) }, target);
    }

    /// A landing left the page at `position`, and the target is now at `target`.
    pub fn check(&mut self, position: f64, target: f64) -> TripStep {
        self.target = target;
        match self.leg {
            Leg::Landing { count } if count < MOST_LANDINGS && !self.is_at_target(position) => {
                TripStep::Land
            }
            Leg::Landing { .. } => {
                self.leg = Leg::Idle;
                TripStep::Arrived
            }
            _ => TripStep::Nothing,
        }
    }

    /// Whether the browser is scrolling, and must be stopped if the trip is.
    pub fn is_gliding(&self) -> bool {
        matches!(self.leg, Leg::Gliding)
    }

    /// Ends the trip at `position`. Returns whether it had as good as arrived.
    pub fn interrupt(&mut self, position: f64) -> bool {
        let leg = core::mem::take(&mut self.leg);
        !matches!(leg, Leg::Idle | Leg::Gliding) && self.is_at_target(position)
    }

    fn is_at_target(&self, position: f64) -> bool {
        (position - self.target).abs() < ROUNDING
    }
}

#[cfg(test)]
mod tests {
    use super::TripStep::*;
    use super::*;
    use crate::testing::{for_seeds, pixels, wild};

    fn started(instant: bool, duration: Option<f64>, target: f64) -> (Trip, TripStep) {
        let mut trip = Trip::default();
        let step =
            trip.start(100.0, target, 0.0, Pace { instant, duration, easing: Easing::LINEAR });
        (trip, step)
    }

    #[test]
    fn the_pace_picks_the_first_step() {
        for (instant, duration, target, expected) in [
            (false, None, 900.0, Glide),
            (false, Some(400.0), 900.0, Animate),
            (false, Some(0.0), 900.0, Land),
            (true, Some(400.0), 900.0, Land),
            (false, None, 100.5, Land),
        ] {
            assert_eq!(started(instant, duration, target).1, expected, "{duration:?} to {target}");
        }
    }

    #[test]
    fn a_glide_lands_on_the_target_as_it_is_by_then() {
        let (mut trip, _) = started(false, None, 900.0);
        assert_eq!([trip.scrolled(500.0), trip.scrolled(899.5)], [Glide, Land]);
        trip.land(1200.0);
        assert_eq!([trip.scrolled(1200.0), trip.check(1200.0, 1500.0)], [Nothing, Land]);
        trip.land(1500.0);
        assert_eq!([trip.check(1500.0, 1500.0), trip.check(1500.0, 1500.0)], [Arrived, Nothing]);
    }

    #[test]
    fn an_interrupted_trip_has_arrived_only_if_the_kit_had_brought_it_there() {
        for (duration, position, expected) in
            [(None, 900.0, false), (Some(400.0), 500.0, false), (Some(400.0), 900.0, true)]
        {
            let (mut trip, _) = started(false, duration, 900.0);
            assert_eq!(trip.is_gliding(), duration.is_none());
            assert_eq!([trip.interrupt(position), trip.interrupt(900.0)], [expected, false]);
        }
    }

    #[test]
    fn an_animated_trip_never_turns_back_and_takes_its_duration() {
        for_seeds(|rng| {
            let (target, duration) = (pixels(rng, 200..=5000), pixels(rng, 1..=900));
            let (trip, _) = started(false, Some(duration), target);
            let (mut time, mut last) = (0.0, 100.0);
            while let Some(position) = trip.position_at(time) {
                assert!(time < duration && (last..=target).contains(&position));
                (time, last) = (time + pixels(rng, 1..=50), position);
            }
            assert!(time >= duration);
        });
    }

    #[test]
    fn landing_always_ends_whatever_the_page_does() {
        for_seeds(|rng| {
            let (mut trip, _) = started(rng.bool(), rng.bool().then(|| wild(rng)), wild(rng));
            let has_arrived = |_| {
                trip.land(wild(rng));
                trip.check(wild(rng), wild(rng)) == Arrived
            };
            assert!((0..MOST_LANDINGS).any(has_arrived));
        });
    }
}
