use dioxus::prelude::*;
use dioxus_headroom::{
    AsyncHandler, BackToTop, CollapsingHero, Headroom, PullToRefresh, TabBar, TabBarMode,
    use_pull_to_refresh_handle,
};

/// One screen of a phone app: a title that collapses into the bar, content to pull, and tabs.
#[component]
pub fn PhoneShell(
    title: String,
    /// A picture behind the title. By default there is a gradient.
    backdrop: Option<Element>,
    /// The links along the bottom. Put a [`TabLabel`] in each.
    tabs: Element,
    /// Has each tab lead to where the reader last was in it.
    #[props(default)]
    resume: bool,
    /// A floating button above the tabs.
    action: Option<Element>,
    /// Reloads the content.
    #[props(into)]
    on_refresh: AsyncHandler,
    /// Turn this off on a screen that has nothing to reload.
    #[props(default = true)]
    refreshes: bool,
    children: Element,
) -> Element {
    let refresher = use_pull_to_refresh_handle();
    let hero = rsx! {
        CollapsingHero { class: "phone-hero", backdrop, settle: true, stretch: true,
            h1 { "{title}" }
        }
    };
    rsx! {
        // The `href` only keeps the style from being added twice.
        document::Style { href: "phone-shell", {include_str!("style.css")} }
        div { class: "phone-shell",
            header {
                Headroom { class: "phone-bar", always_pinned: true, large_title: hero,
                    strong { aria_hidden: true, "{title}" }
                    // A mouse or a keyboard can't pull.
                    if refreshes {
                        button { aria_label: "Refresh", onclick: move |_| refresher.refresh(),
                            Icon { path: "M20 12a8 8 0 1 1-2.3-5.7L20 8.5M20 3.5v5h-5" }
                        }
                    }
                }
            }
            main {
                PullToRefresh { handle: refresher, on_refresh, disabled: !refreshes, {children} }
            }
            TabBar { class: "phone-tabs", mode: TabBarMode::Shrink, resume, action, {tabs} }
            BackToTop { class: "phone-top" }
        }
    }
}

/// The content of a tab's link. `icon` is the data of an SVG path, on a grid of 24 by 24.
#[component]
pub fn TabLabel(icon: String, children: Element) -> Element {
    rsx! {
        Icon { path: icon }
        span { "data-label": "", {children} }
    }
}

#[component]
fn Icon(path: String) -> Element {
    rsx! {
        svg { class: "phone-icon", view_box: "0 0 24 24", "aria-hidden": "true", path { d: path } }
    }
}
