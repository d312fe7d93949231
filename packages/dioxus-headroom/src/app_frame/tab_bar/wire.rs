use crate::bridge::{numbered, record, widget, wire};
use headroom_core::crosses;

widget!(tab_bar takes Options calls tabs);

crosses! {
    /// What a [`TabBar`](crate::TabBar) does as the reader scrolls down.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub enum TabBarMode {
        /// It stays as it is.
        #[default]
        Stay,
        /// It slides out of view.
        Hide,
        /// It shrinks to a compact form.
        Shrink,
    }
}

numbered!(TabBarMode);

record! {
    pub(crate) struct Options {
        mode: TabBarMode,
        clear_content: bool,
        resume: bool,
        scroller: String,
        /// Empty with no router.
        route: String,
    }
}

wire! {
    events {
        /// A link to each of these addresses now leads to the one at the same index in `to`.
        Resumed { from: Vec<String>, to: Vec<String> },
    }
}
