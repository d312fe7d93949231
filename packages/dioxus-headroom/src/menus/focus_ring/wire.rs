use crate::bridge::{record, widget, wire};

widget!(focus_ring takes Options);

record! {
    pub(crate) struct Options {
        within: bool,
        target: String,
    }
}

wire! {}
