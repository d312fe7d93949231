use crate::bridge::{options, widget, wire};

widget!(scroll_lock takes ScrollLockOptions);

options! {
    /// The options of [`use_scroll_lock`](crate::use_scroll_lock).
    pub struct ScrollLockOptions for scroll_lock_props {
        values {
            /// Lets the page scroll.
            disabled: bool = false,
            /// Leaves the scrollbar showing, and undoes any drag of it. By default only its gutter stays.
            keep_scrollbar: bool = false,
        }
        texts {
            /// A selector for more scroll containers to lock. The window, the main one and those round the
            /// lock are always locked.
            scroller,
        }
    }
}

wire! {}
