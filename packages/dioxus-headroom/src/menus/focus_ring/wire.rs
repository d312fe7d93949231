use crate::bridge::{record, widget, wire};

widget!(focus_ring in "/src/generated/focus_ring.js" takes Options);

record! {
    pub(crate) struct Options {
        within: bool,
        target: String,
    }
}

wire! {}
