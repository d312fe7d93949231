use dioxus::prelude::*;
use dioxus_router::{Link, RouterContext};

/// A link in a [`FloatingMenu`](crate::FloatingMenu).
#[derive(Clone, PartialEq)]
#[must_use]
pub struct FloatingMenuItem {
    pub(super) href: String,
    label: String,
    pub(super) icon: Option<Element>,
    pub(super) submenu: Vec<Self>,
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

    pub(super) fn icon_or_initial(&self) -> Element {
        self.icon.clone().unwrap_or_else(|| rsx! { {String::from_iter(self.label.chars().next())} })
    }
}

pub(super) fn item_link(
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
