use crate::bridge::{record, widget, wire};

widget!(section takes Options calls themes);

record! {
    pub(crate) struct Options {
        /// The page reads themes from the markup. A change here makes it read them again.
        theme: String,
    }
}

wire! {}
