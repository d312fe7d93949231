use super::wire::{Options, use_widget};
use crate::bridge::route::fragment;
use crate::bridge::{Role, Text, Value, dioxus_core, or, props, root_attributes};
use crate::menus::disclosure::wire::MenuOptions;
use crate::menus::disclosure::{
    BREAKPOINT, Breakpoint, MenuHandle, announce, hamburger, use_panel_id, use_provided_handle,
};
use dioxus::prelude::*;

const LABEL: &str = "Main";
const TOGGLE_LABEL: &str = "Menu";
const SKIP_LABEL: &str = "Skip to content";

props!({
    /// The props of [`Navbar`]. All are optional.
    #[renders_element]
    pub struct NavbarProps {
        /// The content that never folds, such as a logo.
        pub brand: Option<Element>,

        /// Below this window width, in pixels, the links fold behind the button. Default 768.
        #[props(default = Value(BREAKPOINT), into)]
        pub breakpoint: Value<f64>,

        /// The accessible name of the navigation. Default "Main".
        #[props(default = LABEL.to_string(), into)]
        pub label: Text,

        /// The button's accessible name. Default "Menu".
        #[props(default = TOGGLE_LABEL.to_string(), into)]
        pub toggle_label: Text,

        /// The button's content. Default: a hamburger.
        pub toggle_icon: Option<Element>,

        /// The id of the skip link's target. Default: the `main` element.
        #[props(default, into)]
        pub skip_to: Text,

        /// The skip link's text. Default "Skip to content".
        #[props(default = SKIP_LABEL.to_string(), into)]
        pub skip_label: Text,

        /// A handle from [`use_menu_handle`](crate::use_menu_handle). A later change is ignored.
        pub handle: Option<MenuHandle>,

        /// The panel opened (`true`) or closed (`false`).
        pub on_change: Option<EventHandler<bool>>,

        /// Whether the menu is open, if your app owns that state.
        #[props(default, into)]
        pub open: Value<Option<bool>>,

        /// A selector for one more scroll container to lock while the menu is open.
        #[props(default, into)]
        pub scroller: Text,

        /// The links: plain anchors, the router's `Link`s and [`NavDropdown`](crate::NavDropdown)s.
        pub children: Element,
    }
});

/// A brand and a row of links. On a narrow screen the links fold into a panel beneath the bar.
///
/// While the panel is open, its [`Headroom`](crate::Headroom) stays shown and the page is locked.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{Headroom, NavDropdown, Navbar};
///
/// fn Header() -> Element {
///     rsx! {
///         Headroom {
///             Navbar { brand: rsx! { strong { "My site" } },
///                 a { href: "/blog", "Blog" }
///                 NavDropdown { label: "More", a { href: "/about", "About" } }
///             }
///         }
///     }
/// }
/// ```
///
/// # If it goes wrong
///
/// If the links wrap before they fold, raise `breakpoint`. If the skip link does nothing, put the content in a `main`.
///
/// # Styling
///
/// The `nav` has `data-state` (`open` or `closed`), and holds `[data-skip-link]`, `[data-brand]`, `[data-toggle]` and
/// `[data-panel]`. The current link has `aria-current`.
///
/// # Keyboard
///
/// The first tab stop skips to the content. Enter or Space opens the panel. Escape or tabbing out closes it.
///
/// # On the server
///
/// The markup is right at every width, and the button works with no script.
#[component]
pub fn Navbar(props: NavbarProps) -> Element {
    let options = Options {
        breakpoint: props.breakpoint.0,
        skip_to: props.skip_to.clone(),
        menu: MenuOptions::new(props.open.0, props.scroller),
    };
    let handle = use_provided_handle(props.handle);
    use_widget(handle.0, Role::with_element("Navbar"), options, move |_, update| {
        announce(update, props.on_change)
    });
    let breakpoint = Breakpoint::of(handle, props.breakpoint.0);
    let panel_id = use_panel_id();
    let label = or(props.label, LABEL);
    let toggle_label = or(props.toggle_label, TOGGLE_LABEL);
    let skip_label = or(props.skip_label, SKIP_LABEL);
    rsx! {
        nav {
            "data-hr-navbar": handle.0.link.key_or_zero(),
            "data-hr-folds-below": "{breakpoint.width}",
            "data-state": "closed",
            aria_label: label,
            ..root_attributes!(props),
            {breakpoint.stylesheet(format!(include_str!("../../generated/navbar.css"), breakpoint = breakpoint.width))}
            a { "data-skip-link": "", href: fragment(if props.skip_to.is_empty() { "main" } else { &props.skip_to }), "{skip_label}" }
            div { "data-brand": "", {props.brand} }
            button { "data-toggle": "", r#type: "button", aria_label: toggle_label, popovertarget: "{panel_id}",
                {props.toggle_icon.unwrap_or_else(hamburger)}
            }
            div { "data-panel": "", id: "{panel_id}", popover: "manual", {props.children} }
        }
    }
}
