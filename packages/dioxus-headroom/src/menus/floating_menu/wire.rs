use crate::bridge::{record, widget};
use crate::menus::disclosure::BREAKPOINT;
use crate::menus::disclosure::wire::{News, Wire};

widget!(floating_menu in "/src/generated/floating_menu.js" takes Options may_call menu);

record! {
    pub(crate) struct Options {
        scroller: String,
        open: Option<bool>,
        /// Empty with no router.
        route: String,
        breakpoint: f64 = BREAKPOINT,
    }
}
