use crate::bridge::{options, widget, wire};
use headroom_core::Direction;

widget!(use_scroll takes ScrollOptions calls motion);

options! {
    /// The options of [`use_scroll`](crate::use_scroll).
    pub struct ScrollOptions {
        texts {
            /// A selector for the scroll container. By default the kit finds it.
            scroller,
        }
    }
}

wire! {
    per_frame {
        position: f64,
        direction: Option<Direction>,
        speed: f64,
        is_scrolling: bool,
        distance_to_end: f64,
    }
    commands {
        /// With no position, the page warns.
        fn scroll_to(position: Option<f64>, smoothly: bool);
    }
}
