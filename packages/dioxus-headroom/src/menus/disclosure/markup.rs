//! The pieces that menus are drawn from.

use super::MenuHandle;
use crate::bridge::{Link, is_length};
use dioxus::core::provide_root_context;
use dioxus::prelude::*;
use std::cell::Cell;
use std::rc::Rc;

pub(crate) const BREAKPOINT: f64 = 768.0;

/// A width below which a menu folds. A media query can't read a variable, so it goes into the CSS.
#[derive(Clone, Copy)]
pub(crate) struct Breakpoint {
    link: Link,
    pub width: f64,
}

impl Breakpoint {
    /// Where no script runs, nothing might open the menu, so it never folds.
    pub fn of(handle: MenuHandle, given: f64) -> Self {
        let link = handle.0.link;
        let width = if is_length(given) { given } else { BREAKPOINT };
        Self { link, width: if link.is_inert() { 0.0 } else { width } }
    }

    /// `css` is the menu's stylesheet, formatted with this width.
    pub fn stylesheet(self, css: String) -> Element {
        self.link.changing_stylesheet(self.width + 1.0, &css)
    }
}

/// An id by which a button opens its popover before the script runs. The script replaces it.
pub(crate) fn use_panel_id() -> String {
    #[derive(Clone, Default)]
    struct Panels(Rc<Cell<u32>>);

    use_hook(|| {
        let Panels(count) =
            try_consume_context().unwrap_or_else(|| provide_root_context(Panels::default()));
        format!("hr-early-{}", count.replace(count.get().wrapping_add(1)))
    })
}

pub(crate) fn line_icon(d: &'static str) -> Element {
    rsx! {
        svg { width: "24", height: "24", view_box: "0 0 24 24", "aria-hidden": "true", style: "vertical-align:middle",
            path { d, stroke: "currentColor", stroke_width: "2", stroke_linecap: "round" }
        }
    }
}

pub(crate) fn hamburger() -> Element {
    line_icon("M4 6h16M4 12h16M4 18h16")
}
