use crate::bridge::{record, widget, wire};

widget!(follow_end takes Options calls follow);

record! {
    pub(crate) struct Options {
        scroller: String,
    }
}

wire! {
    values {
        has_let_go: bool,
        has_new: bool,
    }
    commands {
        fn scroll_to_end();
    }
}
