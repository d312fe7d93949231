//! Keeps a chat or a log at its end, for as long as the reader wants that.

pub mod flat;
#[cfg(test)]
mod tests;

use crate::geometry::{PIXEL, ROUNDING};
use crate::{Viewport, crosses};

crosses! {
    /// One look at the scroller.
    #[derive(Clone, Copy, Debug, Default)]
    struct EndSight {
        viewport: Viewport,
        position: f64,
        /// As `scrollTop`, which in a reversed pane counts from the end.
        offset: f64,
        /// The bottom of the messages in the content, and of whatever is stuck over them there.
        bottom: f64,
        /// Whether the kit is bringing the reader somewhere.
        is_arriving: bool,
    }
}

impl EndSight {
    /// The position of the end. That is the scroller's own, unless a long footer would push the messages out of view.
    fn end_position(self) -> f64 {
        let (height, footer) = (self.viewport.height(), self.viewport.extent() - self.bottom);
        if footer > height / 2.0 {
            (self.bottom - height).max(0.0)
        } else {
            self.viewport.last_position()
        }
    }

    fn distance(self) -> f64 {
        self.end_position() - self.position
    }

    fn is_at_end(self) -> bool {
        self.distance() < ROUNDING
    }

    fn end_offset(self) -> f64 {
        self.offset + self.distance()
    }

    fn fits(self) -> bool {
        self.viewport.last_position() < ROUNDING
    }
}

#[derive(Clone, Copy, Debug, Default)]
struct Follower {
    is_following: bool,
    has_new: bool,
    /// The reader has begun to scroll up, which a scroll of the kit's would undo before it showed.
    is_paused: bool,
    is_selecting: bool,
    /// The end as it was when the reader last scrolled towards it. A stream may have moved on by the time they are there.
    goal: Option<f64>,
    last: EndSight,
}

impl Follower {
    fn restart(&mut self, is_following: bool, sight: EndSight) {
        *self = Self { is_following, last: sight, ..Self::default() };
    }

    /// Returns whether to scroll to the end. `landed` must follow that.
    fn look(&mut self, now: EndSight) -> bool {
        let last = self.last;
        let (moved, growth) = (now.offset - last.offset, now.end_offset() - last.end_offset());
        // The browser moves the page up as the content shrinks, and back from beyond the end.
        let is_clamped = now.is_at_end() && (growth < 0.0 || last.distance() <= -ROUNDING);
        // So does a taller window, and lines that wrap again may then move the end away.
        let is_resized = now.viewport.height() != last.viewport.height() && !self.is_paused;
        let is_browsers = is_clamped || is_resized;
        // Scroll anchoring moves the page down by as much as older messages have added.
        let is_nearer = moved > growth.max(0.0);
        let is_rounding = now.is_at_end() && moved > -PIXEL;
        let last_end = (growth < now.viewport.height() / 2.0).then(|| last.end_offset());
        let has_reached = now.is_at_end()
            || self.goal.or(last_end).is_some_and(|end| now.offset > end - ROUNDING);
        if moved < 0.0 && !is_browsers && !is_rounding {
            self.is_following = false;
        } else if !now.is_arriving
            && (is_nearer && has_reached || (last.fits() || now.fits()) && !self.is_selecting)
        {
            self.take_hold();
        }
        // Moves that are each too small to count may add up.
        if !(moved < 0.0 && is_rounding && growth == 0.0) {
            self.last = now;
        }
        self.is_following
            && !self.is_paused
            && (!now.is_at_end() || growth > 0.0 && now.distance() > 0.0)
    }

    fn landed(&mut self, now: EndSight) {
        self.last = now;
    }

    /// The reader has turned the wheel, pressed a key or moved a finger. At an end that scrolls nothing.
    fn try_scroll(&mut self, is_down: bool) {
        self.is_paused = !is_down;
        self.goal = is_down.then(|| self.last.end_offset());
        if is_down && self.last.is_at_end() {
            self.take_hold();
        }
    }

    /// Their gesture is over.
    fn rest(&mut self) {
        (self.is_paused, self.goal) = (false, None);
    }

    fn select(&mut self, is_selecting: bool) {
        let was_selecting = core::mem::replace(&mut self.is_selecting, is_selecting);
        if is_selecting {
            self.is_following = false;
        } else if was_selecting && self.last.is_at_end() {
            self.take_hold();
        }
    }

    /// The messages have grown at their end.
    fn grow(&mut self) {
        self.has_new = !self.is_following;
    }

    fn take_hold(&mut self) {
        (self.is_following, self.has_new, self.is_selecting) = (true, false, false);
    }
}
