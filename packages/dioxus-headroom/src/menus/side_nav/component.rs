use super::wire::{Options, use_widget};
use crate::bridge::{Role, Text, Value, dioxus_core, or, props, root_attributes};
use crate::menus::disclosure::wire::MenuOptions;
use crate::menus::disclosure::{
    BREAKPOINT, Breakpoint, MenuHandle, announce, hamburger, line_icon, use_panel_id,
    use_provided_handle,
};
use dioxus::prelude::*;

const LABEL: &str = "Pages";
const TOGGLE_LABEL: &str = "Open pages";
const CLOSE_LABEL: &str = "Close";

props!({
    /// The props of [`SideNav`]. All are optional.
    #[renders_element]
    pub struct SideNavProps {
        /// Below this window width, in pixels, the column becomes a drawer. Default 768.
        #[props(default = Value(BREAKPOINT), into)]
        pub breakpoint: Value<f64>,

        /// The accessible name of the navigation. Default "Pages".
        #[props(default = LABEL.to_string(), into)]
        pub label: Text,

        /// The built-in button. Default on. Switch it off to open the drawer through `handle`.
        #[props(default = Value(true), into)]
        pub toggle: Value<bool>,

        /// The button's accessible name. Default "Open pages".
        #[props(default = TOGGLE_LABEL.to_string(), into)]
        pub toggle_label: Text,

        /// The button's content. Default: a hamburger.
        pub toggle_icon: Option<Element>,

        /// The name of the button that closes the drawer. Default "Close".
        #[props(default = CLOSE_LABEL.to_string(), into)]
        pub close_label: Text,

        /// A handle from [`use_menu_handle`](crate::use_menu_handle). A later change is ignored.
        pub handle: Option<MenuHandle>,

        /// The drawer opened (`true`) or closed (`false`).
        pub on_change: Option<EventHandler<bool>>,

        /// Whether the menu is open, if your app owns that state.
        #[props(default, into)]
        pub open: Value<Option<bool>>,

        /// A selector for one more scroll container to lock while the menu is open.
        #[props(default, into)]
        pub scroller: Text,

        /// The links.
        pub children: Element,
    }
});

/// A column of links beside the content. On a narrow screen it becomes a modal drawer, which locks the page.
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
/// # If it goes wrong
///
/// If the column sits above the content, give their parent `display: flex`.
///
/// # Styling
///
/// It has `data-state` (`open` or `closed`), and holds `[data-toggle]`, the backdrop `[data-panel]`, `[data-drawer]`
/// and `[data-close]`. Set `--side-nav-width` (16rem) and `--side-nav-backdrop` (#0008). The current link has
/// `aria-current`.
///
/// # Keyboard
///
/// An open drawer keeps Tab inside it, and Escape closes it.
///
/// # On the server
///
/// The markup is right at every width, and the button works with no script.
#[component]
pub fn SideNav(props: SideNavProps) -> Element {
    let options = Options {
        breakpoint: props.breakpoint.0,
        menu: MenuOptions::new(props.open.0, props.scroller),
    };
    let handle = use_provided_handle(props.handle);
    use_widget(handle.0, Role::with_element("SideNav"), options, move |_, update| {
        announce(update, props.on_change)
    });
    let breakpoint = Breakpoint::of(handle, props.breakpoint.0);
    let panel_id = use_panel_id();
    let label = or(props.label, LABEL);
    let toggle_label = or(props.toggle_label, TOGGLE_LABEL);
    let close_label = or(props.close_label, CLOSE_LABEL);
    rsx! {
        div { "data-hr-side_nav": handle.0.link.key_or_zero(), "data-hr-drawer-below": "{breakpoint.width}", "data-state": "closed", ..root_attributes!(props),
            {breakpoint.stylesheet(format!(include_str!("../../generated/side_nav.css"), breakpoint = breakpoint.width))}
            if props.toggle.0 {
                button { "data-toggle": "", r#type: "button", aria_label: toggle_label, popovertarget: "{panel_id}",
                    {props.toggle_icon.unwrap_or_else(hamburger)}
                }
            }
            div { "data-panel": "", "data-hr-backdrop": "", id: "{panel_id}", popover: "manual",
                nav { "data-drawer": "", aria_label: label,
                    button { "data-close": "", r#type: "button", aria_label: close_label, popovertarget: "{panel_id}",
                        {line_icon("M6 6l12 12M18 6L6 18")}
                    }
                    {props.children}
                }
            }
        }
    }
}
