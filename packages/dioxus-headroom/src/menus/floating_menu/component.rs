use super::item::{FloatingMenuItem, item_link};
use super::wire::{Options, use_widget};
use crate::bridge::route::current_route;
use crate::bridge::{Role, Text, Value, dioxus_core, or, props, root_attributes};
use crate::menus::disclosure::wire::{MenuOptions, Update};
use crate::menus::disclosure::{
    BREAKPOINT, Breakpoint, MenuHandle, announce, hamburger, use_provided_handle,
};
use dioxus::history::History;
use dioxus::prelude::*;
use headroom_core::flat::leads_to;
use std::rc::Rc;

const LABEL: &str = "Menu";

props!({
    /// The props of [`FloatingMenu`]. All are optional.
    #[renders_element]
    pub struct FloatingMenuProps {
        /// The links.
        #[props(default, into)]
        pub items: Value<Vec<FloatingMenuItem>>,

        /// The `href` of the current page's item. Default: the current route or path.
        #[props(default, into)]
        pub current: Text,

        /// Below this window width, in pixels, the menu floats. Default 768.
        #[props(default = Value(BREAKPOINT), into)]
        pub breakpoint: Value<f64>,

        /// The accessible name of the navigation and its button. Default "Menu".
        #[props(default = LABEL.to_string(), into)]
        pub label: Text,

        /// A handle from [`use_menu_handle`](crate::use_menu_handle). A later change is ignored.
        pub handle: Option<MenuHandle>,

        /// The column opened (`true`) or closed (`false`).
        pub on_change: Option<EventHandler<bool>>,

        /// The reader followed the link with this `href`.
        pub on_select: Option<EventHandler<String>>,

        /// A selector for the scroll container. By default the kit finds it.
        #[props(default, into)]
        pub scroller: Text,

        /// Whether the menu is open, if your app owns that state.
        #[props(default, into)]
        pub open: Value<Option<bool>>,
    }
});

/// A column of icons and labels. On a narrow screen it becomes one floating button.
///
/// The button shows the current page's icon, and opens a column that scrolls. The item at the bottom of the column is
/// active, and shows its submenu. Scrolling the page by 20 pixels closes the column.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{FloatingMenu, FloatingMenuItem};
///
/// fn Menu() -> Element {
///     let items = [
///         FloatingMenuItem::new("/", "Home").icon(rsx! { "⌂" }),
///         FloatingMenuItem::new("/music", "Music").submenu([FloatingMenuItem::new("/jazz", "Jazz")]),
///     ];
///     rsx! { FloatingMenu { items } }
/// }
/// ```
///
/// # If it goes wrong
///
/// If the button shows the wrong icon, set `current`.
///
/// # Styling
///
/// The `nav` has `data-state` (`open` or `closed`), and holds `[data-toggle]` and `[data-panel]`. Each `[data-item]`
/// may have `true` in `data-current` and `data-active`, and holds `[data-icon]`, `[data-label]` and `[data-submenu]`.
/// Set `--floating-menu-size` (48px) and `--floating-menu-scale` (1.25).
///
/// # Keyboard
///
/// Tab follows the order of `items`, and the arrows follow the order on screen. Escape closes the column.
///
/// # On the server
///
/// The column opens on focus.
#[component]
pub fn FloatingMenu(props: FloatingMenuProps) -> Element {
    let handle = use_provided_handle(props.handle);
    let options = Options {
        menu: MenuOptions::new(props.open.0, props.scroller),
        breakpoint: props.breakpoint.0,
    };
    let mut resolved = use_signal(Vec::new);
    let set_resolved = use_callback(move |hrefs| resolved.set(hrefs));
    use_widget(
        handle.0,
        Role::with_element("FloatingMenu"),
        options,
        move |_, update| match update {
            Update::Resolved { hrefs } => set_resolved(hrefs),
            update => announce(update, props.on_change),
        },
    );
    let breakpoint = Breakpoint::of(handle, props.breakpoint.0);
    let path = || try_consume_context::<Rc<dyn History>>().map(|history| history.current_route());
    let given = Some(props.current).filter(|current| !current.is_empty());
    let relative = if given.is_some() { Vec::new() } else { resolved() };
    let current = given.or_else(current_route).or_else(path).unwrap_or_default();
    let is_current =
        |item: &FloatingMenuItem| leads_to(&item.href, &current) || relative.contains(&item.href);
    let items = props.items.0;
    let here =
        items.iter().position(|item| is_current(item) || item.submenu.iter().any(is_current));
    let link =
        |item: &FloatingMenuItem, icon| item_link(item, icon, is_current(item), props.on_select);
    let label = or(props.label, LABEL);
    rsx! {
        nav {
            "data-hr-floating_menu": handle.0.link.key_or_zero(),
            "data-hr-floats-below": "{breakpoint.width}",
            "data-state": "closed",
            aria_label: "{label}",
            ..root_attributes!(props),
            {breakpoint.stylesheet(format!(include_str!("../../generated/floating_menu.css"), breakpoint = breakpoint.width))}
            button { "data-toggle": "", r#type: "button", aria_label: "{label}", aria_expanded: "false",
                span { "data-icon": "", aria_hidden: "true", {here.map_or_else(hamburger, |index| items[index].icon_or_initial())} }
            }
            ul { "data-panel": "",
                for (index, item) in items.iter().enumerate() {
                    li { "data-item": "", "data-current": here == Some(index),
                        {link(item, Some(item.icon_or_initial()))}
                        if !item.submenu.is_empty() {
                            ul { "data-submenu": "",
                                for child in &item.submenu {
                                    li { {link(child, child.icon.clone())} }
                                }
                            }
                        }
                    }
                }
            }
        }
    }
}
