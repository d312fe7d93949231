use crate::bridge::{record, widget, wire};

widget!(collapsing_hero takes Options calls pull);

pub(super) const PARALLAX: f64 = 0.5;

record! {
    pub(crate) struct Options {
        parallax: f64 = PARALLAX,
        settle: bool,
        stretch: bool,
        scroller: String,
    }
}

wire! {}
