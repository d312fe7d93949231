use super::MenuHandle;
use super::disclosure::{BREAKPOINT, Breakpoint, hamburger, use_disclosure};
use crate::Value;
use crate::adapter::page_module;
use crate::message::Message;
use crate::route::current_route;
use dioxus::history::History;
use dioxus::prelude::*;
use dioxus_router::{Link, RouterContext};
use std::rc::Rc;

page_module!(floating, "/page/generated/floating.js", menu);

/// More page scrolling than this, in pixels, closes the menu.
const SCROLL_DISTANCE: f64 = 20.0;
/// The column snaps this many milliseconds after its scrolling stops.
const SNAP_DELAY: f64 = 300.0;

/// A link in a [`FloatingMenu`].
#[derive(Clone, PartialEq)]
#[must_use]
pub struct FloatingMenuItem {
    href: String,
    label: String,
    icon: Option<Element>,
    submenu: Vec<Self>,
}

impl FloatingMenuItem {
    /// A link to `href`. Inside a router, one that starts with `/` is a route.
    pub fn new(href: impl Into<String>, label: impl Into<String>) -> Self {
        Self { href: href.into(), label: label.into(), icon: None, submenu: Vec::new() }
    }

    /// Its icon. A main item with none shows its label's first letter.
    pub fn icon(self, icon: Element) -> Self {
        Self { icon: Some(icon), ..self }
    }

    /// Links that slide out beside it while it is active. Their own submenus are not shown.
    pub fn submenu(self, items: impl IntoIterator<Item = Self>) -> Self {
        Self { submenu: items.into_iter().collect(), ..self }
    }

    fn icon_or_initial(&self) -> Element {
        self.icon.clone().unwrap_or_else(|| rsx! { {String::from_iter(self.label.chars().next())} })
    }

    fn leads_to(&self, current: &str) -> bool {
        is_page(&self.href, current) || self.submenu.iter().any(|item| is_page(&item.href, current))
    }
}

fn is_page(href: &str, current: &str) -> bool {
    href == current || current.split(['?', '#']).next() == Some(href)
}

/// The props of [`FloatingMenu`]. All are optional.
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct FloatingMenuProps {
    /// The links.
    #[props(default, into)]
    pub items: Value<Vec<FloatingMenuItem>>,

    /// The `href` of the current page's item. Default: the current route or path.
    #[props(default)]
    pub current: String,

    /// Below this window width, in pixels, the menu floats. Default 768.
    #[props(default = Value(BREAKPOINT), into)]
    pub breakpoint: Value<f64>,

    /// The name that assistive technology gives the navigation and its button. Default "Menu".
    #[props(default = "Menu".to_string())]
    pub label: String,

    /// A handle from [`use_menu_handle`](crate::use_menu_handle). It is read once, on mounting.
    pub handle: Option<MenuHandle>,

    /// It opened (`true`) or closed (`false`).
    pub on_change: Option<EventHandler<bool>>,

    /// The reader followed the link with this `href`.
    pub on_select: Option<EventHandler<String>>,

    /// Attributes for the `nav`.
    #[props(extends = GlobalAttributes)]
    pub attributes: Vec<Attribute>,
}

/// A column of icons and labels, which on a narrow screen becomes one floating button.
///
/// The button shows the current page's icon, and opens a column that scrolls. The item at the
/// bottom is active, and shows its submenu. A link, a tap outside or into an iframe, Escape, or 20
/// pixels of page scrolling closes it. Tab and the up and down arrows move through it. On the
/// server it opens while it has focus.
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
/// # Styling
///
/// The `nav` has `data-state` (`open` or `closed`), and the children `[data-toggle]` and
/// `[data-panel]`. Each `[data-item]` has `data-current`, and `data-active="true"` while at home.
/// Inside are `[data-icon]`, `[data-label]` and `[data-submenu]`. Set `--floating-menu-size` (48px)
/// and `--floating-menu-scale` (1.25).
#[component]
pub fn FloatingMenu(props: FloatingMenuProps) -> Element {
    let breakpoint = Breakpoint(props.breakpoint.0);
    let message = breakpoint.describe(Message::element_options("FloatingMenu"));
    let message = message.number("scrollDistance", SCROLL_DISTANCE).number("snapDelay", SNAP_DELAY);
    let handle = use_disclosure(&MODULE, message, props.handle, props.on_change);
    let path = || try_consume_context::<Rc<dyn History>>().map(|history| history.current_route());
    let given = Some(props.current).filter(|current| !current.is_empty());
    let current = given.or_else(current_route).or_else(path).unwrap_or_default();
    let items = props.items.0;
    let here = items.iter().position(|item| item.leads_to(&current));
    let link = |item: &FloatingMenuItem, icon| {
        item_link(item, icon, is_page(&item.href, &current), props.on_select)
    };
    rsx! {
        nav {
            "data-hr-float": breakpoint.text(),
            "data-hr-floating": handle.0.key(),
            "data-state": "closed",
            aria_label: "{props.label}",
            ..props.attributes,
            {breakpoint.style(include_str!("../../page/generated/floating.css"))}
            button { "data-toggle": "", r#type: "button", aria_label: "{props.label}", aria_expanded: "false",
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

fn item_link(
    item: &FloatingMenuItem,
    icon: Option<Element>,
    is_current: bool,
    on_select: Option<EventHandler<String>>,
) -> Element {
    let href = item.href.clone();
    let onclick = move |_| on_select.into_iter().for_each(|handler| handler.call(href.clone()));
    let content = rsx! {
        if let Some(icon) = icon { span { "data-icon": "", aria_hidden: "true", {icon} } }
        span { "data-label": "", "{item.label}" }
    };
    let is_route = item.href.starts_with('/') && !item.href.starts_with("//");
    match try_consume_context::<RouterContext>() {
        Some(router) if is_route => {
            // `Link` marks itself on an exact match.
            let marked = is_current && router.full_route_string() != item.href;
            let attributes =
                Vec::from_iter(marked.then(|| Attribute::new("aria-current", "page", None, false)));
            rsx! { Link { to: item.href.clone(), onclick, attributes, {content} } }
        }
        _ => {
            rsx! { a { href: "{item.href}", aria_current: if is_current { "page" }, onclick, {content} } }
        }
    }
}
