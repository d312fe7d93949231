use crate::bridge::{record, widget, wire};
use headroom_core::Edge;

widget!(load_more takes Options calls loader);

pub(super) const MARGIN: f64 = 300.0;

record! {
    pub(crate) struct Options {
        edge: Edge,
        margin: f64 = MARGIN,
        disabled: bool,
        scroller: String,
    }
}

wire! {
    values {
        loading: bool,
    }
    commands {
        /// The app's future has ended, and what it added is in the page.
        fn finish(error: Option<String>);
    }
}
