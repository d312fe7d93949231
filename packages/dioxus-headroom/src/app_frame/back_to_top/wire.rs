use crate::bridge::{record, widget, wire};

widget!(back_to_top in "/src/generated/back_to_top.js" takes Options calls motion);

pub(super) const DISTANCE: f64 = 400.0;

record! {
    pub(crate) struct Options {
        distance: f64 = DISTANCE,
        scroller: String,
    }
}

wire! {}
