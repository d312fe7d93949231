use super::{NavigationError, ScrollTarget};
use crate::bridge::is_length;
use crate::sections::tracker::ScrollSpyHandle;
use dioxus::prelude::*;

/// Commands a [`use_scroll_navigator`](crate::use_scroll_navigator).
#[derive(Clone, Copy, PartialEq)]
pub struct ScrollNavigatorHandle(pub(super) ScrollSpyHandle);

impl ScrollNavigatorHandle {
    /// Scrolls to a target, lands clear of the bars, and moves focus there.
    ///
    /// # Errors
    ///
    /// If the target can't exist. An id that is not in the page gives a warning instead, as does a
    /// bad index before the page has first been measured.
    pub fn go_to(self, target: impl Into<ScrollTarget>) -> Result<(), NavigationError> {
        let ScrollSpyHandle { wire, list } = self.0;
        let count = list.try_peek().map_or(0, |list| list.len());
        match target.into() {
            ScrollTarget::Index(index) if wire.link.has_revision() && index >= count => {
                return Err(NavigationError::IndexOutOfRange);
            }
            ScrollTarget::Index(index) => wire.go_to_index(index),
            ScrollTarget::Id(id) if id.is_empty() => return Err(NavigationError::EmptyId),
            ScrollTarget::Id(id) => wire.go_to_id(&id),
            ScrollTarget::Position(position) if !is_length(position) => {
                return Err(NavigationError::InvalidPosition);
            }
            ScrollTarget::Position(position) => wire.go_to_position(position),
        }
        Ok(())
    }

    /// Goes to the section after the active one, if there is one.
    pub fn next(self) {
        self.0.wire.step(1);
    }

    /// Goes to the section before the active one, if there is one.
    pub fn previous(self) {
        self.0.wire.step(-1);
    }

    /// Whether a scroll to a target is under way.
    pub fn is_moving(self) -> bool {
        self.0.wire.moving()
    }

    /// The sections, and where the reader is among them.
    pub fn spy(self) -> ScrollSpyHandle {
        self.0
    }
}
