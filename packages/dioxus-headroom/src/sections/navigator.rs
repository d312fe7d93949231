use super::tracker::{MOVING, REVISION, use_tracker};
use super::{ScrollSpyHandle, ScrollSpyOptions, SectionInfo};
use crate::message::{Message, is_length};
use crate::options::options;
use dioxus::prelude::*;
use headroom_core::Easing;
use std::fmt;
use std::time::Duration;

/// Where to scroll to. A `usize` converts to an index, and text to an id.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ScrollTarget {
    /// The section at this index.
    Index(usize),
    /// The element with this id, which need not be a section.
    Id(String),
    /// This scroll position, in pixels. One past the end of the page goes to the end.
    Position(f64),
}

impl From<usize> for ScrollTarget {
    fn from(index: usize) -> Self {
        Self::Index(index)
    }
}

impl From<&str> for ScrollTarget {
    fn from(id: &str) -> Self {
        Self::Id(id.into())
    }
}

impl From<String> for ScrollTarget {
    fn from(id: String) -> Self {
        Self::Id(id)
    }
}

/// Why [`ScrollNavigatorHandle::go_to`] did nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NavigationError {
    /// No section has that index.
    IndexOutOfRange,
    /// The id is empty.
    EmptyId,
    /// The position is negative or not finite.
    InvalidPosition,
}

impl fmt::Display for NavigationError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::IndexOutOfRange => "no section has that index",
            Self::EmptyId => "the id is empty",
            Self::InvalidPosition => "the position is negative or not finite",
        })
    }
}

impl std::error::Error for NavigationError {}

/// One trip, for a navigator's callbacks.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Navigation {
    /// The section that it is for, if any.
    pub section: Option<SectionInfo>,
    /// Before the trip, the position that it aims at. Afterwards, where it ended.
    pub position: f64,
}

options! {
    /// The options of [`use_scroll_navigator`].
    pub struct ScrollNavigatorOptions {
        /// Which sections there are, and callbacks for reading them.
        spy: ScrollSpyOptions = ScrollSpyOptions::new(),
        /// How long a trip takes. Default: the browser's own smooth scrolling.
        duration: Option<Duration> = None,
        /// The pace of a trip that has a duration. Default [`Easing::EASE_IN_OUT`].
        easing: Easing = Easing::default(),
        /// Keeps the URL's hash at the active section, adding no history entries.
        follow_hash: bool = false,
        /// Page Up, Page Down, the arrows and Space go a section at a time, or a view at a time
        /// through a tall one.
        keyboard_paging: bool = false,
        /// Makes the scroller snap to the sections. The reader can rest anywhere in a tall one.
        snap: bool = false,
    }
    callbacks {
        /// A trip is starting.
        on_before: Navigation,
        /// A trip arrived.
        on_after: Navigation,
        /// The reader, or another trip, cut a trip short.
        on_interrupted: Navigation,
    }
}

/// Commands a [`use_scroll_navigator`].
#[derive(Clone, Copy, PartialEq)]
pub struct ScrollNavigatorHandle(ScrollSpyHandle);

impl ScrollNavigatorHandle {
    /// Scrolls to a target, lands clear of the bars, and moves focus there.
    ///
    /// # Errors
    ///
    /// If the target can't exist. An id that is not in the page gives a warning instead, as does a
    /// bad index before the page has first been measured.
    pub fn go_to(self, target: impl Into<ScrollTarget>) -> Result<(), NavigationError> {
        let measured = self.0.link.state().values()[REVISION] > 0.0;
        let count = self.0.list.try_peek().map_or(0, |list| list.len());
        self.0.link.send(match target.into() {
            ScrollTarget::Index(index) if measured && index >= count => {
                return Err(NavigationError::IndexOutOfRange);
            }
            ScrollTarget::Index(index) => Message::new("index").number("value", index as f64),
            ScrollTarget::Id(id) if id.is_empty() => return Err(NavigationError::EmptyId),
            ScrollTarget::Id(id) => Message::new("id").text("text", &id),
            ScrollTarget::Position(position) if !is_length(position) => {
                return Err(NavigationError::InvalidPosition);
            }
            ScrollTarget::Position(position) => Message::new("position").number("value", position),
        });
        Ok(())
    }

    /// Goes to the section after the active one, if there is one.
    pub fn next(self) {
        self.0.link.send(Message::new("step").number("value", 1.0));
    }

    /// Goes to the section before the active one, if there is one.
    pub fn previous(self) {
        self.0.link.send(Message::new("step").number("value", -1.0));
    }

    /// Whether a trip is under way. This is a signal.
    pub fn is_moving(self) -> bool {
        self.0.link.is(MOVING)
    }

    /// The sections, and where the reader is among them.
    pub fn spy(self) -> ScrollSpyHandle {
        self.0
    }
}

/// Takes the reader to a section, an element or a position.
///
/// A wheel, touch, pointer or key interrupts a trip. Under reduced motion it jumps at once. On the
/// server it does nothing.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{ScrollNavigatorOptions, use_scroll_navigator};
///
/// fn Controls() -> Element {
///     let navigator = use_scroll_navigator(ScrollNavigatorOptions::new().follow_hash(true));
///     rsx! {
///         button { onclick: move |_| navigator.next(), "Next" }
///         button { onclick: move |_| Ok(navigator.go_to("summary")?), "Summary" }
///     }
/// }
/// ```
pub fn use_scroll_navigator(options: ScrollNavigatorOptions) -> ScrollNavigatorHandle {
    ScrollNavigatorHandle(use_tracker(Message::options("use_scroll_navigator"), options))
}
