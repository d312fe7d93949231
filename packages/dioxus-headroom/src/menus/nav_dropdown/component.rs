use crate::bridge::stylesheet;
use crate::bridge::{Text, Value, dioxus_core, with_events};
use crate::menus::disclosure::wire::{MenuKind, Options};
use crate::menus::disclosure::{MenuHandle, use_menu};
use dioxus::prelude::*;

/// The props of [`NavDropdown`].
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct NavDropdownProps {
    /// The button's text.
    #[props(default, into)]
    pub label: Text,

    /// The button's content, such as a picture. `label` is then its name for assistive technology.
    pub label_element: Option<Element>,

    /// Keeps the bar shown while open. Default on. When off, it closes as the bar hides.
    #[props(default = Value(true), into)]
    pub hold_bar: Value<bool>,

    /// A handle from [`use_menu_handle`](crate::use_menu_handle). It is read once, on mounting.
    pub handle: Option<MenuHandle>,

    /// It opened (`true`) or closed (`false`).
    pub on_change: Option<EventHandler<bool>>,

    /// Makes the menu open only while this is `true`. `on_change` then says what the reader asks for.
    /// By default the menu keeps its own state.
    #[props(default, into)]
    pub open: Value<Option<bool>>,

    /// A selector for the element that scrolls. By default it is found.
    #[props(default, into)]
    pub scroller: Text,

    /// Its element, or something in it, was clicked.
    pub onclick: Option<EventHandler<MouseEvent>>,

    /// Its element was mounted.
    pub onmounted: Option<EventHandler<MountedEvent>>,

    /// Attributes for the element round the button and the panel.
    #[props(extends = GlobalAttributes)]
    pub attributes: Vec<Attribute>,

    /// The links.
    pub children: Element,
}

/// A button that opens a panel of more links.
///
/// The panel opens where your CSS puts it, above everything else. If it does not fit there, it
/// flips, shifts and scrolls.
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
///
/// # Keyboard
///
/// Enter or Space opens it, and Tab goes through its links. Escape closes it and returns focus to
/// the button. Tabbing out of it closes it too.
///
/// # On the server
///
/// It opens while it has focus or the pointer is over it.
#[component]
pub fn NavDropdown(props: NavDropdownProps) -> Element {
    let options = Options {
        hold_bar: props.hold_bar.0,
        ..Options::new(MenuKind::NavDropdown, props.open.0, props.scroller)
    };
    let handle = use_menu("NavDropdown", options, props.handle, props.on_change);
    let name =
        (props.label_element.is_some() && !props.label.is_empty()).then(|| props.label.clone());
    rsx! {
        div {
            "data-hr-nav_dropdown": "",
            "data-hr-disclosure": handle.0.link.key(),
            "data-headroom-ignore": if !props.hold_bar.0 { "" },
            "data-hr-unfolded": if handle.0.link.is_inert() { "" },
            "data-state": "closed",
            ..with_events(props.attributes, props.onclick, props.onmounted),
            {stylesheet("", include_str!("../../generated/nav_dropdown.css"))}
            button { "data-toggle": "", r#type: "button", aria_expanded: "false", aria_label: name,
                if let Some(element) = props.label_element { {element} } else { "{props.label}" }
            }
            div { "data-panel": "", {props.children} }
        }
    }
}
