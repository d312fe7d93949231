//! The calls that the page script makes.

use super::arrivals::{Arrivals, Cause, Control};
use super::stack::Level;
use crate::flat::machine;
use crate::{Bar, BarLayout, BarOptions, BarState, Direction, Edge, Viewport, crosses};

crosses! {
    /// Everything that the page shows of a bar.
    #[derive(PartialEq)]
    struct Shown {
        state: BarState,
        direction: Option<Direction>,
        at_top: bool,
        at_end: bool,
        flowing: bool,
        slides: bool,
        shift: f64,
        cover: f64,
        collapse: f64,
    }
}

impl Shown {
    fn of(bar: &Bar) -> Self {
        Self {
            state: bar.state(),
            direction: bar.direction(),
            at_top: bar.at_top(),
            at_end: bar.at_end(),
            flowing: bar.is_flowing(),
            slides: bar.slides(),
            shift: bar.shift(),
            cover: bar.cover(),
            collapse: bar.collapse(),
        }
    }
}

#[derive(Default)]
struct Calls {
    bar: Bar,
    arrivals: Arrivals,
}

machine! {
    impl Calls {
        /// Takes a scroll only if it is the reader's and would change nothing visible. Otherwise the
        /// page measures its viewport and calls `moved`, so steady scrolling reads only the position.
        fn try_scroll(&mut self, position: f64, time: f64, control: Control) -> bool {
            let mut next = self.bar;
            next.scroll(position, time);
            let is_unseen = self.arrivals.cause(control) == Cause::Reader
                && Shown::of(&next) == Shown::of(&self.bar)
                && position <= self.bar.layout.viewport.last_position();
            if is_unseen {
                self.bar = next;
            }
            is_unseen
        }

        fn moved(&mut self, position: f64, time: f64, viewport: Viewport, control: Control) {
            self.arrivals.pass(position);
            self.bar.moved(self.arrivals.cause(control), position, time, viewport);
        }

        /// How far the scrolls that follow may be skipped. None may, unless they are the reader's.
        fn quiet_until(&mut self, control: Control) -> Option<f64> {
            (self.arrivals.cause(control) == Cause::Reader).then(|| self.bar.quiet_until())
        }

        fn set_options(&mut self, options: BarOptions) {
            self.bar.set_options(options);
        }

        /// Returns whether what the page shows of the bar has changed.
        fn layout(&mut self, position: f64, layout: BarLayout) -> bool {
            let before = Shown::of(&self.bar);
            self.bar.layout(position, layout);
            Shown::of(&self.bar) != before
        }

        fn arrive(&mut self, position: f64) {
            self.bar.arrive(position);
        }

        fn begin_arrival(&mut self) {
            self.arrivals.begin();
        }

        fn begin_snap(&mut self, position: f64, reach: f64) {
            self.arrivals.begin_snap(position, reach);
        }

        fn end_arrival(&mut self) {
            self.arrivals.end();
        }

        /// Returns whether an on-screen keyboard came or went.
        fn resize_visual(&mut self, height: f64, is_typing: bool) -> bool {
            self.arrivals.resize(height, is_typing)
        }

        fn pin(&mut self) {
            self.bar.pin();
        }

        fn unpin(&mut self) {
            self.bar.unpin();
        }

        /// Returns whether what the page shows of the bar has changed.
        fn pointer(&mut self, distance: f64) -> bool {
            let before = Shown::of(&self.bar);
            self.bar.pointer(distance);
            Shown::of(&self.bar) != before
        }

        fn settle(&mut self) {
            self.bar.settle();
        }

        /// Puts the bar at `free`, and returns where the next bar on its edge goes.
        fn stack_at(&mut self, free: Level) -> Level {
            self.bar.stack_at(free)
        }

        fn shown(&mut self) -> Shown {
            Shown::of(&self.bar)
        }

        fn cover(&mut self) -> f64 {
            self.bar.cover()
        }

        fn visible_height(&mut self) -> f64 {
            self.bar.visible_height()
        }

        fn progress(&mut self) -> f64 {
            self.bar.progress()
        }

        fn reserved(&mut self, page_stays: bool) -> f64 {
            self.bar.reserved(page_stays)
        }

        fn inner_edge(&mut self, edge: Edge, position: f64) -> f64 {
            self.bar.inner_edge(edge, position)
        }
    }
}
