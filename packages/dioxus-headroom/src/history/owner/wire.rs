use crate::bridge::{numbered, record, widget, wire};
use headroom_core::crosses;

widget!(owner takes Options calls history);

crosses! {
    /// Where the app keeps its route.
    #[derive(Clone, Copy, PartialEq)]
    pub(crate) enum HistoryKind {
        /// In the URL's path, or it has no router.
        Path,
        Hash,
        Memory,
    }
}

numbered!(HistoryKind);

record! {
    /// The route that the app has rendered.
    pub(crate) struct Rendered {
        kind: HistoryKind,
        /// Empty with no router.
        route: String,
        /// In memory: which entry this is, how many lie each way, and the last ticket that Rust has had.
        key: f64,
        back: usize,
        forward: usize,
        ticket: f64,
        /// What the app's `keep_position` said of the step to this route.
        keeps_position: bool,
    }
}

impl Rendered {
    pub fn without_router() -> Self {
        Self {
            kind: HistoryKind::Path,
            route: String::new(),
            key: 0.0,
            back: 0,
            forward: 0,
            ticket: 0.0,
            keeps_position: false,
        }
    }
}

record! {
    pub(crate) struct Restoring {
        keep_on_query_change: bool,
        move_focus: bool,
        scroller: String,
    }
}

record! {
    pub(crate) struct Options {
        /// None until the widget has mounted.
        rendered: Option<Rendered>,
        /// Only a `ScrollRestoration` has this.
        restoring: Option<Restoring>,
    }
}

wire! {
    events {
        /// In memory: the page made an entry within the route, after the entry `from`.
        Pushed { from: f64, key: f64, ticket: f64 },
        /// In memory: the reader pressed the system's Back or Forward. Back is negative.
        Pressed { steps: f64, ticket: f64 },
    }
}
