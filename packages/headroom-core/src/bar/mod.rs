//! The bar that hides on the way down and returns on the way up.

#[cfg(feature = "flat")]
pub(crate) mod arrivals;
mod decide;
#[cfg(feature = "flat")]
pub mod flat;
mod intent;
mod options;
#[cfg(feature = "flat")]
mod stack;

use crate::crosses;
use crate::geometry::{Direction, ROUNDING, Viewport, length, within};
use intent::{Intent, Step};
pub use options::{BarLayout, BarMode, BarOptions, Footing, UpDown};

crosses! {
    /// What a bar is doing.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub enum BarState {
        /// In its own place near the top of the page.
        #[default]
        Resting,
        /// Shown over the content, wholly or in part.
        Pinned,
        /// Hidden.
        Unpinned,
    }
}

/// The scroll-intent machine for one bar. See the [crate] for an example.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bar {
    options: BarOptions,
    layout: BarLayout,
    intent: Intent,
    position: f64,
    inset: f64,
    pointer_near: bool,
    state: BarState,
    flowing: bool,
    shift: f64,
    slides: bool,
    /// `1 - progress`, so that a new bar's fields are all 0.
    spent: f64,
    /// The content's last growth, while the position has not moved since.
    growth: f64,
}

/// Input.
impl Bar {
    /// Changes the options, keeping the state where they allow it.
    pub fn set_options(&mut self, options: BarOptions) {
        let before = core::mem::replace(&mut self.options, options.checked());
        if before == self.options {
            return;
        }
        self.pointer_near &= self.options.reveal_near_edge > 0.0;
        self.intent.restart(self.position);
        if before.disabled && !self.options.disabled && self.position > self.clear_of_place() {
            // It was out of sight in its place, and must not appear unasked.
            self.place(BarState::Unpinned, self.layout.height, false);
        }
        self.decide(Step::default(), true);
    }

    /// The reader scrolled to `position`. `time` matters only with a minimum speed.
    pub fn scroll(&mut self, position: f64, time: f64) {
        let Some(to) = self.layout.viewport.admit(position) else { return };
        let from = core::mem::replace(&mut self.position, to);
        if from != to {
            self.growth = 0.0;
            let step = self.intent.step(from, to, time, &self.options);
            self.spend(from, step);
            self.decide(step, true);
        }
    }

    /// As [`scroll`](Self::scroll), with a fresh measure of the viewport. A move that a change of
    /// size explains is not taken as the reader's.
    pub fn sample(&mut self, position: f64, time: f64, viewport: Viewport) {
        let before = self.layout.viewport;
        let growth = viewport.extent() - before.extent();
        let moved = position - self.position;
        // Browsers keep content still by moving the position, though never away from 0.
        let anchored = self.position > 0.0 && growth * moved > 0.0;
        // An app does so by exactly what it added, from anywhere, and perhaps a frame later.
        let makes_up_for = |growth: f64| growth != 0.0 && (moved - growth).abs() < ROUNDING;
        let compensated = makes_up_for(growth) || makes_up_for(self.growth);
        if anchored || compensated || viewport.height() != before.height() {
            self.layout(position, BarLayout { viewport, ..self.layout });
        } else {
            self.layout.viewport = viewport;
            self.scroll(position, time);
        }
    }

    /// The page was laid out, and is now at `position`. This is never intent.
    pub fn layout(&mut self, position: f64, layout: BarLayout) {
        let was_whole = self.position <= self.rest();
        let before = core::mem::replace(&mut self.layout, layout.checked()).viewport.extent();
        let viewport = self.layout.viewport;
        let to = viewport.admit(position).or(viewport.admit(self.position)).unwrap_or(0.0);
        if to != self.position || before == 0.0 {
            self.growth = 0.0;
        } else if viewport.extent() != before {
            self.growth = viewport.extent() - before;
        }
        self.intent.carry(to - self.position);
        self.position = to;
        if self.state != BarState::Unpinned && self.shift > 0.0 && !self.follows() {
            self.place(self.state, 0.0, false);
        } else if self.state == BarState::Unpinned || self.shift > self.layout.height {
            self.place(self.state, self.layout.height, false);
        } else if was_whole && to > self.clear_of_place().max(self.stays_until()) {
            self.place(BarState::Pinned, 0.0, false);
        }
        self.decide(Step::default(), false);
    }

    /// The reader was brought to `position`, as by a link or a restored page: shows the bar at once.
    pub fn arrive(&mut self, position: f64) {
        self.layout(position, self.layout);
        self.show(false);
    }

