//! Tells the reader's own scrolling from the page being moved for them.

use super::{Bar, BarLayout};
use crate::crosses;
use crate::geometry::{Viewport, length};

/// An on-screen keyboard takes more of the view than this share. An address bar takes less.
const KEYBOARD_SHARE: f64 = 0.2;

/// Why the page is moving.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Cause {
    /// The bar reacts.
    #[default]
    Reader,
    /// The bar stays as it is, as when a field is brought clear of the keyboard.
    Adjustment,
    /// The bar shows, as after a link or a step through the history.
    Arrival,
}

crosses! {
    /// What other widgets are doing to the scroller.
    #[derive(Clone, Copy, Debug, Default)]
    pub(crate) struct Control {
        /// The kit is scrolling the page.
        pub is_auto_scroll: bool,
        /// The reader can't scroll.
        pub locked: bool,
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Arrivals {
    cause: Cause,
    visual_height: f64,
    /// Where a snap began, and how far it may go.
    snap: Option<(f64, f64)>,
}

impl Arrivals {
    /// The page is about to be moved to somewhere new.
    pub fn begin(&mut self) {
        (self.cause, self.snap) = (Cause::Arrival, None);
    }

    /// The page is about to snap again from `position`, by no more than `reach`. That must not change the bar.
    pub fn begin_snap(&mut self, position: f64, reach: f64) {
        (self.cause, self.snap) = (Cause::Adjustment, Some((position, reach)));
    }

    /// The page is at `position`. A move that is too long to be a snap is the reader's.
    pub fn pass(&mut self, position: f64) {
        if self.snap.is_some_and(|(from, reach)| (position - from).abs() > reach) {
            self.end();
        }
    }

    /// Scrolling has ended, or the reader has taken over.
    pub fn end(&mut self) {
        (self.cause, self.snap) = (Cause::Reader, None);
    }

    /// The visual viewport is now `height` tall. Returns whether a keyboard did that, after which
    /// the browser scrolls to the field. An address bar collapses amid the reader's own gesture.
    pub fn resize(&mut self, height: f64, is_typing: bool) -> bool {
        let before = core::mem::replace(&mut self.visual_height, length(height));
        let change = (self.visual_height - before).abs();
        let is_keyboard = is_typing && change > self.visual_height * KEYBOARD_SHARE;
        if is_keyboard {
            (self.cause, self.snap) = (Cause::Adjustment, None);
        }
        is_keyboard
    }

    pub fn cause(&self, control: Control) -> Cause {
        match self.cause {
            _ if control.is_auto_scroll => Cause::Arrival,
            Cause::Reader if control.locked => Cause::Adjustment,
            cause => cause,
        }
    }
}

impl Bar {
    /// The page moved to `position`, and `viewport` is a fresh measure.
    pub(crate) fn moved(&mut self, cause: Cause, position: f64, time: f64, viewport: Viewport) {
        if cause == Cause::Reader {
            return self.sample(position, time, viewport);
        }
        self.layout(position, BarLayout { viewport, ..self.layout });
        if cause == Cause::Arrival {
            self.arrive(position);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Cause::*;
    use super::*;
    use crate::BarState;
    use crate::testing::{for_seeds, page, pixels};

    fn bar_at(position: f64) -> Bar {
        let mut bar = Bar::default();
        bar.layout(0.0, BarLayout::new(page(), 60.0));
        bar.scroll(position, 0.0);
        bar
    }

    #[test]
    fn a_trip_beats_all_and_a_lock_beats_only_the_reader() {
        for (own, is_auto_scroll, locked, expected) in [
            (Reader, false, false, Reader),
            (Reader, false, true, Adjustment),
            (Reader, true, true, Arrival),
            (Adjustment, false, false, Adjustment),
            (Adjustment, true, false, Arrival),
            (Arrival, false, true, Arrival),
        ] {
            let arrivals = Arrivals { cause: own, ..Arrivals::default() };
            assert_eq!(arrivals.cause(Control { is_auto_scroll, locked }), expected, "{own:?}");
        }
    }

    #[test]
    fn a_snap_is_an_adjustment_only_as_far_as_it_could_go() {
        let mut arrivals = Arrivals::default();
        arrivals.begin_snap(500.0, 120.0);
        let causes = [440.0, 620.0, 621.0, 500.0].map(|position| {
            arrivals.pass(position);
            arrivals.cause(Control::default())
        });
        assert_eq!(causes, [Adjustment, Adjustment, Reader, Reader]);
    }

    #[test]
    fn only_a_large_change_while_typing_is_a_keyboard() {
        for (from, to, is_typing, expected) in [
            (800.0, 450.0, true, Adjustment),
            (450.0, 800.0, true, Adjustment),
            (800.0, 450.0, false, Reader),
            (744.0, 800.0, true, Reader),
        ] {
            let mut arrivals = Arrivals::default();
            arrivals.resize(from, false);
            assert_eq!(arrivals.resize(to, is_typing), expected == Adjustment);
            assert_eq!(arrivals.cause(Control::default()), expected, "{from} to {to}");
            arrivals.end();
            assert_eq!(arrivals.cause(Control::default()), Reader);
        }
    }

    #[test]
    fn an_arrival_always_shows_the_bar_and_an_adjustment_never_changes_it() {
        for_seeds(|rng| {
            let (mut arriving, mut adjusting) = (bar_at(1000.0), bar_at(1000.0));
            if rng.bool() {
                adjusting.pin();
            }
            let before = adjusting.state();
            for _ in 0..20 {
                let position = pixels(rng, 100..=2100);
                arriving.moved(Arrival, position, 0.0, page());
                adjusting.moved(Adjustment, position, 0.0, page());
                assert_eq!((arriving.state(), adjusting.state()), (BarState::Pinned, before));
            }
        });
    }
}
