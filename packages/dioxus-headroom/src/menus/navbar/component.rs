use super::wire::{Options, use_widget};
use crate::bridge::route::fragment;
use crate::bridge::{Role, Text, Value, dioxus_core, or, props, root_attributes};
use crate::menus::disclosure::wire::MenuOptions;
use crate::menus::disclosure::{
    BREAKPOINT, Breakpoint, MenuHandle, announce, hamburger, use_panel_id, use_provided_handle,
};
use dioxus::prelude::*;

props!({
    /// The props of [`Navbar`]. All are optional.
    #[renders_element]
    pub struct NavbarProps {
        /// What stays in the row at every width, such as a logo.
        pub brand: Option<Element>,

        /// Below this window width, in pixels, the links fold behind the button. Default 768.
        #[props(default = Value(BREAKPOINT), into)]
        pub breakpoint: Value<f64>,

        /// The name that assistive technology gives the navigation. Default "Main".
        #[props(default = "Main".to_string(), into)]
        pub label: Text,

        /// The button's name. Default "Menu".
        #[props(default = "Menu".to_string(), into)]
        pub toggle_label: Text,

        /// The button's content. Default: a hamburger.
        pub toggle_icon: Option<Element>,

        /// The id of the element that the skip link goes to. Default: the page's `main` element.
        #[props(default, into)]
        pub skip_to: Text,

        /// The skip link's text. Default "Skip to content".
        #[props(default = "Skip to content".to_string(), into)]
        pub skip_label: Text,

        /// A handle from [`use_menu_handle`](crate::use_menu_handle). It is read once, on mounting.
        pub handle: Option<MenuHandle>,

        /// The panel opened (`true`) or closed (`false`).
        pub on_change: Option<EventHandler<bool>>,

        /// Makes the menu open only while this is `true`. `on_change` then says what the reader asks for.
        /// By default the menu keeps its own state.
        #[props(default, into)]
        pub open: Value<Option<bool>>,

        /// A selector for a scroll container to lock while it is open, besides those that are found.
        #[props(default, into)]
        pub scroller: Text,

        /// The links: plain anchors, the router's `Link`s and [`NavDropdown`](crate::NavDropdown)s.
        pub children: Element,
    }
});

/// A brand and links in a row, which on a narrow screen fold into a panel beneath the bar.
///
/// While the panel is open, its [`Headroom`](crate::Headroom) stays shown and the page is locked.
/// An outside press, a link or a wider window closes it.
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
/// # Styling
///
/// The `nav` has `data-state` (`open` or `closed`). Its children are `[data-skip-link]`,
/// `[data-brand]`, `[data-toggle]` and `[data-panel]`. The current page's link has `aria-current`.
///
/// # Keyboard
///
/// The first tab stop is a link that skips to the content. Enter or Space on the button opens the
/// panel. Escape closes it and returns focus to the button, and tabbing out of it closes it too.
///
/// # On the server
///
/// CSS alone picks the form, so the markup is right at every width. The button works before any
/// script has run.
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
    let label = or(props.label, "Main");
    let toggle_label = or(props.toggle_label, "Menu");
    let skip_label = or(props.skip_label, "Skip to content");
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
