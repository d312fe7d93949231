use crate::bridge::{options, widget, wire};

widget!(progress takes ScrollProgressOptions calls reading);

options! {
    /// The options of [`use_scroll_progress`](crate::use_scroll_progress).
    pub struct ScrollProgressOptions for scroll_progress_props {
        texts {
            /// A selector for the element that scrolls. By default it is found.
            scroller,
            /// A selector for the element being read: progress runs from when its top leaves the viewport
            /// to when its bottom shows. Default: the whole page.
            target,
        }
    }
}

wire! {
    per_frame {
        progress: f64,
    }
}
