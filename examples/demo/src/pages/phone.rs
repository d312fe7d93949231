use crate::Route;
use crate::article::PARTS;
use dioxus::prelude::*;
use dioxus_headroom::*;

/// A phone app: a top bar with a large title, a bottom bar and a floating menu.
pub fn Phone() -> Element {
    let item = |href: &str, label: &str, icon: &'static str| {
        FloatingMenuItem::new(href, label).icon(rsx! { "{icon}" })
    };
    let samples = ["sticky", "contents", "navbar", "minimap"]
        .map(|slug| FloatingMenuItem::new(format!("/components/{slug}"), slug));
    let items = [
        item("/phone", "Notes", "✎"),
        item("/components/headroom", "Components", "❖").submenu(samples),
        item("/", "Home", "⌂"),
        item("/guide", "Guide", "☰"),
        item("/playground", "Playground", "▷"),
        item("/story", "Story", "¶"),
    ];
    rsx! {
        div { class: "phone",
            FloatingMenu { class: "floating", items }
            div { class: "phone-screen",
                header {
                    Headroom { class: "bar", large_title: rsx! { h1 { class: "large-title", "Notes" } },
                        Link { to: Route::Home {}, "‹ Home" }
                        strong { class: "small-title", "Notes" }
                    }
                }
                main {
                    for (_, heading, paragraphs) in PARTS.iter().cycle().take(18) {
                        div { class: "note", h2 { "{heading}" } p { "{paragraphs[1]}" } }
                    }
                }
                Headroom { class: "bar tab-bar", edge: Edge::Bottom,
                    nav { aria_label: "Tabs",
                        Link { to: Route::Phone {}, "Notes" }
                        Link { to: Route::Guide {}, "Guide" }
                        Link { to: Route::Story {}, "Story" }
                    }
                }
            }
        }
    }
}
