use crate::bridge::{record, widget, wire};

widget!(pull_to_refresh takes Options calls pull);

pub(super) const THRESHOLD: f64 = 64.0;

record! {
    pub(crate) struct Options {
        threshold: f64 = THRESHOLD,
        disabled: bool,
        scroller: String,
    }
}

wire! {
    values {
        refreshing: bool,
        failed: bool,
    }
    commands {
        fn refresh();
        /// The app's future has ended.
        fn finish(error: Option<String>);
    }
}
