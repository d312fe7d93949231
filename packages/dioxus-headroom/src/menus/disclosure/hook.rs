use super::wire::{MenuKind, News, Options, use_widget};
use super::{BREAKPOINT, MenuHandle, use_menu_handle};
use crate::bridge::Role;
use crate::bridge::route::current_url;
use dioxus::prelude::*;

impl Options {
    pub fn new(kind: MenuKind, open: Option<bool>, scroller: String) -> Self {
        let route = current_url().unwrap_or_default();
        Self {
            kind,
            open,
            scroller,
            route,
            breakpoint: BREAKPOINT,
            skip_to: String::new(),
            hold_bar: true,
        }
    }
}

pub(crate) fn use_menu(
    name: &'static str,
    options: Options,
    handle: Option<MenuHandle>,
    on_change: Option<EventHandler<bool>>,
) -> MenuHandle {
    let handle = use_provided_handle(handle);
    use_widget(handle.0, Role::with_element(name), options, move |_, news| {
        announce(news, on_change)
    });
    handle
}

/// The given handle or else a new one, which the menu's children get from context.
pub(crate) fn use_provided_handle(given: Option<MenuHandle>) -> MenuHandle {
    let own = use_menu_handle();
    use_context_provider(|| given.unwrap_or(own))
}

pub(crate) fn announce(news: News, on_change: Option<EventHandler<bool>>) {
    if let (News::Asked { open }, Some(on_change)) = (news, on_change) {
        on_change.call(open);
    }
}
