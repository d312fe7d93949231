use crate::bridge::Value;
use crate::menus::wire::{MenuKind, Options};
use crate::menus::{
    BREAKPOINT, Breakpoint, MenuHandle, hamburger, line_icon, use_menu, use_panel_id,
};
use dioxus::prelude::*;

/// The props of [`SideNav`]. All are optional.
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct SideNavProps {
    /// Below this window width, in pixels, the column becomes a drawer. Default 768.
    #[props(default = Value(BREAKPOINT), into)]
    pub breakpoint: Value<f64>,

    /// The name that assistive technology gives the navigation. Default "Pages".
    #[props(default = "Pages".to_string())]
    pub label: String,

    /// The built-in button. Default on. Switch it off to open the drawer through `handle`.
    #[props(default = Value(true), into)]
    pub toggle: Value<bool>,

    /// The button's name. Default "Open pages".
    #[props(default = "Open pages".to_string())]
    pub toggle_label: String,

    /// The button's content. Default: a hamburger.
    pub toggle_icon: Option<Element>,

    /// The name of the button that closes the drawer. Default "Close".
    #[props(default = "Close".to_string())]
    pub close_label: String,

    /// A handle from [`use_menu_handle`](crate::use_menu_handle). It is read once, on mounting.
    pub handle: Option<MenuHandle>,

    /// The drawer opened (`true`) or closed (`false`).
    pub on_change: Option<EventHandler<bool>>,

    /// Attributes for the outer element.
    #[props(extends = GlobalAttributes)]
    pub attributes: Vec<Attribute>,

    /// The links.
    pub children: Element,
}

/// A column of links beside the content, which on a narrow screen becomes a modal drawer.
///
/// Closed, the drawer is out of the tab order. Open, it keeps focus inside and locks the page. CSS
/// alone picks the form, so the server's markup is right at every width.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::SideNav;
///
/// fn Docs() -> Element {
///     rsx! {
///         div { display: "flex",
///             SideNav { a { href: "/guide", "Guide" } }
///             main { "A page" }
///         }
///     }
/// }
/// ```
///
/// # Styling
///
/// It has `data-state` (`open` or `closed`). Inside are `[data-toggle]`, and the `nav[data-drawer]`
/// with its `[data-close]`. Set `--side-nav-width` (16rem) and `--side-nav-backdrop` (#0008). The
/// current page's link has `aria-current`.
#[component]
pub fn SideNav(props: SideNavProps) -> Element {
    let options = Options { breakpoint: props.breakpoint.0, ..Options::new(MenuKind::SideNav) };
    let handle = use_menu("SideNav", options, props.handle, props.on_change);
    let breakpoint = Breakpoint::of(handle, props.breakpoint.0);
    let panel_id = use_panel_id();
    rsx! {
        div { "data-hr-side_nav": breakpoint.text(), "data-hr-menus": handle.0.link.key(), "data-state": "closed", ..props.attributes,
            {breakpoint.style(include_str!("../generated/side_nav.css"))}
            if props.toggle.0 {
                button { "data-toggle": "", r#type: "button", aria_label: props.toggle_label, popovertarget: "{panel_id}",
                    {props.toggle_icon.unwrap_or_else(hamburger)}
                }
            }
            div { "data-panel": "", "data-hr-backdrop": "", id: "{panel_id}", popover: "manual",
                nav { "data-drawer": "", aria_label: props.label,
                    button { "data-close": "", r#type: "button", aria_label: props.close_label, popovertarget: "{panel_id}",
                        {line_icon("M6 6l12 12M18 6L6 18")}
                    }
                    {props.children}
                }
            }
        }
    }
}
