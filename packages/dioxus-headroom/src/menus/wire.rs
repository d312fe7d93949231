use super::BREAKPOINT;
use crate::bridge::{Data, Json, record, widget, wire};
use headroom_core::crosses;
use headroom_core::flat::Number;

widget!(menus in "/src/generated/menus.js" takes Options may_call menu);

crosses! {
    #[derive(Clone, Copy)]
    pub(crate) enum MenuKind {
        Navbar,
        NavDropdown,
        SideNav,
    }
}

impl Data for MenuKind {
    fn write(&self, json: &mut Json) {
        self.to_number().write(json);
    }
}

record! {
    pub(crate) struct Options {
        kind: MenuKind,
        /// Empty with no router.
        route: String,
        breakpoint: f64 = BREAKPOINT,
        skip_to: String,
        hold_bar: bool,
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
}
