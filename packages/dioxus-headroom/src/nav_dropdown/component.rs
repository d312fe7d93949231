use crate::bridge::Value;
use crate::bridge::stylesheet;
use crate::menus::wire::{MenuKind, Options};
use crate::menus::{MenuHandle, use_menu};
use dioxus::prelude::*;

/// The props of [`NavDropdown`].
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct NavDropdownProps {
    /// The button's text.
    pub label: String,

    /// Keeps the bar shown while open. Default on. When off, it closes as the bar hides.
    #[props(default = Value(true), into)]
    pub hold_bar: Value<bool>,

    /// A handle from [`use_menu_handle`](crate::use_menu_handle). It is read once, on mounting.
    pub handle: Option<MenuHandle>,

    /// It opened (`true`) or closed (`false`).
    pub on_change: Option<EventHandler<bool>>,

    /// Attributes for the element round the button and the panel.
    #[props(extends = GlobalAttributes)]
    pub attributes: Vec<Attribute>,

    /// The links.
    pub children: Element,
}

/// A button that discloses more links.
///
/// The panel opens where your CSS puts it, above everything else. If it does not fit there, it flips,
/// shifts and scrolls. On the server it opens while it has focus or the pointer.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::NavDropdown;
///
/// fn More() -> Element {
///     rsx! { NavDropdown { label: "More", hold_bar: false, a { href: "/about", "About" } } }
/// }
/// ```
///
/// # Styling
///
/// It has `data-state` (`open` or `closed`), and the children `[data-toggle]` and `[data-panel]`.
#[component]
pub fn NavDropdown(props: NavDropdownProps) -> Element {
    let options = Options { hold_bar: props.hold_bar.0, ..Options::new(MenuKind::NavDropdown) };
    let handle = use_menu("NavDropdown", options, props.handle, props.on_change);
    rsx! {
        div {
            "data-hr-nav_dropdown": "",
            "data-hr-menus": handle.0.link.key(),
            "data-headroom-ignore": if !props.hold_bar.0 { "" },
            "data-hr-unfolded": if handle.0.link.is_inert() { "" },
            "data-state": "closed",
            ..props.attributes,
            {stylesheet("", include_str!("../generated/nav_dropdown.css"))}
            button { "data-toggle": "", r#type: "button", aria_expanded: "false", "{props.label}" }
            div { "data-panel": "", {props.children} }
        }
    }
}
