use super::loading::Loading;
use crate::bridge::{options, record, widget, wire};
use headroom_core::Edge;

widget!(load_more takes Options calls loader);

pub(super) const MARGIN: f64 = 300.0;

options! {
    /// The options of [`use_load_more`](crate::use_load_more).
    pub struct LoadMoreOptions for load_more_props {
        values {
            /// The end of the list that it is at. Default bottom. Use top, before the items, for a chat.
            edge: Edge = Edge::Bottom,
            /// Calls when the reader is within this many pixels of it. Default 300.
            margin: f64 = MARGIN,
            /// Makes no more calls, as when there is nothing more.
            disabled: bool = false,
            /// Whether your app is loading, as a bool or a `Resource`. No call is made while it is on.
            loading: Loading = Loading::UNTOLD,
            /// Whether your app's last request failed. It is shown and tried again as an error from a future is.
            failed: bool = false,
        }
        texts {
            /// A selector for the element that scrolls. By default it is found.
            scroller,
            /// What is announced when a call fails. Default "Could not load more."
            failed_label,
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
        /// No call is under way, so any future that still runs is of no more use.
        Status { loading: bool, failed: bool },
    }
}
