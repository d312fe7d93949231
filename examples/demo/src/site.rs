//! The frame round the pages, built from the kit's own components.

use crate::Route;
use crate::samples::SAMPLES;
use dioxus::prelude::*;
use dioxus_headroom::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Scheme {
    System,
    Light,
    Dark,
}

pub fn SchemeStyle() -> Element {
    let scheme = match use_context::<Signal<Scheme>>()() {
        Scheme::System => "light dark",
        Scheme::Light => "light",
        Scheme::Dark => "dark",
    };
    rsx! { style { dangerous_inner_html: ":root {{ color-scheme: {scheme} }}" } }
}

pub fn Site() -> Element {
    let mut scheme = use_context::<Signal<Scheme>>();
    let (name, next) = match scheme() {
        Scheme::System => ("Auto", Scheme::Dark),
        Scheme::Dark => ("Dark", Scheme::Light),
        Scheme::Light => ("Light", Scheme::System),
    };
    rsx! {
        Headroom { class: "site-bar",
            header {
                Navbar { brand: rsx! { Brand {} },
                    Link { to: Route::Guide {}, "Guide" }
                    Link { to: Route::Showcase { slug: "headroom".into() }, "Components" }
                    Link { to: Route::Playground {}, "Playground" }
                    NavDropdown { label: "Whole pages",
                        Link { to: Route::Story {}, "Snap story" }
                        Link { to: Route::Phone {}, "Phone app" }
                    }
                    button { class: "quiet", onclick: move |_| scheme.set(next), "Theme: {name}" }
                }
            }
        }
        Outlet::<Route> {}
        footer { class: "site-footer", "dioxus-headroom is free software, under MIT or Apache-2.0." }
    }
}

/// Round every route.
pub fn Root() -> Element {
    rsx! {
        ScrollRestoration {}
        Outlet::<Route> {}
    }
}

pub fn Brand() -> Element {
    rsx! {
        Link { class: "brand", to: Route::Home {},
            span { class: "logo", dangerous_inner_html: include_str!("../../../assets/logo.svg") }
            "dioxus-headroom"
        }
    }
}

pub fn Docs() -> Element {
    rsx! {
        div { class: "docs",
            Sticky { class: "docs-nav", media: "(min-width: 1000px)",
                SideNav { breakpoint: 1000, toggle_label: "All pages", toggle_icon: rsx! { "☰ All pages" },
                    Link { to: Route::Guide {}, "Guide" }
                    for sample in SAMPLES {
                        Link { to: Route::Showcase { slug: sample.slug.into() }, "{sample.title}" }
                    }
                }
            }
            Outlet::<Route> {}
        }
    }
}
