use crate::link::{FIRST_FLAG, Link, State, Values, use_link};
use crate::message::Message;
use dioxus::prelude::*;
use headroom_core::{BarState, Direction};
use std::rc::Rc;

// The slots, in the order that `page/bar/index.ts` publishes them.
const STATE: usize = 0;
const DIRECTION: usize = 1;
const NOT_AT_TOP: usize = 2;
const AT_END: usize = 3;
const HELD: usize = 4;
const COLLAPSED: usize = 5;
const PROGRESS_SPENT: usize = 6;
const VISIBLE_HEIGHT: usize = 7;

const HELD_FLAG: u32 = FIRST_FLAG;
const FROZEN_FLAG: u32 = FIRST_FLAG << 1;

/// Reads and commands a bar.
///
/// Each getter is a signal of its own: whatever calls it re-runs when that value changes, and for
/// no other. Children of a [`Headroom`](crate::Headroom) get its handle from
/// `use_context::<HeadroomHandle>()`; a parent makes one with [`use_headroom_handle`].
#[derive(Clone, Copy, PartialEq)]
pub struct HeadroomHandle(pub(super) Link);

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
    HeadroomHandle(use_link())
}

impl HeadroomHandle {
    /// What the bar is doing.
    pub fn state(self) -> BarState {
        state_from(self.0.get(STATE))
    }

    /// Whether the bar is resting or pinned.
    pub fn is_shown(self) -> bool {
        self.state() != BarState::Unpinned
    }

    /// The way the reader last meant to go. `None` before any scroll.
    pub fn direction(self) -> Option<Direction> {
        direction_from(self.0.get(DIRECTION))
    }

    /// Whether the scroll position is within the offset.
    pub fn at_top(self) -> bool {
        !self.0.is(NOT_AT_TOP)
    }

    /// Whether there is nothing more to scroll to.
    pub fn at_end(self) -> bool {
        self.0.is(AT_END)
    }

    /// Whether focus, an open menu or a [`hold`](Self::hold) keeps the bar shown.
    pub fn is_held(self) -> bool {
        self.0.is(HELD)
    }

    /// Whether the large title has gone under the bar.
    pub fn is_collapsed(self) -> bool {
        self.0.is(COLLAPSED)
    }

    /// Falls from 1 to 0 over the progress distance on the way down, and rises on the way up.
    ///
    /// The page sends this only while a component, memo or effect reads it.
    pub fn progress(self) -> f64 {
        1.0 - self.0.watch(PROGRESS_SPENT)
    }

    /// The pixels in view of all the bars on this bar's edge and scroller.
    ///
    /// The page sends this only while a component, memo or effect reads it.
    pub fn visible_height(self) -> f64 {
        self.0.watch(VISIBLE_HEIGHT)
    }

    /// Shows the bar until the reader next scrolls down.
    pub fn pin(self) {
        self.0.send(Message::new("pin"));
    }

    /// Hides the bar until the reader next scrolls up, unless it is held or its place is in view.
    pub fn unpin(self) {
        self.0.send(Message::new("unpin"));
    }

    /// Keeps the bar as it is. It still shows for a hold, and at the top of the page.
    pub fn freeze(self) {
        self.0.state().set_flag(FROZEN_FLAG, true);
    }

    /// Undoes [`freeze`](Self::freeze).
    pub fn unfreeze(self) {
        self.0.state().set_flag(FROZEN_FLAG, false);
    }

    /// Keeps the bar shown until the result is dropped. Holds are counted.
    pub fn hold(self) -> HeadroomHold {
        let state = self.0.state();
        state.holds.set(state.holds.get() + 1);
        state.set_flag(HELD_FLAG, true);
        HeadroomHold(state)
    }

    /// Spread these onto your own element to make it the bar of a
    /// [`use_headroom`](crate::use_headroom).
    pub fn attributes(self) -> Vec<Attribute> {
        self.0.attributes("data-hr-bar")
    }
}

/// Keeps a bar shown for as long as it exists. See [`HeadroomHandle::hold`].
#[must_use = "the hold ends when this is dropped"]
pub struct HeadroomHold(Rc<State>);

impl Drop for HeadroomHold {
    fn drop(&mut self) {
        self.0.holds.set(self.0.holds.get() - 1);
        self.0.set_flag(HELD_FLAG, self.0.holds.get() > 0);
    }
}

/// A bar's state after a change, for `on_change`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HeadroomStatus {
    /// What the bar is doing.
    pub state: BarState,
    /// The way the reader last meant to go. `None` before any scroll.
    pub direction: Option<Direction>,
    /// Whether the scroll position is within the offset.
    pub at_top: bool,
    /// Whether there is nothing more to scroll to.
    pub at_end: bool,
}

impl HeadroomStatus {
    pub(super) fn from_values(values: &Values) -> Self {
        Self {
            state: state_from(values[STATE]),
            direction: direction_from(values[DIRECTION]),
            at_top: values[NOT_AT_TOP] == 0.0,
            at_end: values[AT_END] != 0.0,
        }
    }
}

fn state_from(value: f64) -> BarState {
    match value as u8 {
        1 => BarState::Pinned,
        2 => BarState::Unpinned,
        _ => BarState::Resting,
    }
}

fn direction_from(value: f64) -> Option<Direction> {
    match value as u8 {
        1 => Some(Direction::Up),
        2 => Some(Direction::Down),
        _ => None,
    }
}
