//! The rules by which a bar changes its state.

use super::intent::Step;
use super::{Bar, BarLayout, BarMode, BarState, Footing};
use crate::geometry::{Direction, ROUNDING, within};

/// Where the reader is, from the top down. The bar's place is the room that it has in the page's flow.
#[derive(Clone, Copy)]
enum Zone {
    /// The bar's own place has not reached its edge.
    Before,
    /// Within the offset, or a large title is still on its way.
    Top,
    /// Part of the bar's place is in view.
    Near,
    /// The place has just gone.
    Brink,
    Away,
}

/// What moves the bar, apart from where the reader is.
#[derive(Clone, Copy)]
enum Drive {
    /// Nothing: it is disabled.
    Off,
    /// It must be shown.
    Kept,
    Frozen,
    /// It is in the flow, and scrolls with the content.
    Content,
    /// It follows each pixel of scrolling.
    Scroll,
    /// The reader's intent, if they have shown any.
    Intent(Option<Direction>),
}

impl Bar {
    /// The first row that fits decides.
    #[rustfmt::skip]
    pub(super) fn decide(&mut self, step: Step, slides: bool) {
        use {BarState::*, Direction::*, Drive::*, Zone::*};
        if self.at_top() {
            self.spent = 0.0;
        }
        let hidden = self.layout.height;
        let in_flow = self.layout.footing == Footing::InFlow;
        // A bar that follows the scroll comes back with its place.
        let with_place = if self.follows() { self.position - self.rest() } else { 0.0 };
        match (self.zone(), self.drive(step), self.state) {
            (_,      Off,                _)                              => self.flow(),
            (Before, _,                  _) if self.leaves_with_content() => self.flow(),
            (Before, _,                  _)                              => self.place(Resting, 0.0, slides && !in_flow),
            (Top,    _,                  _)                              => self.place(Resting, 0.0, slides),
            (_,      Kept,               _) if self.excess() > 0.0       => self.pan(step.distance),
            (_,      Kept,               _)                              => self.place(Pinned, 0.0, slides),
            // A hidden bar would leave a gap where its place has come into view.
            (Near,   _,                  Unpinned)                       => self.place(Pinned, with_place, slides),
            (Away,   Content,            _)                              => self.place(Unpinned, hidden, false),
            (_,      Scroll,             _)                              => self.follow(step.distance),
            (_,      Intent(Some(Up)),   _)                              => self.place(Pinned, 0.0, true),
            (_,      Intent(Some(Down)), _) if self.may_hide()           => self.place(Unpinned, hidden, true),
            (_,      Frozen | Content | Intent(_), _)                    => {}
        }
    }

    fn zone(&self) -> Zone {
        match self.position {
            position if position <= self.rest() => Zone::Before,
            position if position <= self.stays_until() => Zone::Top,
            position if position < self.clear_of_place() => Zone::Near,
            position if position == self.clear_of_place() => Zone::Brink,
            _ => Zone::Away,
        }
    }

    fn drive(&self, step: Step) -> Drive {
        match () {
            () if self.options.disabled => Drive::Off,
            () if self.is_kept() => Drive::Kept,
            () if self.options.frozen => Drive::Frozen,
            () if self.flowing => Drive::Content,
            () if self.follows() => Drive::Scroll,
            () => Drive::Intent(step.meant),
        }
    }

    fn follow(&mut self, distance: f64) {
        let height = self.layout.height;
        let room = if self.has_room_to_hide() { self.position - self.stays_until() } else { 0.0 };
        let shift = within(self.shift + distance, 0.0, height.min(room));
        let state = match self.state {
            _ if shift == height => BarState::Unpinned,
            BarState::Resting if distance >= 0.0 => BarState::Resting,
            _ => BarState::Pinned,
        };
        self.place(state, shift, false);
    }

    fn pan(&mut self, distance: f64) {
        let from = if self.state == BarState::Unpinned { 0.0 } else { self.shift };
        self.place(BarState::Pinned, within(from + distance, 0.0, self.excess()), false);
    }

    pub(super) fn spend(&mut self, from: f64, step: Step) {
        let past_offset = (self.options.offset.get(Direction::Down) - from).max(0.0);
        let distance =
            if step.distance > 0.0 { step.distance - past_offset } else { step.distance };
        self.spent = within(self.spent + distance / self.options.progress_distance, 0.0, 1.0);
    }

    pub(super) fn show(&mut self, slides: bool) {
        self.intent.restart(self.position);
        self.spent = 0.0;
        if !self.options.disabled && self.position > self.stays_until() {
            self.place(BarState::Pinned, 0.0, slides);
        }
    }

    pub(super) fn place(&mut self, state: BarState, shift: f64, slides: bool) {
        if self.flowing || shift != self.shift {
            self.slides = slides;
        }
        (self.state, self.shift, self.flowing) = (state, shift, false);
    }

    fn flow(&mut self) {
        (self.state, self.shift, self.flowing, self.slides) = (BarState::Resting, 0.0, true, false);
    }

    /// The position at which the bar's place meets its edge.
    pub(super) fn rest(&self) -> f64 {
        match self.layout.footing {
            Footing::InFlow => (self.layout.start - self.inset).max(0.0),
            _ => 0.0,
        }
    }

    /// The position from which the bar's place is out of view.
    pub(super) fn clear_of_place(&self) -> f64 {
        match self.layout.footing {
            Footing::InFlow => self.rest() + self.layout.height,
            _ => 0.0,
        }
    }

    pub(super) fn stays_until(&self) -> f64 {
        self.options.offset.get(self.intent.heading).max(self.rest() + self.layout.title_height)
    }

    fn leaves_with_content(&self) -> bool {
        self.layout.footing == Footing::InFlow
            && self.layout.title_height == 0.0
            && self.options.offset.get(Direction::Down) <= self.rest()
            && !self.options.frozen
            && !self.is_kept()
    }

    fn is_kept(&self) -> bool {
        self.options.held || self.pointer_near || (self.options.reveal_at_end && self.at_end())
    }

    /// How much of the bar the view has no room for. The reader must be able to scroll to that.
    fn excess(&self) -> f64 {
        let BarLayout { viewport, height, footing, .. } = self.layout;
        let shares_view = footing != Footing::Beside && viewport.height() > 0.0;
        let excess = self.inset + height - viewport.height();
        if shares_view && excess > ROUNDING { excess.min(height) } else { 0.0 }
    }

    pub(super) fn follows(&self) -> bool {
        (self.options.mode != BarMode::Slide && self.layout.height > 0.0) || self.excess() > 0.0
    }

    /// When a bar beside its scroller hides, the scroller grows. If all the content then fitted, the
    /// position would fall to 0, and the bar would come straight back.
    fn has_room_to_hide(&self) -> bool {
        self.layout.footing != Footing::Beside
            || self.layout.viewport.last_position() + self.shift > self.layout.height + ROUNDING
    }

    pub(super) fn may_hide(&self) -> bool {
        !self.options.disabled
            && !self.is_kept()
            && self.has_room_to_hide()
            && self.position > self.clear_of_place().max(self.stays_until())
    }
}
