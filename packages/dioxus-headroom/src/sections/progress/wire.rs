use crate::bridge::{options, widget, wire};

widget!(progress takes ScrollProgressOptions calls reading);

options! {
    /// The options of [`use_scroll_progress`](crate::use_scroll_progress).
    pub struct ScrollProgressOptions for scroll_progress_props {
        texts {
            /// A selector for the scroll container. By default the kit finds it.
            scroller,
            /// A selector for the element being read. Default: the whole page.
            target,
        }
    }
}

wire! {
    per_frame {
        progress: f64,
    }
}
