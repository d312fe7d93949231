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
        /// In memory: which entry this is, and how many steps the router has taken.
        key: f64,
        steps: u32,
        /// What the app's `keep_position` said of the step to this route.
        keeps_position: bool,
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
        /// In memory: the page made an entry within the route.
        Pushed { key: f64 },
        /// In memory: the webview's own Back or Forward went to such an entry.
        Traversed { key: f64 },
    }
}
