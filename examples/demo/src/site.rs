//! The frame round the pages, built from the registry's styled parts.

use crate::Route;
use crate::parts::{DocsLayout, SiteHeader};
use crate::samples::SAMPLES;
use crate::theme::ThemeButton;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Site() -> Element {
    rsx! {
        SiteHeader { brand: rsx! { Brand {} },
            Link { to: Route::Guide {}, "Guide" }
            Link { to: Route::Showcase { slug: "headroom".into() }, "Components" }
            Link { to: Route::Playground { query: String::new() }, "Playground" }
            NavDropdown { label: "Whole pages",
                Link { to: Route::Story {}, "Snap story" }
                Link { to: Route::Stories {}, "Phone app" }
            }
            ThemeButton {}
        }
        Outlet::<Route> {}
        footer { class: "site-footer", "dioxus-headroom is free software, under MIT or Apache-2.0." }
    }
}

/// Round every route.
pub fn Root() -> Element {
    // The playground keeps its settings in the query.
    let is_tuning = |(from, to): (String, String)| {
        [from, to].iter().all(|route| route.starts_with("/playground"))
    };
    rsx! {
        ScrollRestoration { keep_position: is_tuning }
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
