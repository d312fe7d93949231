use super::wire::{Wire, use_wire};

/// Reads and commands a [`FollowEnd`](crate::FollowEnd). Its children get it from context.
#[derive(Clone, Copy, PartialEq)]
pub struct FollowEndHandle(pub(super) Wire);

impl FollowEndHandle {
    /// Whether the view is kept at the end.
    pub fn is_following(self) -> bool {
        !self.0.has_let_go()
    }

    /// Whether content has been added at the end since the reader left the end.
    pub fn has_new(self) -> bool {
        self.0.has_new()
    }

    /// Goes to the end at once, and follows it again.
    pub fn scroll_to_end(self) {
        self.0.scroll_to_end();
    }
}

/// Makes a handle to pass to a [`FollowEnd`](crate::FollowEnd), as for a button that leads to new messages.
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{FollowEnd, use_follow_end_handle};
///
/// fn Log() -> Element {
///     let end = use_follow_end_handle();
///     rsx! {
///         FollowEnd { handle: end, "The lines" }
///         button { hidden: end.is_following(), onclick: move |_| end.scroll_to_end(), "To the end" }
///     }
/// }
/// ```
pub fn use_follow_end_handle() -> FollowEndHandle {
    FollowEndHandle(use_wire())
}
