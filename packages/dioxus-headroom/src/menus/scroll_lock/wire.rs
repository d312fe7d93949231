use crate::bridge::{options, widget, wire};

widget!(scroll_lock takes ScrollLockOptions);

options! {
    /// The options of [`use_scroll_lock`](crate::use_scroll_lock).
    pub struct ScrollLockOptions for scroll_lock_props {
        values {
            /// Lets the page scroll.
            disabled: bool = false,
            /// Leaves the scrollbar visible, and undoes any drag of it.
            keep_scrollbar: bool = false,
        }
        texts {
            /// A selector for more scroll containers to lock, besides the window, the main container and the lock's
            /// ancestors.
            scroller,
        }
    }
}

wire! {}
