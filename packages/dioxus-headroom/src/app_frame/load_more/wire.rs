use super::loading::Loading;
use crate::bridge::{options, record, widget, wire};
use headroom_core::Edge;

widget!(load_more takes Options calls loader);

pub(super) const MARGIN: f64 = 300.0;
pub(super) const FAILED_LABEL: &str = "Could not load more.";

options! {
    /// The options of [`use_load_more`](crate::use_load_more).
    pub struct LoadMoreOptions for load_more_props {
        values {
            /// The end of the list that grows. For `Edge::Top`, put the component before the rows. Default bottom.
            edge: Edge = Edge::Bottom,
            /// Loading starts when the reader is within this many pixels of the end. Default 300.
            margin: f64 = MARGIN,
            /// Stops the calls. Set it when the list is complete.
            disabled: bool = false,
            /// Whether your app is loading. The kit makes no call while this is on.
            loading: Loading = Loading::UNTOLD,
            /// Whether your app's last request failed.
            failed: bool = false,
        }
        texts {
            /// A selector for the scroll container. By default the kit finds it.
            scroller,
            /// The message after a failure. Default "Could not load more."
            failed_label = FAILED_LABEL,
        }
    }
}

record! {
    pub(crate) struct Options {
        ..given: LoadMoreOptions,
        /// Whether the handler has no future, so that only new rows tell that its work has ended.
        is_deferred: bool,
        /// Counts the app's resets. As an option, it reaches the page after the new list does.
        resets: u32,
        /// Counts how often `loading` has gone off, as the page may not hear of a quick request.
        ended: u32,
    }
}

wire! {
    // For a call, Rust sets these itself, so that what the app shows for them is in the page before `finish`.
    values {
        loading: bool,
        failed: bool,
    }
    commands {
        /// The app's future has ended, and what it added is in the page.
        fn finish(call: f64, error: Option<String>);
        fn retry();
    }
    events {
        /// `resets` is the option, as the page last heard it.
        Call { call: f64, resets: f64 },
        /// No call is under way, so Rust drops any future that still runs.
        Status { loading: bool, failed: bool },
    }
}
