use crate::bridge::{is_finite, options, widget, wire};

widget!(sentinel takes SentinelOptions calls threshold);

pub(super) const HYSTERESIS: f64 = 4.0;

options! {
    /// The options of [`use_sentinel`](crate::use_sentinel).
    pub struct SentinelOptions for sentinel_props {
        values {
            /// The sentinel is passed at a line this many pixels below the top of the viewport. With -50, a sentinel at
            /// the top of the page is passed after 50 pixels. Default 0.
            margin: f64 = 0.0 => is_finite,
            /// The sentinel stays passed until the reader has come back this many pixels. Default 4.
            hysteresis: f64 = HYSTERESIS,
        }
        texts {
            /// A selector for the scroll container. By default the kit finds it.
            scroller,
            /// A selector for an element to watch in place of the sentinel's own.
            target,
        }
        callbacks {
            /// The reader passed the sentinel (`true`) or came back (`false`).
            on_change: bool,
        }
    }
}

wire! {
    values {
        passed: bool,
    }
}
