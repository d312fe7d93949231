use super::wire::{Switch, Values, Wire, use_wire};
use crate::bridge::State;
use dioxus::prelude::*;
use headroom_core::{BarState, Direction};
use std::rc::Rc;

/// Reads and commands a bar.
///
/// Each getter is a signal of its own: whatever calls it re-runs when that value changes, and for
/// no other. Children of a [`Headroom`](crate::Headroom) get its handle from
/// `use_context::<HeadroomHandle>()`; a parent makes one with [`use_headroom_handle`].
#[derive(Clone, Copy, PartialEq)]
pub struct HeadroomHandle(pub(super) Wire);

/// Makes a handle to pass to a [`Headroom`](crate::Headroom).
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{Headroom, use_headroom_handle};
///
/// fn Page() -> Element {
///     let bar = use_headroom_handle();
///     rsx! {
///         Headroom { handle: bar, header { "My site" } }
///         button { onclick: move |_| bar.pin(), "Show the header" }
///     }
/// }
/// ```
pub fn use_headroom_handle() -> HeadroomHandle {
    HeadroomHandle(use_wire())
}

impl HeadroomHandle {
    /// What the bar is doing.
    pub fn state(self) -> BarState {
        self.0.state()
    }

    /// Whether the bar is resting or pinned.
    pub fn is_shown(self) -> bool {
        self.state() != BarState::Unpinned
    }

    /// The direction in which the reader last scrolled, if any.
    pub fn direction(self) -> Option<Direction> {
        self.0.direction()
    }

    /// Whether the scroll position is within the offset.
    pub fn at_top(self) -> bool {
        !self.0.past_top()
    }

    /// Whether there is nothing more to scroll to.
    pub fn at_end(self) -> bool {
        self.0.at_end()
    }

    /// Whether focus, an open menu or a [`hold`](Self::hold) keeps the bar shown.
    pub fn is_held(self) -> bool {
        self.0.held()
    }

    /// Whether the large title has gone under the bar.
    pub fn is_collapsed(self) -> bool {
        self.0.collapsed()
    }

    /// Falls from 1 to 0 over `progress_distance` as the reader scrolls down, and rises as they scroll up.
    pub fn progress(self) -> f64 {
        1.0 - self.0.spent()
    }

    /// The visible height of all the bars on this edge, in pixels.
    pub fn visible_height(self) -> f64 {
        self.0.visible_height()
    }

    /// Shows the bar until the reader next scrolls down.
    pub fn pin(self) {
        self.0.pin();
    }

    /// Hides the bar until the reader next scrolls up. A bar that is held or at the top of the page stays.
    pub fn unpin(self) {
        self.0.unpin();
    }

    /// Keeps the bar as it is. It still shows for a hold, and at the top of the page.
    pub fn freeze(self) {
        Switch::Frozen.set(&self.0.link.state(), true);
    }

    /// Undoes [`freeze`](Self::freeze).
    pub fn unfreeze(self) {
        Switch::Frozen.set(&self.0.link.state(), false);
    }

    /// Keeps the bar shown until the result is dropped. Holds are counted.
    pub fn hold(self) -> HeadroomHold {
        let state = self.0.link.state();
        state.holds.set(state.holds.get() + 1);
        Switch::Held.set(&state, true);
        HeadroomHold(state)
    }

    /// Spread these onto your own element to make it the bar.
    pub fn attributes(self) -> Vec<Attribute> {
        self.0.link.attributes("data-hr-headroom")
    }
}

/// Keeps a bar shown for as long as it exists. See [`HeadroomHandle::hold`].
#[must_use = "the hold ends when this is dropped"]
pub struct HeadroomHold(Rc<State>);

impl Drop for HeadroomHold {
    fn drop(&mut self) {
        self.0.holds.set(self.0.holds.get() - 1);
        Switch::Held.set(&self.0, self.0.holds.get() > 0);
    }
}

/// A bar's state after a change, for `on_change`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HeadroomStatus {
    /// What the bar is doing.
    pub state: BarState,
    /// The direction in which the reader last scrolled, if any.
    pub direction: Option<Direction>,
    /// Whether the scroll position is within the offset.
    pub at_top: bool,
    /// Whether there is nothing more to scroll to.
    pub at_end: bool,
}

impl HeadroomStatus {
    pub(super) fn of(Values { state, direction, past_top, at_end, .. }: Values) -> Self {
        Self { state, direction, at_top: !past_top, at_end }
    }
}
