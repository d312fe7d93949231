use super::{ScrollSpyOptions, SectionInfo};
use crate::bridge::options;
use headroom_core::Easing;
use std::time::Duration;

options! {
    /// The options of [`use_scroll_navigator`](crate::use_scroll_navigator).
    pub struct ScrollNavigatorOptions {
        values {
            /// Which sections there are.
            spy: ScrollSpyOptions = ScrollSpyOptions::new(),
            /// How long a scroll takes. Default: the browser's own smooth scrolling.
            duration: Option<Duration> = None,
            /// The pace of a scroll that has a `duration`.
            easing: Easing = Easing::default(),
            /// Keeps the URL's hash at the active section, adding no history entries.
            follow_hash: bool = false,
            /// Page Up, Page Down, the arrows and Space move by sections, unless the focused control uses the key.
            keyboard_paging: bool = false,
            /// Makes the page snap to the sections. The reader can rest anywhere in a tall one.
            snap: bool = false,
        }
        callbacks {
            /// A scroll to a target is starting.
            on_before: Navigation,
            /// The scroll reached its target.
            on_after: Navigation,
            /// The reader or another scroll interrupted it.
            on_interrupted: Navigation,
        }
    }
}

/// One scroll to a target, for a navigator's callbacks.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Navigation {
    /// The section that it is for, if any.
    pub section: Option<SectionInfo>,
    /// Before the scroll, the position that it aims at. Afterwards, where it ended.
    pub position: f64,
}
