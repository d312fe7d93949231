//! A finger that pulls down at the top of a page, and where a half-collapsed hero settles.

pub mod flat;

use crate::crosses;
use crate::geometry::{PIXEL, ROUNDING, Viewport, length};

/// A finger must go this far before its way is known.
const SLOP: f64 = 8.0;
/// The share of a finger's first movement that a pull follows.
const GIVE: f64 = 0.75;
/// However far a finger goes, a pull stays within this many thresholds.
const REACH: f64 = 3.0;

crosses! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    enum PullState {
        #[default]
        Idle,
        /// A finger is down, and may yet scroll or swipe.
        Touching,
        Pulling,
        /// Letting go would refresh.
        Ready,
        Refreshing,
    }
}

#[derive(Clone, Copy, Debug, Default)]
struct Pull {
    state: PullState,
    distance: f64,
}

impl Pull {
    /// A finger came down at the top.
    fn touch(&mut self) {
        if self.state != PullState::Refreshing {
            *self = Self { state: PullState::Touching, distance: 0.0 };
        }
    }

    /// The finger is this far from where it came down. Returns whether this is a pull,
    /// so that the browser must not scroll for it.
    fn drag(&mut self, across: f64, down: f64, threshold: f64) -> bool {
        let is_downwards = down > across.abs();
        match self.state {
            PullState::Idle | PullState::Refreshing => return false,
            PullState::Touching if across.abs().max(down.abs()) < SLOP => return is_downwards,
            PullState::Touching if !is_downwards => {
                self.cancel();
                return false;
            }
            _ => {}
        }
        let (given, threshold) = (length(down) * GIVE, length(threshold).max(PIXEL));
        self.distance = given / (1.0 + given / (threshold * REACH));
        self.state = if self.distance >= threshold { PullState::Ready } else { PullState::Pulling };
        true
    }

    /// The finger lifted. Returns whether a refresh begins.
    fn release(&mut self) -> bool {
        let begins = self.state == PullState::Ready && self.refresh();
        self.cancel();
        begins
    }

    fn cancel(&mut self) {
        if self.state != PullState::Refreshing {
            *self = Self::default();
        }
    }

    /// Asks for a refresh with no pull. Returns whether one begins: there are never two at once.
    fn refresh(&mut self) -> bool {
        core::mem::replace(&mut self.state, PullState::Refreshing) != PullState::Refreshing
    }

    fn finish(&mut self) {
        if self.state == PullState::Refreshing {
            *self = Self::default();
        }
    }
}

/// Where a page at rest should go, if a hero that collapses between `open` and `shut` is half-way.
fn settled(position: f64, open: f64, shut: f64, viewport: Viewport) -> Option<f64> {
    let can_shut = shut <= viewport.last_position() + ROUNDING;
    // On a short page, opening it would keep the reader from the end.
    let is_between = position >= open + ROUNDING && position <= shut - ROUNDING && can_shut;
    is_between.then_some(if position * 2.0 > open + shut { shut } else { open })
}

#[cfg(test)]
mod tests {
    use super::PullState::*;
    use super::*;
    use crate::testing::{for_seeds, page, pixels, wild};

    #[test]
    fn only_a_long_pull_straight_down_refreshes() {
        for (moves, state, refreshes) in [
            (&[(0.0, 5.0)][..], Touching, false),
            (&[(0.0, 100.0)], Pulling, false),
            (&[(0.0, 20.0), (300.0, 130.0)], Ready, true),
            (&[(0.0, 200.0), (0.0, 40.0)], Pulling, false),
            (&[(30.0, 10.0), (30.0, 300.0)], Idle, false),
            (&[(0.0, -20.0), (0.0, 300.0)], Idle, false),
        ] {
            let mut pull = Pull::default();
            pull.touch();
            moves.iter().for_each(|&(across, down)| _ = pull.drag(across, down, 64.0));
            assert_eq!((pull.state, pull.release()), (state, refreshes), "{moves:?}");
        }
    }

    #[test]
    fn a_hero_settles_at_its_nearer_end_if_the_page_is_long_enough() {
        let found =
            [0.0, 90.0, 110.0, 200.0, 500.0].map(|position| settled(position, 0.0, 200.0, page()));
        assert_eq!(found, [None, Some(0.0), Some(200.0), None, None]);
        assert_eq!(settled(110.0, 0.0, 200.0, Viewport::new(800.0, 950.0)), None);
    }

    #[test]
    fn a_pull_resists_more_the_further_it_goes() {
        for_seeds(|rng| {
            let (mut pull, threshold) = (Pull::default(), pixels(rng, 1..=200));
            pull.touch();
            let (mut last, mut gain) = (0.0, 40.0);
            for step in 1..30 {
                pull.drag(0.0, f64::from(step) * 40.0, threshold);
                assert!(
                    pull.distance > last
                        && pull.distance - last < gain
                        && pull.distance < threshold * REACH
                );
                (last, gain) = (pull.distance, pull.distance - last);
            }
        });
    }

    #[test]
    fn there_are_never_two_refreshes_at_once() {
        for_seeds(|rng| {
            let (mut pull, mut running) = (Pull::default(), 0);
            for _ in 0..60 {
                match rng.u8(..6) {
                    0 => pull.touch(),
                    1 => _ = pull.drag(0.0, wild(rng), wild(rng)),
                    2 => running += u8::from(pull.release()),
                    3 => running += u8::from(pull.refresh()),
                    4 => pull.cancel(),
                    _ => (running, ()) = (0, pull.finish()),
                }
                assert_eq!(running, u8::from(pull.state == Refreshing));
            }
        });
    }
}
