use crate::bridge::{is_finite, options, record, widget, wire};

widget!(reveal takes Options);

options! {
    /// The options of [`use_reveal`](crate::use_reveal).
    pub struct RevealOptions for reveal_props {
        values {
            /// Reveals the content this many pixels before it shows, or after if negative. Default 0.
            margin: f64 = 0.0 => is_finite,
            /// Hides the content again each time it leaves the viewport.
            repeat: bool = false,
        }
        texts {
            /// A selector for the scroll container. By default the kit finds it.
            scroller,
        }
        callbacks {
            /// The content was revealed (`true`) or hidden again (`false`).
            on_change: bool,
        }
    }
}

record! {
    pub(super) struct Options {
        ..shared: RevealOptions,
        lazy: bool,
    }
}

wire! {
    values {
        shown: bool,
    }
}
