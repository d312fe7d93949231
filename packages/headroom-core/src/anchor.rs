//! Whether to scroll after a change of layout, so that the reader's row stays where it was.

use crate::geometry::PIXEL;
use crate::{Viewport, crosses};

crosses! {
    /// What a change of layout has done to the row in view.
    #[derive(Clone, Copy, Debug, Default)]
    pub(crate) struct Displacement {
        /// How far the row has moved in the content.
        shift: f64,
        /// The scroller's offset when the row was noted, before this frame, and now.
        noted_at: f64,
        before: f64,
        now: f64,
        is_resized: bool,
        /// Whether the browser's scroll anchoring is at work, and whether it can be holding this very row.
        browser_anchors: bool,
        is_browsers_row: bool,
    }
}

impl Displacement {
    /// The offset to scroll to, unless the browser or the app has made up for the shift. The first row that fits decides.
    #[rustfmt::skip]
    pub fn hold(self, viewport: Viewport) -> Option<f64> {
        let Self { shift, noted_at, before, now, is_resized, browser_anchors, is_browsers_row } = self;
        let moved = now - before;
        let is_clamped = now.abs() < before.abs() && viewport.is_at_end(now.abs());
        match () {
            _ if shift.abs() < PIXEL || (moved - shift).abs() < PIXEL       => None,
            _ if is_resized || is_clamped                                   => Some(before + shift),
            // The browser's move looks the same as the reader's, and a scroll by the kit would stop the reader's.
            _ if browser_anchors && is_browsers_row                         => (now == noted_at).then_some(now + shift),
            _ if browser_anchors && (moved - shift).abs() < moved.abs()     => None,
            _ if browser_anchors                                            => Some(before + shift),
            _                                                               => Some(now + shift),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_seeds, pixels};

    const ROWS_ABOVE: Displacement = Displacement {
        shift: 500.0,
        noted_at: 2000.0,
        before: 2000.0,
        now: 2000.0,
        is_resized: false,
        browser_anchors: false,
        is_browsers_row: true,
    };
    const ANCHORED: Displacement = Displacement { browser_anchors: true, ..ROWS_ABOVE };

    #[test]
    fn it_scrolls_only_for_what_no_one_else_has_made_up_for() {
        let unkeyed = Displacement { is_browsers_row: false, ..ANCHORED };
        for (change, expected) in [
            (ROWS_ABOVE, Some(2500.0)),
            (Displacement { shift: 0.4, ..ROWS_ABOVE }, None),
            (Displacement { now: 2030.0, ..ROWS_ABOVE }, Some(2530.0)),
            (Displacement { now: 2500.0, ..ROWS_ABOVE }, None),
            (Displacement { now: 2530.0, ..ANCHORED }, None),
            (Displacement { noted_at: 1500.0, ..ANCHORED }, None),
            (ANCHORED, Some(2500.0)),
            (unkeyed, Some(2500.0)),
            (Displacement { now: 2530.0, ..unkeyed }, None),
            (
                Displacement { shift: -1100.0, now: 1990.0, is_resized: true, ..ANCHORED },
                Some(900.0),
            ),
            (
                Displacement { shift: -900.0, before: 4500.0, now: 4200.0, ..ROWS_ABOVE },
                Some(3600.0),
            ),
        ] {
            assert_eq!(change.hold(Viewport::new(800.0, 5000.0)), expected, "{change:?}");
        }
    }

    #[test]
    fn a_reader_at_rest_ends_at_their_row_whoever_makes_up_for_the_shift() {
        for_seeds(|rng| {
            let (before, shift) = (pixels(rng, 1000..=9000), pixels(rng, 0..=2000) - 1000.0);
            let now = if rng.bool() { before + shift } else { before };
            let [is_resized, browser_anchors, is_browsers_row] = [(); 3].map(|()| rng.bool());
            let change = Displacement {
                shift,
                noted_at: before,
                before,
                now,
                is_resized,
                browser_anchors,
                is_browsers_row,
            };
            let end = change.hold(Viewport::new(800.0, 20_000.0)).unwrap_or(now);
            assert!((end - before - shift).abs() < PIXEL, "{change:?}");
        });
    }
}