    /// Other bars cover `inset` of this bar's edge.
    pub fn set_inset(&mut self, inset: f64) {
        self.inset = length(inset);
        self.decide(Step::default(), true);
    }

    /// Shows the bar until the reader next scrolls down.
    pub fn pin(&mut self) {
        self.show(true);
    }

    /// Hides the bar until the reader next scrolls up, unless it is held or its place is in view.
    pub fn unpin(&mut self) {
        self.intent.restart(self.position);
        if self.may_hide() {
            self.place(BarState::Unpinned, self.layout.height, true);
        }
    }

    /// The pointer is `distance` from the bar's edge. NaN means that it has left.
    pub fn pointer(&mut self, distance: f64) {
        let reach = self.options.reveal_near_edge;
        // Once shown, the bar must stay while the pointer is on it.
        let bar = if self.pointer_near { self.inset + self.layout.height } else { 0.0 };
        let near = reach > 0.0 && distance >= 0.0 && distance <= reach.max(bar);
        if near != self.pointer_near {
            self.pointer_near = near;
            self.intent.restart(self.position);
            self.decide(Step::default(), true);
        }
    }

    /// Scrolling has ended. Only [`BarMode::FollowAndSettle`] acts on this.
    pub fn settle(&mut self) {
        let partly_shown = self.shift > 0.0 && self.shift < self.layout.height;
        if self.options.mode != BarMode::FollowAndSettle || !partly_shown || self.options.frozen {
            return;
        }
        if self.shift * 2.0 > self.layout.height && self.may_hide() {
            self.unpin();
        } else {
            self.pin();
        }
    }
}

/// Output.
impl Bar {
    /// What the bar is doing.
    pub fn state(&self) -> BarState {
        self.state
    }

    /// The direction in which the reader last scrolled, if any.
    pub fn direction(&self) -> Option<Direction> {
        self.intent.direction
    }

    /// Whether the position is within the offset.
    pub fn at_top(&self) -> bool {
        self.position <= self.options.offset.get(self.intent.heading)
    }

    /// Whether there is nothing more to scroll to.
    pub fn at_end(&self) -> bool {
        self.layout.viewport.is_at_end(self.position)
    }

    /// Falls from 1 to 0 as the reader travels down the progress distance, and rises again.
    pub fn progress(&self) -> f64 {
        1.0 - self.spent
    }

    /// How much of the large title has gone under the bar, from 0 to 1.
    pub fn collapse(&self) -> f64 {
        let (title, gone) = (self.layout.title_height, self.position - self.rest());
        match () {
            () if title <= 0.0 || gone <= 0.0 => 0.0,
            () if title - gone < ROUNDING => 1.0,
            () => gone / title,
        }
    }

    /// Whether the bar moves with the content, so that the page itself carries it out of view.
    pub fn is_flowing(&self) -> bool {
        self.flowing
    }

    /// How far to move the bar past its edge.
    pub fn shift(&self) -> f64 {
        self.shift
    }

    /// Whether the last change of place should be animated.
    pub fn slides(&self) -> bool {
        self.slides
    }

    /// How much of its edge the bar keeps covered while the content moves.
    pub fn cover(&self) -> f64 {
        let attached = !self.flowing && self.position >= self.rest();
        if attached { self.layout.height - self.shift } else { 0.0 }
    }

    /// How far the reader can go on as they are going with nothing changing but the progress. A
    /// caller may skip the samples short of there, as long as it passes on the last one it skipped.
    pub fn quiet_until(&self) -> f64 {
        let heading = self.intent.heading;
        let top = self.stays_until();
        let steady = self.intent.direction == Some(heading)
            && self.options.min_speed == 0.0
            && self.position > top
            && !self.at_end();
        match (heading, self.state) {
            (Direction::Down, BarState::Unpinned) if steady => {
                self.layout.viewport.last_position() - ROUNDING
            }
            (Direction::Up, BarState::Pinned) if steady && self.shift == 0.0 => top,
            _ => self.position,
        }
    }

    /// How much of the bar is in view.
    pub fn visible_height(&self) -> f64 {
        let BarLayout { viewport, height, start, .. } = self.layout;
        if self.flowing || self.position < self.rest() {
            let above_fold = self.position + viewport.height() - start;
            within(above_fold.min(self.clear_of_place() - self.position), 0.0, height)
        } else {
            height - self.shift
        }
    }
}
