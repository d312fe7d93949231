//! Brings a scroller back to a place while its content may still be arriving.

use crate::geometry::{PIXEL, ROUNDING};
use crate::{Viewport, crosses};

/// A feed is asked at most this many times for one return.
const MOST_CALLS: f64 = 100.0;
/// Once the list is as long as it was, a feed is asked at most this many more times, since rows may have come above.
const MOST_SPARE_CALLS: f64 = 5.0;
/// A call that fails is repeated this many times. After that the return waits for the reader to try.
const MOST_RETRIES: f64 = 3.0;

crosses! {
    /// A scroller's position, and how much content it had there. A reversed pane counts down from 0.
    #[derive(Clone, Copy, Debug)]
    pub(super) struct Place {
        pub position: f64,
        pub extent: f64,
    }
}

crosses! {
    /// How much of what the reader saw is in the place where it has been found.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(super) enum Agreement {
        /// Some words have changed, or it is another row that looks like it.
        #[default]
        Partial,
        Whole,
    }
}

crosses! {
    /// What the page shows of the content that the reader was at.
    #[derive(Clone, Copy, Debug, Default)]
    pub(super) struct Sighting {
        /// Where to scroll to, going by its ids, links, pictures or words.
        by_name: Option<f64>,
        /// A guess from the indexes of the rows that a virtual list has.
        by_index: Option<f64>,
        /// Where to scroll to, going by how many elements like it came before.
        by_order: Option<f64>,
        agreement: Agreement,
        /// Whether it could be known in each of those ways.
        has_name: bool,
        has_index: bool,
        has_order: bool,
        /// At another width, these compare its list with what that was. Otherwise both are off, and the extent tells.
        has_fewer_rows: bool,
        has_as_many_rows: bool,
    }
}

crosses! {
    /// What the scroller's feeds can do.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(super) enum Prospect {
        #[default]
        Nothing,
        /// The last call added nothing, which may be the list's end.
        Stalled,
        Failed,
        More,
    }
}

crosses! {
    #[derive(Clone, Copy, Debug, Default)]
    pub(super) struct Supply {
        prospect: Prospect,
        grows_at_start: bool,
        calls: f64,
        spare_calls: f64,
        /// The calls since the last that added something.
        retries: f64,
    }
}

crosses! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub(super) struct Aim {
        /// Where to put the scroller for now.
        position: f64,
        /// Whether that is the place itself.
        is_there: bool,
        /// Whether the place is waiting for a feed.
        awaits_rows: bool,
        /// Whether to call a feed, and whether that call would be a spare one.
        calls: bool,
        is_spare: bool,
    }
}

impl Place {
    /// The scroller waits at its start until some of the reader's content is there. So the reader sees neither the end
    /// of a placeholder, nor a run through a feed's pages.
    pub fn aim(self, seen: Sighting, supply: Supply, viewport: Viewport) -> Aim {
        // A virtual list keeps its extent, and has only a few of its rows to count.
        let by_order = seen.by_order.filter(|_| !self.has_extent_of(viewport));
        let by_index = seen.by_index.map(|guess| guess.min(viewport.last_position()));
        let target = seen.by_name.or(by_index).or(by_order).unwrap_or(self.position);
        let shortfall = target.abs() - viewport.last_position();
        let is_spare = seen.has_as_many_rows
            || (!seen.has_fewer_rows && viewport.extent() > self.extent - ROUNDING);
        let is_found = self.is_found(seen, viewport);
        // A row with an index is in any list that is as long as its own was.
        let has_spare = !seen.has_index && supply.spare_calls < MOST_SPARE_CALLS;
        let needs_rows = supply.calls < MOST_CALLS
            && if is_found { shortfall >= ROUNDING } else { !is_spare || has_spare };
        let awaits_rows =
            needs_rows && matches!(supply.prospect, Prospect::More | Prospect::Failed);
        let shows_target = !awaits_rows && shortfall <= viewport.height() / 2.0;
        let position = match () {
            _ if shows_target => target,
            _ if awaits_rows && supply.grows_at_start => viewport.last_position(),
            _ => 0.0,
        };
        let calls = needs_rows
            && match supply.prospect {
                Prospect::More => true,
                Prospect::Failed => supply.retries < MOST_RETRIES,
                Prospect::Stalled => !shows_target && supply.retries < 1.0,
                Prospect::Nothing => false,
            };
        let is_there = shows_target && (is_found || seen.by_name.is_some());
        Aim { position, is_there, awaits_rows, calls, is_spare }
    }

    /// Rows may repeat their words, so a likeness in a list's first pages proves nothing.
    fn is_found(self, seen: Sighting, viewport: Viewport) -> bool {
        let Some(by_name) = seen.by_name else {
            return !seen.has_name && (seen.by_order.is_some() || !seen.has_order);
        };
        let is_same = |other: f64| (by_name - other).abs() < ROUNDING;
        let is_far_enough = seen.by_order.is_some() || viewport.extent() > self.position.abs();
        let is_unmoved = is_same(self.position) || seen.by_order.is_some_and(is_same);
        is_unmoved || (seen.agreement == Agreement::Whole && is_far_enough)
    }

