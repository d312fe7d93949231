use super::wire::{Options, use_widget};
use crate::bridge::{Role, Text, Value, dioxus_core, props, root_attributes};
use crate::menus::disclosure::wire::MenuOptions;
use crate::menus::disclosure::{MenuHandle, announce, use_provided_handle};
use dioxus::prelude::*;

props!({
    /// The props of [`NavDropdown`].
    #[renders_element]
    pub struct NavDropdownProps {
        /// The button's text.
        #[props(default, into)]
        pub label: Text,

        /// The button's content, such as a picture. `label` is then the accessible name.
        pub label_element: Option<Element>,

        /// Keeps the bar shown while the panel is open. When off, the panel closes as the bar hides. Default on.
        #[props(default = Value(true), into)]
        pub hold_bar: Value<bool>,

        /// A handle from [`use_menu_handle`](crate::use_menu_handle). A later change is ignored.
        pub handle: Option<MenuHandle>,

        /// The panel opened (`true`) or closed (`false`).
        pub on_change: Option<EventHandler<bool>>,

        /// Whether the menu is open, if your app owns that state.
        #[props(default, into)]
        pub open: Value<Option<bool>>,

        /// A selector for the scroll container. By default the kit finds it.
        #[props(default, into)]
        pub scroller: Text,

        /// The links.
        pub children: Element,
    }
});

/// A button that opens a panel of more links.
///
/// The panel opens where your CSS puts it. If it does not fit there, it flips, shifts or scrolls.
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
/// # If it goes wrong
///
/// If the panel does not open, check that your `on_change` sets `open`.
///
/// # Styling
///
/// It has `data-state` (`open` or `closed`), and holds `[data-toggle]` and `[data-panel]`.
///
/// # Keyboard
///
/// Enter or Space opens the panel. Escape or tabbing out closes it.
///
/// # On the server
///
/// The panel opens on focus or hover.
#[component]
pub fn NavDropdown(props: NavDropdownProps) -> Element {
    let options = Options {
        hold_bar: props.hold_bar.0,
        menu: MenuOptions::new(props.open.0, props.scroller),
    };
    let handle = use_provided_handle(props.handle);
    use_widget(handle.0, Role::with_element("NavDropdown"), options, move |_, update| {
        announce(update, props.on_change)
    });
    let name =
        (props.label_element.is_some() && !props.label.is_empty()).then(|| props.label.clone());
    rsx! {
        div {
            "data-hr-nav_dropdown": handle.0.link.key_or_zero(),
            "data-headroom-ignore": if !props.hold_bar.0 { "" },
            "data-hr-unfolded": if handle.0.link.is_inert() { "" },
            "data-state": "closed",
            ..root_attributes!(props),
            {handle.0.link.stylesheet(include_str!("../../generated/nav_dropdown.css"))}
            button { "data-toggle": "", r#type: "button", aria_expanded: "false", aria_label: name,
                if let Some(element) = props.label_element { {element} } else { "{props.label}" }
            }
            div { "data-panel": "", {props.children} }
        }
    }
}
