//! Brings a scroller back to a place while its content may still be arriving.

use crate::geometry::ROUNDING;
use crate::{Viewport, crosses};

/// A feed is asked at most this often for one return.
const MOST_CALLS: f64 = 100.0;
/// And at most this often once the page has as much in it as it had, since rows may have come above.
const MOST_SPARE_CALLS: f64 = 5.0;

crosses! {
    /// A scroller's position, and how much content it had there. A reversed pane counts down from 0.
    #[derive(Clone, Copy, Debug)]
    pub(super) struct Place {
        pub position: f64,
        pub extent: f64,
    }
}

crosses! {
    /// What the page shows of the content that the reader was at.
    #[derive(Clone, Copy, Debug)]
    pub(super) struct Sighting {
        /// Where to scroll to, going by its words, pictures, links or ids.
        by_name: Option<f64>,
        /// The same, going by how many elements like it came before.
        by_order: Option<f64>,
        /// Whether it could be known in each of those ways.
        has_name: bool,
        has_order: bool,
    }
}

crosses! {
    /// What the scroller's feeds can add.
    #[derive(Clone, Copy, Debug, Default)]
    pub(super) struct Supply {
        may_grow: bool,
        grows_at_start: bool,
        calls: f64,
        spare_calls: f64,
    }
}

crosses! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub(super) struct Aim {
        /// Where to put the scroller for now.
        position: f64,
        wants_more: bool,
    }
}

impl Place {
    /// The scroller waits where it starts while nothing that the reader saw is there. So they see
    /// neither the end of a placeholder, nor a run through a feed's pages.
    pub fn aim(self, seen: Sighting, supply: Supply, viewport: Viewport) -> Aim {
        // A virtual list keeps its extent, and has only a few of its rows to count.
        let by_order = seen.by_order.filter(|_| !self.has_extent_of(viewport));
        let target = seen.by_name.or(by_order).unwrap_or(self.position);
        let shortfall = target.abs() - viewport.last_position();
        let is_found = seen.is_found();
        let wants_more = supply.may_grow
            && supply.calls < MOST_CALLS
            && if is_found { shortfall >= ROUNDING } else { supply.spare_calls < MOST_SPARE_CALLS };
        let position = match wants_more {
            true if supply.grows_at_start => viewport.last_position(),
            false if shortfall <= viewport.height() / 2.0 => target,
            _ => 0.0,
        };
        Aim { position, wants_more }
    }

    /// Whether the scroller still has the content that it had.
    pub fn is_intact(self, seen: Sighting, viewport: Viewport) -> bool {
        seen.by_name.is_some() || (!seen.has_name && self.has_extent_of(viewport))
    }

    /// Whether nothing more need be waited for, where only the pixels are known.
    pub fn is_whole(self, viewport: Viewport) -> bool {
        self.position == 0.0 || viewport.extent() > self.extent - ROUNDING
    }

    /// Whether someone scrolled from here to `now`. A move that comes with a change of size was
    /// made by the browser's layout, which with no scroll anchoring only ever moves towards the start.
    pub fn was_left_for(self, now: Self, is_anchored: bool) -> bool {
        let is_onward = !is_anchored && now.position.abs() > self.position.abs();
        (now.position - self.position).abs() >= ROUNDING && (now.extent == self.extent || is_onward)
    }

    fn has_extent_of(self, viewport: Viewport) -> bool {
        (viewport.extent() - self.extent).abs() < ROUNDING
    }
}

impl Sighting {
    fn is_found(self) -> bool {
        if self.has_name {
            self.by_name.is_some()
        } else {
            self.by_order.is_some() || !self.has_order
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_seeds, pixels};

    const PLACE: Place = Place { position: 2000.0, extent: 5000.0 };
    const PIXELS: Sighting =
        Sighting { by_name: None, by_order: None, has_name: false, has_order: false };
    const MISSING: Sighting = Sighting { has_name: true, has_order: true, ..PIXELS };
    const FEED: Supply =
        Supply { may_grow: true, grows_at_start: false, calls: 0.0, spare_calls: 0.0 };

    #[test]
    fn content_comes_before_pixels_and_a_feed_is_asked_only_up_to_the_place() {
        let named = Sighting { by_name: Some(2500.0), by_order: Some(2100.0), ..MISSING };
        let counted = Sighting { by_order: Some(2100.0), ..MISSING };
        let none = Supply::default();
        for (seen, supply, extent, expected) in [
            (PIXELS, none, 900.0, (0.0, false)),
            (PIXELS, none, 2500.0, (2000.0, false)),
            (PIXELS, FEED, 2500.0, (0.0, true)),
            (PIXELS, FEED, 2800.0, (2000.0, false)),
            (named, FEED, 5000.0, (2500.0, false)),
            (named, FEED, 3000.0, (0.0, true)),
            (named, none, 3000.0, (2500.0, false)),
            (counted, none, 6000.0, (2100.0, false)),
            (counted, none, 5000.0, (2000.0, false)),
            (counted, FEED, 6000.0, (0.0, true)),
            (counted, Supply { spare_calls: 5.0, ..FEED }, 6000.0, (2100.0, false)),
            (Sighting { has_name: false, ..counted }, FEED, 6000.0, (2100.0, false)),
            (MISSING, Supply { calls: 100.0, ..FEED }, 900.0, (0.0, false)),
            (MISSING, Supply { grows_at_start: true, ..FEED }, 1000.0, (200.0, true)),
        ] {
            let Aim { position, wants_more } =
                PLACE.aim(seen, supply, Viewport::new(800.0, extent));
            assert_eq!((position, wants_more), expected, "{seen:?} {supply:?} {extent}");
        }
    }

    #[test]
    fn a_move_with_a_change_of_size_is_the_readers_only_if_layout_could_not_have_made_it() {
        let place = Place { position: 100.0, extent: 3000.0 };
        for (position, extent, expected) in [
            (100.4, 3000.0, [false, false]),
            (140.0, 3000.0, [true, true]),
            (140.0, 3040.0, [false, true]),
            (60.0, 860.0, [false, false]),
        ] {
            let now = Place { position, extent };
            assert_eq!(
                [true, false].map(|is_anchored| place.was_left_for(now, is_anchored)),
                expected
            );
        }
    }

    #[test]
    fn a_whole_page_always_gets_its_position() {
        for_seeds(|rng| {
            let extent = pixels(rng, 800..=9000);
            let place = Place { position: (extent - 800.0) * (rng.f64() * 2.0 - 1.0), extent };
            let viewport = Viewport::new(800.0, pixels(rng, 0..=9000));
            let aim = place.aim(PIXELS, Supply::default(), viewport).position;
            assert!(aim == place.position || (aim == 0.0 && !place.is_whole(viewport)));
        });
    }

    #[test]
    fn a_return_to_a_feed_ends_within_its_bounds_and_moves_the_page_once() {
        for_seeds(|rng| {
            let (page, target) = (pixels(rng, 1..=900), pixels(rng, 0..=9000));
            let (mut supply, mut extent, is_gone) = (FEED, 0.0, rng.bool());
            loop {
                let by_name = (!is_gone && extent > target).then_some(target);
                let aim = PLACE.aim(
                    Sighting { by_name, ..MISSING },
                    supply,
                    Viewport::new(800.0, extent),
                );
                if !aim.wants_more {
                    break;
                }
                assert!(aim.position == 0.0 && supply.calls < MOST_CALLS);
                assert!(is_gone || extent < target + 800.0);
                supply.calls += 1.0;
                supply.spare_calls += f64::from(extent >= PLACE.extent);
                extent += page;
            }
        });
    }
}