    /// Whether nothing more need be waited for, where only the pixels are known.
    pub fn is_whole(self, viewport: Viewport) -> bool {
        self.position == 0.0 || viewport.extent() > self.extent - ROUNDING
    }

    /// Whether someone scrolled from here to `now`. A move that comes with a change of size was made by the browser's layout.
    pub fn was_left_for(self, now: Self) -> bool {
        (now.position - self.position).abs() >= PIXEL && now.extent == self.extent
    }

    fn has_extent_of(self, viewport: Viewport) -> bool {
        (viewport.extent() - self.extent).abs() < ROUNDING
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_seeds, pixels};

    const PLACE: Place = Place { position: 2000.0, extent: 5000.0 };
    const PIXELS: Sighting = Sighting {
        by_name: None,
        by_index: None,
        by_order: None,
        agreement: Agreement::Whole,
        has_name: false,
        has_index: false,
        has_order: false,
        has_fewer_rows: false,
        has_as_many_rows: false,
    };
    const MISSING: Sighting = Sighting { has_name: true, has_order: true, ..PIXELS };
    const FEED: Supply = Supply {
        prospect: Prospect::More,
        grows_at_start: false,
        calls: 0.0,
        spare_calls: 0.0,
        retries: 0.0,
    };
    const SPENT: Supply = Supply { spare_calls: 5.0, ..FEED };

    fn check(table: &[(Sighting, Supply, f64, (f64, bool))]) {
        for &(seen, supply, extent, expected) in table {
            let Aim { position, calls, .. } = PLACE.aim(seen, supply, Viewport::new(800.0, extent));
            assert_eq!((position, calls), expected, "{seen:?} {supply:?} {extent}");
        }
    }

    #[test]
    fn content_comes_before_pixels_and_a_feed_is_asked_only_up_to_the_place() {
        let named = Sighting { by_name: Some(2500.0), by_order: Some(2100.0), ..MISSING };
        let counted = Sighting { by_order: Some(2100.0), ..MISSING };
        let none = Supply::default();
        check(&[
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
            (counted, SPENT, 6000.0, (2100.0, false)),
            (Sighting { has_fewer_rows: true, ..counted }, SPENT, 6000.0, (0.0, true)),
            (Sighting { has_as_many_rows: true, ..counted }, SPENT, 3000.0, (2100.0, false)),
            (Sighting { has_name: false, ..counted }, FEED, 6000.0, (2100.0, false)),
            (MISSING, Supply { calls: 100.0, ..FEED }, 900.0, (0.0, false)),
            (MISSING, Supply { grows_at_start: true, ..FEED }, 1000.0, (200.0, true)),
        ]);
    }

    #[test]
    fn a_row_that_may_only_look_like_the_readers_does_not_end_the_loading() {
        let early = Sighting { by_name: Some(300.0), ..MISSING };
        let partial = Sighting { agreement: Agreement::Partial, ..early };
        check(&[
            (early, FEED, 1500.0, (0.0, true)),
            (early, FEED, 2500.0, (300.0, false)),
            (partial, FEED, 2500.0, (0.0, true)),
            (partial, SPENT, 6000.0, (300.0, false)),
            (Sighting { by_name: Some(2000.0), ..partial }, FEED, 2800.0, (2000.0, false)),
        ]);
    }

    #[test]
    fn a_virtual_list_goes_to_the_saved_offset_and_then_by_its_indexes() {
        let indexed = Sighting { has_index: true, has_order: false, ..MISSING };
        let guessed = Sighting { by_index: Some(9000.0), ..indexed };
        check(&[
            (indexed, FEED, 4000.0, (0.0, true)),
            (indexed, FEED, 5000.0, (2000.0, false)),
            (guessed, Supply::default(), 20_000.0, (9000.0, false)),
            (guessed, Supply::default(), 4000.0, (3200.0, false)),
        ]);
    }

    #[test]
    fn a_call_that_fails_or_adds_nothing_is_made_again_a_few_times() {
        let after = |prospect, retries| Supply { prospect, retries, ..FEED };
        check(&[
            (MISSING, after(Prospect::Failed, 2.0), 2600.0, (0.0, true)),
            (MISSING, after(Prospect::Failed, 3.0), 2600.0, (0.0, false)),
            (MISSING, after(Prospect::Stalled, 0.0), 1500.0, (0.0, true)),
            (MISSING, after(Prospect::Stalled, 1.0), 1500.0, (0.0, false)),
            (MISSING, after(Prospect::Stalled, 0.0), 2600.0, (2000.0, false)),
        ]);
    }

    #[test]
    fn a_move_with_a_change_of_size_is_not_the_readers() {
        let place = Place { position: 100.0, extent: 3000.0 };
        let moves = [(100.4, 3000.0), (140.0, 3000.0), (140.0, 3040.0), (60.0, 860.0)];
        assert_eq!(
            moves.map(|(position, extent)| place.was_left_for(Place { position, extent })),
            [false, true, false, false]
        );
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
                if !aim.calls {
                    break;
                }
                assert!(aim.position == 0.0 && supply.calls < MOST_CALLS);
                assert!(is_gone || extent < target + 800.0 || extent <= PLACE.position);
                supply.calls += 1.0;
                supply.spare_calls += f64::from(aim.is_spare);
                extent += page;
            }
        });
    }
}
