use crate::bridge::{record, widget, wire};

widget!(keep_place takes Options calls history);

record! {
    pub(crate) struct Options {
        scroller: String,
    }
}

wire! {}
