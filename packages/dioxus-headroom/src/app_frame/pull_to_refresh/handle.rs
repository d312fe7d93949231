use super::wire::{Wire, use_wire};

/// Reads and commands a [`PullToRefresh`](crate::PullToRefresh). Its children get it from context.
#[derive(Clone, Copy, PartialEq)]
pub struct PullToRefreshHandle(pub(super) Wire);

impl PullToRefreshHandle {
    /// Whether a refresh is under way.
    pub fn is_refreshing(self) -> bool {
        self.0.refreshing()
    }

    /// Whether the last refresh ended with an error. The next refresh clears this.
    pub fn has_failed(self) -> bool {
        self.0.failed()
    }

    /// Starts a refresh, unless one is under way or `disabled` is on.
    pub fn refresh(self) {
        self.0.refresh();
    }
}

/// Makes a handle to pass to a [`PullToRefresh`](crate::PullToRefresh), as for a button that mouse
/// and keyboard users can press.
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{PullToRefresh, use_pull_to_refresh_handle};
///
/// fn Inbox() -> Element {
///     let handle = use_pull_to_refresh_handle();
///     rsx! {
///         button { onclick: move |_| handle.refresh(), "Refresh" }
///         PullToRefresh { handle, on_refresh: move |()| async move {} }
///     }
/// }
/// ```
pub fn use_pull_to_refresh_handle() -> PullToRefreshHandle {
    PullToRefreshHandle(use_wire())
}
