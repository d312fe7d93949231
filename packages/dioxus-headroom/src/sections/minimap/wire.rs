use crate::bridge::{record, widget, wire};

widget!(minimap takes Options calls reading);

record! {
    pub(crate) struct Options {
        scroller: String,
        /// From back to front.
        layers: Vec<Layer>,
    }
}

record! {
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub(crate) struct Layer {
        selector: String,
        color: String,
    }
}

wire! {}
