use crate::bridge::{record, widget, wire};

widget!(back_to_top takes Options calls motion);

pub(super) const DISTANCE: f64 = 400.0;

record! {
    pub(crate) struct Options {
        distance: f64 = DISTANCE,
        scroller: String,
    }
}

wire! {}
