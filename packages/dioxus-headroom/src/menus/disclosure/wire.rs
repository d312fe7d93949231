use crate::bridge::route::current_url;
use crate::bridge::{record, wire};

record! {
    /// What every menu's options start with.
    pub(crate) struct MenuOptions {
        /// None unless the app controls it.
        open: Option<bool>,
        scroller: String,
        /// Empty with no router.
        route: String,
    }
}

impl MenuOptions {
    /// The caller re-runs when the route changes.
    pub fn new(open: Option<bool>, scroller: String) -> Self {
        Self { open, scroller, route: current_url().unwrap_or_default() }
    }
}

wire! {
    values {
        is_open: bool,
    }
    commands {
        fn open();
        fn close();
        fn toggle();
    }
    events {
        /// The reader or a handle wants this, or the menu has had to close.
        Asked { open: bool },
        /// The relative links of a `FloatingMenu` that lead to the current page.
        Resolved { hrefs: Vec<String> },
    }
}
