//! The frame round the pages, built from the registry's styled parts.

use crate::Route;
use crate::parts::{DocsLayout, SiteHeader};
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
        SiteHeader { brand: rsx! { Brand {} },
            Link { to: Route::Guide {}, "Guide" }
            Link { to: Route::Showcase { slug: "headroom".into() }, "Components" }
            Link { to: Route::Playground {}, "Playground" }
            NavDropdown { label: "Whole pages",
                Link { to: Route::Story {}, "Snap story" }
                Link { to: Route::Stories {}, "Phone app" }
            }
            button { onclick: move |_| scheme.set(next), "Theme: {name}" }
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
    let pages = rsx! {
        Link { to: Route::Guide {}, "Guide" }
        for sample in SAMPLES {
            Link { to: Route::Showcase { slug: sample.slug.into() }, "{sample.title}" }
        }
    };
    rsx! {
        DocsLayout { pages, contents: use_route::<Route>() == Route::Guide {}, Outlet::<Route> {} }
    }
}
