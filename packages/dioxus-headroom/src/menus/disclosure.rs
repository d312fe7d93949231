//! What the menus have in common.

use super::{MenuHandle, use_menu_handle};
use crate::adapter::{Module, page_module};
use crate::message::{Message, is_length};
use crate::route::current_url;
use crate::stylesheet::stylesheet;
use crate::widget::{News, use_widget};
use dioxus::core::current_scope_id;
use dioxus::prelude::*;

page_module!(menu, "/page/generated/menu.js");

pub(super) const BREAKPOINT: f64 = 768.0;

pub(super) fn use_menu(
    message: Message,
    handle: Option<MenuHandle>,
    on_change: Option<EventHandler<bool>>,
) -> MenuHandle {
    use_disclosure(&MODULE, message, handle, on_change)
}

pub(super) fn use_disclosure(
    module: &'static Module,
    message: Message,
    handle: Option<MenuHandle>,
    on_change: Option<EventHandler<bool>>,
) -> MenuHandle {
    let own = use_menu_handle();
    let handle = use_context_provider(|| handle.unwrap_or(own));
    use_widget(
        handle.0,
        module,
        message.text("route", &current_url().unwrap_or_default()),
        move |news| {
            if let (News::Values { before, after }, Some(on_change)) = (news, on_change)
                && before[0] != after[0]
            {
                on_change.call(after[0] != 0.0);
            }
        },
    );
    handle
}

/// A width below which a menu folds. A media query can't read a variable, so it goes into the CSS.
#[derive(Clone, Copy)]
pub(super) struct Breakpoint(pub f64);

impl Breakpoint {
    pub fn describe(self, message: Message) -> Message {
        message.length("breakpoint", "breakpoint", self.0, BREAKPOINT)
    }

    pub fn text(self) -> String {
        if is_length(self.0) { self.0 } else { BREAKPOINT }.to_string()
    }

    pub fn style(self, css: &str) -> Element {
        let width = self.text();
        stylesheet(&width, &css.replace("99999", &width))
    }
}

/// Lets a button open its popover before the script runs. The script replaces it.
pub(super) fn panel_id() -> String {
    format!("hr-early-{}", current_scope_id().0)
}

pub(super) fn line_icon(d: &'static str) -> Element {
    rsx! {
        svg { width: "24", height: "24", view_box: "0 0 24 24", "aria-hidden": "true", style: "vertical-align:middle",
            path { d, stroke: "currentColor", stroke_width: "2", stroke_linecap: "round" }
        }
    }
}

pub(super) fn hamburger() -> Element {
    line_icon("M4 6h16M4 12h16M4 18h16")
}
