use crate::Route;
use crate::article::Article;
use crate::code::Code;
use dioxus::prelude::*;
use dioxus_headroom::{Reveal, Section};

const STRENGTHS: [(&str, &str); 3] = [
    (
        "Right with no props",
        "It finds its scroll container, keeps its space and works inside short parents, clipping wrappers and app shells.",
    ),
    (
        "The same everywhere",
        "One Rust core runs beside the scroll on web, desktop and mobile, and answers even while your app is busy.",
    ),
    (
        "Quiet while you read",
        "A steady scroll causes no render, no message and no layout. Focus, links and reduced motion are respected.",
    ),
];

pub fn Home() -> Element {
    rsx! {
        main {
            Section { class: "hero", theme: "night",
                div {
                    h1 { "The header that knows when to leave" }
                    p { "Scroll-aware navigation for Dioxus: hiding bars, sticky boxes, section tracking and menus. Scroll down, then up." }
                    p { class: "actions",
                        Link { class: "button", to: Route::Playground { query: String::new() }, "Open the playground" }
                        Link { to: Route::Showcase { slug: "headroom".into() }, "See the components" }
                    }
                }
                Code { source: include_str!("../../../recipes/src/bin/minimal.rs"), label: "A whole app" }
            }
            div { class: "strengths",
                for (title, text) in STRENGTHS {
                    Reveal { h2 { "{title}" } p { "{text}" } }
                }
            }
            article { class: "prose", Article {} }
        }
    }
}
