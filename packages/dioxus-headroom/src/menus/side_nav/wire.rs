use crate::bridge::{record, widget};
use crate::menus::disclosure::BREAKPOINT;
use crate::menus::disclosure::wire::{MenuOptions, Update, Wire};

widget!(side_nav takes Options may_call menu);

record! {
    pub(crate) struct Options {
        ..menu: MenuOptions,
        breakpoint: f64 = BREAKPOINT,
    }
}
