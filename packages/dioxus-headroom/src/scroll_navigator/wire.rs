use super::Navigation;
use crate::ScrollSpyOptions;
use crate::bridge::options;
use headroom_core::Easing;
use std::time::Duration;

options! {
    /// The options of [`use_scroll_navigator`](crate::use_scroll_navigator).
    pub struct ScrollNavigatorOptions {
        values {
            /// Which sections there are, and callbacks for reading them.
            spy: ScrollSpyOptions = ScrollSpyOptions::new(),
            /// How long a trip takes. Default: the browser's own smooth scrolling.
            duration: Option<Duration> = None,
            /// The pace of a trip that has a duration. Default [`Easing::EASE_IN_OUT`].
            easing: Easing = Easing::default(),
            /// Keeps the URL's hash at the active section, adding no history entries.
            follow_hash: bool = false,
            /// Page Up, Page Down, the arrows and Space go a section at a time, or a view at a time
            /// through a tall one.
            keyboard_paging: bool = false,
            /// Makes the scroller snap to the sections. The reader can rest anywhere in a tall one.
            snap: bool = false,
        }
        callbacks {
            /// A trip is starting.
            on_before: Navigation,
            /// A trip arrived.
            on_after: Navigation,
            /// The reader, or another trip, cut a trip short.
            on_interrupted: Navigation,
        }
    }
}
