use crate::bridge::{record, widget};
use crate::menus::disclosure::wire::{MenuOptions, Update, Wire};

widget!(nav_dropdown takes Options may_call menu);

record! {
    pub(crate) struct Options {
        ..menu: MenuOptions,
        hold_bar: bool,
    }
}
