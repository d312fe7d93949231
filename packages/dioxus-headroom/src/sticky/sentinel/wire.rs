use crate::bridge::{is_finite, options, widget, wire};

widget!(sentinel takes SentinelOptions calls threshold);

pub(super) const HYSTERESIS: f64 = 4.0;

options! {
    /// The options of [`use_sentinel`](crate::use_sentinel).
    pub struct SentinelOptions for sentinel_props {
        values {
            /// Moves the line this many pixels down from the top of the viewport. Default 0. With -50, a
            /// sentinel at the top of the page is passed after 50 pixels of scrolling.
            margin: f64 = 0.0 => is_finite,
            /// How many pixels the reader must come back before it is no longer passed. Default 4.
            hysteresis: f64 = HYSTERESIS,
        }
        texts {
            /// A selector for the element that scrolls. By default it is found.
            scroller,
            /// A selector for an element to watch in place of the sentinel's own.
            target,
        }
        callbacks {
            /// It was passed (`true`), or the reader came back (`false`).
            on_change: bool,
        }
    }
}

wire! {
    values {
        passed: bool,
    }
}
