use super::BREAKPOINT;
use crate::bridge::{numbered, record, widget, wire};
use headroom_core::crosses;

widget!(disclosure in "/src/generated/disclosure.js" takes Options may_call menu);

crosses! {
    #[derive(Clone, Copy)]
    pub(crate) enum MenuKind {
        Navbar,
        NavDropdown,
        SideNav,
    }
}

numbered!(MenuKind);

record! {
    pub(crate) struct Options {
        kind: MenuKind,
        /// Empty with no router.
        route: String,
        breakpoint: f64 = BREAKPOINT,
        skip_to: String,
        hold_bar: bool,
        scroller: String,
        /// None unless the app controls it.
        open: Option<bool>,
    }
}

wire! {
    values {
        is_open: bool,
    }
    commands {
        fn open();
        fn close();
        fn toggle();
    }
    events {
        /// The reader or a handle wants this, or the menu has had to close.
        Asked { open: bool },
    }
}
