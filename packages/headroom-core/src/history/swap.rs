//! Where the page goes when a `KeepPlace` gets other content.

use crate::crosses;
use crate::geometry::{ROUNDING, length};

crosses! {
    /// Where the old content lay in its scroller.
    #[derive(Clone, Copy, Debug)]
    pub(super) struct Stretch {
        top: f64,
        height: f64,
        /// How much of the view the bars and a stuck strip take: with every bar shown, and as they are now.
        room: f64,
        room_now: f64,
    }
}

crosses! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub(super) struct Swap {
        /// Whether the page returns to the new content's place.
        returns: bool,
        /// Where the page goes if it does not, or for as long as that place has yet to load.
        least: f64,
        /// The position that the page must stay long enough for, or 0.
        reach: f64,
    }
}

impl Stretch {
    /// The reader was at `position`, and was at `place` when they last left the new content.
    pub fn swap(self, position: f64, place: Option<f64>) -> Swap {
        let start = length(self.top - self.room).ceil();
        // A place above the content is the header's, which all the tabs share. A reversed pane counts down from 0.
        let is_in_content = |place: f64| place < 0.0 || place - start >= ROUNDING;
        let is_stuck = position > self.top - self.room_now - ROUNDING;
        let has_passed = position + self.room_now > self.top + self.height + ROUNDING;
        let least = length(if is_stuck && !has_passed { start } else { position });
        let reach = if has_passed { 0.0 } else { least };
        Swap { returns: !has_passed && place.is_some_and(is_in_content), least, reach }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_seeds, pixels};

    /// Under a hero, a hidden bar of 60 px and a strip of 50.
    const TABS: Stretch = Stretch { top: 410.0, height: 3000.0, room: 110.0, room_now: 50.0 };

    #[test]
    fn a_stuck_strip_stays_stuck_and_a_hero_stays_where_it_is() {
        for (position, place, expected) in [
            (2000.0, None, (false, 300.0)),
            (360.0, None, (false, 300.0)),
            (330.0, None, (false, 330.0)),
            (0.0, None, (false, 0.0)),
            (2000.0, Some(100.0), (false, 300.0)),
            (100.0, Some(300.0), (false, 100.0)),
            (100.0, Some(900.0), (true, 100.0)),
            (2000.0, Some(900.0), (true, 300.0)),
            (4000.0, Some(900.0), (false, 4000.0)),
            (-500.0, Some(-900.0), (true, 0.0)),
        ] {
            let Swap { returns, least, .. } = TABS.swap(position, place);
            assert_eq!((returns, least), expected, "{position} {place:?}");
        }
    }

    #[test]
    fn new_content_never_opens_below_its_own_top() {
        for_seeds(|rng| {
            let (top, strip) = (pixels(rng, 0..=900) + 0.4, pixels(rng, 0..=80));
            let stretch =
                Stretch { top, height: 9000.0, room: strip + 60.0, room_now: strip + 60.0 };
            let position = pixels(rng, 0..=5000);
            let Swap { returns, least, reach } = stretch.swap(position, None);
            assert!(!returns && reach == least && least < position + 2.0 * ROUNDING);
            assert!(least <= length(top - stretch.room) + ROUNDING, "{stretch:?} {position}");
        });
    }
}
